#pragma once

#include "core/base/named.h"

#include <QColor>
#include <QFont>
#include <QPalette>

#include <array>

namespace fadescope {

/// The colours that go with a light or a dark palette. Traces differ in lightness as well as in hue, and
/// their hues follow Okabe and Ito, so that colour-blind users can tell them apart.
struct Theme {
    static Theme of(const QPalette& palette);

    QColor surface;
    QColor text;
    QColor mutedText;
    QColor grid;
    QColor frame;
    QColor trace;
    QColor secondTrace;
    QColor thirdTrace;
    QColor marker;
    QColor warning;
    QColor error;
};

enum class ThemeChoice { System, Light, Dark };

inline constexpr std::array<Named<ThemeChoice>, 3> themeNames{
    {{ThemeChoice::System, "system"}, {ThemeChoice::Light, "light"}, {ThemeChoice::Dark, "dark"}}};

QPalette paletteOf(ThemeChoice choice);
/// Sets the application's style and palette.
void applyTheme(ThemeChoice choice);

QColor withAlpha(QColor color, int alpha);
QFont scaledFont(QFont font, double scale, QFont::Weight weight = QFont::Normal);

/// From dark violet at 0 to yellow at 1, evenly rising in lightness, like viridis.
QRgb heatColor(double share);

} // namespace fadescope
