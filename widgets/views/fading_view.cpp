#include "widgets/views/fading_view.h"

#include "core/engine/fading/fading_json.h"
#include "core/engine/notice_text.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/page_picker.h"
#include "widgets/panels/stand_in.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/plots/history_plot.h"
#include "widgets/plots/probability_plot.h"
#include "widgets/settings/fading_section.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QStackedWidget>

namespace fadescope {

FadingView::FadingView()
    : View("fading", tr("Fading")), m_section(new FadingSection), m_verdict(new ElidedLabel),
      m_advice(mutedLabel()), m_warnings(new MessageBar(MessageBar::Severity::Warning)),
      m_picker(new PagePicker), m_pages(new QStackedWidget), m_standIn(new StandIn),
      m_envelope(new ChartPlot("fading-envelope", AxisKind::Time)), m_charts(new ChartGrid("fading-chart", 4))
{
    m_verdict->setObjectName("verdict");
    m_verdict->setFont(scaledFont(font(), 1.25, QFont::Bold));
    m_advice->setWordWrap(true);
    m_warnings->setObjectName("fading-warnings");
    m_picker->addPage("overview", tr("Overview"),
                      tr("The envelope with its local mean, and the two plots that say most"));
    m_picker->addPage("distribution", tr("Distribution"),
                      tr("The Rayleigh plot, and the densities of envelope and power"));
    m_picker->addPage("fades", tr("Fades"), tr("How often fades come, and how long they last"));
    m_picker->addPage("doppler-spectrum", tr("Doppler"), tr("The Doppler spectrum and the autocorrelation"));
    m_picker->addPage("shadowing", tr("Shadowing"), tr("The local mean against a normal curve"));
    m_picker->addPage("delays", tr("Delays"),
                      tr("Delay spread and coherence bandwidth, from a known waveform"));
    m_picker->addPage("samples", tr("Raw samples"),
                      tr("The envelope of all that is in the channel, whatever it is"));

    m_pages->addWidget(split(
        Qt::Horizontal, {{split(Qt::Vertical, {{m_envelope, 40}, {m_charts, 60}}), 1}, {newFigures(), 0}}));
    m_pages->addWidget(m_standIn);
    m_pages->addWidget(newSamplesPage());
    auto* const content = new QWidget;
    auto* const column = new QVBoxLayout(content);
    column->setContentsMargins(0, 7, 0, 0);
    column->setSpacing(2);
    for (QWidget* const part : std::initializer_list<QWidget*>{m_verdict, m_advice, m_warnings, m_picker})
        column->addWidget(part);
    column->addWidget(m_pages, 1);
    setContent(content);
    standInUntilOpened(tr("Open a recording, a live radio or a table of levels to see how it fades."),
                       "demo:fading");

    connect(m_picker, &PagePicker::pageChosen, this, &FadingView::showPage);
    connect(m_section, &FadingSection::edited, this, &FadingView::settingsEdited);
    connect(m_section, &Section::rejected, this, &FadingView::rejected);
}

QWidget* FadingView::newFigures()
{
    auto* const panel = new FigurePanel;
    panel->setMinimumWidth(39 * fontMetrics().horizontalAdvance('0'));
    for (const FigureGroup& group : FadingText::groups({}))
        m_lists.push_back(&panel->addList(group.title, {}));
    return panel;
}

QWidget* FadingView::newSamplesPage()
{
    auto* const figures = new FigurePanel;
    figures->setMinimumWidth(39 * fontMetrics().horizontalAdvance('0'));
    figures->addList(tr("Time below the RMS level"), FigureText::envelope);
    figures->addNote(
        tr("This is every sample as it is, with its noise and its pauses. Noise and OFDM follow the "
           "dashed curve with no fading at all."));
    QSplitter* const plots =
        split(Qt::Vertical, {{new HistoryPlot(HistoryPlot::Kind::Envelope), 40},
                             {new ProbabilityPlot(ProbabilityPlot::Kind::Rayleigh), 60}});
    return m_samplesPage = split(Qt::Horizontal, {{plots, 1}, {figures, 0}});
}

void FadingView::showResult(std::shared_ptr<const FadingDisplay> display)
{
    m_display = std::move(display);
    const FadingReport& report = m_display->report;
    m_verdict->setText(FadingText::verdict(report));
    m_verdict->setToolTip(plainToolTip(m_verdict->text()));
    m_advice->setText(FadingText::advice(report));
    m_warnings->setText(noticeLines(report.warnings));
    for (std::size_t list = 0; list < m_lists.size(); ++list)
        m_lists[list]->setFigures(m_display->groups[list].figures);
    if (m_display->envelope)
        m_envelope->setChart(*m_display->envelope);
    if (!report.columns.empty())
        m_section->showColumns(report.columns, report.column);
    showContent();
    showPage();
    emit changed();
}

void FadingView::showText(const QString& text)
{
    m_display.reset();
    m_verdict->setText(title());
    m_verdict->setToolTip({});
    m_advice->setText(" ");
    m_warnings->setText({});
    m_standIn->setText(text);
    showContent();
    showPage();
    emit changed();
}

void FadingView::showPage()
{
    const int page = m_picker->currentPage();
    // Of noise and modulation there are only the raw samples to show.
    m_picker->setVisible(!m_display || m_display->envelope);
    if (page == FadingDisplay::PageCount || (m_display && !m_display->envelope)) {
        if (m_display)
            m_standIn->setText(tr("A table of levels has no samples."));
        m_pages->setCurrentWidget(snapshot() ? m_samplesPage : m_standIn);
    } else if (m_display) {
        m_envelope->setVisible(page == FadingDisplay::Overview);
        m_charts->setCharts(m_display->pages.at(page));
        m_pages->setCurrentIndex(0);
    } else {
        m_pages->setCurrentWidget(m_standIn);
    }
}

void FadingView::present(const SharedSnapshot& snapshot)
{
    const bool hadSource = this->snapshot() != nullptr;
    View::present(snapshot);
    if (!hadSource)
        showPage();
}

QWidget* FadingView::settings() const
{
    return m_section;
}

std::optional<Figures> FadingView::headline() const
{
    if (m_display)
        return m_display->headline;
    Figures figures = FadingText::headlineLabels();
    for (Figure& figure : figures)
        figure.value = FigureText::decibels(std::nullopt);
    return figures;
}

View::JsonWriter FadingView::jsonWriter() const
{
    if (!m_display)
        return {};
    return [display = m_display](std::ostream& out) { writeFadingJson(out, display->report); };
}

void FadingView::showEvent(QShowEvent* /*event*/)
{
    emit shown();
}

} // namespace fadescope
