#pragma once

#include <QIcon>

namespace fadescope {

/// A fading envelope on a rounded square. It is drawn, so it is sharp at any size.
QPixmap logoPixmap(int sizePixels);
QIcon applicationIcon();

} // namespace fadescope
