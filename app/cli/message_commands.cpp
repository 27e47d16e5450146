#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/option_values.h"
#include "core/engine/interference/matrix_json.h"
#include "core/measure/reports.h"

namespace fadescope::interference {
namespace {

struct EncodeCommand {
    Q_DECLARE_TR_FUNCTIONS(EncodeCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("A REP-REQ or a REP-RSP in hexadecimal, with the elements that are given").toStdString());
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
        const auto ask = [&](const std::string& name, const std::string& valueName, const QString& help,
                             const std::function<void(const OptionValue&)>& take) {
            addOption(command, name, valueName, "REP-REQ", help, take);
        };
        ask("--period", "FRAMES", tr("1.9: the report period"),
            [this](const OptionValue& value) { request.periodFrames = value.wholeNumber(0, 255); });
        ask("--start-frame", "N", tr("1.10: its low eight bits are sent"),
            [this](const OptionValue& value) { request.startFrame = value.wholeNumber(0, 1 << 24) % 256; });
        ask("--cinr-alpha", "FRACTION", tr("1.11: asks for the CINR, averaged with 1/16 to 16/16"),
            [this](const OptionValue& value) { request.cinrAlpha = value.alpha(); });
        ask("--rssi-alpha", "FRACTION", tr("1.12: the same for the RSSI"),
            [this](const OptionValue& value) { askedRssi().alpha = value.alpha(); });
        ask("--rssi-subcarriers", "allocated|all", tr("1.12 (default: allocated)"),
            [this](const OptionValue& value) {
                constexpr std::array<Named<bool>, 2> names{{{true, "allocated"}, {false, "all"}}};
                askedRssi().isOfAllocated = value.oneOf(valueIn(names, value.text()), namesIn(names));
            });
        const auto report = [&](const std::string& name, const QString& help, Bytes& codes,
                                int (*codeOf)(double)) {
            addOption(command, name, "VALUE,…", "REP-RSP", help, [&codes, codeOf](const OptionValue& value) {
                for (const OptionValue& part :
                     value.parts(',', 1 + toInt(std::ranges::count(value.text(), ',')), {}))
                    codes.push_back(
                        static_cast<std::uint8_t>(codeOf(part.between(-1000, 1000, Unit::Decibels))));
            });
        };
        report("--cinr", tr("2.6: in dB, one for each signal; sent from −10 to 53"), response.cinrCodes,
               cinrReportCode);
        report("--rssi", tr("2.7: in dBm, such as --rssi=-80,-91; sent from −123 to −20"), response.rssiCodes,
               burstRssiReportCode);
    }

    RssiRequest& askedRssi() { return request.rssi ? *request.rssi : request.rssi.emplace(); }

    void run() const
    {
        const bool isRequest = request != ReportRequest{};
        if (isRequest == (response != ReportResponse{}))
            throw CLI::ValidationError(
                tr("Give the elements of either a REP-REQ or a REP-RSP.").toStdString());
        if (!response.cinrCodes.empty() && !response.rssiCodes.empty() &&
            response.cinrCodes.size() != response.rssiCodes.size())
            throw CLI::ValidationError(tr("--cinr and --rssi need equally many values.").toStdString());
        const Message message = isRequest ? Message(request) : Message(response);
        if (wantsJson)
            writeMessageJson(std::cout, message, {});
        else
            std::cout << hexOf(encode(message)) << '\n';
    }

    ReportRequest request;
    ReportResponse response;
    bool wantsJson = false;
};

struct DecodeCommand {
    Q_DECLARE_TR_FUNCTIONS(DecodeCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("What a REP-REQ or a REP-RSP says").toStdString());
        command.add_option("HEX", words, tr("Its bytes, such as 24 01 03 09 01 18").toStdString())
            ->required();
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
    }

    void run() const
    {
        Notices warnings;
        const Message message = decode(bytesOfHex(CLI::detail::join(words, " ")), warnings);
        if (wantsJson)
            writeMessageJson(std::cout, message, warnings);
        else
            Console::printFigures(tr("Decoded"), SoundingText::message(message));
        Messages::printWarnings(warnings);
    }

    std::vector<std::string> words;
    bool wantsJson = false;
};

} // namespace
} // namespace fadescope::interference

void fadescope::addMessageCommands(CLI::App& sounding)
{
    addCommand<interference::EncodeCommand>(sounding, "encode");
    addCommand<interference::DecodeCommand>(sounding, "decode");
}
