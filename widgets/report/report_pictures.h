#pragma once

#include "core/engine/report/report.h"

#include <QImage>

namespace fadescope {

/// With the window's own plots, in the light theme. Null where there is nothing to draw. For the GUI thread.
QImage drawPicture(const Report& report, const Report::Picture& picture);

} // namespace fadescope
