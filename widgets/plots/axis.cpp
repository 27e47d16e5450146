#include "widgets/plots/axis.h"

#include "core/engine/chart.h"

#include <qcustomplot.h>

namespace fadescope {
namespace {

/// Ticks are made before the layout, when the axis itself still has its last size.
int lengthPixelsOf(const QCPAxis& axis)
{
    const QRect area = axis.parentPlot()->viewport() - axis.axisRect()->margins();
    return std::max(1, axis.orientation() == Qt::Horizontal ? area.width() : area.height());
}

/// Round numbers, as many as there is room for, with the decimals that tell them apart.
class RoundTicker : public QCPAxisTicker {
public:
    explicit RoundTicker(const QCPAxis& axis) : m_axis(axis) {}

    double shift = 0;
    double unitSize = 1;
    QString suffix;

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/, QVector<QString>* labels) override
    {
        const QFontMetrics metrics(m_axis.tickLabelFont());
        const bool isHorizontal = m_axis.orientation() == Qt::Horizontal;

        const int roomPixels =
            isHorizontal ? 36 + metrics.horizontalAdvance(label(range.upper + shift, range.size() / 10))
                         : 3 * metrics.height() / 2;
        const double step = roundStep(range.size() * roomPixels / lengthPixelsOf(m_axis));
        ticks.clear();
        for (Index tick = std::llround(std::ceil((range.lower + shift) / step));
             toDouble(tick) * step <= range.upper + shift && ticks.size() < 100; ++tick)
            ticks.append(toDouble(tick) * step - shift);
        if (labels == nullptr)
            return;
        labels->clear();
        for (const double tick : ticks)
            labels->append(label(tick + shift, step));
    }

protected:
    virtual double roundStep(double least) const
    {
        const double decade = std::pow(10.0, std::floor(std::log10(least)));
        return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    }
    virtual QString label(double value, double step) const
    {
        const int decimals = std::clamp(toInt(std::ceil(std::log10(unitSize / step) - 1e-9)), 0, 12);
        return QString::fromStdString(formatFixed(value / unitSize, decimals)) + suffix;
    }

private:
    const QCPAxis& m_axis;
};

class PercentTicker : public RoundTicker {
public:
    using RoundTicker::RoundTicker;

protected:
    double roundStep(double least) const override { return std::ceil(least); }
    QString label(double exponent, double /*step*/) const override
    {
        return QString::fromStdString(
            formatFixed(std::pow(10.0, exponent + 2), std::max(0, -qRound(exponent + 2))));
    }
};

/// Decades, with 2 and 5 or every digit between them where there is room.
class LogTicker : public QCPAxisTicker {
public:
    LogTicker(const QCPAxis& axis, Unit unit) : m_axis(axis), m_unit(unit) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/, QVector<QString>* labels) override
    {
        const int line = QFontMetrics(m_axis.tickLabelFont()).height();
        const double room =
            lengthPixelsOf(m_axis) / ((m_axis.orientation() == Qt::Horizontal ? 4.0 : 1.5) * line);
        const double perDecade = std::max(room, 1.0) / range.size();
        const std::vector<double> digits = perDecade > 22
                                               ? std::vector<double>{1, 1.2, 1.5, 2, 3, 4, 5, 6, 7, 8, 9}
                                           : perDecade > 7   ? std::vector<double>{1, 1.5, 2, 3, 5, 7}
                                           : perDecade > 3.3 ? std::vector<double>{1, 2, 5}
                                                             : std::vector<double>{1};
        const int stride = toInt(std::ceil(1 / perDecade));
        ticks.clear();
        for (int decade = toInt(std::floor(range.lower / stride)) * stride; decade <= range.upper;
             decade += stride)
            for (const double digit : digits)
                if (range.contains(decade + std::log10(digit)))
                    ticks.append(decade + std::log10(digit));
        if (labels == nullptr)
            return;
        labels->clear();
        for (const double tick : ticks)
            labels->append(QString::fromStdString(m_unit == Unit::None
                                                      ? formatNumber(std::pow(10.0, tick), 6)
                                                      : formatQuantity(std::pow(10.0, tick), m_unit)));
    }

private:
    const QCPAxis& m_axis;
    Unit m_unit;
};

QCPAxisTicker* newTicker(const QCPAxis& drawn, const ChartAxis& described)
{
    if (described.scale == ChartAxis::Scale::Log)
        return new LogTicker(drawn, described.unit);
    if (described.scale == ChartAxis::Scale::Probability)
        return new PercentTicker(drawn);
    if (described.categories.isEmpty())
        return new RoundTicker(drawn);
    auto* const names = new QCPAxisTickerText;
    for (int place = 0; place < described.categories.size(); ++place)
        names->addTick(place, described.categories[place]);
    return names;
}

} // namespace

Interval Interval::fittedInto(Interval limits) const
{
    if (size() >= limits.size() * (1 - 1e-9))
        return limits;
    if (low < limits.low)
        return {limits.low, limits.low + size()};
    return high > limits.high ? Interval{limits.high - size(), limits.high} : *this;
}

Axis::Axis(QCPAxis& drawn, AxisKind kind) : QObject(&drawn), m_drawn(drawn), m_kind(kind)
{
    drawn.setTicker(QSharedPointer<QCPAxisTicker>(kind == AxisKind::Probability ? new PercentTicker(drawn)
                                                                                : new RoundTicker(drawn)));
    drawn.setSubTicks(false);
    drawn.setTickLength(0, 3);
    drawn.setTickLabelPadding(3);
    drawn.setLabelPadding(2);
    drawn.setRange(m_visible.low, m_visible.high);
    if (kind == AxisKind::Time)
        setLabel(tr("Time (s)"));
}

double Axis::pixelOf(double value) const
{
    // Far outside the plot, a position would overflow the painter's integers.
    return std::clamp(m_drawn.coordToPixel(value), -2e4, 2e4);
}

double Axis::valueAt(double pixel) const
{
    return m_drawn.pixelToCoord(pixel);
}

double Axis::rounded(double value) const
{
    const double step = std::pow(10.0, std::floor(std::log10(m_visible.size() / 1000)));
    return std::round(value / step) * step;
}

void Axis::setLabel(const QString& label)
{
    m_drawn.setLabel(label);
}

void Axis::describe(const ChartAxis& described)
{
    setLabel(described.label);
    m_drawn.setTicker(QSharedPointer<QCPAxisTicker>(newTicker(m_drawn, described)));
}

void Axis::setTickSuffix(const QString& suffix)
{
    static_cast<RoundTicker&>(*m_drawn.ticker()).suffix = suffix;
}

void Axis::setCenter(std::optional<double> centerHz, double sampleRateHz)
{
    auto& ticker = static_cast<RoundTicker&>(*m_drawn.ticker());
    ticker.shift = centerHz.value_or(0);
    const bool inMegahertz = std::abs(ticker.shift) + sampleRateHz / 2 >= 2e6;
    ticker.unitSize = inMegahertz ? 1e6 : 1e3;
    setLabel((centerHz ? tr("Frequency (%1)") : tr("Offset (%1)")).arg(inMegahertz ? tr("MHz") : tr("kHz")));
}

void Axis::setLimits(Interval limits, double leastSize)
{
    m_leastSize = std::min(leastSize, limits.size());
    if (limits == m_limits || !(limits.size() > 0) || !std::isfinite(limits.size()))
        return;
    m_limits = limits;
    const QScopedValueRollback quiet(m_leads, false);
    applyVisible(limits);
}

void Axis::setVisible(Interval visible)
{
    if (visible.size() < m_leastSize * (1 - 1e-3))
        visible = {visible.center() - m_leastSize / 2, visible.center() + m_leastSize / 2};
    applyVisible(visible.fittedInto(m_limits));
}

void Axis::applyVisible(Interval visible)
{
    if (visible == m_visible)
        return;
    m_visible = visible;
    m_drawn.setRange(visible.low, visible.high);
    emit visibleChanged();
}

void Axis::zoom(double factor, double anchor)
{
    factor = std::max(factor, m_leastSize / m_visible.size());
    setVisible({anchor + (m_visible.low - anchor) * factor, anchor + (m_visible.high - anchor) * factor});
}

void Axis::setCursor(std::optional<double> value)
{
    if (std::exchange(m_cursor, value) != value)
        emit cursorChanged();
}

void Axis::linkTo(Axis& other)
{
    for (const auto& [leader, follower] : {std::pair(this, &other), std::pair(&other, this)}) {
        connect(leader, &Axis::visibleChanged, follower, [from = leader, to = follower] {
            if (from->m_leads && from->m_limits == to->m_limits)
                to->applyVisible(from->m_visible);
        });
        connect(leader, &Axis::cursorChanged, follower,
                [from = leader, to = follower] { to->setCursor(from->m_cursor); });
    }
}

} // namespace fadescope
