#include "core/engine/planning/worksheet_json.h"

#include "core/engine/json_parts.h"
#include "core/engine/planning/parameters.h"

namespace fadescope {

void writeWorksheetJson(std::ostream& out, const Worksheet& sheet)
{
    ReportJson report{{"schema", 1}};
    ReportJson formulas = ReportJson::object();
    for (const Answer& answer : sheet.answers) {
        report[answer.key] = cellJson(answer.value);
        for (const radio::Step& step : answer.working) {
            std::string line;
            for (const std::string& side : step.sides())
                line += (line.empty() ? "" : " = ") + side;
            formulas[answer.key].push_back(line);
        }
    }
    ReportJson& inputs = report["inputs"] = ReportJson::object();
    for (const radio::Use& use : sheet.uses) {
        const Parameter& parameter = Parameters::of(use.field);
        inputs[parameter.key] = parameter.isNumber() ? orNull(parameter.numberIn(sheet.plan))
                                                     : ReportJson(parameter.textIn(sheet.plan));
    }
    report["formulas"] = formulas;
    if (sheet.table)
        report["table"] = rowsJson(*sheet.table);
    report["warnings"] = warningsJson(sheet.warnings);
    out << toJsonText(report, 2) << '\n';
}

Table mainTableOf(const Worksheet& sheet)
{
    return sheet.table ? *sheet.table : sheet.charts.at(0).table();
}

} // namespace fadescope
