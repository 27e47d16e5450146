#include "core/engine/report/composer.h"

#include "core/engine/language.h"
#include "core/engine/notice_text.h"

#include <QDate>

namespace fadescope {

QString fileNameOf(const std::string& source)
{
    const bool isAddress = isLiveSource(source) && !source.starts_with(replayPrefix);
    const Path path = source.ends_with('/') ? Path(source).parent_path() : Path(source);
    return QString::fromStdString(isAddress ? source : path.filename().string());
}

void Composer::beginSection(const QString& title)
{
    report.sections.push_back({title});
}

void Composer::addText(const QString& text, Report::Paragraph::Kind kind)
{
    if (!text.isEmpty())
        add(Report::Paragraph{text, kind});
}

void Composer::addToSummary(const QString& text)
{
    report.sections.front().blocks.emplace_back(Report::Paragraph{text});
}

void Composer::addHeadline(const Figures& figures)
{
    addMethods(figures);
    add(Report::Headline{figures});
}

void Composer::addGroups(std::vector<FigureGroup> groups, Content content)
{
    std::erase_if(groups, [](const FigureGroup& group) { return group.figures.empty(); });
    for (std::size_t at = 0; at < groups.size(); ++at) {
        if (content == Content::Results)
            addMethods(groups[at].figures);
        if (at % 2 == 0)
            add(Report::Groups{});
        std::get<Report::Groups>(report.sections.back().blocks.back()).groups.push_back(groups[at]);
    }
}

void Composer::addTable(const QString& title, Table table, Index mostRows)
{
    const Index rows = std::exchange(table.rows, std::min(table.rows, mostRows));
    if (rows > 0)
        add(Report::TitledTable{
            rows > mostRows
                ? tr("%1: the first %2 of %3").arg(title, QString::number(mostRows), QString::number(rows))
                : title,
            std::move(table)});
}

void Composer::addPictures(std::vector<Report::Subject> subjects, int heightPixels)
{
    Report::PictureRow row;
    for (Report::Subject& subject : subjects) {
        row.places.push_back(report.pictures.size());
        report.pictures.push_back(
            {std::move(subject), Report::widthPixels / toInt(subjects.size()), heightPixels});
    }
    if (!subjects.empty())
        add(std::move(row));
}

void Composer::addCharts(const std::vector<Chart>& charts)
{
    constexpr int heightPixels = 300;
    std::vector<Report::Subject> row;
    for (const Chart& chart : charts) {
        if (chart.message.isEmpty())
            row.emplace_back(chart);
        if (row.size() == 2)
            addPictures(std::exchange(row, {}), heightPixels);
    }
    addPictures(row, heightPixels);
}

void Composer::addWarnings(const Notices& warnings)
{
    // Each measurement repeats the faults of the source, with counts of its own.
    const Notices earlier = report.warnings;
    for (const Notice& warning : warnings)
        if (std::ranges::count(earlier, warning.code, &Notice::code) == 0)
            report.warnings.push_back(warning);
}

void Composer::addMethods(const Figures& figures)
{
    for (const Figure& figure : figures) {
        if (figure.method.isEmpty())
            continue;
        auto known = std::ranges::find(m_methods, figure.method, &decltype(m_methods)::value_type::first);
        if (known == m_methods.end())
            known = m_methods.insert(known, {figure.method, {}});
        if (!known->second.contains(figure.label))
            known->second << figure.label;
    }
}

QString Composer::withoutFolders(QString text) const
{
    const OpenRequest& opened = request.settings;
    std::vector<Path> paths{opened.name, opened.calibration.tablePath.value_or(Path()),
                            opened.fading.reference, opened.cells.preambleFile};
    for (const std::vector<Path>& more : {opened.logs.paths, opened.logs.siteTables})
        paths.insert(paths.end(), more.begin(), more.end());
    // Without its extension, a name also stands for the other file of a pair.
    for (const Path& path : paths)
        if (path.has_parent_path() && !isLiveSource(path.string()))
            text.replace(QString::fromStdString(Path(path).replace_extension().string()),
                         QString::fromStdString(path.stem().string()));
    return text;
}

Report Composer::finish(const QString& usualHeading)
{
    beginSection(tr("Warnings"));
    for (const Notice& warning : report.warnings)
        addText(withoutFolders(noticeText(warning)), Report::Paragraph::Kind::Warning);
    if (report.warnings.empty())
        addText(tr("There are none."));
    std::rotate(report.sections.begin() + 1, report.sections.end() - 1, report.sections.end());

    if (request.choices.includes(ReportPart::Methods)) {
        std::vector<std::vector<TableCell>> rows;
        for (const auto& [method, labels] : m_methods)
            rows.push_back({labels.join("; ").toStdString(), method.toStdString()});
        beginSection(tr("Methods"));
        addTable({},
                 tableOfRows({{"figure", tr("Figure").toStdString()},
                              {"method", tr("How it is obtained").toStdString()}},
                             rows),
                 std::ssize(rows));
    }
    report.title = request.choices.heading.isEmpty() ? usualHeading : request.choices.heading;
    report.subtitle = (tr("%1 · made on %2 with Fadescope %3.")
                           .arg(fileNameOf(request.settings.name), QDate::currentDate().toString(Qt::ISODate),
                                FADESCOPE_VERSION) +
                       ' ' + Languages::machineNote())
                          .trimmed();
    return std::move(report);
}

} // namespace fadescope
