#include "widgets/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

#include <array>
#include <cmath>

namespace fadescope {
namespace {

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette ownPalette(bool dark)
{
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    QPalette palette(pick(0xf4f5f7, 0x333841), pick(0xf0f2f5, 0x22262c));
    palette.setColor(QPalette::Base, pick(0xffffff, 0x16191e));
    palette.setColor(QPalette::AlternateBase, pick(0xf5f7fa, 0x1c2026));
    palette.setColor(QPalette::Highlight, pick(0x0072b2, 0x2b7bb9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x0072b2, 0x56b4e9));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, pick(0x1c2430, 0xe3e7ed));
        palette.setColor(QPalette::Disabled, role, pick(0x9aa2ad, 0x6d7580));
    }
    return palette;
}

/// Of Qt's styles, only Fusion follows a palette everywhere. On a dark one, its empty check box has no edge.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !isDark(option->palette) ||
            option->state.testFlag(State_HasFocus))
            return;
        painter->save();
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

Theme Theme::of(const QPalette& palette)
{
    const auto pick = [dark = isDark(palette)](QRgb onLight, QRgb onDark) {
        return QColor(dark ? onDark : onLight);
    };
    return {.surface = palette.color(QPalette::Active, QPalette::Base),
            .text = palette.color(QPalette::Active, QPalette::Text),
            .mutedText = pick(0x5a6472, 0x9da6b3),
            .grid = pick(0xe7eaee, 0x282d35),
            .frame = pick(0xc3c9d2, 0x444b56),
            .trace = pick(0x0072b2, 0x56b4e9),
            .secondTrace = pick(0xd98a00, 0xe69f00),
            .thirdTrace = pick(0x009e73, 0x2fbf96),
            .marker = pick(0xb03a86, 0xee9ccb),
            .warning = pick(0xf5a800, 0xf0b040),
            .error = pick(0xc0392b, 0xff7b6b)};
}

QPalette paletteOf(ThemeChoice choice)
{
    static const QPalette systemPalette = QApplication::palette();
    QPalette palette =
        ownPalette(choice == ThemeChoice::System ? isDark(systemPalette) : choice == ThemeChoice::Dark);
    palette.setColor(QPalette::PlaceholderText, Theme::of(palette).mutedText);
    return palette;
}

void applyTheme(ThemeChoice choice)
{
    const QPalette palette = paletteOf(choice);
    if (dynamic_cast<OutlinedFusion*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new OutlinedFusion);
    QApplication::setPalette(palette);
}

QColor withAlpha(QColor color, int alpha)
{
    color.setAlpha(alpha);
    return color;
}

QFont scaledFont(QFont font, double scale, QFont::Weight weight)
{
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

QRgb heatColor(double share)
{
    constexpr std::array<QRgb, 9> stops{0x150a2e, 0x3d1a66, 0x40468a, 0x306b8e, 0x238e8c,
                                        0x2ab07f, 0x6ccd5a, 0xbfdf2a, 0xfdf07a};
    const double position = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(stops[below]), channel(stops[below + 1]),
                                position - static_cast<double>(below)));
    };
    return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
}

} // namespace fadescope
