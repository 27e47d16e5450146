#include "app/cli/batch_files.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/messages.h"
#include "app/options/self_description.h"
#include "core/base/parallel.h"
#include "core/engine/json_report.h"
#include "core/engine/notice_text.h"
#include "core/io/json_file.h"
#include "core/io/programs.h"

#include <boost/algorithm/string/join.hpp>

#include <sstream>

namespace fadescope {
namespace {

constexpr std::string_view fileNameMark = "{name}";

struct BatchLine {
    std::string text;
    bool isError = false;
};

/// Each file has a process of its own, so that one which crashes or exhausts memory costs only its line.
struct BatchCommand {
    Q_DECLARE_TR_FUNCTIONS(BatchCommand)

public:
    void addTo(CLI::App& batch)
    {
        batch.description(
            tr("Run a command on many files, on all cores, with a JSON line for each").toStdString());
        batch.add_option("COMMAND", command, boost::algorithm::join(batchCommandNames(), ", "))
            ->required()
            ->check(CLI::IsMember(batchCommandNames()).description(""));
        batch
            .add_option("FILE", names, tr("Files and folders, and any options of the command").toStdString())
            ->required();
        addOption(batch, "--jobs", "N", tr("Batch"), tr("Files at a time (default: one for each core)"),
                  [this](const OptionValue& value) { jobs = value.wholeNumber(0, 1024); });
        batch.allow_extras();
        batch.footer(
            tr("Examples:\n  fadescope-cli batch analyze captures/ --full-scale -20 > results.jsonl\n"
               "  fadescope-cli batch report logs/ --out 'reports/{name}.pdf'")
                .toStdString());
    }

    void run()
    {
        CLI::App commands;
        addCommands(commands, {});
        CLI::App& chosen = *commands.get_subcommand(command);
        sortArguments(chosen);
        check(chosen);
        const BatchFiles files(names);
        if (files.paths.empty())
            throw Failure(NoticeCode::NoFilesInFolder, {names.front()});
        prepareOutputs(files.paths);
        if (files.passedOver > 0)
            std::cerr << printable(
                             tr("Documents, pictures and workspaces passed over: %1").arg(files.passedOver))
                      << '\n';

        const int workers = threadCount(jobs, toInt(std::min<Index>(std::ssize(files.paths), 1024)));
        if (chosen.get_option_no_throw("--threads") != nullptr)
            options.insert(options.begin(),
                           "--threads=" + std::to_string(std::max(1, threadCount(0, 1024) / workers)));
        qputenv(batchVariable, "1");
        Index errors = 0;
        forEachInOrder(
            std::ssize(files.paths), workers, {},
            [&] { return [&](Index task) { return lineOf(files.paths[task]); }; },
            [&](const BatchLine& line) {
                errors += line.isError ? 1 : 0;
                std::cout << line.text << '\n';
                Console::flushOutput();
            });
        qunsetenv(batchVariable);
        if (errors > 0)
            throw Failure(NoticeCode::BatchHadErrors,
                          {std::to_string(errors), std::to_string(files.paths.size())});
    }

    /// Only the command knows which of its options take a value.
    void sortArguments(const CLI::App& chosen)
    {
        const Arguments words = wordsAfterCommand(wordsAfterCommand(arguments, "batch"), command);
        names.clear();
        bool areAllNames = false;
        for (std::size_t at = 0; at < words.size(); ++at) {
            const std::string& word = words[at];
            if (areAllNames || !word.starts_with("--")) {
                names.push_back(word);
                continue;
            }
            const std::string name = word.substr(0, word.find('='));
            const CLI::Option* const option = chosen.get_option_no_throw(name);
            const bool takesNext =
                name == word && at + 1 < words.size() &&
                (name == "--jobs" || (option != nullptr && option->get_items_expected_max() > 0));
            const std::string value = takesNext ? words[++at] : "";
            areAllNames = word == "--";
            if (areAllNames || name == "--jobs" || name == "--json")
                continue;
            // After an equals sign with nothing, the next word would be taken for the value.
            options.push_back(value.empty() ? word : (word + '=').append(value));
            if (takesNext && value.empty())
                options.emplace_back();
        }
    }

    /// So that a wrong option is one usage error, and not a line for each file.
    void check(CLI::App& chosen) const
    {
        if (names.empty())
            throw CLI::RequiredError("FILE");
        for (const std::string& name : names)
            if (isLiveSource(name))
                throw CLI::ValidationError(name,
                                           tr("A batch takes files, and no live source.").toStdString());
        Arguments words = argumentsFor("file");
        words.erase(words.begin());
        std::ranges::reverse(words);
        // This comes after every check, and before the command would run.
        chosen.parse_complete_callback([] { throw CLI::Success(); });
        try {
            chosen.parse(words);
        } catch (const CLI::Success&) {
        }
        for (const char* const name :
             {"--interval", "--antenna", "--bandwidth", "--gain-stages", "--agc", "--ppm"})
            if (const CLI::Option* const option = chosen.get_option_no_throw(name);
                option != nullptr && *option)
                throw CLI::ValidationError(name, (name == std::string("--interval")
                                                      ? tr("A batch gives one line for each file.")
                                                      : tr("A batch takes files, and no live source."))
                                                     .toStdString());
    }

    void prepareOutputs(const std::vector<Path>& paths) const
    {
        std::set<Path> fileNames;
        std::ranges::transform(paths, std::inserter(fileNames, fileNames.end()), &Path::filename);
        for (const std::string& option : options) {
            const std::string name = option.substr(0, option.find('='));
            const bool isOutput =
                std::ranges::count(std::array{"--csv", "--square", "--export", "--save", "--out"}, name) > 0;
            if (isOutput && paths.size() > 1 &&
                (option.find(fileNameMark) == std::string::npos || fileNames.size() < paths.size()))
                throw CLI::ValidationError(
                    name,
                    tr("Each file needs an output of its own. Put {name} into the output’s name, and give "
                       "no two files of one name.")
                        .toStdString());
            // A failure shows in each file's line.
            std::error_code ignored;
            if (const Path folder = Path(option.substr(option.find('=') + 1)).parent_path();
                isOutput && folder.string().find(fileNameMark) == std::string::npos)
                std::filesystem::create_directories(folder, ignored);
        }
    }

    Arguments argumentsFor(const Path& path) const
    {
        // A name that starts with a dash would pass for an option.
        Arguments words{command, path.string().starts_with('-') ? "./" + path.string() : path.string(),
                        "--json"};
        for (std::string option : options) {
            for (std::size_t mark = option.rfind(fileNameMark); mark != std::string::npos;
                 mark = mark == 0 ? std::string::npos : option.rfind(fileNameMark, mark - 1))
                option.replace(mark, fileNameMark.size(), path.filename().string());
            words.push_back(option);
        }
        return words;
    }

    BatchLine lineOf(const Path& path) const
    {
        ProgramRun done = runProgramToItsEnd("fadescope-cli", argumentsFor(path));
        if (done.status > exitBadInput || !done.output.starts_with('{')) {
            std::ostringstream error;
            const Notice failure{NoticeCode::CommandBrokeOff,
                                 {path.string(), std::to_string(done.status),
                                  QString::fromStdString(done.errors).section('\n', 0, 0).toStdString()}};
            writeErrorJson(error, done.status == exitBadUsage ? "bad-usage" : noticeKey(failure.code),
                           noticeText(failure).toStdString());
            done = {std::max(done.status, 1), error.str()};
        }
        // Within JSON's strings, line breaks are escaped.
        std::string line = "{\"file\":" + toJsonText(path.string()) + ',';
        std::istringstream lines(done.output.substr(1));
        for (std::string part; std::getline(lines >> std::ws, part);)
            line += part;
        return {line, done.status != 0};
    }

    Arguments arguments;
    std::string command;
    std::vector<std::string> names;
    /// Each as one word.
    Arguments options;
    int jobs = 0;
};

} // namespace

void addBatchCommand(CLI::App& app, const Arguments& arguments)
{
    addCommand<BatchCommand>(app, "batch").arguments = arguments;
}

} // namespace fadescope
