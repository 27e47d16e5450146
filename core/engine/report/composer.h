#pragma once

#include "core/engine/report/report.h"

namespace fadescope {

/// Fills a report section by section, and gathers the warnings and the methods of what goes into it.
class Composer {
    Q_DECLARE_TR_FUNCTIONS(Composer)

public:
    explicit Composer(const ReportOrder& asked) : request(asked) {}

    void beginSection(const QString& title);
    /// What is empty is left out, here and below.
    void addText(const QString& text, Report::Paragraph::Kind kind = Report::Paragraph::Kind::Plain);
    void addHeadline(const Figures& figures);
    /// Facts need no word on how they were obtained.
    enum class Content { Results, Facts };
    void addGroups(std::vector<FigureGroup> groups, Content content = Content::Results);
    void addTable(const QString& title, Table table, Index mostRows = 20);
    /// Side by side.
    void addPictures(std::vector<Report::Subject> subjects, int heightPixels);
    /// Two in a row, without those that have nothing to draw.
    void addCharts(const std::vector<Chart>& charts);
    void addWarnings(const Notices& warnings);
    /// A sentence for the first section, on what a later one has found.
    void addToSummary(const QString& text);
    void addMethods(const Figures& figures);

    /// The first section is the summary. The warnings follow it, and the methods come last.
    Report finish(const QString& usualHeading);

    const ReportOrder& request;
    Report report;

private:
    void add(Report::Block block) { report.sections.back().blocks.push_back(std::move(block)); }
    /// A customer has no use for the engineer's folders.
    QString withoutFolders(QString text) const;

    /// Each with the labels of all figures that it gives.
    std::vector<std::pair<QString, QStringList>> m_methods;
};

/// Without its folder.
QString fileNameOf(const std::string& source);

} // namespace fadescope
