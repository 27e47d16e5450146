#include "app/cli/matrix_output.h"

#include "app/cli/console.h"
#include "core/engine/interference/matrix_json.h"
#include "core/engine/interference/matrix_text.h"
#include "core/io/output_file.h"

namespace fadescope {

void MatrixOutput::addTo(CLI::App& command)
{
    const QString group = tr("Output");
    command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
    addOption(command, "--csv", "FILE", group, tr("Write a row for each pair as CSV, the worst first"),
              [this](const OptionValue& value) { m_pairsPath = value.text(); });
    addOption(command, "--square", "FILE", group,
              tr("Write the measure as a square CSV, a row for each victim"),
              [this](const OptionValue& value) { m_squarePath = value.text(); });
    MatrixOptions::addTo(command, settings);
    addOption(
        command, "--sending", "NAME,…", tr("Matrix"),
        tr("The stations of a sounding that send together: bases (the default), relays, or their names"),
        [this](const OptionValue& value) { m_senders = QString::fromStdString(value.text()); });
}

std::vector<int> MatrixOutput::sendersAmong(const interference::Stations& network) const
{
    if (m_senders == "bases" || m_senders == "relays")
        return stationsThat(network, m_senders == "bases");
    std::set<int> senders;
    for (const QString& part : m_senders.split(',', Qt::SkipEmptyParts)) {
        const std::string name = part.trimmed().toStdString();
        const auto station = std::ranges::find(network, name, &interference::Station::name);
        if (station == network.end())
            throw Failure(NoticeCode::NoSuchStation, {name});
        senders.insert(toInt(station - network.begin()));
    }
    return {senders.begin(), senders.end()};
}

void MatrixOutput::write(interference::MatrixSource source, std::span<const Path> inputs) const
{
    using namespace interference;
    for (const auto& path : {m_pairsPath, m_squarePath})
        if (path)
            refuseToOverwrite(*path, inputs);
    MatrixSettings chosen = settings;
    if (source.sounding)
        chosen.senders = sendersAmong(source.sounding->plan.stations);
    const auto report =
        std::make_shared<const MatrixReport>(std::make_shared<const MatrixSource>(std::move(source)), chosen);
    if (m_pairsPath)
        writeFile(*m_pairsPath, toCsv(MatrixText::pairs(report)));
    if (m_squarePath)
        writeFile(*m_squarePath, toCsv(MatrixText::square(report)));
    if (wantsJson)
        writeMatrixJson(std::cout, report);
    else
        print(report);
    Messages::printWarnings(report->warnings);
}

void MatrixOutput::print(const interference::SharedMatrix& report)
{
    using namespace interference;
    constexpr Index mostRows = 10;
    constexpr Index largestSquare = 8;
    Console::printFigures(tr("Interference"), MatrixText::headline(report.get()));
    if (report->matrix.pairs.empty())
        return;
    if (std::ssize(report->nodes) <= largestSquare)
        Console::printTable(
            tr("%1, a row for each victim").arg(MatrixText::fullTitle(report->matrix, report->measure)),
            MatrixText::square(report), largestSquare);
    Console::printTable(tr("Worst pairs"), MatrixText::worstPairs(report), mostRows);
    if (report->measure == Measure::Probability)
        Console::printFigures("  " + MatrixText::denominator(report->matrix), {});
    if (!report->conflicts.empty())
        Console::printTable(tr("PCI conflicts"), MatrixText::conflicts(report), mostRows);
    if (report->prediction) {
        Console::printFigures(tr("Prediction"), SoundingText::prediction(*report));
        Console::printTable(tr("Links"), SoundingText::links(*report), mostRows);
    }
}

} // namespace fadescope
