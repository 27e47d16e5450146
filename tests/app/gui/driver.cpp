#include "tests/app/gui/driver.h"

#include "core/io/output_file.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/headline.h"
#include "widgets/panels/message_bar.h"
#include "widgets/views/view_tabs.h"

#include <QtTest>
#include <QtWidgets>

namespace fadescope::test {

Driver::Driver()
{
    window.resize(1366, 768);
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

void Driver::settle()
{
    QCoreApplication::processEvents();
    QVERIFY(QTest::qWaitFor([this] { return window.isSettled(); }, 120'000));
    // Long enough for the plots' redraw timer.
    QTest::qWait(20);
}

void Driver::drop(const Path& path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(toQString(path))});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &release);
    settle();
}

void Driver::drag(const QString& plot, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers)
{
    Plot& target = find<Plot>(plot);
    const QPointF end = target.pixelOf(to);
    QTest::mousePress(&target, Qt::LeftButton, modifiers, target.pixelOf(from).toPoint());
    QMouseEvent move(QEvent::MouseMove, end, target.mapToGlobal(end), Qt::NoButton, Qt::LeftButton,
                     modifiers);
    QApplication::sendEvent(&target, &move);
    QTest::mouseRelease(&target, Qt::LeftButton, modifiers, end.toPoint());
    settle();
}

void Driver::click(const QString& plot, QPointF value, Qt::KeyboardModifiers modifiers)
{
    Plot& target = find<Plot>(plot);
    QTest::mouseClick(&target, Qt::LeftButton, modifiers, target.pixelOf(value).toPoint());
    settle();
}

void Driver::turnWheel(const QString& plot, QPointF value, int notches)
{
    Plot& target = find<Plot>(plot);
    const QPointF pixel = target.pixelOf(value);
    QWheelEvent turn(pixel, target.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                     false);
    QApplication::sendEvent(&target, &turn);
    settle();
}

void Driver::type(const QString& field, const QString& text)
{
    auto& edit = find<QLineEdit>(field);
    QVERIFY(edit.isVisible() && edit.isEnabled());
    edit.selectAll();
    QTest::keyClick(&edit, Qt::Key_Delete);
    QTest::keyClicks(&edit, text);
    QTest::keyClick(&edit, Qt::Key_Return);
    settle();
}

void Driver::choose(const QString& list, const QString& item)
{
    auto& choice = find<QComboBox>(list);
    const int row = choice.findText(item, Qt::MatchContains);
    QVERIFY(row >= 0);
    choice.showPopup();
    choice.view()->setCurrentIndex(choice.model()->index(row, 0));
    QTest::keyClick(choice.view(), Qt::Key_Return);
    settle();
}

void Driver::answerFileDialog(const Path& path)
{
    const QPointer<QFileDialog> dialog = &find<QFileDialog>();
    auto* const name = dialog->findChild<QLineEdit*>("fileNameEdit");
    name->setText(toQString(path));
    QTest::keyClick(name, Qt::Key_Return);
    QVERIFY(QTest::qWaitFor([&] { return dialog.isNull(); }));
    settle();
}

std::string Driver::exportFrom(const QString& result, const QString& format)
{
    auto& menu = find<QMenu>("export-menu");
    emit menu.aboutToShow();
    const Path path = folder / (result + '.' + format.toLower()).toStdString();
    std::filesystem::remove(path);
    for (const QMenu* const formats : menu.findChildren<QMenu*>())
        for (QAction* const action : formats->actions())
            if (formats->title() == find<ResultWidget>(result).title() && action->iconText().contains(format))
                action->trigger();
    answerFileDialog(path);
    return readFile(path);
}

QString Driver::headline(const QString& labelStart) const
{
    for (const Figure& shown : find<Headline>("headline").figures())
        if (shown.label.startsWith(labelStart))
            return shown.value;
    return {};
}

QString Driver::figure(const QString& list, const QString& label) const
{
    for (const FigureList* const figures : window.views().currentWidget()->findChildren<FigureList*>(list))
        for (const Figure& shown : figures->figures())
            if (figures->isVisible() && shown.label == label)
                return shown.value;
    return {};
}

QString Driver::errors() const
{
    return find<MessageBar>("errors").text();
}

QString Driver::warnings() const
{
    return find<MessageBar>("warnings").text();
}

QString Driver::visibleText() const
{
    QString text = find<Headline>("headline").accessibleDescription();
    for (const QLabel* const label : window.findChildren<QLabel*>())
        text += label->isVisible() ? '\n' + label->text() : QString();
    return text;
}

std::optional<double> numberIn(const QString& value)
{
    bool isNumber = false;
    const double number = value.section(' ', 0, 0).toDouble(&isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

} // namespace fadescope::test
