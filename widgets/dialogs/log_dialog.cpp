#include "widgets/dialogs/log_dialog.h"

#include "core/engine/figures.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "widgets/panels/quantity_edit.h"

#include <QCheckBox>

namespace fadescope {

LogDialog::LogDialog(QWidget* parent)
    : FormDialog(tr("Log Levels"),
                 tr("Each interval adds a row with the channel’s RSSI and CINR to a CSV file, and the "
                    "position if gpsd has one. A log that exists is added to."),
                 tr("Log"), parent),
      m_file(new QLineEdit(datedFileName("csv"))),
      m_interval(new QuantityEdit("log-interval", Unit::Seconds, QuantityEdit::Sign::Positive)),
      m_gpsd(new QLineEdit(QString::fromStdString(GpsdClient::onThisComputer().text()))),
      m_cells(new QCheckBox(tr("Also log the LTE or 802.16 &cells")))
{
    m_cells->setObjectName("log-cells");
    m_file->setObjectName("file");
    m_gpsd->setObjectName("gpsd");
    m_gpsd->setPlaceholderText(tr("no positions"));
    m_interval->setValue(IntervalPlan().seconds);
    addFileRow(tr("&File"), m_file, tr("CSV tables (*.csv)"), true);
    addRow(tr("&Interval"), m_interval);
    addRow(tr("&gpsd"), m_gpsd);
    addRow({}, m_cells);
}

IntervalPlan LogDialog::plan() const
{
    IntervalPlan plan{m_interval->value().value_or(0), toPath(fileNameIn(*m_file))};
    if (const std::string address = m_gpsd->text().trimmed().toStdString(); !address.empty())
        plan.gpsd = HostAndPort::from(address, GpsdClient::defaultPort, address);
    if (m_cells->isChecked())
        plan.cells.emplace();
    return plan;
}

QString LogDialog::problem() const
{
    try {
        const IntervalPlan entered = plan();
        if (!entered.logPath->has_filename())
            return tr("The log needs a name.");
        if (entered.seconds < IntervalPlan::shortestSeconds)
            return tr("The interval is %1 or more.")
                .arg(FigureText::quantity(IntervalPlan::shortestSeconds, Unit::Seconds));
        return {};
    } catch (const Failure& failure) {
        return noticeText(failure.notice());
    }
}

} // namespace fadescope
