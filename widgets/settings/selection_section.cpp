#include "widgets/settings/selection_section.h"

#include <QFormLayout>
#include <QToolButton>

namespace fadescope {

SelectionSection::SelectionSection()
    : Section(tr("Selection")), m_reset(addTitleButton(tr("All"))),
      m_start(new QuantityEdit("start", Unit::Seconds, QuantityEdit::Sign::NotNegative, tr("0 s"))),
      m_duration(new QuantityEdit("duration", Unit::Seconds, QuantityEdit::Sign::Positive, tr("to the end")))
{
    const QString help = tr("Every view measures this stretch. Dragging on the timeline sets it too.");
    addRow(tr("Start"), m_start, help);
    addRow(tr("Duration"), m_duration, help);
    for (const QuantityEdit* const field : {m_start, m_duration})
        connect(field, &QuantityEdit::entered, this, &SelectionSection::announce);
    connect(m_reset, &QToolButton::clicked, this,
            [this] { emit analysisEdited([](AnalysisSettings& settings) { settings.selection.reset(); }); });
}

void SelectionSection::present(const Snapshot& snapshot)
{
    const auto& selection = snapshot.settings.selection;
    m_start->setValue(selection ? std::optional(selection->startSeconds) : std::nullopt);
    m_duration->setValue(selection && std::isfinite(selection->endSeconds)
                             ? std::optional(selection->durationSeconds())
                             : std::nullopt);
    m_reset->setVisible(selection.has_value());
}

void SelectionSection::announce()
{
    const double startSeconds = m_start->value().value_or(0);
    std::optional<TimeSpan> selection;
    if (startSeconds > 0 || m_duration->value())
        selection = {startSeconds,
                     startSeconds + m_duration->value().value_or(std::numeric_limits<double>::infinity())};
    emit analysisEdited([selection](AnalysisSettings& settings) { settings.selection = selection; });
}

ChannelSection::ChannelSection()
    : Section(tr("Channel")), m_reset(addTitleButton(tr("Whole band"))),
      m_offset(new QuantityEdit("channel-offset", Unit::Hertz, QuantityEdit::Sign::Any, tr("0 Hz"))),
      m_width(new QuantityEdit("channel-width", Unit::Hertz, QuantityEdit::Sign::Positive, tr("whole band"))),
      m_spacing(
          new QuantityEdit("channel-spacing", Unit::Hertz, QuantityEdit::Sign::Positive, tr("the width")))
{
    addRow(tr("Width"), m_width,
           tr("RSSI, bursts, CINR and fading are measured in this band alone. Dragging on the spectrum sets "
              "it too."));
    addRow(tr("Offset"), m_offset, tr("From the recording’s centre. You may also type the radio frequency."));
    addRow(tr("Spacing"), m_spacing, tr("From this channel’s centre to its neighbours’."));
    for (const QuantityEdit* const field : {m_offset, m_width, m_spacing})
        connect(field, &QuantityEdit::entered, this, &ChannelSection::announce);
    connect(m_reset, &QToolButton::clicked, this,
            [this] { emit analysisEdited([](AnalysisSettings& settings) { settings.channel.reset(); }); });
}

void ChannelSection::present(const Snapshot& snapshot)
{
    const auto& channel = snapshot.settings.channel;
    m_recordedBand = snapshot.samples().wholeBand().shifted(snapshot.recording->info.centerHz.value_or(0));
    m_offset->setValue(channel ? std::optional(channel->centerHz()) : std::nullopt);
    m_width->setValue(channel ? std::optional(channel->widthHz()) : std::nullopt);
    m_spacing->setValue(snapshot.settings.channelSpacingHz);

    m_offset->setEnabled(channel.has_value());
    form().setRowVisible(m_spacing, channel.has_value());
    m_reset->setVisible(channel.has_value());
}

void ChannelSection::announce()
{
    double offsetHz = m_offset->value().value_or(0);
    if (std::abs(offsetHz) > m_recordedBand.widthHz() / 2 && m_recordedBand.contains(offsetHz))
        offsetHz -= m_recordedBand.centerHz();
    const auto channel =
        m_width->value() ? std::optional(Band::around(offsetHz, *m_width->value())) : std::nullopt;
    emit analysisEdited([channel, spacingHz = m_spacing->value()](AnalysisSettings& settings) {
        settings.channel = channel;
        settings.channelSpacingHz = spacingHz;
    });
}

} // namespace fadescope
