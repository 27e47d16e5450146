#include "widgets/settings/method_section.h"

namespace fadescope {
namespace {

constexpr int alphaSteps = 16;
constexpr int automaticMethod = -1;

} // namespace

MethodSection::MethodSection()
    : Section(tr("Methods")), m_rssi(newChoice("rssi-method")), m_cinr(newChoice("cinr-method")),
      m_alpha(newChoice("alpha")),
      m_reportTime(new QuantityEdit("report-time", Unit::Seconds, QuantityEdit::Sign::Positive)),
      m_gap(new QuantityEdit("gap", Unit::Seconds, QuantityEdit::Sign::NotNegative, tr("automatic")))
{
    m_rssi->addItem(tr("Exact"), toInt(RssiMethod::Exact));
    m_rssi->addItem(tr("Abs-mean"), toInt(RssiMethod::AbsoluteMean));
    m_cinr->addItem(tr("Automatic"), automaticMethod);
    m_cinr->addItem(tr("Burst"), toInt(CinrMethod::Burst));
    m_cinr->addItem(tr("Spectral"), toInt(CinrMethod::Spectral));
    m_cinr->addItem(tr("Moments"), toInt(CinrMethod::Moments));
    for (int step = 1; step <= alphaSteps; ++step)
        m_alpha->addItem(QStringLiteral("%1/%2").arg(step).arg(alphaSteps));
    addRow(tr("RSSI"), m_rssi, tr("The mean power, or IEEE 802.16’s estimate from absolute values."));
    addRow(tr("CINR"), m_cinr, tr("Automatic takes the method that suits the signal."));
    addRow(tr("Averaging α"), m_alpha,
           tr("The weight of each new report in the running mean and deviation."));
    addRow(tr("Report time"), m_reportTime, tr("The time that each RSSI report covers."));
    addRow(tr("Burst gap"), m_gap, tr("The longest pause inside one burst."));

    for (const QComboBox* const choice : {m_rssi, m_cinr, m_alpha})
        connect(choice, &QComboBox::activated, this, &MethodSection::announceReadout);
    connect(m_reportTime, &QuantityEdit::entered, this, &MethodSection::announceReadout);
    connect(m_gap, &QuantityEdit::entered, this, [this] {
        emit analysisEdited(
            [gap = m_gap->value()](AnalysisSettings& settings) { settings.gapSeconds = gap; });
    });
}

void MethodSection::present(const Snapshot& snapshot)
{
    const ReadoutSettings& settings = snapshot.readoutSettings;
    m_rssi->setCurrentIndex(m_rssi->findData(toInt(settings.rssiMethod)));
    m_cinr->setCurrentIndex(
        m_cinr->findData(settings.cinrMethod ? toInt(*settings.cinrMethod) : automaticMethod));
    m_alpha->setCurrentIndex(qRound(settings.alpha * alphaSteps) - 1);
    m_reportTime->setValue(settings.reportSeconds);
    m_gap->setValue(snapshot.settings.gapSeconds);
}

void MethodSection::announceReadout()
{
    const int cinr = m_cinr->currentData().toInt();
    ReadoutSettings chosen{.rssiMethod = RssiMethod(m_rssi->currentData().toInt()),
                           .cinrMethod =
                               cinr == automaticMethod ? std::nullopt : std::optional(CinrMethod(cinr)),
                           .alpha = toDouble(m_alpha->currentIndex() + 1) / alphaSteps};
    chosen.reportSeconds = m_reportTime->value().value_or(chosen.reportSeconds);
    emit readoutEdited([chosen](ReadoutSettings& settings) {
        const Calibration calibration = settings.calibration;
        settings = chosen;
        settings.calibration = calibration;
    });
}

} // namespace fadescope
