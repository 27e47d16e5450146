#pragma once

#include "core/engine/snapshot.h"
#include "core/io/export/table.h"

#include <QWidget>

class QMenu;

namespace fadescope {

enum class ExportFormat { Png, Pdf, Csv };

/// A plot or a table: it shows a part of a snapshot, and can be exported and copied.
class ResultWidget : public QWidget {
    Q_OBJECT

public:
    /// `name` goes into the names of exported files, and is not translated.
    ResultWidget(const QString& name, const QString& title);

    QString title() const { return accessibleName(); }
    void present(SharedSnapshot snapshot);

    /// What is shown, as numbers. Only while hasData().
    virtual Table table() const = 0;
    virtual bool hasData() const { return readout() != nullptr; }
    /// Hidden because its view has no use for it now, rather than behind a tab.
    virtual bool isSpare() const { return false; }
    /// The bytes of a PNG or PDF file, for the widgets that offer these formats.
    virtual QByteArray picture(ExportFormat /*format*/) { return {}; }
    virtual void copyToClipboard() = 0;
    void addExportActionsTo(QMenu& menu);
    /// Why a snapshot, which may be null, has no readout.
    static QString waitingTextOf(const Snapshot* snapshot);

signals:
    void exportRequested(fadescope::ExportFormat format);

protected:
    /// Null until a source is open.
    const Snapshot* snapshot() const { return m_snapshot.get(); }
    /// Null until the measurement is done.
    const Readout* readout() const;
    /// A stream is shown as it comes, and its samples cannot be read again.
    bool isRunning() const { return m_snapshot && m_snapshot->live; }
    QString waitingText() const { return waitingTextOf(snapshot()); }

    /// `previous` is null for the first snapshot of a source.
    virtual void snapshotChanged(const Snapshot* previous) = 0;
    virtual bool isPicture() const { return false; }
    /// For a menu that pops up on the widget.
    virtual void addOwnActionsTo(QMenu& /*menu*/) {}
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    SharedSnapshot m_snapshot;
};

} // namespace fadescope
