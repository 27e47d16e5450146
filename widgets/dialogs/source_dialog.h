#pragma once

#include "core/io/iq/recording.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace fadescope {

class QuantityEdit;

/// Asks for the format, rate and centre of a file. What is not known starts out empty.
class SourceDialog : public QDialog {
    Q_OBJECT

public:
    SourceDialog(const std::string& name, const RecordingInfo& known, QWidget* parent);

    SourceOverrides overrides() const;

private:
    void showOutcome();

    Index m_bytes = 0;
    QComboBox* m_format;
    QuantityEdit* m_rate;
    QuantityEdit* m_center;
    QLabel* m_outcome;
    QPushButton* m_open = nullptr;
};

/// The usual sample types, and `known`, which is chosen. Each item's data is its SigMF name.
QComboBox* newFormatChoice(std::optional<SampleFormat> known);

} // namespace fadescope
