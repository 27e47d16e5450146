#pragma once

#include "app/gui/main_window.h"
#include "core/engine/figures.h"
#include "tests/support/files.h"
#include "widgets/plots/plot.h"

namespace fadescope::test {

/// The real window, worked with the mouse and the keys. Each step waits for the work that it starts.
class Driver {
public:
    Driver();

    /// Throws if the window has no such part.
    template <typename Part>
    Part& find(const QString& name = {}) const
    {
        Part* const part = window.findChild<Part*>(name);
        if (part == nullptr)
            throw std::runtime_error("The window has no " + name.toStdString());
        return *part;
    }

    void settle();
    void drop(const Path& path);
    void drag(const QString& plot, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& plot, QPointF value, Qt::KeyboardModifiers modifiers = {});
    void turnWheel(const QString& plot, QPointF value, int notches);
    /// Replaces the field's text and presses Enter.
    void type(const QString& field, const QString& text);
    void choose(const QString& list, const QString& item);
    /// Types the name into the file dialog that is open.
    void answerFileDialog(const Path& path);
    /// Through the Export menu. Returns the file's bytes.
    std::string exportFrom(const QString& result, const QString& format);

    /// As the headline shows it.
    QString headline(const QString& labelStart) const;
    /// From the figure list of that name in the view that is showing.
    QString figure(const QString& list, const QString& label) const;
    QString errors() const;
    QString warnings() const;
    /// Of every label that can be seen.
    QString visibleText() const;

    Folder folder;
    MainWindow window;
};

/// The number that a figure's value starts with.
std::optional<double> numberIn(const QString& value);

} // namespace fadescope::test
