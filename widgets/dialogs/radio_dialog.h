#pragma once

#include "core/io/live/radio.h"
#include "widgets/dialogs/form_dialog.h"

class QComboBox;
class QListWidget;

namespace fadescope {

/// Asks which live source to watch, and what it cannot say itself.
class RadioDialog : public FormDialog {
    Q_OBJECT

public:
    /// `last` is what was watched before. `openFile` is offered for replay.
    RadioDialog(const RadioRequest& last, const QString& openFile, QWidget* parent);

    void setFoundRadios(const std::vector<FoundRadio>& radios);
    RadioRequest request() const;

signals:
    void searchRequested();

protected:
    QString problem() const override;

private:
    enum class Kind { Found, Simulated, RtlTcp, ZeroMq, Soapy, Replay };
    struct Entry {
        Kind kind;
        QString title;
        /// The source's name, or the part of it before the address.
        QString prefix;
        QString address;
        QString addressLabel;
    };

    void listEntries(int currentRow);
    void showFieldsOfEntry();
    const Entry& entry() const;

    RadioRequest m_last;
    std::vector<Entry> m_entries;
    /// The user has picked an entry, so a search does not move to what it finds.
    bool m_isPicked = false;
    QListWidget* m_list;
    QLabel* m_searchState;
    QLineEdit* m_address;
    QLineEdit* m_file;
    QWidget* m_fileRow = nullptr;
    QComboBox* m_format;
    QuantityEdit* m_rate;
    QuantityEdit* m_center;
};

} // namespace fadescope
