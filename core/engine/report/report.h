#pragma once

#include "core/engine/grid_chart.h"
#include "core/engine/survey/survey_display.h"
#include "core/engine/workspace/open_request.h"

namespace fadescope {

/// A document for people, as data. All of its text is plain.
struct Report {
    /// The plots that are drawn from the snapshot, or from the survey.
    enum class SignalPlot { Spectrum, Waterfall, History, BurstRssi, BurstCinr };
    enum class RoutePlot { Map, WorstFinding, Changes, Levels, Qualities };
    using Subject = std::variant<Chart, std::shared_ptr<const GridChart>, SignalPlot, RoutePlot>;

    /// Of the page's text, in the pixels that the pictures are measured in.
    static constexpr int widthPixels = 900;

    struct Picture {
        Subject subject;
        int widthPixels = 0;
        int heightPixels = 0;
    };
    struct Paragraph {
        enum class Kind { Plain, Lead, Warning };

        QString text;
        Kind kind = Kind::Plain;
    };
    struct Headline {
        Figures figures;
    };
    /// One or two, side by side.
    struct Groups {
        std::vector<FigureGroup> groups;
    };
    struct TitledTable {
        QString title;
        Table table;
    };
    /// Side by side, by their places in `pictures`.
    struct PictureRow {
        std::vector<std::size_t> places;
    };
    using Block = std::variant<Paragraph, Headline, Groups, TitledTable, PictureRow>;
    struct Section {
        QString title;
        std::vector<Block> blocks;
    };

    QString title;
    QString subtitle;
    std::vector<Section> sections;
    std::vector<Picture> pictures;
    Notices warnings;

    SharedSnapshot snapshot;
    Waterfall waterfall;
    Markers markers;
    std::shared_ptr<const survey::SurveyDisplay> survey;
};

/// The parts that may be left out.
enum class ReportPart { Bursts, Fading, Cells, Interference, Methods };

inline constexpr std::array<Named<ReportPart>, 5> reportPartNames{{{ReportPart::Bursts, "bursts"},
                                                                   {ReportPart::Fading, "fading"},
                                                                   {ReportPart::Cells, "cells"},
                                                                   {ReportPart::Interference, "interference"},
                                                                   {ReportPart::Methods, "methods"}}};

struct ReportChoices {
    /// Empty: the usual one for the kind of source.
    QString heading;
    std::vector<ReportPart> omitted;

    bool includes(ReportPart part) const { return std::ranges::count(omitted, part) == 0; }
};

class SweepReport;

/// What is open, and how it is set. Of the sources, only a table of levels and its survey come together.
struct ReportOrder {
    OpenRequest settings;
    Markers markers;
    ReportChoices choices;

    std::shared_ptr<const Recording> recording;
    /// Of the same settings, if there is one already.
    std::shared_ptr<const Analysis> analysis;
    Notices calibrationWarnings;
    std::shared_ptr<const survey::Survey> survey;
    /// The settings' source is a table of levels.
    bool isLevelTable = false;
    /// A drive test's fading is reported only to those who have looked at it.
    bool wantsFadingOfSurvey = false;
    std::shared_ptr<const SweepReport> sweeps;
    std::function<std::shared_ptr<const interference::MatrixSource>(const Progress&)> makeMatrix;
};

/// Measures all that applies to the source. Throws Failure, or Cancelled.
Report makeReport(const ReportOrder& request, const Progress& progress = {});

} // namespace fadescope
