#include "widgets/views/sounding_pages.h"

#include "core/engine/notice_text.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/grid_plot.h"
#include "widgets/plots/network_plot.h"
#include "widgets/views/view.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace fadescope {
namespace {

QWidget* figuresSideBySide(FigureList* left, FigureList* right)
{
    auto* const both = new QWidget;
    both->setBackgroundRole(QPalette::Base);
    both->setAutoFillBackground(true);
    auto* const row = new QHBoxLayout(both);
    row->setSpacing(20);
    for (FigureList* const list : {left, right})
        row->addWidget(list, 1, Qt::AlignTop);
    return both;
}

} // namespace

SoundingPages::SoundingPages()
    : m_network(new NetworkPlot), m_schedule(new GridPlot("schedule")),
      m_links(new TablePanel("links", tr("Links"))),
      m_methods(new TablePanel("schedule-methods", tr("Methods compared"))),
      m_typical(new TablePanel("schedule-typical", tr("A cell and a cluster"))),
      m_reports(new TablePanel("reports", tr("Reports"))), m_prediction(new FigureList(tr("Prediction"))),
      m_errors(new FigureList(tr("Against the simulation"))), m_length(new FigureList(tr("Schedule"))),
      m_overhead(new FigureList(tr("Commands"))), m_bytes(new QLineEdit),
      m_decoded(plainLabel()), m_pages{newNetworkPage(), newSchedulePage(), newMessagePage()}
{
    m_prediction->setObjectName("prediction");
    m_errors->setObjectName("sounding-errors");
    m_length->setObjectName("schedule-length");
}

QWidget* SoundingPages::newNetworkPage()
{
    m_links->setEmptyText(
        tr("No link has one end sending and the other listening. Click a station on the plan."));
    return View::split(
        Qt::Horizontal,
        {{m_network, 50},
         {View::split(Qt::Vertical, {{figuresSideBySide(m_prediction, m_errors), 0}, {m_links, 1}}), 50}});
}

QWidget* SoundingPages::newSchedulePage()
{
    return View::split(
        Qt::Horizontal,
        {{m_schedule, 55},
         {View::split(Qt::Vertical,
                      {{figuresSideBySide(m_length, m_overhead), 0}, {m_methods, 60}, {m_typical, 40}}),
          45}});
}

QWidget* SoundingPages::newMessagePage()
{
    auto* const decoder = new QWidget;
    decoder->setBackgroundRole(QPalette::Base);
    decoder->setAutoFillBackground(true);
    auto* const request = new QPushButton(tr("The Request"));
    request->setObjectName("show-request");
    m_bytes->setObjectName("message-bytes");
    m_bytes->setAccessibleName(tr("Message"));
    m_bytes->setPlaceholderText(tr("Any REP-REQ or REP-RSP, in hexadecimal"));
    m_bytes->setMaxLength(toInt(4 * interference::longestMessageBytes));
    m_decoded->setWordWrap(true);
    m_decoded->setAlignment(Qt::AlignTop);
    m_decoded->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_decoded->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* const row = new QHBoxLayout;
    row->addWidget(m_bytes, 1);
    row->addWidget(request);
    auto* const column = new QVBoxLayout(decoder);
    column->addWidget(headingLabel(tr("Pick a report, or type a message")));
    column->addLayout(row);
    column->addWidget(m_decoded, 1);

    QObject::connect(m_bytes, &QLineEdit::textChanged, decoder, [this] { decode(); });
    const auto showBytes = [this](const std::string& hex) {
        m_bytes->setText(QString::fromStdString(hex));
        m_bytes->setCursorPosition(0);
    };
    QObject::connect(request, &QPushButton::clicked, decoder, [this, showBytes] {
        showBytes(interference::hexOf(encode(requestOf(m_display->report->sounding()->plan))));
    });
    QObject::connect(m_reports, &TablePanel::rowChosen, decoder, [this, showBytes](Index chosen) {
        showBytes(std::get<std::string>(m_display->sounding->reports.cell(chosen, 1)));
    });
    return View::split(Qt::Horizontal, {{m_reports, 50}, {decoder, 50}});
}

void SoundingPages::decode()
{
    constexpr qsizetype longestLine = 900;
    using namespace interference;
    QStringList lines;
    try {
        Notices warnings;
        const Bytes bytes = bytesOfHex(m_bytes->text().toStdString());
        for (const Figure& figure :
             bytes.empty() ? Figures() : SoundingText::message(interference::decode(bytes, warnings)))
            lines.append(
                tr("%1: %2").arg(figure.label, figure.value.size() > longestLine
                                                   ? figure.value.left(longestLine).section(' ', 0, -2) + " …"
                                                   : figure.value));
        lines.append(noticeLines(warnings));
    } catch (const Failure& failure) {
        lines = {noticeText(failure.notice())};
    }
    m_decoded->setText(lines.join("\n\n"));
}

void SoundingPages::show(const std::shared_ptr<const interference::MatrixDisplay>& display)
{
    using interference::SoundingText;
    m_display = display;
    const interference::MatrixReport& report = *display->report;
    const interference::MatrixDisplay::OfSounding& sounding = display->sounding.value();
    m_network->setReport(display->report);
    m_prediction->setFigures(report.prediction ? SoundingText::prediction(report) : Figures());
    m_links->setTable(report.prediction ? SoundingText::links(report) : Table());
    m_errors->setFigures(sounding.errors);
    m_schedule->setGrid({display, &sounding.scheduleGrid});
    m_length->setFigures(SoundingText::schedule(sounding.schedule));
    m_overhead->setFigures(SoundingText::overhead(sounding.schedule));
    m_methods->setTable(SoundingText::methods(sounding.schedule));
    m_typical->setTable(sounding.typicalNetworks);
    m_reports->setTable(sounding.reports);
    if (!m_bytes->isModified())
        m_bytes->setText(
            QString::fromStdString(interference::hexOf(encode(requestOf(report.sounding()->plan)))));
}

} // namespace fadescope
