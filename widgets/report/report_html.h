#pragma once

#include "core/engine/report/report.h"

#include <QImage>

namespace fadescope {

/// What a picture's `src` is, by its place. Empty leaves it out.
using PictureAddresses = std::vector<QString>;

/// In the part of HTML that both browsers and QTextDocument lay out.
QString htmlOf(const Report& report, const PictureAddresses& pictures);

/// A file that holds its pictures, and loads nothing. Any thread may call it.
QByteArray htmlFileOf(const Report& report, const std::vector<QImage>& pictures, const Progress& progress);

} // namespace fadescope
