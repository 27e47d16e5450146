#pragma once

#include "core/io/iq/format_guess.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace fadescope {

class ChartPlot;
class QuantityEdit;

/// Asks how a file's samples are to be read, and shows some of them read so. The rate is never guessed.
class SourceDialog : public QDialog {
    Q_OBJECT

public:
    SourceDialog(const std::string& name, FileDescription file, const SourceOverrides& given,
                 QWidget* parent);

    SourceOverrides overrides() const;

private:
    QLayout* newForm(const SampleOptions& given);
    QString reasonText(const SourceOverrides& given) const;
    void showOutcome();

    FileDescription m_file;
    QComboBox* m_format;
    QuantityEdit* m_rate;
    QuantityEdit* m_center;
    QComboBox* m_stream;
    QComboBox* m_order;
    QComboBox* m_bits;
    QSpinBox* m_header;
    QCheckBox* m_removesDc;
    ChartPlot* m_waveform;
    ChartPlot* m_spectrum;
    QLabel* m_outcome;
    QPushButton* m_open = nullptr;
};

/// The usual sample types, and `known`, which is chosen. Each item's data is its SigMF name.
QComboBox* newFormatChoice(std::optional<SampleFormat> known);

} // namespace fadescope
