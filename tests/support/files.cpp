#include "tests/support/files.h"

#include <nlohmann/json.hpp>

#include <bit>
#include <fstream>
#include <sstream>

namespace fadescope::test {
namespace {

std::uint64_t codeOf(float value, char kind, int bits)
{
    if (kind == 'f')
        return bits == 32 ? std::bit_cast<std::uint32_t>(value)
                          : std::bit_cast<std::uint64_t>(toDouble(value));
    if (kind == 'u' && bits == 8)
        return std::llround(std::clamp(127.5 * (value + 1), 0.0, 255.0));
    const double half = std::ldexp(1, bits - 1);
    return std::llround(std::clamp(value * half, -half, half - 1) + (kind == 'u' ? half : 0));
}

} // namespace

Path Folder::write(const std::string& name, std::string_view bytes) const
{
    return writeSparse(name, std::ssize(bytes), 0, bytes);
}

Path Folder::writeSparse(const std::string& name, Index size, Index offset, std::string_view bytes) const
{
    std::ofstream(*this / name, std::ios::binary).seekp(offset).write(bytes.data(), std::ssize(bytes));
    std::filesystem::resize_file(*this / name, size);
    return *this / name;
}

std::string readFile(const Path& path)
{
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

std::string littleEndian(std::uint64_t value, int bytes)
{
    std::string text;
    for (int byte = 0; byte < bytes; ++byte)
        text.push_back(static_cast<char>(value >> (8 * byte)));
    return text;
}

std::string stored(std::span<const Sample> samples, std::string_view formatName)
{
    const int bits = std::stoi(std::string(formatName.substr(2)));
    std::string bytes;
    for (const Sample sample : samples) {
        for (const float value : {sample.real(), sample.imag()}) {
            std::string word = littleEndian(codeOf(value, formatName[1], bits), bits / 8);
            if (formatName.ends_with("_be"))
                std::ranges::reverse(word);
            bytes += word;
        }
    }
    return bytes;
}

nlohmann::json Run::json() const
{
    return nlohmann::json::parse(output.toStdString());
}

QString programPath(const QString& program)
{
    return FADESCOPE_PROGRAMS "/" + program;
}

Run Folder::run(const QString& arguments) const
{
    std::vector<std::string> words;
    for (const QString& word : arguments.split(' '))
        words.push_back(word.startsWith('@') ? (*this / word.mid(1).toStdString()).string()
                                             : word.toStdString());
    return runProgram("fadescope-cli", words);
}

Run runProgram(const QString& program, const std::vector<std::string>& arguments,
               const QProcessEnvironment& environment)
{
    QStringList list;
    for (const std::string& argument : arguments)
        list.append(QString::fromStdString(argument));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(QFileInfo(program).isAbsolute() ? program : programPath(program), list);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(600'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace fadescope::test
