#pragma once

#include "core/engine/planning/calculators.h"
#include "widgets/views/view.h"

#include <QTimer>

class QPushButton;
class QStackedWidget;

namespace fadescope {

class AnswerList;
class ChartGrid;
class MessageBar;
class PagePicker;
class PlanForm;
class StandIn;
class TablePanel;

/// A page for each calculator, on one plan.
class PlanningView : public View {
    Q_OBJECT

public:
    PlanningView();

    PlanForm& form() const { return *m_form; }

    void present(const SharedSnapshot& snapshot) override;
    void dropSource() override;
    QWidget* settings() const override;
    bool standsAlone() const override { return true; }
    bool usesSource() const override { return calculator().takesMeasurement; }
    std::optional<Figures> headline() const override { return m_headline; }
    JsonWriter jsonWriter() const override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Calculator& calculator() const;
    QWidget* newCaptureBar();
    void showCaptures();
    void takeEdit();
    void calculate();
    void showSheet();
    void showFailure(const Notice& failure);

    PagePicker* m_picker;
    PlanForm* m_form;
    MessageBar* m_warnings;
    QStackedWidget* m_results;
    StandIn* m_standIn;
    ChartGrid* m_charts;
    TablePanel* m_table;
    AnswerList* m_answers;
    QWidget* m_openButton = nullptr;
    QWidget* m_captureBar = nullptr;
    QPushButton* m_takeHot = nullptr;
    QPushButton* m_takeCold = nullptr;
    /// Half-typed text is no reason for an error at once.
    QTimer m_typingPause;
    Evidence m_evidence;
    std::shared_ptr<const Worksheet> m_sheet;
    Figures m_headline;
};

} // namespace fadescope
