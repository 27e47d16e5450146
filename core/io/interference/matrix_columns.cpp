#include "core/io/interference/matrix_columns.h"

#include "core/io/logs/cells.h"
#include "core/io/logs/log_values.h"

#include <QRegularExpression>

namespace fadescope::interference {
namespace {

QRegularExpressionMatch matchOf(const char* pattern, std::string_view name)
{
    constexpr std::size_t longestName = 80;
    thread_local std::map<const char*, QRegularExpression> compiled;
    auto expression = compiled.find(pattern);
    if (expression == compiled.end())
        expression = compiled.emplace(pattern, QRegularExpression::anchoredPattern(pattern)).first;
    return expression->second.match(
        QString::fromStdString(survey::squashedName(name.substr(0, longestName))));
}

bool nameIs(const char* pattern, std::string_view name)
{
    return matchOf(pattern, name).hasMatch();
}

} // namespace

bool namesVictims(std::string_view name)
{
    return nameIs("(victim|interfered|serving|server|source|src|s|listener|receiver|rx|row|main)"
                  "(cell|sector|station|transmitter)?(id|name|pci)?|cell(id)?[a1]?|from",
                  name);
}

bool namesInterferers(std::string_view name)
{
    return nameIs(
        "(interferer|interfering|aggressor|neighbou?r|nbr|n|target|tgt|sender|transmitter|tx|col(umn)?)"
        "(cell|sector|station|transmitter)?(id|name|pci)?|cell(id)?[b2]|to",
        name);
}

std::optional<Measure> measureNamed(std::string_view name)
{
    using enum Measure;
    for (const auto& [measure, pattern] :
         {std::pair(Probability,
                    "(interference)?(prob(?!e|lem).*|(prb?ci|pc2i|prb?c2i).*|share|percent(age)?|pct)"),
          {MeanRatio, "((mean|avg|average)?(c2i|ci|cir|coveri|ctoi|sir)(mean|avg|average)?|mean|avg)(db)?"},
          {Level,
           "(mean|avg)?(received|rx|interferer|neighbou?r)?(level|rssi|rsrp|rxlev|power)(dbm|dbfs|db)?"},
          {PathGain, "(path|coupling)?(gain|loss)(db)?"},
          {Samples, "(num|number|numberof|n)?(samples?|reports?|count)(count|num)?|n"},
          {Cinr, "[cs]inr(db)?"}})
        if (nameIs(pattern, name))
            return measure;
    return std::nullopt;
}

PairColumns::PairColumns(std::span<const std::string_view> names)
{
    constexpr Index mostColumns = 100;
    for (int place = 0; place < std::min(std::ssize(names), mostColumns); ++place) {
        const std::string_view name = names[place];
        const auto take = [&](int& column, bool isIt) {
            column = isIt && column == none ? place : column;
            return isIt;
        };
        m_saysInterferer |= nameIs("(interfer|aggress|victim|listener).*", name);
        m_isOfLog |= nameIs(".*time(stamp)?|date.*|lat(itude)?|seconds", name);
        if (!take(victim, namesVictims(name)) &&
            !take(interferer, namesInterferers(name) && (interferer == none || name.size() > 1)) &&
            !take(channel, nameIs("(e|u|nr)?arfcn|carrier|channel", name)) &&
            !take(technology, nameIs("technology|rat", name)) &&
            !take(deviation,
                  nameIs("(c2i|ci|cir)?(std(ev|dev)?|sd|sigma|(standard)?deviation)(c2i|ci)?(db)?", name)) &&
            !take(outOf, nameIs("outof|served|denominator", name)) &&
            !take(threshold, nameIs("threshold(db)?", name)) &&
            !take(underNoise, nameIs("undernoise", name)) && !take(link, nameIs("link", name)) &&
            !take(unlabelled, nameIs("value|weight|interference|score", name)))
            takeValue(place, name);
    }
}

void PairColumns::takeValue(int place, std::string_view name)
{
    const auto measure = measureNamed(name);
    // A plain level may be the victim's.
    if (!measure || (measures.at(toInt(*measure)).place != none &&
                     !(measure == Measure::Level && nameIs(".*(interferer|neighbou?r).*", name))))
        return;
    measures.at(toInt(*measure)) = {
        place, name.find('%') != std::string_view::npos || nameIs(".*(percent|pct).*", name),
        nameIs(".*loss.*", name),
        name.find('>') != std::string_view::npos || nameIs(".*(above|over|gt)\\d.*", name)};
    if (measure == Measure::Level)
        levelUnit = nameIs(".*dbfs", name) ? "dBFS" : nameIs(".*db", name) ? "dB" : "dBm";
    static const QRegularExpression stated(
        R"((?:c2i|ci|cir|below|under|above|over|[<>])[ _=]*(-?\d{1,2}(?:[.,]\d+)?)(?!\d))",
        QRegularExpression::CaseInsensitiveOption);
    if (measure == Measure::Probability)
        thresholdDb = numberInCell(stated.match(QString::fromUtf8(name)).captured(1).toStdString());
}

bool PairColumns::areOfPairs() const
{
    const auto has = [this](Measure measure) { return measures.at(toInt(measure)).place != none; };
    return victim != none && interferer != none && !m_isOfLog &&
           (has(Measure::Probability) || has(Measure::MeanRatio) || has(Measure::PathGain) ||
            has(Measure::Samples) || unlabelled != none ||
            (m_saysInterferer && (has(Measure::Level) || has(Measure::Cinr))));
}

} // namespace fadescope::interference
