#include "widgets/settings/radio_section.h"

#include "core/engine/live_text.h"
#include "widgets/panels/labels.h"
#include "widgets/settings/range_edit.h"
#include "widgets/settings/source_section.h"

#include <QCheckBox>
#include <QFormLayout>

namespace fadescope {

RadioSection::RadioSection()
    : Section(tr("Radio")), m_name(new ElidedLabel),
      m_center(new QuantityEdit("radio-center", Unit::Hertz, QuantityEdit::Sign::Any, tr("unknown"))),
      m_antenna(newChoice("radio-antenna")), m_agc(new QCheckBox(tr("Automatic gain"))),
      m_ppm(new QuantityEdit("radio-ppm", Unit::None, QuantityEdit::Sign::Any, QStringLiteral("0")))
{
    m_agc->setObjectName("radio-agc");
    form().addRow(m_name);
    addRow(tr("Centre"), m_center, tr("The frequency in the middle of the band."));
    m_rate = addRangeRow("radio-rate", Unit::SamplesPerSecond, tr("Rate"),
                         tr("The sample rate, which is the width of the band."),
                         [](double value) { return Tuning{.sampleRateHz = value}; });
    m_bandwidth =
        addRangeRow("radio-bandwidth", Unit::Hertz, tr("Filter"), tr("The bandwidth of the analog filter."),
                    [](double value) { return Tuning{.bandwidthHz = value}; });
    addRow(tr("Antenna"), m_antenna, tr("The input."));
    addRow(tr("Clock (ppm)"), m_ppm, tr("The correction of the radio’s clock, in parts per million."));
    addRow(tr("AGC"), m_agc, tr("The gain follows the signal, so levels cannot be compared or calibrated."));
    m_gain = addRangeRow("radio-gain", Unit::Decibels, tr("Gain (dB)"), tr("Of all stages together."),
                         [](double value) { return Tuning{.gainDb = value}; });

    for (const auto& [edit, setting] :
         {std::pair(m_center, &Tuning::centerHz), std::pair(m_ppm, &Tuning::ppm)}) {
        connect(edit, &QuantityEdit::entered, this, [this, field = edit, value = setting] {
            Tuning change;
            change.*value = field->value();
            if (change.*value)
                emit tuningChosen(change);
            else
                showTuning();
        });
    }
    connect(m_antenna, &QComboBox::activated, this,
            [this] { emit tuningChosen({.antenna = m_antenna->currentText().toStdString()}); });
    connect(m_agc, &QCheckBox::clicked, this, [this](bool isOn) { emit tuningChosen({.agc = isOn}); });
}

RangeEdit* RadioSection::addRangeRow(const QString& name, Unit unit, const QString& label,
                                     const QString& help, const std::function<Tuning(double)>& changeTo)
{
    auto* const edit = new RangeEdit(name, unit);
    addRow(label, edit, help);
    edit->field().setAccessibleName(label);
    connect(&edit->field(), &QuantityEdit::rejected, this, &Section::rejected);
    connect(edit, &RangeEdit::chosen, this,
            [this, changeTo](double value) { emit tuningChosen(changeTo(value)); });
    return edit;
}

void RadioSection::present(const Snapshot& snapshot)
{
    const std::shared_ptr<const RadioInfo>& radio = snapshot.recording->info.radio;
    if (!radio || radio == m_radio)
        return;
    if (!m_radio || m_radio->abilities != radio->abilities)
        offer(radio->abilities);
    m_radio = radio;
    m_name->setText(shortSourceName(radio->name));
    m_name->setToolTip(plainToolTip(
        radio->abilities ? QString::fromStdString(radio->name)
                         : tr("This source is tuned elsewhere. The fields below only say how.")));
    showTuning();
}

void RadioSection::offer(const std::optional<RadioAbilities>& abilities)
{
    const RadioAbilities offered = abilities.value_or(RadioAbilities{});
    m_center->setToolTip(plainToolTip(LiveText::ranges(offered.centerHz, Unit::Hertz)));
    m_rate->offer(abilities ? offered.sampleRateHz : ValueRanges{{250e3, 61.44e6}});
    m_bandwidth->offer(offered.bandwidthHz);
    m_gain->offer(offered.gainDb);
    m_antenna->clear();
    for (const std::string& antenna : offered.antennas)
        m_antenna->addItem(QString::fromStdString(antenna));
    form().setRowVisible(m_bandwidth, !offered.bandwidthHz.empty());
    form().setRowVisible(m_antenna, offered.antennas.size() > 1);
    form().setRowVisible(m_ppm, offered.hasPpm);
    form().setRowVisible(m_agc, offered.hasAgc);
    form().setRowVisible(m_gain, !abilities || !offered.gainDb.empty());

    for (RangeEdit* const stage : std::exchange(m_stages, {}))
        form().removeRow(stage);
    if (offered.stages.size() < 2)
        return;
    for (const GainStage& stage : offered.stages) {
        const QString name = QString::fromStdString(stage.name);
        m_stages.push_back(addRangeRow(
            "radio-stage-" + name, Unit::Decibels, tr("%1 (dB)").arg(name.left(8).replace('&', "&&")),
            tr("The gain of the stage %1 alone.").arg(name), [stage](double value) {
                return Tuning{.stageGains = {{stage.name, value}}};
            }));
        m_stages.back()->offer({stage.rangeDb});
    }
}

void RadioSection::showTuning()
{
    if (!m_radio)
        return;
    const Tuning& tuning = m_radio->tuning;
    m_center->setValue(tuning.centerHz);
    m_rate->setValue(tuning.sampleRateHz);
    m_bandwidth->setValue(tuning.bandwidthHz);
    m_antenna->setCurrentIndex(m_antenna->findText(QString::fromStdString(tuning.antenna.value_or(""))));
    m_ppm->setValue(tuning.ppm);
    m_agc->setChecked(tuning.agc == true);
    m_gain->setValue(tuning.gainDb);
    m_gain->field().setPlaceholderText(tuning.agc == true ? tr("automatic") : tr("unknown"));
    for (std::size_t at = 0; at < m_stages.size(); ++at)
        m_stages[at]->setValue(at < tuning.stageGains.size() ? std::optional(tuning.stageGains[at].gainDb)
                                                             : std::nullopt);
}

WatchSection::WatchSection()
    : Section(tr("Averaging")), m_average(newChoice("average")), m_history(newChoice("history-length"))
{
    for (const double seconds : {0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0})
        m_average->addItem(tr("Last %1").arg(FigureText::quantity(seconds, Unit::Seconds)), seconds);
    m_average->addItem(tr("Since the reset"), 0.0);
    for (const double seconds : {1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 300.0})
        m_history->addItem(FigureText::quantity(seconds, Unit::Seconds), seconds);
    addRow(tr("Figures of"), m_average,
           tr("The time that RSSI, CINR, the spectrum and the Rayleigh plot cover. The holds and the bursts "
              "count from the last reset."));
    addRow(tr("History"), m_history, tr("How far the waterfall and the RSSI history reach back."));
    for (const QComboBox* const choice : {m_average, m_history}) {
        connect(choice, &QComboBox::activated, this, [this] {
            const double seconds = m_average->currentData().toDouble();
            emit chosen(
                {seconds > 0 ? std::optional(seconds) : std::nullopt, m_history->currentData().toDouble()});
        });
    }
}

void WatchSection::present(const Snapshot& snapshot)
{
    if (!snapshot.live)
        return;
    m_average->setCurrentIndex(m_average->findData(snapshot.live->settings.averageSeconds.value_or(0)));
    m_history->setCurrentIndex(m_history->findData(snapshot.live->settings.historySeconds));
}

} // namespace fadescope
