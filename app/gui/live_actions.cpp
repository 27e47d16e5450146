#include "app/gui/live_actions.h"

#include "app/gui/main_window.h"
#include "app/gui/preferences.h"
#include "core/engine/live_text.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "widgets/dialogs/calibrate_dialog.h"
#include "widgets/dialogs/log_dialog.h"
#include "widgets/dialogs/radio_dialog.h"
#include "widgets/dialogs/record_dialog.h"
#include "widgets/panels/live_badge.h"
#include "widgets/settings/cell_section.h"
#include "widgets/views/cells_view.h"
#include "widgets/views/view_tabs.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace fadescope {
namespace {

/// 6 dB over the noise of the whole band. It ends soon, since on a busy band a long wait never runs out.
Trigger usualTriggerFor(const Snapshot& snapshot)
{
    const double noisePower =
        snapshot.readout ? snapshot.readout->analysis->noiseDensity * snapshot.samples().sampleRateHz() : 0;
    return {
        std::ceil(
            snapshot.calibration().level(4 * noisePower).value_or(snapshot.calibration().offsetDb() - 30)),
        0.1, 0.1};
}

} // namespace

LiveActions::LiveActions(MainWindow& window)
    : QObject(&window), m_window(window), m_live(window.live()), m_badge(new LiveBadge),
      m_connect(newAction("go-live", tr("Ctrl+L"), [this] { chooseRadio(); })),
      m_stop(newAction("stop-live", tr("Ctrl+Shift+L"), [this] { m_live.stop(true); })),
      m_pause(newAction("pause", tr("Ctrl+P"), [this] { m_live.setPaused(!m_live.isPaused()); })),
      m_reset(newAction("reset-statistics", tr("Ctrl+Backspace"), [this] { m_live.resetStatistics(); })),
      m_record(newAction("record", tr("Ctrl+R"), [this] { askForRecording(); })),
      m_log(newAction("log", tr("Ctrl+G"), [this] { askForLog(); })),
      m_calibrate(newAction("calibrate", {}, [this] { askForTone(); })),
      m_openRecorded(
          newAction("open-recorded", tr("Ctrl+Shift+O"), [this] { m_window.openSource(m_recordedPath); }))
{
    m_connect->setText(tr("Go &Live…"));
    m_connect->setIconText(tr("Live…"));
    m_connect->setToolTip(tr("Watch a radio, a stream or the simulated radio"));
    m_stop->setText(tr("&Stop"));
    m_stop->setToolTip(tr("Let go of the radio. Its last stretch stays open"));
    m_pause->setToolTip(tr("Zoom into the last stretch. A recording or a log goes on"));
    m_reset->setText(tr("Reset the S&tatistics"));
    m_reset->setIconText(tr("Reset"));
    m_reset->setToolTip(tr("Start the averages, the holds and the burst table afresh"));
    m_record->setToolTip(tr("Save the samples as SigMF, at once or on a trigger"));
    m_log->setToolTip(tr("Log RSSI, CINR and the position to a CSV file"));
    m_calibrate->setText(tr("&Calibrate on a Tone…"));
    m_openRecorded->setText(tr("&Open What Was Recorded"));
    m_openRecorded->setEnabled(false);
    connect(&m_live, &LiveControl::saved, this, [this](const QString& path) {
        m_recordedPath = path;
        m_openRecorded->setEnabled(true);
    });
    connect(&m_live, &LiveControl::statusChanged, this, &LiveActions::showStatus);
    showStatus();
}

QAction* LiveActions::newAction(const QString& name, const QKeySequence& keys,
                                const std::function<void()>& work)
{
    auto* const action = new QAction(this);
    action->setObjectName(name);
    action->setShortcut(keys);
    connect(action, &QAction::triggered, this, work);
    return action;
}

void LiveActions::addTo(QMenu& menu) const
{
    menu.addActions({m_connect, m_pause, m_reset, m_stop});
    menu.addSeparator();
    menu.addActions({m_record, m_openRecorded, m_log, m_calibrate});
}

void LiveActions::addTo(QBoxLayout& row) const
{
    row.addWidget(m_badge, 1);
    for (QAction* const action : {m_record, m_log, m_reset, m_pause, m_stop, m_connect}) {
        auto* const button = new QPushButton;
        button->setObjectName(action->objectName() + "-button");
        row.addWidget(button);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        const auto follow = [this, button, action] {
            button->setText(action->iconText());
            button->setToolTip(action->toolTip());
            button->setEnabled(action->isEnabled());
            button->setHidden(action == m_connect ? m_live.isActive() : !m_live.isActive());
        };
        connect(&m_live, &LiveControl::statusChanged, button, follow);
        follow();
    }
}

void LiveActions::showStatus()
{
    const LiveStatus& status = m_live.status();
    if (m_live.isActive())
        m_badge->present(status, m_live.logStatus(), m_live.isPaused());
    else
        m_badge->clear();
    const bool isRecording = status.record.phase != RecordStatus::Phase::Off;
    const bool isLogging = m_live.logStatus().path.has_value();
    m_pause->setText(m_live.isPaused() ? tr("Res&ume") : tr("&Pause"));
    m_record->setText(isRecording ? tr("End the &Recording") : tr("&Record…"));
    m_record->setIconText(isRecording ? tr("End Recording") : tr("Record…"));
    m_log->setText(isLogging ? tr("End the Lo&g") : tr("Lo&g Levels…"));
    m_log->setIconText(isLogging ? tr("End Log") : tr("Log…"));
    m_stop->setEnabled(m_live.isActive());
    for (QAction* const action : {m_pause, m_record, m_log})
        action->setEnabled(status.radio != nullptr);
    for (QAction* const action : {m_reset, m_calibrate})
        action->setEnabled(status.radio && !m_live.isPaused());
    if (m_calibrateDialog && !status.radio)
        m_calibrateDialog->close();
}

void LiveActions::chooseRadio()
{
    const SharedSnapshot& snapshot = m_window.workspace().snapshot();
    const bool isFileOpen = snapshot && !snapshot->recording->info.radio;
    auto* const dialog = new RadioDialog(
        preferences::lastRadio(), isFileOpen ? toQString(snapshot->recording->name) : QString(), &m_window);
    const auto search = [this, shown = QPointer(dialog)] {
        m_search.start([shown](const JobLane::Job&) {
            return
                [shown, radios = findRadios(qEnvironmentVariable("FADESCOPE_RADIO_SEARCH").toStdString())] {
                    if (shown)
                        shown->setFoundRadios(radios);
                };
        });
    };
    connect(&m_search, &JobLane::failed, dialog, [dialog] { dialog->setFoundRadios({}); });
    connect(dialog, &RadioDialog::searchRequested, this, search);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        preferences::setLastRadio(dialog->request());
        m_window.openRadio(dialog->request());
    });
    search();
    dialog->open();
}

void LiveActions::askForRecording()
{
    if (m_live.status().record.phase != RecordStatus::Phase::Off) {
        m_live.record(std::nullopt);
        return;
    }
    const Snapshot& snapshot = *m_window.workspace().snapshot();
    auto* const dialog = new RecordDialog(*m_live.status().radio, usualTriggerFor(snapshot),
                                          QString::fromStdString(snapshot.calibration().unit()), &m_window);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_live.record(dialog->plan()); });
    dialog->open();
}

void LiveActions::askForLog()
{
    if (m_live.logStatus().path) {
        m_live.log(std::nullopt);
        return;
    }
    auto* const dialog = new LogDialog(&m_window);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        IntervalPlan plan = dialog->plan();
        if (plan.cells)
            plan.cells = m_window.views().cellsView().section().settings();
        m_live.log(plan);
    });
    dialog->open();
}

void LiveActions::askForTone()
{
    if (!m_calibrateDialog) {
        auto* const dialog = new CalibrateDialog(&m_window);
        m_calibrateDialog = dialog;
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        if (m_live.status().radio && m_live.status().radio->name == simulatedRadioName)
            dialog->showHint(
                tr("The simulated radio has a tone of −70 dBm. Set its antenna to “Generator”."));
        connect(dialog, &CalibrateDialog::measurementRequested, &m_live, &LiveControl::calibrateOnTone);
        connect(&m_live, &LiveControl::toneCalibrated, dialog,
                [dialog](const ToneCalibration& tone) { dialog->showPoint(LiveText::tone(tone)); });
        connect(&m_live, &LiveControl::toneRefused, dialog,
                [dialog](const Notice& reason) { dialog->showRefusal(noticeText(reason)); });
    }
    m_calibrateDialog->show();
    m_calibrateDialog->activateWindow();
}

} // namespace fadescope
