#pragma once

#include "core/engine/lessons/lesson.h"
#include "widgets/views/view.h"

class QLabel;
class QListWidget;
class QPushButton;
class QShortcut;
class QVBoxLayout;

namespace fadescope {

class ChartGrid;
class Headline;
class ValueSlider;

/// One lesson at a time: its text, its sliders and its plots. It can fill the screen, in large type.
class LessonsView : public View {
    Q_OBJECT

public:
    LessonsView();
    ~LessonsView() override;

    const Lesson& lesson() const;
    std::vector<double> values() const;
    /// Whether anyone sees it, and wants it to go on.
    bool isShowing() const;
    bool isPaused() const;
    void showFrame(const LessonFrame& frame);
    void setPresenting(bool isPresenting);

    QWidget* settings() const override { return m_contents; }
    bool usesSource() const override { return false; }
    bool standsAlone() const override { return true; }
    std::optional<Figures> headline() const override { return m_figures; }
    JsonWriter jsonWriter() const override { return {}; }

signals:
    /// Another lesson is showing, or this one is seen again.
    void restarted();
    void valuesChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* newContents();
    QLayout* newTitleRow();
    void showLesson();
    void step(int lessons);

    QListWidget* m_list;
    QWidget* m_contents;
    /// All that goes to the full screen.
    QWidget* m_stage;
    QVBoxLayout* m_home;
    Headline* m_largeFigures;
    QLabel* m_title;
    QLabel* m_text;
    QLabel* m_question;
    QLabel* m_answer;
    QPushButton* m_reveal = nullptr;
    QPushButton* m_pause = nullptr;
    QPushButton* m_present = nullptr;
    std::vector<ValueSlider*> m_sliders;
    std::vector<QShortcut*> m_presentationKeys;
    ChartGrid* m_charts;
    Figures m_figures;
};

} // namespace fadescope
