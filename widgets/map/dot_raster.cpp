#include "widgets/map/dot_raster.h"

namespace fadescope {
namespace {

struct DotHeap {
    float sum = 0;
    int count = 0;
    int noService = 0;
    /// Of its last dot, in the picture. Negative while it has none.
    std::int16_t x = -1;
    std::int16_t y = 0;
};

/// A disc with a soft edge, stamped straight into the pixels.
class DotStamp {
public:
    explicit DotStamp(double radius)
    {
        const int reach = toInt(std::ceil(radius));
        for (int y = -reach; y <= reach; ++y)
            for (int x = -reach; x <= reach; ++x)
                if (const double cover = std::clamp(radius + 0.5 - std::hypot(x, y), 0.0, 1.0); cover > 0)
                    m_pixels.push_back({x, y, static_cast<QRgb>(256 * cover)});
    }

    void stamp(QRgb* center, qsizetype width, QRgb color) const
    {
        constexpr QRgb evenBytes = 0x00ff00ff;
        for (const auto& [x, y, weight] : m_pixels) {
            QRgb& pixel = center[y * width + x];
            const auto blend = [&, share = weight](int shift) {
                return (color >> shift & evenBytes) * share + (pixel >> shift & evenBytes) * (256 - share);
            };
            pixel = weight == 256 ? color : (blend(0) >> 8 & evenBytes) | (blend(8) & ~evenBytes);
        }
    }

private:
    std::vector<std::tuple<int, int, QRgb>> m_pixels;
};

} // namespace

QImage rasterOfDots(const survey::RouteMap& route, const MapCamera& camera, double pixelRatio, QColor outline)
{
    const double radius = 3.2 * pixelRatio;
    // Twice over: for the dots just outside, and for their discs.
    const int margin = 2 * toInt(std::ceil(radius + pixelRatio) + 1);
    const QSize size = (camera.size * pixelRatio).toSize();
    QImage image(size + QSize(2 * margin, 2 * margin), QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    const QPointF origin = camera.pixelOf(route.origin) * pixelRatio + QPointF(margin, margin);
    const double scale = camera.worldPixels * pixelRatio;
    const double heapPixels = (route.dots.size() > 100'000 ? 4 : 2) * pixelRatio;
    const int columns = toInt(image.width() / heapPixels) + 2;
    std::vector<DotHeap> heaps(std::size_t(columns) * (toInt(image.height() / heapPixels) + 2));
    // The heaps move with the route, so that panning changes no colour.
    const QPointF phase(heapPixels - (origin.x() - heapPixels * std::floor(origin.x() / heapPixels)),
                        heapPixels - (origin.y() - heapPixels * std::floor(origin.y() / heapPixels)));
    const QRectF inside =
        QRectF(image.rect()).adjusted(margin / 2.0, margin / 2.0, -margin / 2.0, -margin / 2.0);
    const double perPixel = 1 / heapPixels;
    const bool averages = !route.steps.empty();
    std::vector<int> used;
    for (const survey::RouteMap::Dot& dot : route.dots) {
        const double x = origin.x() + dot.x * scale;
        const double y = origin.y() + dot.y * scale;
        if (x < inside.left() || x >= inside.right() || y < inside.top() || y >= inside.bottom())
            continue;
        const int place = toInt((y + phase.y()) * perPixel) * columns + toInt((x + phase.x()) * perPixel);
        DotHeap& heap = heaps[place];
        if (heap.x < 0)
            used.push_back(place);
        heap.x = static_cast<std::int16_t>(x);
        heap.y = static_cast<std::int16_t>(y);
        if (std::isfinite(dot.value)) {
            heap.sum = (averages ? heap.sum : 0) + dot.value;
            heap.count = (averages ? heap.count : 0) + 1;
        } else if (dot.value < 0) {
            ++heap.noService;
        }
    }
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    const auto stampAll = [&](const DotStamp& stamp, const auto& colorOf) {
        for (const int place : used)
            if (const QRgb color = colorOf(heaps[place]); color != 0)
                stamp.stamp(pixels + qsizetype{heaps[place].y} * image.width() + heaps[place].x,
                            image.width(), color);
    };
    const auto colorOfValue = [&](float value) {
        return 0xff000000 | route.colours[route.colourOf(value)].rgb;
    };
    const DotStamp disc(radius);
    stampAll(DotStamp(radius + 0.8 * pixelRatio), [rgb = outline.rgb()](const DotHeap&) { return rgb; });
    stampAll(disc,
             [&](const DotHeap& heap) { return heap.count + heap.noService == 0 ? colorOfValue(NAN) : 0; });
    stampAll(disc, [&](const DotHeap& heap) {
        return heap.noService > heap.count ? colorOfValue(-INFINITY)
               : heap.count > 0            ? colorOfValue(heap.sum / toFloat(heap.count))
                                           : 0;
    });
    image = image.copy(QRect({margin, margin}, size));
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

} // namespace fadescope
