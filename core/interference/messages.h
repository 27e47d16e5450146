#pragma once

#include "core/interference/band_meter.h"

#include <variant>

/// REP-REQ and REP-RSP, with the elements that 802.16j adds for sounding.
namespace fadescope::interference {

using Bytes = std::vector<std::uint8_t>;

/// Far more than a thousand stations' signals.
inline constexpr Index longestMessageBytes = 1 << 16;

struct RssiRequest {
    double alpha = 0.25;
    /// Else it is of all subcarriers.
    bool isOfAllocated = true;

    bool operator==(const RssiRequest&) const = default;
};

/// Elements 1.9 to 1.12. Only what is asked for is sent.
struct ReportRequest {
    std::optional<int> periodFrames;
    /// Its low eight bits.
    std::optional<int> startFrame;
    std::optional<double> cinrAlpha;
    std::optional<RssiRequest> rssi;

    bool operator==(const ReportRequest&) const = default;
};

/// Elements 2.6 and 2.7: a code for each sounding signal.
struct ReportResponse {
    Bytes cinrCodes;
    Bytes rssiCodes;

    bool operator==(const ReportResponse&) const = default;
};

using Message = std::variant<ReportRequest, ReportResponse>;

inline constexpr int greatestCinrCode = 0x3f;
inline constexpr int greatestRssiCode = 0x67;

constexpr double cinrDbOfCode(int code)
{
    return code - 10;
}

constexpr double rssiDbmOfCode(int code)
{
    return code - 123;
}

Bytes encode(const Message& message);
/// Elements of other types are passed over with a warning. Throws a Failure whose first value is the offset
/// of the faulty byte.
Message decode(std::span<const std::uint8_t> bytes, Notices& warnings);

std::string hexOf(std::span<const std::uint8_t> bytes);
/// "24 01 03", "240103", "0x24,0x01" or "24:01". Throws Failure.
Bytes bytesOfHex(std::string_view text);

ReportRequest requestOf(const SoundingPlan& plan);
/// Empty if a signal was not measured, since a report has no way to say so.
std::optional<ReportResponse> responseTo(const ReportRequest& request, std::span<const BandReading> readings);
/// Throws Failure if it is not of as many signals as the plan has for this listener.
std::vector<BandReading> readingsOf(const ReportResponse& response, const SoundingPlan& plan, int listener);

} // namespace fadescope::interference
