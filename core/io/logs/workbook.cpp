#include "core/io/logs/workbook.h"

#include "core/base/notice.h"
#include "core/io/logs/document.h"

#include <QBuffer>
#include <QDateTime>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <map>

namespace fadescope {
namespace {

class WorkbookReader {
public:
    WorkbookReader(const std::string& name, const PackedFiles& members, const Progress& progress)
        : m_name(name), m_members(members), m_progress(progress)
    {
    }

    PackedFiles read()
    {
        readStrings();
        readStyles();
        std::map<QString, std::string> targets;
        forEachElement("xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader& xml) {
            const std::string target = xml.attributes().value("Target").toString().toStdString();
            targets[xml.attributes().value("Id").toString()] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
        });
        PackedFiles sheets;
        forEachElement("xl/workbook.xml", [&](const QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            if (attributes.value("date1904") == u"1" || attributes.value("date1904") == u"true")
                m_dayZero = QDate(1904, 1, 1);
            for (const QXmlStreamAttribute& attribute : attributes)
                if (xml.name() == u"sheet" && attribute.name() == u"id")
                    sheets.emplace_back(attributes.value("name").toString().toStdString(),
                                        targets[attribute.value().toString()]);
        });
        // Actix puts histograms and summaries of the same values beside this one.
        if (const auto series =
                std::ranges::find(sheets, "Series Formatted Data", &PackedFiles::value_type::first);
            series != sheets.end())
            sheets = {*series};
        for (auto& [title, content] : sheets)
            content = textOfSheet(content);
        std::erase_if(sheets, [](const auto& sheet) {
            return sheet.second.find_first_not_of("\t\n") == std::string::npos;
        });
        return sheets;
    }

private:
    /// A part that is missing has no elements.
    void forEachElement(const std::string& part, const std::function<void(QXmlStreamReader&)>& visit) const
    {
        const auto member = std::ranges::find(m_members, part, &PackedFiles::value_type::first);
        if (member == m_members.end())
            return;
        QByteArray bytes = QByteArray::fromRawData(member->second.data(), std::ssize(member->second));
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        QXmlStreamReader xml(&buffer);
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                visit(xml);
        if (xml.hasError())
            throw Failure(NoticeCode::BadArchive, {m_name, part + ": " + xml.errorString().toStdString()});
    }

    static std::string asField(QString text)
    {
        for (QChar& letter : text)
            letter = letter == '\t' || letter == '\n' || letter == '\r' ? ' ' : letter;
        return (text.startsWith('"') ? '"' + text.replace('"', "\"\"") + '"' : text).toStdString();
    }

    void readStrings()
    {
        QStringList strings;
        forEachElement("xl/sharedStrings.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings.append(QString());
            else if (xml.name() == u"rPh")
                xml.skipCurrentElement();
            else if (xml.name() == u"t" && !strings.isEmpty())
                strings.back() += xml.readElementText();
        });
        std::ranges::transform(strings, std::back_inserter(m_strings), asField);
    }

    void readStyles()
    {
        static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|\\.|General)");
        static const QRegularExpression clockLetter("[dhsy]", QRegularExpression::CaseInsensitiveOption);
        std::map<int, bool> ownFormats;
        bool isInCellStyles = false;
        forEachElement("xl/styles.xml", [&](const QXmlStreamReader& xml) {
            const int format = xml.attributes().value("numFmtId").toInt();
            if (xml.name() == u"numFmt")
                ownFormats[format] =
                    xml.attributes().value("formatCode").toString().remove(literal).contains(clockLetter);
            else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
                isInCellStyles = xml.name() == u"cellXfs";
            else if (xml.name() == u"xf" && isInCellStyles)
                m_isDateStyle.push_back(ownFormats.contains(format) ? ownFormats[format]
                                                                    : (format >= 14 && format <= 22) ||
                                                                          (format >= 45 && format <= 47));
        });
    }

    std::string textOfValue(const QString& value, const QString& type, std::size_t style) const
    {
        if (type == u"s")
            return value.toULongLong() < m_strings.size() ? m_strings[value.toULongLong()] : "";
        const bool isDate =
            (type.isEmpty() || type == u"n") && style < m_isDateStyle.size() && m_isDateStyle[style];
        const double days = isDate ? value.toDouble() : -1;
        if (!(days >= 0 && days < 1e6) || value.isEmpty())
            return asField(value);
        const QDateTime time = m_dayZero.startOfDay(Qt::UTC).addMSecs(std::llround(days * 86'400'000));
        return time.toString(days < 1 ? "HH:mm:ss.zzz" : "yyyy-MM-dd HH:mm:ss.zzz").toStdString();
    }

    static int columnOf(QStringView reference)
    {
        int column = 0;
        for (const QChar letter : reference.left(3))
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter.unicode() - 'A' + 1 : column;
        return column;
    }

    std::string textOfSheet(const std::string& part) const
    {
        constexpr int mostRows = 1 << 20;
        std::vector<std::pair<std::string, int>> rows;
        int column = 0;
        int widest = 0;
        Index bytes = 0;
        QString type;
        std::size_t style = 0;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                m_progress.throwIfCancelled();
                rows.resize(std::max<std::size_t>(
                    rows.size() + 1, std::clamp(xml.attributes().value("r").toInt(), 0, mostRows)));
                column = 0;
            } else if (xml.name() == u"c") {
                const QXmlStreamAttributes attributes = xml.attributes();
                column = std::max(column + 1, columnOf(attributes.value("r")));
                type = attributes.value("t").toString();
                style = attributes.value("s").toUInt();
            } else if (xml.name() == u"rPh") {
                xml.skipCurrentElement();
            } else if ((xml.name() == u"v" || xml.name() == u"t") && !rows.empty() && column > 0) {
                auto& [text, cells] = rows.back();
                const std::string field = textOfValue(xml.readElementText(), type, style);
                text.append(column - std::max(cells, 1), '\t').append(field);
                cells = column;
                widest = std::max(widest, column);
                bytes += std::ssize(field);
                if (bytes + std::ssize(rows) * widest > Document::mostBytes)
                    throw Failure(NoticeCode::ArchiveTooLarge,
                                  {m_name, std::to_string(Document::mostBytes >> 20)});
            }
        });
        std::string sheet;
        for (const auto& [text, cells] : rows)
            sheet.append(text).append(cells > 0 ? widest - cells : 0, '\t') += '\n';
        return sheet;
    }

    const std::string& m_name;
    const PackedFiles& m_members;
    const Progress& m_progress;
    std::vector<std::string> m_strings;
    std::vector<bool> m_isDateStyle;
    QDate m_dayZero{1899, 12, 30};
};

} // namespace

bool isWorkbook(const PackedFiles& members)
{
    return std::ranges::count(members, "xl/workbook.xml", &PackedFiles::value_type::first) > 0;
}

PackedFiles sheetsAsText(const std::string& name, const PackedFiles& members, const Progress& progress)
{
    return WorkbookReader(name, members, progress).read();
}

} // namespace fadescope
