#include "widgets/report/report_pictures.h"

#include "widgets/map/map_panel.h"
#include "widgets/plots/burst_plot.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/plots/drive_history.h"
#include "widgets/plots/grid_plot.h"
#include "widgets/plots/history_plot.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/plots/waterfall_plot.h"

namespace fadescope {
namespace {

class Easel {
public:
    Easel(const Report& report, QSize size) : m_report(report), m_size(size) {}

    QImage operator()(const Chart& chart) const
    {
        ChartPlot plot("report");
        prepare(plot).setChart(chart);
        return imageOf(plot);
    }

    QImage operator()(const std::shared_ptr<const GridChart>& grid) const
    {
        GridPlot plot("report");
        prepare(plot).setGrid(grid);
        return imageOf(plot);
    }

    QImage operator()(Report::SignalPlot kind) const
    {
        using enum Report::SignalPlot;
        if (kind == Spectrum)
            return spectrum();
        if (kind == Waterfall)
            return waterfall();
        std::unique_ptr<Plot> plot;
        if (kind == History)
            plot = std::make_unique<HistoryPlot>(HistoryPlot::Kind::Rssi);
        else
            plot = std::make_unique<BurstPlot>(kind == BurstRssi ? BurstPlot::Quantity::Rssi
                                                                 : BurstPlot::Quantity::Cinr);
        prepare(*plot).present(m_report.snapshot);
        return imageOf(*plot);
    }

    QImage operator()(Report::RoutePlot kind) const
    {
        using enum Report::RoutePlot;
        const survey::SurveyDisplay& display = *m_report.survey;
        if (kind == Levels || kind == Qualities) {
            DriveHistory plot(kind == Levels ? DriveHistory::Kind::Level : DriveHistory::Kind::Quality);
            prepare(plot).setDisplay(m_report.survey);
            return imageOf(plot);
        }
        MapPanel map("report", {});
        prepare(map).setRoute(m_report.survey, kind == Changes ? &*display.changes : &display.map);
        if (kind == WorstFinding)
            map.showFinding(&display.report.findings.ranked.front());
        return map.hasData() ? map.exportedImage() : QImage();
    }

private:
    template <typename Widget>
    Widget& prepare(Widget& widget) const
    {
        // The same type on the page, whatever the screen and the desktop's font.
        constexpr double typePixels = 13.5;
        QFont font = widget.font();
        font.setPointSizeF(typePixels * 72 / widget.logicalDpiY());
        widget.setFont(font);
        widget.setPalette(paletteOf(ThemeChoice::Light));
        widget.resize(m_size);
        return widget;
    }

    QImage imageOf(Plot& plot) const { return plot.hasData() ? plot.exportedImage(m_size) : QImage(); }

    QImage spectrum() const
    {
        SpectrumPlot plot;
        prepare(plot).present(m_report.snapshot);
        const Markers& markers = m_report.markers;
        plot.showHolds(markers.showsMaxHold, markers.showsMinHold);
        plot.setMarkers(markers.markerHz, markers.deltaHz);
        return imageOf(plot);
    }

    QImage waterfall() const
    {
        WaterfallPlot plot("report");
        prepare(plot).present(m_report.snapshot);
        if (!m_report.waterfall.empty())
            plot.setPicture(m_report.waterfall, false);
        plot.setBox(m_report.markers.box);
        return imageOf(plot);
    }

    const Report& m_report;
    QSize m_size;
};

} // namespace

QImage drawPicture(const Report& report, const Report::Picture& picture)
{
    return std::visit(Easel(report, {picture.widthPixels, picture.heightPixels}), picture.subject)
        .convertToFormat(QImage::Format_RGB32);
}

} // namespace fadescope
