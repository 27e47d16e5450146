#pragma once

#include "core/base/samples.h"
#include "core/io/logs/workbook.h"

#include <optional>
#include <span>

/// Files as other programs write them, made from those programs' layouts and from none of the product's code.
namespace fadescope::test {

struct Container {
    /// The first is the one to open.
    PackedFiles files;
    bool statesRate = true;
    bool statesCenter = true;
    /// What a magnitude of 1 is, of those in volts.
    std::optional<double> fullScaleDbm;
};

inline constexpr double containerCenterHz = 433e6;

/// At 1 MS/s.
std::vector<Container> inEveryContainer(std::span<const Sample> samples);

std::string riffChunk(const std::string& name, const std::string& body, std::optional<Index> statedSize = {});
std::string wavFormatChunk(int bits, bool isFloat = false, bool isExtensible = false, int channels = 2);
/// `more` goes into `global`.
std::string sigmfText(const std::string& datatype, const std::string& more = {},
                      const std::string& captures = R"({"core:sample_start": 0, "core:frequency": 433e6})");
std::string numpyFile(const std::string& dtype, const std::string& shape, const std::string& data,
                      bool isFortran = false);
/// A header of GNU Radio's, for so many bytes of cf32.
std::string fileMetaHeader(Index dataBytes, double centerHz = containerCenterHz, double rateHz = 1e6);
std::string iqTarXml(const std::string& format, const std::string& type, double volts, int channels,
                     const std::string& dataName);

/// A matrix of doubles in a MAT file of version 5, and such a file.
std::string matlabVariable(const std::string& name, int rows, const std::vector<double>& real,
                           const std::vector<double>& imag = {});
std::string matlabFile(const std::string& variables);

} // namespace fadescope::test
