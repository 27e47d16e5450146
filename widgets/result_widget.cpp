#include "widgets/result_widget.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace fadescope {

ResultWidget::ResultWidget(const QString& name, const QString& title)
{
    setObjectName(name);
    setAccessibleName(title);
    auto* const copy = new QAction(this);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(copy, &QAction::triggered, this, &ResultWidget::copyToClipboard);
    addAction(copy);
}

void ResultWidget::present(SharedSnapshot snapshot)
{
    const SharedSnapshot previous = std::exchange(m_snapshot, std::move(snapshot));
    snapshotChanged(previous && previous->isOfSameSource(*m_snapshot) ? previous.get() : nullptr);
}

const Readout* ResultWidget::readout() const
{
    return m_snapshot && m_snapshot->readout ? &*m_snapshot->readout : nullptr;
}

QString ResultWidget::waitingTextOf(const Snapshot* snapshot)
{
    if (snapshot != nullptr && snapshot->live && !snapshot->live->isCurrent)
        return tr("No samples are coming");
    return snapshot != nullptr && snapshot->isMeasuring ? tr("Measuring…") : tr("Not measured");
}

void ResultWidget::addExportActionsTo(QMenu& menu)
{
    const auto addFormat = [&](const QString& text, ExportFormat format) {
        menu.addAction(text, this, [this, format] { emit exportRequested(format); })->setEnabled(hasData());
    };
    menu.addAction(tr("&Copy"), this, &ResultWidget::copyToClipboard)->setEnabled(hasData());
    if (isPicture()) {
        addFormat(tr("Export as &PNG…"), ExportFormat::Png);
        addFormat(tr("Export as P&DF…"), ExportFormat::Pdf);
    }
    addFormat(tr("Export as CS&V…"), ExportFormat::Csv);
}

void ResultWidget::contextMenuEvent(QContextMenuEvent* event)
{
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addOwnActionsTo(*menu);
    menu->addSeparator();
    addExportActionsTo(*menu);
    menu->popup(event->globalPos());
}

} // namespace fadescope
