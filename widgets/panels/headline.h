#pragma once

#include "core/engine/figures.h"
#include "core/engine/snapshot.h"

#include <QWidget>

namespace fadescope {

/// The main answers, large enough to read from across a lab.
class Headline : public QWidget {
    Q_OBJECT

public:
    /// Only the window's own is named "headline".
    enum class Role { Main, Further };

    explicit Headline(Role role = Role::Main);

    void present(const Snapshot& snapshot);
    /// For a view that has answers of its own.
    void setFigures(Figures figures, bool isClipped = false);
    const Figures& figures() const { return m_figures; }
    bool showsClipping() const { return m_isClipped; }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QRectF tileRect(std::size_t tile) const;
    void paintValue(QPainter& painter, const QRectF& area, const QString& value) const;

    Figures m_figures;
    bool m_isClipped = false;
};

} // namespace fadescope
