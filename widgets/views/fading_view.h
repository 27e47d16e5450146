#pragma once

#include "core/engine/fading/fading_display.h"
#include "widgets/views/view.h"

class QLabel;
class QStackedWidget;

namespace fadescope {

class ChartGrid;
class ChartPlot;
class FadingSection;
class FigureList;
class MessageBar;
class PagePicker;
class StandIn;

/// The verdict on a signal's fading, and the plots and figures behind it.
class FadingView : public View {
    Q_OBJECT

public:
    FadingView();

    FadingSection& section() const { return *m_section; }
    void showResult(std::shared_ptr<const FadingDisplay> display);
    /// Takes the place of the result.
    void showText(const QString& text);

    void present(const SharedSnapshot& snapshot) override;
    QWidget* settings() const override;
    std::optional<Figures> headline() const override;
    JsonWriter jsonWriter() const override;

signals:
    void shown();
    void settingsEdited();
    void rejected(const QString& reason);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newSamplesPage();
    QWidget* newFigures();
    void showPage();

    FadingSection* m_section;
    QLabel* m_verdict;
    QLabel* m_advice;
    MessageBar* m_warnings;
    PagePicker* m_picker;
    QStackedWidget* m_pages;
    QWidget* m_samplesPage = nullptr;
    StandIn* m_standIn;
    ChartPlot* m_envelope;
    ChartGrid* m_charts;
    std::vector<FigureList*> m_lists;
    std::shared_ptr<const FadingDisplay> m_display;
};

} // namespace fadescope
