#include "widgets/icons.h"

#include "widgets/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace fadescope {

QPixmap logoPixmap(int sizePixels)
{
    QPixmap pixmap(sizePixels, sizePixels);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(sizePixels / 64.0, sizePixels / 64.0);
    QLinearGradient backdrop(0, 64, 64, 0);
    backdrop.setColorAt(0, heatColor(0.1));
    backdrop.setColorAt(1, heatColor(0.45));
    painter.setPen(Qt::NoPen);
    painter.setBrush(backdrop);
    painter.drawRoundedRect(QRectF(2, 2, 60, 60), 13, 13);

    QPainterPath envelope({10, 32});
    envelope.cubicTo({13, 14}, {23, 14}, {25, 51});
    envelope.cubicTo({27, 8}, {39, 10}, {42, 40});
    envelope.cubicTo({44, 24}, {50, 20}, {54, 26});
    painter.strokePath(envelope, QPen(QColor(heatColor(1)), 4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    return pixmap;
}

QIcon applicationIcon()
{
    QIcon icon;
    for (const int sizePixels : {32, 128})
        icon.addPixmap(logoPixmap(sizePixels));
    return icon;
}

} // namespace fadescope
