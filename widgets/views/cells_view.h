#pragma once

#include "core/engine/cells/cell_display.h"
#include "widgets/views/view.h"

class QPushButton;
class QStackedWidget;

namespace fadescope {

class CellSection;
class ChartGrid;
class FigureList;
class MessageBar;
class PagePicker;
class StandIn;
class TablePanel;

/// The cells on the air, and the levels and the channel of each.
class CellsView : public View {
    Q_OBJECT

public:
    CellsView();

    CellSection& section() const { return *m_section; }
    void showResult(std::shared_ptr<const CellDisplay> display);
    /// Takes the place of the result.
    void showText(const QString& text);

    QWidget* settings() const override;
    std::optional<Figures> headline() const override;
    JsonWriter jsonWriter() const override;

signals:
    void shown();
    /// `number` is as cells::Identity has it.
    void fadingRequested(int number);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newFigures();
    const MeasuredCell* pickedCell() const;
    void showPicked();

    CellSection* m_section;
    MessageBar* m_warnings;
    QStackedWidget* m_pages;
    StandIn* m_standIn;
    TablePanel* m_table;
    PagePicker* m_picker;
    QPushButton* m_fading;
    ChartGrid* m_charts;
    std::vector<FigureList*> m_lists;
    std::shared_ptr<const CellDisplay> m_display;
    /// It stays picked while results change. Empty: the strongest.
    std::optional<MeasuredCell> m_picked;
};

} // namespace fadescope
