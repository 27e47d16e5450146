#include "core/io/text_encoding.h"

#include <QStringDecoder>

#include <iconv.h>
#include <uchardet.h>

#include <array>
#include <memory>

namespace fadescope {
namespace {

std::optional<QStringConverter::Encoding> markedEncoding(std::string_view start)
{
    const auto encoding = QStringConverter::encodingForData(start);
    // With no byte-order mark, UTF-16 shows in the zero half of its first, ASCII, character.
    if (!encoding && start.size() > 1 && (start[0] == '\0') != (start[1] == '\0'))
        return start[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return encoding;
}

/// A few accents among ASCII could be any code page, so only whole words of another script are asked about.
std::string codePageOf(std::string_view bytes)
{
    constexpr std::size_t mostSampled = 1 << 16;
    constexpr std::array<std::string_view, 8> trusted{"GB18030", "BIG5", "SHIFT_JIS",    "EUC-JP",
                                                      "EUC-KR",  "UHC",  "WINDOWS-1251", "KOI8-R"};
    const auto isHigh = [&](std::size_t at) { return at < bytes.size() && (bytes[at] & 0x80) != 0; };
    std::string sample;
    std::size_t inWords = 0;
    for (std::size_t at = 0; at < bytes.size() && sample.size() < mostSampled; ++at) {
        const std::size_t start = at;
        while (isHigh(at))
            ++at;
        inWords += at - start > 2 ? at - start : 0;
        if (at > start)
            sample += bytes.substr(start, at - start + 1);
    }
    if (3 * inWords < sample.size())
        return "WINDOWS-1252";
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());
    return std::ranges::count(trusted, guess) > 0 ? guess : "WINDOWS-1252";
}

std::string fromCodePage(std::string bytes, const std::string& codePage)
{
    iconv_t converter = iconv_open("UTF-8", codePage.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return QString::fromLatin1(bytes).toStdString();
    std::string text;
    std::array<char, 1 << 14> buffer{};
    char* in = bytes.data();
    for (std::size_t left = bytes.size(); left > 0;) {
        char* out = buffer.data();
        std::size_t room = buffer.size();
        const bool isStuck = iconv(converter, &in, &left, &out, &room) == std::size_t(-1) && errno != E2BIG;
        text.append(buffer.data(), out);
        if (isStuck) {
            text += "\ufffd";
            ++in;
            --left;
        }
    }
    iconv_close(converter);
    return text;
}

} // namespace

bool isWideText(std::string_view start)
{
    return markedEncoding(start).value_or(QStringConverter::Utf8) != QStringConverter::Utf8;
}

std::string toUtf8(std::string bytes)
{
    if (const auto encoding = markedEncoding(bytes)) {
        QStringDecoder decoder(*encoding);
        return QString(decoder(bytes)).toStdString();
    }
    if (QByteArrayView(bytes).isValidUtf8())
        return bytes;
    const std::string codePage = codePageOf(bytes);
    return fromCodePage(std::move(bytes), codePage);
}

} // namespace fadescope
