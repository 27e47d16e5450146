#pragma once

#include <QWidget>

class QButtonGroup;
class QHBoxLayout;

namespace fadescope {

/// A row of flat buttons that chooses a page inside a view.
class PagePicker : public QWidget {
    Q_OBJECT

public:
    PagePicker();

    void addPage(const QString& name, const QString& title, const QString& help);
    /// The first page takes the place of one that goes.
    void setPageOffered(int page, bool isOffered);
    int currentPage() const;
    void setCurrentPage(int page);
    QString currentName() const;
    void showPageNamed(const QString& name);

signals:
    void pageChosen();

private:
    QButtonGroup* m_buttons;
    QHBoxLayout* m_row;
};

} // namespace fadescope
