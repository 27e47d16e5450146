#include "widgets/report/report_html.h"

#include "core/engine/language.h"

#include <QBuffer>

namespace fadescope {
namespace {

constexpr const char* reportStyle = R"(
body { font-size: 15px; color: #1c2430; }
h1 { font-size: 32px; margin-top: 0px; margin-bottom: 4px; }
h2 { font-size: 21px; color: #0072b2; margin-top: 28px; margin-bottom: 8px; }
h3 { font-size: 15px; margin-top: 16px; margin-bottom: 4px; }
p { margin-top: 6px; margin-bottom: 6px; }
table { border-collapse: collapse; margin-top: 6px; margin-bottom: 18px; }
td, th { font-size: 13px; padding: 3px 6px; }
th { background-color: #e7eaee; }
.ruled { border-bottom: 1px solid #dfe3e8; }
.muted { color: #5a6472; }
.number { white-space: nowrap; }
.dense { font-size: 11px; padding: 3px 4px; }
.spaced { padding-left: 16px; }
.tile { background-color: #f0f2f5; padding: 10px 12px; }
.large { font-size: 21px; font-weight: bold; }
.warning { background-color: #fff3d6; font-size: 14px; padding: 6px 10px; }
)";

constexpr const char* browserStyle = R"(
body { font-family: system-ui, sans-serif; background: #fff; max-width: 900px; margin: 32px auto; padding: 0 16px; }
img { height: auto; vertical-align: top; }
.pictures { display: flex; } .pictures img { min-width: 0; }
td { font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
h2, h3 { break-after: avoid; } tr, img { break-inside: avoid; }
)";

QString escapedText(const std::string& text)
{
    return QString::fromStdString(text).toHtmlEscaped();
}

/// `content` is HTML.
QString element(const QString& name, const QString& attributes, const QString& content)
{
    return '<' + name + (attributes.isEmpty() ? "" : " ") + attributes + '>' + content + "</" + name + '>';
}

QString wholeWidthTable(const QString& rows)
{
    return element("table", R"(width="100%" cellspacing="0")", rows) + '\n';
}

class BlockWriter {
public:
    BlockWriter(const Report& report, const PictureAddresses& pictures)
        : m_report(report), m_pictures(pictures)
    {
    }

    QString operator()(const Report::Paragraph& paragraph) const
    {
        using enum Report::Paragraph::Kind;
        const QString text = paragraph.text.toHtmlEscaped();
        if (paragraph.kind == Warning)
            return wholeWidthTable(element("tr", {}, element("td", R"(class="warning")", text)));
        return element(paragraph.kind == Lead ? "h3" : "p", {}, text) + '\n';
    }

    QString operator()(const Report::Headline& headline) const
    {
        QString tiles;
        for (const Figure& figure : headline.figures)
            tiles += element("td", R"(class="tile" valign="bottom")",
                             element("span", R"(class="muted")", figure.label.toHtmlEscaped()) + "<br>" +
                                 element("span", R"(class="large")", figure.value.toHtmlEscaped()));
        return wholeWidthTable(element("tr", {}, tiles));
    }

    QString operator()(const Report::Groups& pair) const
    {
        const FigureGroup none;
        const FigureGroup& left = pair.groups.front();
        const FigureGroup& right = pair.groups.size() > 1 ? pair.groups.back() : none;
        const auto title = [](const FigureGroup& group) {
            return element(group.figures.empty() ? "td" : "th", R"(colspan="2" align="left")",
                           group.title.toHtmlEscaped());
        };
        const auto figure = [](const FigureGroup& group, std::size_t row) -> QString {
            if (row >= group.figures.size())
                return R"(<td width="21%"></td><td width="27%"></td>)";
            return element("td", R"(class="ruled muted" width="21%")",
                           group.figures[row].label.toHtmlEscaped()) +
                   element("td", R"(class="ruled" width="27%" align="right")",
                           group.figures[row].value.toHtmlEscaped());
        };
        const QString gap = R"(<td width="4%"></td>)";
        QString rows = element("tr", {}, title(left) + gap + title(right));
        for (std::size_t row = 0; row < std::max(left.figures.size(), right.figures.size()); ++row)
            rows += element("tr", {}, figure(left, row) + gap + figure(right, row));
        return wholeWidthTable(rows);
    }

    QString operator()(const Report::TitledTable& titled) const
    {
        constexpr std::size_t mostRoomyColumns = 9;
        const Table& table = titled.table;
        const QString density = table.columns.size() > mostRoomyColumns ? " dense" : "";
        QString head;
        std::vector<QString> lines(table.rows);
        for (int column = 0; column < std::ssize(table.columns); ++column) {
            bool isText = false;
            for (Index row = 0; row < table.rows; ++row)
                isText = isText || std::holds_alternative<std::string>(table.cell(row, column));
            const QString alignment = !isText      ? R"(" align="right")"
                                      : column > 0 ? R"( spaced" align="left")"
                                                   : R"(" align="left")";
            head += element("th", R"(valign="bottom" class=")" + density + alignment,
                            escapedText(table.columns[column].title));
            for (Index row = 0; row < table.rows; ++row)
                lines[row] += element(
                    "td", R"(valign="top" class="ruled)" + density + (isText ? "" : " number") + alignment,
                    escapedText(displayText(table.cell(row, column), table.columns[column])));
        }
        QString rows = element("thead", {}, element("tr", {}, head));
        for (const QString& line : lines)
            rows += element("tr", {}, line) + '\n';
        return (titled.title.isEmpty() ? QString() : element("h3", {}, titled.title.toHtmlEscaped())) +
               wholeWidthTable(rows);
    }

    QString operator()(const Report::PictureRow& row) const
    {
        QString images;
        for (const std::size_t place : row.places) {
            const Report::Picture& picture = m_report.pictures[place];
            const Chart* const chart = std::get_if<Chart>(&picture.subject);
            if (!m_pictures[place].isEmpty())
                images +=
                    QStringLiteral(R"(<img width="%1" height="%2" alt="%3" src="%4">)")
                        .arg(QString::number(picture.widthPixels), QString::number(picture.heightPixels),
                             (chart != nullptr ? chart->title : sectionTitle).toHtmlEscaped(),
                             m_pictures[place]);
        }
        return images.isEmpty() ? images : element("p", R"(class="pictures")", images) + '\n';
    }

    QString sectionTitle;

private:
    const Report& m_report;
    const PictureAddresses& m_pictures;
};

QString documentOf(const Report& report, const PictureAddresses& pictures, const QString& furtherStyle)
{
    BlockWriter writer(report, pictures);
    QString body = element("h1", {}, report.title.toHtmlEscaped()) +
                   element("p", R"(class="muted")", report.subtitle.toHtmlEscaped()) + '\n';
    for (const Report::Section& section : report.sections) {
        QString blocks;
        writer.sectionTitle = section.title;
        for (const Report::Block& block : section.blocks)
            blocks += std::visit(writer, block);
        if (!blocks.isEmpty())
            body += element("h2", {}, section.title.toHtmlEscaped()) + '\n' + blocks;
    }
    const QString head = R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width">)" +
                         element("title", {}, report.title.toHtmlEscaped()) +
                         element("style", {}, reportStyle + furtherStyle);
    return "<!DOCTYPE html>\n" +
           element("html", "lang=\"" + escapedText(nameIn(languageNames, Languages::installed())) + '"',
                   element("head", {}, head) + element("body", {}, body)) +
           '\n';
}

} // namespace

QString htmlOf(const Report& report, const PictureAddresses& pictures)
{
    return documentOf(report, pictures, {});
}

QByteArray htmlFileOf(const Report& report, const std::vector<QImage>& pictures, const Progress& progress)
{
    PictureAddresses addresses;
    for (const QImage& picture : pictures) {
        progress.throwIfCancelled();
        QBuffer png;
        addresses.push_back(!picture.isNull() && picture.save(&png, "PNG")
                                ? "data:image/png;base64," + QString::fromLatin1(png.data().toBase64())
                                : QString());
    }
    return documentOf(report, addresses, browserStyle).toUtf8();
}

} // namespace fadescope
