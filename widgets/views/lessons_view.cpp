#include "widgets/views/lessons_view.h"

#include "widgets/panels/headline.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/value_slider.h"
#include "widgets/plots/chart_plot.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>

namespace fadescope {

LessonsView::LessonsView()
    : View("lessons", tr("Lessons")), m_list(new QListWidget), m_contents(newContents()),
      m_stage(new QWidget), m_home(new QVBoxLayout(new QWidget)),
      m_largeFigures(new Headline(Headline::Role::Further)), m_title(plainLabel()), m_text(plainLabel()),
      m_question(plainLabel()), m_answer(mutedLabel()), m_charts(new ChartGrid("lesson-chart", 3))
{
    m_stage->setObjectName("lesson-stage");
    m_stage->setWindowTitle(title());
    m_stage->installEventFilter(this);
    m_answer->setObjectName("lesson-answer");
    auto* const column = new QVBoxLayout(m_stage);
    column->setContentsMargins(0, 6, 0, 4);
    column->addLayout(newTitleRow());
    column->addWidget(m_text);
    auto* const sliders = new QHBoxLayout;
    sliders->setSpacing(28);
    for (int place = 1; place <= 3; ++place) {
        ValueSlider* const slider =
            m_sliders.emplace_back(new ValueSlider(QString("lesson-slider-%1").arg(place)));
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        policy.setRetainSizeWhenHidden(true);
        slider->setSizePolicy(policy);
        sliders->addWidget(slider, 1);
        connect(slider, &ValueSlider::moved, this, &LessonsView::valuesChanged);
    }
    column->addLayout(sliders);
    column->addWidget(m_largeFigures);
    column->addWidget(m_charts, 1);
    m_reveal = new QPushButton(tr("Answer"));
    m_reveal->setObjectName("reveal-answer");
    m_reveal->setCheckable(true);
    connect(m_reveal, &QPushButton::toggled, m_answer, &QWidget::setVisible);
    auto* const asking = new QHBoxLayout;
    asking->addWidget(m_question, 1);
    asking->addWidget(m_reveal, 0, Qt::AlignTop);
    column->addLayout(asking);
    column->addWidget(m_answer);
    for (QLabel* const label : {m_text, m_question, m_answer})
        label->setWordWrap(true);
    m_answer->hide();
    m_home->setContentsMargins({});
    m_home->addWidget(m_stage);
    setContent(m_home->parentWidget());

    new QShortcut(Qt::Key_F11, m_stage, this, [this] { setPresenting(!m_stage->isWindow()); });
    const auto whilePresenting = [this](Qt::Key key, const std::function<void()>& act) {
        m_presentationKeys.push_back(new QShortcut(key, m_stage, this, act));
    };
    whilePresenting(Qt::Key_Escape, [this] { setPresenting(false); });
    whilePresenting(Qt::Key_PageUp, [this] { step(-1); });
    whilePresenting(Qt::Key_PageDown, [this] { step(1); });
    connect(m_list, &QListWidget::currentRowChanged, this, &LessonsView::showLesson);
    setPresenting(false);
    m_list->setCurrentRow(0);
}

LessonsView::~LessonsView()
{
    m_stage->removeEventFilter(this);
}

QWidget* LessonsView::newContents()
{
    m_list->setObjectName("lesson-list");
    m_list->setAccessibleName(title());
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const int rowHeight = 2 * fontMetrics().height();
    for (const Lesson& one : Lessons::all())
        (new QListWidgetItem(tr(" %1  %2").arg(m_list->count() + 1).arg(one.title), m_list))
            ->setSizeHint({0, rowHeight});
    m_list->setFixedHeight(m_list->count() * rowHeight + 2);
    auto* const contents = new QWidget;
    auto* const column = new QVBoxLayout(contents);
    column->setContentsMargins({});
    column->addWidget(headingLabel(title()));
    column->addWidget(m_list);
    contents->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return contents;
}

QLayout* LessonsView::newTitleRow()
{
    auto* const row = new QHBoxLayout;
    row->addWidget(m_title, 1);
    const auto addButton = [&](const char* name, const QString& text, const std::function<void()>& act) {
        auto* const button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    addButton("previous-lesson", tr("Back"), [this] { step(-1); });
    addButton("next-lesson", tr("Next"), [this] { step(1); });
    m_pause = addButton("pause-lesson", tr("Pause"), [] {});
    m_pause->setCheckable(true);
    m_pause->setToolTip(tr("Keep this run of the simulator. The sliders still act"));
    m_present = addButton("present", {}, [this] { setPresenting(!m_stage->isWindow()); });
    m_present->setToolTip(
        tr("Full screen, in large type (F11). Page Up and Page Down change the lesson, and Esc ends it"));
    return row;
}

const Lesson& LessonsView::lesson() const
{
    return Lessons::all().at(std::max(0, m_list->currentRow()));
}

std::vector<double> LessonsView::values() const
{
    std::vector<double> chosen;
    for (std::size_t slider = 0; slider < lesson().sliders.size(); ++slider)
        chosen.push_back(m_sliders[slider]->value());
    return chosen;
}

bool LessonsView::isShowing() const
{
    return m_stage->isVisible();
}

bool LessonsView::isPaused() const
{
    return m_pause->isChecked();
}

void LessonsView::step(int lessons)
{
    m_list->setCurrentRow(std::clamp(m_list->currentRow() + lessons, 0, m_list->count() - 1));
}

void LessonsView::showLesson()
{
    const Lesson& shown = lesson();
    m_title->setText(tr("%1. %2").arg(m_list->currentRow() + 1).arg(shown.title));
    m_text->setText(shown.text);
    m_question->setText(tr("Try: %1").arg(shown.question));
    m_answer->setText(shown.answer);
    m_reveal->setChecked(false);
    for (std::size_t slider = 0; slider < m_sliders.size(); ++slider) {
        m_sliders[slider]->setVisible(slider < shown.sliders.size());
        if (slider < shown.sliders.size())
            m_sliders[slider]->setScale(shown.sliders[slider]);
    }
    // So that the arrow keys act at once.
    if (m_stage->isWindow())
        m_sliders.front()->setFocus();
    showFrame({{{.title = shown.title, .message = tr("Simulating…")}}});
    emit restarted();
}

void LessonsView::showFrame(const LessonFrame& frame)
{
    m_charts->setCharts(frame.charts);
    m_figures = frame.figures;
    m_largeFigures->setFigures(m_figures);
    emit changed();
}

void LessonsView::setPresenting(bool isPresenting)
{
    // The type grows with the screen, to about 34 lines in all.
    const double scale =
        isPresenting ? std::max(1.2, screen()->size().height() / (34.0 * fontMetrics().height())) : 1;
    m_stage->setFont(scaledFont(font(), scale));
    m_title->setFont(scaledFont(font(), 1.35 * scale, QFont::Bold));
    m_question->setFont(scaledFont(font(), scale, QFont::DemiBold));
    m_present->setText(isPresenting ? tr("Leave") : tr("Present"));
    m_largeFigures->setVisible(isPresenting);
    for (QShortcut* const key : m_presentationKeys)
        key->setEnabled(isPresenting);
    const int margin = isPresenting ? m_stage->fontMetrics().height() / 2 : 0;
    m_stage->layout()->setContentsMargins(2 * margin, std::max(margin, 6), 2 * margin, std::max(margin, 4));
    if (isPresenting == m_stage->isWindow())
        return;
    m_stage->setWindowFlag(Qt::Window, isPresenting);
    if (isPresenting) {
        m_home->removeWidget(m_stage);
        m_stage->showFullScreen();
        m_stage->activateWindow();
        m_sliders.front()->setFocus();
    } else {
        m_stage->setWindowState(Qt::WindowNoState);
        m_home->addWidget(m_stage);
        m_stage->show();
    }
}

bool LessonsView::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Show)
        emit restarted();
    if (!m_stage->isWindow())
        return View::eventFilter(watched, event);
    if (event->type() == QEvent::Close) {
        event->ignore();
        setPresenting(false);
        return true;
    }
    return View::eventFilter(watched, event);
}

} // namespace fadescope
