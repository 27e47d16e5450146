#pragma once

#include "core/base/samples.h"

#include <QObject>

#include <optional>

class QCPAxis;

namespace fadescope {

struct ChartAxis;

struct Interval {
    double low = 0;
    double high = 1;

    static Interval of(TimeSpan span) { return {span.startSeconds, span.endSeconds}; }
    static Interval of(Band band) { return {band.lowHz, band.highHz}; }
    static Interval between(double one, double other) { return {std::min(one, other), std::max(one, other)}; }
    double size() const { return high - low; }
    double center() const { return (low + high) / 2; }
    TimeSpan asTime() const { return {low, high}; }
    Band asBand() const { return {low, high}; }
    /// Moved, and only if that is not enough also cut, to lie in `limits`.
    Interval fittedInto(Interval limits) const;
    bool operator==(const Interval&) const = default;
};

/// Axes of time move together across all views, and so do those of frequency.
enum class AxisKind {
    /// Seconds from the start of the source.
    Time,
    /// Hertz from the source's centre; the labels add the centre.
    Frequency,
    Decibels,
    /// log10 of a probability; the labels are percentages.
    Probability,
    /// Whatever a chart says.
    Other,
};

/// One axis of a plot: what it can show, what it shows now, and where the cursor is on it.
class Axis : public QObject {
    Q_OBJECT

public:
    Axis(QCPAxis& drawn, AxisKind kind);

    AxisKind kind() const { return m_kind; }
    Interval limits() const { return m_limits; }
    Interval visible() const { return m_visible; }
    bool isZoomed() const { return m_visible != m_limits; }
    std::optional<double> cursor() const { return m_cursor; }
    double pixelOf(double value) const;
    double valueAt(double pixel) const;
    /// To about a pixel, in round numbers that the user could have typed.
    double rounded(double value) const;

    void setLabel(const QString& label);
    /// Takes its label and its ticks. On a logarithmic one, values are their logarithms to the base 10.
    void describe(const ChartAxis& described);
    /// The unit, for an axis that has no room for a label.
    void setTickSuffix(const QString& suffix);
    /// For a frequency axis: sets its label, and what its ticks add to an offset.
    void setCenter(std::optional<double> centerHz, double sampleRateHz);
    /// New limits undo the zoom. It goes no closer than `leastSize`.
    void setLimits(Interval limits, double leastSize);
    void setVisible(Interval visible);
    /// A factor under 1 zooms in. The value at `anchor` stays where it is.
    void zoom(double factor, double anchor);
    void pan(double distance) { setVisible({m_visible.low + distance, m_visible.high + distance}); }
    void resetZoom() { setVisible(m_limits); }
    void setCursor(std::optional<double> value);

    /// From now on, each of the two follows the other's zoom and cursor.
    void linkTo(Axis& other);

signals:
    void visibleChanged();
    void cursorChanged();

private:
    void applyVisible(Interval visible);

    QCPAxis& m_drawn;
    AxisKind m_kind;
    Interval m_limits;
    Interval m_visible;
    double m_leastSize = 0;
    std::optional<double> m_cursor;
    /// False while the limits change: each plot gets its own, and the others' are not yet the same.
    bool m_leads = true;
};

} // namespace fadescope
