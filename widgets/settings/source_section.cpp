#include "widgets/settings/source_section.h"

#include "core/io/live/radio.h"
#include "core/io/output_file.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"

#include <QFormLayout>
#include <QToolButton>

namespace fadescope {

SourceSection::SourceSection()
    : Section(tr("Source")), m_change(addTitleButton(tr("Change…"))), m_name(new ElidedLabel),
      m_figures(new FigureList({}))
{
    m_change->setToolTip(tr("Correct the format, the sample rate or the centre"));
    form().addRow(m_name);
    form().addRow(m_figures);
    connect(m_change, &QToolButton::clicked, this, &SourceSection::changeRequested);
}

void SourceSection::present(const Snapshot& snapshot)
{
    const Recording& recording = *snapshot.recording;
    m_name->setText(shortSourceName(recording.name));
    m_name->setToolTip(plainToolTip(toQString(recording.name)));
    m_figures->setFigures(FigureText::source(recording));
    m_change->setVisible(!recording.info.files.empty() && !recording.info.radio);
}

QString shortSourceName(const std::string& name)
{
    if (name == "-")
        return SourceSection::tr("Standard input");
    if (name == simulatedRadioName)
        return SourceSection::tr("Simulated radio");
    if (name.starts_with(replayPrefix))
        return SourceSection::tr("Replay of %1")
            .arg(toQString(Path(name.substr(replayPrefix.size())).filename()));
    return toQString(isLiveSource(name) ? Path(name) : Path(name).filename());
}

} // namespace fadescope
