#include "widgets/views/sweep_page.h"

#include "core/engine/notice_text.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/plots/grid_plot.h"
#include "widgets/settings/section.h"
#include "widgets/views/view.h"

#include <QFormLayout>
#include <QPainter>
#include <QSplitter>

namespace fadescope {
namespace {

/// A drag across it chooses a channel, in hertz.
class SweptSpectrum : public ChartPlot {
public:
    explicit SweptSpectrum(std::function<void(Band)> choose)
        : ChartPlot("sweep-spectrum"), m_choose(std::move(choose))
    {
        // As the waterfall below has them.
        setMargins(5, 2, 5.2, 3);
        addPainter(Depth::Over, [this](QPainter& painter) {
            if (m_dragged)
                painter.fillRect(QRectF(QPointF(xAxis().pixelOf(m_dragged->low), 0),
                                        QPointF(xAxis().pixelOf(m_dragged->high), height())),
                                 withAlpha(theme().marker, 40));
        });
    }

protected:
    Caption refresh() override
    {
        Caption caption = ChartPlot::refresh();
        caption.hint = dragHint(SweepPage::tr("choose a channel"));
        return caption;
    }
    bool measuresByDrag() const override { return true; }
    void dragged(const Drag& drag) override
    {
        const Interval megahertz =
            Interval::between(xAxis().rounded(drag.from.x()), xAxis().rounded(drag.to.x()));
        m_dragged = drag.isFinished ? std::nullopt : std::optional(megahertz);
        scheduleRedraw();
        if (drag.isFinished)
            m_choose({1e6 * megahertz.low, 1e6 * megahertz.high});
    }

private:
    std::function<void(Band)> m_choose;
    std::optional<Interval> m_dragged;
};

} // namespace

SweepPage::SweepPage()
    : m_spectrum(new SweptSpectrum([this](Band channel) { emit channelChosen(channel); })),
      m_waterfall(new GridPlot("sweep-waterfall")), m_history(new ChartPlot("sweep-history")),
      m_warnings(new MessageBar(MessageBar::Severity::Warning)), m_sideBar(new QWidget),
      m_details(new QWidget), m_source(new FigureList(tr("Sweeps"))),
      m_low(new QuantityEdit("sweep-low", Unit::Hertz, QuantityEdit::Sign::Any, tr("the lowest"))),
      m_high(new QuantityEdit("sweep-high", Unit::Hertz, QuantityEdit::Sign::Any, tr("the highest")))
{
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_warnings);
    column->addWidget(View::split(Qt::Vertical, {{m_spectrum, 32}, {m_waterfall, 42}, {m_history, 26}}), 1);

    auto* const form = new QFormLayout(m_details);
    form->setContentsMargins({});
    form->setVerticalSpacing(3);
    form->addRow(m_source);
    form->addRow(headingLabel(tr("Channel")));
    addSideBarRow(*form, tr("From"), m_low, tr("Its lower edge. Drag over the spectrum to set both."), 11);
    addSideBarRow(*form, tr("To"), m_high, tr("Its upper edge."), 11);
    m_sideBar->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* const holder = new QVBoxLayout(m_sideBar);
    holder->setContentsMargins({});
    holder->addWidget(m_details);
    m_details->hide();
    for (const QuantityEdit* const edge : {m_low, m_high})
        connect(edge, &QuantityEdit::entered, this, &SweepPage::takeEdges);
    connect(this, &SweepPage::channelChosen, this, &SweepPage::showChannel);
}

void SweepPage::showChannel(std::optional<Band> channel)
{
    m_low->setValue(channel ? std::optional(channel->lowHz) : std::nullopt);
    m_high->setValue(channel ? std::optional(channel->highHz) : std::nullopt);
}

void SweepPage::takeEdges()
{
    const Band whole = m_display->report.sweeps().band();
    emit channelChosen(m_low->value() || m_high->value()
                           ? std::optional(Band{m_low->value().value_or(whole.lowHz),
                                                m_high->value().value_or(whole.highHz)})
                           : std::nullopt);
}

void SweepPage::setDisplay(std::shared_ptr<const SweepDisplay> display)
{
    m_display = std::move(display);
    m_details->setVisible(m_display != nullptr);
    if (!m_display) {
        m_low->clear();
        m_high->clear();
        m_waterfall->setGrid(std::make_shared<const GridChart>());
        return;
    }
    m_warnings->setText(noticeLines(m_display->report.sweeps().warnings));
    m_source->setFigures(m_display->report.source());
    m_spectrum->setChart(m_display->spectrum);
    m_waterfall->setGrid({m_display, &m_display->waterfall});
    m_history->setChart(m_display->history);
}

} // namespace fadescope
