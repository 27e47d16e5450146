#include "widgets/dialogs/record_dialog.h"

#include "core/io/export/sigmf_writer.h"
#include "core/io/output_file.h"
#include "widgets/panels/quantity_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace fadescope {
namespace {

enum RecordStart { AtOnce, OnEveryTrigger, OnOneTrigger };

} // namespace

RecordDialog::RecordDialog(const RadioInfo& radio, const Trigger& usualTrigger, const QString& levelUnit,
                           QWidget* parent)
    : FormDialog(
          tr("Record"),
          tr("The whole band is saved as SigMF, at %1 MB a second. Retunes and gaps go into its metadata.")
              .arg(QString::fromStdString(
                  formatNumber(radio.sampleRateHz() * radio.format.bytesPerSample() / 1e6, 3))),
          tr("Record"), parent),
      m_file(new QLineEdit(datedFileName("sigmf-meta"))),
      m_replace(new QCheckBox(tr("Re&place the recording of that name"))), m_start(new QComboBox),
      m_level(new QuantityEdit("trigger-level", Unit::Decibels, QuantityEdit::Sign::Any)),
      m_before(
          new QuantityEdit("pre-trigger", Unit::Seconds, QuantityEdit::Sign::NotNegative, tr("nothing"))),
      m_after(
          new QuantityEdit("post-trigger", Unit::Seconds, QuantityEdit::Sign::NotNegative, tr("nothing"))),
      m_limit(new QuantityEdit("record-limit", Unit::Seconds, QuantityEdit::Sign::Positive,
                               tr("until you stop it")))
{
    m_file->setObjectName("file");
    m_replace->setObjectName("replace");
    m_start->setObjectName("record-start");
    m_start->addItems(
        {tr("At once"), tr("Whenever the level is reached"), tr("Once, when the level is reached")});
    m_level->setValue(usualTrigger.level);
    m_level->setToolTip(tr("The RSSI of the whole band, over 64 samples"));
    m_before->setValue(usualTrigger.preSeconds);
    m_after->setValue(usualTrigger.postSeconds);
    addFileRow(tr("&File"), m_file, tr("SigMF recordings (*.sigmf-meta)"), true);
    addRow({}, m_replace);
    addRow(tr("&Start"), m_start);
    addRow(tr("&Level (%1)").arg(levelUnit), m_level);
    addRow(tr("Keep &before"), m_before);
    addRow(tr("Keep &after"), m_after);
    addRow(tr("Len&gth"), m_limit);
    connect(m_start, &QComboBox::currentIndexChanged, this, &RecordDialog::showFields);
    connect(m_replace, &QCheckBox::toggled, this, &RecordDialog::check);
    connect(m_file, &QLineEdit::textChanged, this, [this] {
        m_replace->setChecked(false);
        showFields();
    });
    showFields();
}

bool RecordDialog::isTriggered() const
{
    return m_start->currentIndex() != AtOnce;
}

bool RecordDialog::nameIsTaken() const
{
    const Path path = toPath(fileNameIn(*m_file));
    std::error_code ignored;
    return std::filesystem::exists(sigmfMetaPath(path), ignored) ||
           std::filesystem::exists(sigmfDataPath(path), ignored);
}

void RecordDialog::showFields()
{
    form().setRowVisible(m_replace, nameIsTaken());
    for (QuantityEdit* const field : {m_level, m_before, m_after})
        form().setRowVisible(field, isTriggered());
    check();
}

RecordPlan RecordDialog::plan() const
{
    RecordPlan plan{toPath(fileNameIn(*m_file)), m_replace->isChecked(), std::nullopt, m_limit->value()};
    if (isTriggered())
        plan.trigger = {m_level->value().value_or(0), m_before->value().value_or(0),
                        m_after->value().value_or(0),
                        m_start->currentIndex() == OnOneTrigger ? std::optional<Index>(1) : std::nullopt};
    return plan;
}

QString RecordDialog::problem() const
{
    if (!toPath(fileNameIn(*m_file)).has_filename())
        return tr("The recording needs a name.");
    if (nameIsTaken() && !m_replace->isChecked())
        return tr("A recording of that name exists. Choose another name, or replace it.");
    return isTriggered() && !m_level->value() ? tr("The trigger needs a level.") : QString();
}

} // namespace fadescope
