#include "widgets/settings/spectrum_section.h"

#include "core/engine/figures.h"

#include <QCheckBox>
#include <QHBoxLayout>

#include <set>

namespace fadescope {

SpectrumSection::SpectrumSection()
    : Section(tr("Spectrum")), m_resolution(newChoice("resolution")), m_window(newChoice("window")),
      m_overlap(newChoice("overlap")), m_maxHold(new QCheckBox(tr("Max"))),
      m_minHold(new QCheckBox(tr("Min")))
{
    for (const auto& [window, name] :
         {std::pair(WindowKind::Hann, tr("Hann")), std::pair(WindowKind::Hamming, tr("Hamming")),
          std::pair(WindowKind::Blackman, tr("Blackman")),
          std::pair(WindowKind::BlackmanHarris, tr("Blackman-Harris")),
          std::pair(WindowKind::FlatTop, tr("Flat top")),
          std::pair(WindowKind::Rectangular, tr("Rectangular"))})
        m_window->addItem(name, toInt(window));
    for (const double overlap : {0.0, 0.25, 0.5, 0.75, 0.9})
        m_overlap->addItem(FigureText::percent(overlap), overlap);
    auto* const holds = new QWidget;
    auto* const row = new QHBoxLayout(holds);
    row->setContentsMargins({});
    m_maxHold->setChecked(true);
    for (QCheckBox* const hold : {m_maxHold, m_minHold}) {
        row->addWidget(hold);
        connect(hold, &QCheckBox::toggled, this,
                [this] { emit holdsChosen(m_maxHold->isChecked(), m_minHold->isChecked()); });
    }
    addRow(tr("RBW"), m_resolution, tr("The resolution bandwidth, and the FFT size that gives it."));
    addRow(tr("Window"), m_window,
           tr("Levels are right with each. They differ in how a strong signal leaks."));
    addRow(tr("Overlap"), m_overlap, tr("Of successive FFT frames. More is smoother, and slower."));
    addRow(tr("Hold"), holds, tr("The highest and the lowest level that each bin had in any frame."));

    connect(m_resolution, &QComboBox::activated, this, [this] {
        emit analysisEdited([size = m_resolution->currentData().toInt()](AnalysisSettings& settings) {
            settings.welch.fftSize = size > 0 ? std::optional(size) : std::nullopt;
        });
    });
    connect(m_window, &QComboBox::activated, this, [this] {
        emit analysisEdited([window = WindowKind(m_window->currentData().toInt())](
                                AnalysisSettings& settings) { settings.welch.window = window; });
    });
    connect(m_overlap, &QComboBox::activated, this, [this] {
        emit analysisEdited([overlap = m_overlap->currentData().toDouble()](AnalysisSettings& settings) {
            settings.welch.overlap = overlap;
        });
    });
}

bool SpectrumSection::showsMaxHold() const
{
    return m_maxHold->isChecked();
}

bool SpectrumSection::showsMinHold() const
{
    return m_minHold->isChecked();
}

void SpectrumSection::setHolds(bool maxHold, bool minHold)
{
    m_maxHold->setChecked(maxHold);
    m_minHold->setChecked(minHold);
}

void SpectrumSection::present(const Snapshot& snapshot)
{
    const WelchSettings& welch = snapshot.settings.welch;
    listResolutions(snapshot);
    m_window->setCurrentIndex(m_window->findData(toInt(welch.window)));
    if (m_overlap->findData(welch.overlap) < 0)
        m_overlap->addItem(FigureText::percent(welch.overlap), welch.overlap);
    m_overlap->setCurrentIndex(m_overlap->findData(welch.overlap));
}

void SpectrumSection::listResolutions(const Snapshot& snapshot)
{
    const WelchSettings& welch = snapshot.settings.welch;
    std::set<int> sizes{0, welch.fftSize.value_or(0)};
    for (int size = 64; size <= WelchSettings::largestFft; size *= 2)
        sizes.insert(size);
    const double binsWide = noiseBandwidthBins(makeWindow(welch.window, 64));
    // Items are rewritten in place, so that a list that is open stays as it is during a scan.
    int row = 0;
    for (const int size : sizes) {
        if (row == m_resolution->count())
            m_resolution->addItem({});
        const double rbwHz = binsWide * snapshot.samples().sampleRateHz() / std::max(size, 1);
        m_resolution->setItemText(
            row, size == 0 ? tr("Automatic")
                           : tr("%1 (%2)").arg(FigureText::quantity(rbwHz, Unit::Hertz, 3)).arg(size));
        m_resolution->setItemData(row++, size);
    }
    while (m_resolution->count() > row)
        m_resolution->removeItem(row);
    m_resolution->setCurrentIndex(m_resolution->findData(welch.fftSize.value_or(0)));
}

} // namespace fadescope
