#include "widgets/settings/source_section.h"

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
    m_change->setVisible(!recording.info.files.empty());
}

QString shortSourceName(const std::string& name)
{
    return toQString(Path(name).filename());
}

} // namespace fadescope
