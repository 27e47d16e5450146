#include "core/io/programs.h"

#include "core/base/notice.h"

#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

namespace fadescope {
namespace {

/// A file in memory, for a program to write to.
struct CaughtOutput {
    CaughtOutput() = default;
    CaughtOutput(const CaughtOutput&) = delete;
    CaughtOutput& operator=(const CaughtOutput&) = delete;
    ~CaughtOutput() { ::close(descriptor); }

    std::string text() const
    {
        std::string all;
        std::array<char, 1 << 16> block{};
        for (ssize_t count = 0;
             (count = ::pread(descriptor, block.data(), block.size(), std::ssize(all))) > 0;)
            all.append(block.data(), count);
        return all;
    }

    int descriptor = ::memfd_create("fadescope", MFD_CLOEXEC);
};

/// Puts the program before its arguments, and points to them.
std::vector<char*> commandWords(const std::string& name, std::vector<std::string>& arguments)
{
    arguments.insert(arguments.begin(), pathOfProgram(name).string());
    std::vector<char*> words;
    std::ranges::transform(arguments, std::back_inserter(words),
                           [](std::string& word) { return word.data(); });
    words.push_back(nullptr);
    return words;
}

} // namespace

Path pathOfProgram(const std::string& name)
{
    std::error_code error;
    const Path folder = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
    const Path helper = (folder / FADESCOPE_HELPERS_FROM_PROGRAMS / name).lexically_normal();
    return !std::filesystem::exists(folder / name, error) && std::filesystem::exists(helper, error)
               ? helper
               : folder / name;
}

void becomeProgram(const std::string& name, std::vector<std::string> arguments)
{
    const std::vector<char*> words = commandWords(name, arguments);
    ::execv(words.front(), words.data());
    throw Failure(NoticeCode::ProgramMissing, {arguments.front(), std::generic_category().message(errno)});
}

ProgramRun runProgramToItsEnd(const std::string& name, std::vector<std::string> arguments)
{
    // QProcess takes only arguments that are Unicode, which a file's name need not be.
    const std::vector<char*> words = commandWords(name, arguments);
    const CaughtOutput output;
    const CaughtOutput errors;
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, output.descriptor, STDOUT_FILENO);
    ::posix_spawn_file_actions_adddup2(&actions, errors.descriptor, STDERR_FILENO);
    pid_t child = 0;
    const int error = ::posix_spawn(&child, words.front(), &actions, nullptr, words.data(), environ);
    ::posix_spawn_file_actions_destroy(&actions);
    if (error != 0)
        throw Failure(NoticeCode::ProgramMissing,
                      {arguments.front(), std::generic_category().message(error)});
    int status = 0;
    while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), output.text(), errors.text()};
}

} // namespace fadescope
