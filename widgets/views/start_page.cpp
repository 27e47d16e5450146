#include "widgets/views/start_page.h"

#include "core/engine/language.h"
#include "widgets/icons.h"
#include "widgets/panels/labels.h"
#include "widgets/theme.h"

#include <QFileInfo>
#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

namespace fadescope {
namespace {

/// A button with a title and a quieter text, which is beside it on one line or wrapped under it.
class CardButton : public QAbstractButton {
public:
    CardButton(const QString& title, const QString& detail, int lines) : m_lines(lines)
    {
        setAccessibleName(title);
        setAccessibleDescription(detail);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFixedHeight(lines * fontMetrics().lineSpacing() + (lines > 1 ? 30 : 16));
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme = Theme::of(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(underMouse() || hasFocus() ? theme.trace : theme.grid);
        painter.setBrush(theme.surface);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);

        const QRect inside = rect().adjusted(14, m_lines > 1 ? 12 : 8, -14, 0);
        painter.setFont(scaledFont(font(), 1, QFont::Bold));
        painter.setPen(theme.trace);
        const QString title =
            painter.fontMetrics().elidedText(accessibleName(), Qt::ElideMiddle, inside.width());
        const int titleWidth = painter.fontMetrics().horizontalAdvance(title) + 16;
        painter.drawText(inside, Qt::TextSingleLine, title);
        painter.setFont(font());
        painter.setPen(theme.mutedText);
        if (m_lines > 1)
            painter.drawText(inside.adjusted(0, fontMetrics().lineSpacing() + 6, 0, 0), Qt::TextWordWrap,
                             accessibleDescription());
        else
            painter.drawText(inside, Qt::AlignRight,
                             fontMetrics().elidedText(accessibleDescription(), Qt::ElideLeft,
                                                      inside.width() - titleWidth));
    }

private:
    int m_lines;
};

} // namespace

std::vector<StartPage::Demo> StartPage::demos()
{
    return {{"demo:bursts", "bursts", tr("A busy band"),
             tr("A data link, two sensors and a remote control, each burst with its RSSI and CINR.")},
            {"demo:channels", "signal", tr("Neighbouring channels"),
             tr("A weak signal beside one 30 dB stronger. Drag over it on the spectrum.")},
            {"demo:fading", "fading", tr("Rayleigh fading"),
             tr("An 880 MHz carrier with no line of sight, received in a car at 100 km/h.")},
            {"demo:lte", "cells", tr("LTE cells"),
             tr("Three on one carrier, each with its RSRP, SINR and delay profile.")},
            {"demo:drive", "route", tr("A drive test"),
             tr("A phone’s log in a small LTE network, with its map, path loss and problems.")}};
}

std::vector<StartPage::Demo> StartPage::tools()
{
    return {{"demo:radio", "signal", tr("A live radio"), tr("To tune and record.")},
            {"demo:wimax", "cells", tr("802.16 cells"), tr("Three, by preamble.")},
            {"demo:sounding", "interference", tr("Interference"), tr("By sounding.")},
            {{}, "planning", tr("Planning"), tr("Path loss and budgets.")},
            {"demo:channel", "fading", tr("Simulator"), tr("A channel with sliders.")},
            {{}, "lessons", tr("Lessons"), tr("Ten, for a projector.")}};
}

QLayout* StartPage::newCards(const std::vector<Demo>& offers, int lines)
{
    auto* const row = new QHBoxLayout;
    for (const Demo& demo : offers) {
        auto* const card = new CardButton(demo.title, demo.description, lines);
        card->setObjectName(demo.source.isEmpty() ? "start-" + demo.view : demo.source);
        connect(card, &CardButton::clicked, this, [this, demo] { emit demoChosen(demo); });
        row->addWidget(card);
    }
    return row;
}

StartPage::StartPage() : m_recentHeading(headingLabel(tr("Recent files"))), m_recentFiles(new QVBoxLayout)
{
    auto* const open = new QPushButton(tr("Open Files…"));
    open->setMinimumSize(open->sizeHint() + QSize(32, 14));
    connect(open, &QPushButton::clicked, this, &StartPage::openRequested);
    auto* const live = new QPushButton(tr("Watch a Radio…"));
    live->setMinimumSize(open->minimumSize());
    connect(live, &QPushButton::clicked, this, &StartPage::liveRequested);
    auto* const openRow = new QGridLayout;
    openRow->setHorizontalSpacing(14);
    openRow->setColumnStretch(1, 1);
    openRow->addWidget(open, 0, 0);
    openRow->addWidget(
        mutedLabel(tr("or drop files here: IQ recordings, sweeps, drive-test logs or matrices")), 0, 1);
    openRow->addWidget(live, 1, 0);
    openRow->addWidget(mutedLabel(tr("any that SoapySDR drives, an rtl_tcp server, or GNU Radio")), 1, 1);

    auto* const content = new QWidget;
    content->setMaximumWidth(152 * fontMetrics().horizontalAdvance('0'));
    auto* const column = new QVBoxLayout(content);
    column->setSpacing(8);
    column->addStretch(2);
    column->addLayout(newBanner());
    column->addSpacing(18);
    column->addLayout(openRow);
    column->addSpacing(18);
    column->addWidget(headingLabel(tr("Try a demo")));
    column->addLayout(newCards(demos(), 4));
    column->addLayout(newCards(tools(), 2));
    column->addSpacing(18);
    column->addWidget(m_recentHeading);
    column->addLayout(m_recentFiles);
    column->addStretch(3);
    m_recentFiles->setSpacing(4);
    (new QHBoxLayout(this))->addWidget(content);
}

QLayout* StartPage::newBanner()
{
    const int logoSize = 4 * fontMetrics().height();
    auto* const logo = new QLabel;
    logo->setPixmap(logoPixmap(3 * logoSize));
    logo->setScaledContents(true);
    logo->setFixedSize(logoSize, logoSize);
    QLabel* const name = plainLabel(tr("Fadescope"));
    name->setFont(scaledFont(font(), 2.2, QFont::DemiBold));
    auto* const banner = new QGridLayout;
    banner->setHorizontalSpacing(16);
    banner->setVerticalSpacing(0);
    if (const QString note = Languages::machineNote(); !note.isEmpty())
        banner->addWidget(mutedLabel(note), 0, 1, Qt::AlignRight | Qt::AlignTop);
    banner->addWidget(logo, 0, 0, 2, 1);
    banner->addWidget(name, 0, 1);
    banner->addWidget(
        mutedLabel(tr("RSSI, bursts, CINR and fading, measured from IQ recordings and live radios")), 1, 1);
    return banner;
}

void StartPage::setRecentFiles(const QStringList& paths, const QString& lastWorkspace)
{
    constexpr int mostShown = 5;
    while (const std::unique_ptr<QLayoutItem> item{m_recentFiles->takeAt(0)})
        item->widget()->deleteLater();
    const auto addCard = [this](const QString& title, const QString& detail, const QString& path) {
        auto* const card = new CardButton(title, detail, 1);
        connect(card, &CardButton::clicked, this, [this, path] { emit recentFileChosen(path); });
        m_recentFiles->addWidget(card);
        return card;
    };
    if (!lastWorkspace.isEmpty())
        addCard(tr("Go on where you left off"), tr("The last source, with its settings"), lastWorkspace)
            ->setObjectName("last-workspace");
    for (const QString& path :
         paths.first(std::min<qsizetype>(paths.size(), mostShown - m_recentFiles->count())))
        addCard(QFileInfo(path).fileName(), QFileInfo(path).path(), path);
    m_recentHeading->setVisible(m_recentFiles->count() > 0);
}

} // namespace fadescope
