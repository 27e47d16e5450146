#include "core/interference/messages.h"

#include "core/measure/reports.h"

#include <charconv>
#include <set>

namespace fadescope::interference {
namespace {

enum Type : std::uint8_t {
    RepReq = 36,
    RepRsp = 37,
    RequestGroup = 1,
    ResponseGroup = 2,
    CinrReport = 6,
    RssiReport = 7,
    Period = 9,
    StartFrame = 10,
    CinrAsked = 11,
    RssiAsked = 12,
};

constexpr unsigned longForm = 0x80;

std::uint8_t byteOf(Index value)
{
    return static_cast<std::uint8_t>(value);
}

int fieldOfAlpha(double alpha)
{
    return toInt(std::lround(16 * alpha)) - 1;
}

void appendElement(Bytes& bytes, Type type, const Bytes& value)
{
    bytes.push_back(type);
    const int lengthBytes = value.size() < longForm  ? 0
                            : value.size() < 0x100   ? 1
                            : value.size() < 0x10000 ? 2
                                                     : 3;
    bytes.push_back(byteOf(lengthBytes == 0 ? value.size() : longForm + lengthBytes));
    for (int place = lengthBytes - 1; place >= 0; --place)
        bytes.push_back(byteOf(std::ssize(value) >> 8 * place));
    bytes.insert(bytes.end(), value.begin(), value.end());
}

class Decoder {
public:
    Decoder(std::span<const std::uint8_t> bytes, Notices& warnings) : m_bytes(bytes), m_warnings(warnings) {}

    Message message()
    {
        if (m_bytes.empty())
            fail(NoticeCode::MessageCutShort, 0);
        if (std::ssize(m_bytes) > longestMessageBytes)
            fail(NoticeCode::MessageTooLong, longestMessageBytes);
        if (m_bytes[0] != RepReq && m_bytes[0] != RepRsp)
            fail(NoticeCode::OtherMessage, 0, m_bytes[0]);
        const bool isRequest = m_bytes[0] == RepReq;
        for (Index at = 1; at < std::ssize(m_bytes);) {
            const Element group = elementAt(at, std::ssize(m_bytes));
            if (group.type != (isRequest ? RequestGroup : ResponseGroup)) {
                passOver(group, {});
                continue;
            }
            for (Index inner = group.value.begin; inner < group.value.end;) {
                const Element element = elementAt(inner, group.value.end);
                if (!(isRequest ? takeRequest(element) : takeResponse(element)))
                    passOver(element, std::to_string(group.type) + '.');
                else if (!m_seen.insert(element.type).second)
                    fail(NoticeCode::ElementRepeated, element.start, element.type);
            }
        }
        return isRequest ? Message(m_request) : Message(m_response);
    }

private:
    struct Element {
        int type = 0;
        Index start = 0;
        Range value;
    };

    [[noreturn]] static void fail(NoticeCode code, Index offset, Index first = 0, Index second = 0)
    {
        throw Failure(code, {std::to_string(offset), std::to_string(first), std::to_string(second)});
    }

    /// Moves `at` past it.
    Element elementAt(Index& at, Index end) const
    {
        const auto next = [&] {
            if (at == end)
                fail(NoticeCode::MessageCutShort, at);
            return m_bytes[at++];
        };
        const Index start = at;
        const int type = next();
        Index length = next();
        if (length >= longForm) {
            const Index lengthBytes = std::exchange(length, 0) - longForm;
            if (lengthBytes == 0 || lengthBytes > 4)
                fail(NoticeCode::BadLengthForm, start + 1, lengthBytes);
            for (Index place = 0; place < lengthBytes; ++place)
                length = length << 8 | next();
        }
        if (length > end - at)
            fail(NoticeCode::ElementTooLong, start + 1, length, end - at);
        at += length;
        return {type, start, {at - length, at}};
    }

    void passOver(const Element& element, const std::string& prefix)
    {
        constexpr std::size_t mostWarnings = 20;
        if (m_warnings.size() < mostWarnings)
            m_warnings.push_back({NoticeCode::ElementPassedOver,
                                  {std::to_string(element.start), prefix + std::to_string(element.type)}});
    }

    unsigned onlyByte(const Element& element, unsigned reservedBits) const
    {
        if (element.value.size() != 1)
            fail(NoticeCode::ElementNotOneByte, element.start + 1, element.type, element.value.size());
        if ((m_bytes[element.value.begin] & reservedBits) != 0)
            fail(NoticeCode::ReservedBitsSet, element.value.begin, element.type);
        return m_bytes[element.value.begin];
    }

    bool takeRequest(const Element& element)
    {
        if (element.type == Period) {
            m_request.periodFrames = toInt(onlyByte(element, 0));
        } else if (element.type == StartFrame) {
            m_request.startFrame = toInt(onlyByte(element, 0));
        } else if (element.type == CinrAsked) {
            m_request.cinrAlpha = (onlyByte(element, 0xf0) + 1) / 16.0;
        } else if (element.type == RssiAsked) {
            const unsigned field = onlyByte(element, 0xc2);
            m_request.rssi = {((field >> 2U) + 1) / 16.0, (field & 1U) != 0};
        }
        return element.type >= Period && element.type <= RssiAsked;
    }

    bool takeResponse(const Element& element)
    {
        if (element.type != CinrReport && element.type != RssiReport)
            return false;
        const bool isCinr = element.type == CinrReport;
        const int greatest = isCinr ? greatestCinrCode : greatestRssiCode;
        for (Index at = element.value.begin; at < element.value.end; ++at)
            if (m_bytes[at] > greatest)
                fail(NoticeCode::CodeReserved, at, m_bytes[at], greatest);
        const Bytes& other = isCinr ? m_response.rssiCodes : m_response.cinrCodes;
        if (!other.empty() && std::ssize(other) != element.value.size())
            fail(NoticeCode::ReportsUnequal, element.start + 1, element.value.size(), std::ssize(other));
        (isCinr ? m_response.cinrCodes : m_response.rssiCodes)
            .assign(m_bytes.begin() + element.value.begin, m_bytes.begin() + element.value.end);
        return true;
    }

    std::span<const std::uint8_t> m_bytes;
    Notices& m_warnings;
    std::set<int> m_seen;
    ReportRequest m_request;
    ReportResponse m_response;
};

} // namespace

Bytes encode(const Message& message)
{
    Bytes group;
    const auto* const request = std::get_if<ReportRequest>(&message);
    if (request == nullptr) {
        const auto& response = std::get<ReportResponse>(message);
        if (!response.cinrCodes.empty())
            appendElement(group, CinrReport, response.cinrCodes);
        if (!response.rssiCodes.empty())
            appendElement(group, RssiReport, response.rssiCodes);
    } else {
        if (request->periodFrames)
            appendElement(group, Period, {byteOf(*request->periodFrames)});
        if (request->startFrame)
            appendElement(group, StartFrame, {byteOf(*request->startFrame)});
        if (request->cinrAlpha)
            appendElement(group, CinrAsked, {byteOf(fieldOfAlpha(*request->cinrAlpha))});
        if (const auto& rssi = request->rssi)
            appendElement(group, RssiAsked,
                          {byteOf(4 * fieldOfAlpha(rssi->alpha) + (rssi->isOfAllocated ? 1 : 0))});
    }
    Bytes bytes{request != nullptr ? RepReq : RepRsp};
    appendElement(bytes, request != nullptr ? RequestGroup : ResponseGroup, group);
    return bytes;
}

Message decode(std::span<const std::uint8_t> bytes, Notices& warnings)
{
    return Decoder(bytes, warnings).message();
}

std::string hexOf(std::span<const std::uint8_t> bytes)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    for (const std::uint8_t byte : bytes)
        text += {digits[byte / 16], digits[byte % 16], ' '};
    return text.substr(0, text.size() - 1);
}

Bytes bytesOfHex(std::string_view text)
{
    Bytes bytes;
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n:,-", at)) < text.size(); at += 2) {
        const std::string_view digits = text.substr(at, 2);
        if (digits == "0x" || digits == "0X")
            continue;
        std::uint8_t byte = 0;
        if (std::from_chars(digits.begin(), digits.end(), byte, 16).ptr != digits.begin() + 2)
            throw Failure(NoticeCode::BadHex, {std::to_string(bytes.size())});
        bytes.push_back(byte);
    }
    return bytes;
}

ReportRequest requestOf(const SoundingPlan& plan)
{
    return {plan.periodFrames(), 0, plan.alpha, RssiRequest{plan.alpha}};
}

std::optional<ReportResponse> responseTo(const ReportRequest& request, std::span<const BandReading> readings)
{
    ReportResponse response;
    for (const BandReading& reading : readings) {
        if ((request.cinrAlpha && std::isnan(reading.cinr)) || (request.rssi && std::isnan(reading.rssiDbm)))
            return std::nullopt;
        if (request.cinrAlpha)
            response.cinrCodes.push_back(byteOf(reading.cinr > 0 ? cinrReportCode(toDb(reading.cinr)) : 0));
        if (request.rssi)
            response.rssiCodes.push_back(byteOf(burstRssiReportCode(reading.rssiDbm)));
    }
    return response;
}

std::vector<BandReading> readingsOf(const ReportResponse& response, const SoundingPlan& plan, int listener)
{
    const std::vector<Signal> heard = signalsHeardBy(plan, listener);
    const std::size_t count = std::max(response.cinrCodes.size(), response.rssiCodes.size());
    if (count != heard.size())
        throw Failure(NoticeCode::ReportNotOfPlan,
                      {plan.stations[listener].name, std::to_string(count), std::to_string(heard.size())});
    std::vector<BandReading> readings(count);
    for (std::size_t at = 0; at < count; ++at) {
        BandReading& reading = readings[at] = {heard[at]};
        // The lowest codes stand for all that is lower still.
        if (!response.cinrCodes.empty())
            reading.cinr = response.cinrCodes[at] == 0 ? 0 : fromDb(cinrDbOfCode(response.cinrCodes[at]));
        if (response.rssiCodes.empty())
            continue;
        reading.rssiDbm = rssiDbmOfCode(response.rssiCodes[at]);
        reading.cinr = response.rssiCodes[at] == 0 ? 0 : reading.cinr;
    }
    return readings;
}

} // namespace fadescope::interference
