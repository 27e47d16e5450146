#pragma once

#include <QTableView>

namespace fadescope {

/// A table view with a quiet header and padded cells, whose columns share the width.
class FlatTable : public QTableView {
public:
    explicit FlatTable(QAbstractItemModel& model);

    void fitColumns();

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace fadescope
