#include "tests/support/containers.h"

#include "core/base/units.h"
#include "tests/support/files.h"
#include "tests/support/logs.h"

#include <bit>

namespace fadescope::test {
namespace {

using namespace std::string_literals;

std::string bigEndian(std::uint64_t value, int bytes)
{
    std::string text = littleEndian(value, bytes);
    std::ranges::reverse(text);
    return text;
}

std::string pmtEntry(const std::string& key, const std::string& value)
{
    return "\x09\x07\x02" + bigEndian(key.size(), 2) + key + value;
}

std::string pmtDouble(double value)
{
    return '\x04' + bigEndian(std::bit_cast<std::uint64_t>(value), 8);
}

std::string withCrc32(const std::string& bytes)
{
    std::uint32_t rest = 0xffffffff;
    for (const char byte : bytes) {
        rest ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit)
            rest = rest >> 1U ^ (rest % 2 == 1 ? 0xedb88320 : 0);
    }
    return bytes + littleEndian(~rest, 4);
}

std::string sdriqFile(int bits, std::span<const Sample> samples)
{
    std::string bytes = withCrc32(littleEndian(1'000'000, 4) + littleEndian(433'000'000, 8) +
                                  littleEndian(1'700'000'000'000, 8) + littleEndian(bits, 8));
    for (const Sample sample : samples)
        for (const float value : {sample.real(), sample.imag()})
            bytes += littleEndian(std::llround(std::ldexp(value, bits - 1)), bits == 16 ? 2 : 4);
    return bytes;
}

std::string wideText(const std::string& text)
{
    std::string wide;
    for (const char letter : text)
        wide += {letter, '\0'};
    return wide;
}

std::string rowsOf(std::span<const Sample> samples,
                   const std::function<std::string(double, std::string, std::string)>& row)
{
    std::string text;
    for (std::size_t at = 0; at < samples.size(); ++at)
        text += row(toDouble(at) * 1e-6, formatNumber(samples[at].real(), 7),
                    formatNumber(samples[at].imag(), 7));
    return text;
}

void addWavs(std::vector<Container>& all, std::span<const Sample> samples)
{
    const auto wav = [](const std::string& chunks, const char* kind = "RIFF") {
        return riffChunk(kind, "WAVE" + chunks);
    };
    const std::string shorts = stored(samples, "ci16_le");
    const std::string plain = wavFormatChunk(16) + riffChunk("data", shorts);
    std::string auxi;
    for (const int part : {2024, 1, 2, 2, 3, 4, 5, 0})
        auxi += littleEndian(part, 2);
    auxi = auxi + auxi + littleEndian(433'000'000, 4) + std::string(128, 0);
    std::string kiwi = wavFormatChunk(16);
    for (std::size_t first = 0; first < shorts.size(); first += 2048)
        kiwi += riffChunk("kiwi", std::string(10, 1)) + riffChunk("data", shorts.substr(first, 2048));
    const std::string xml =
        R"(<?xml version="1.0"?><SDR-XML-Root><Definition RadioCenterFreq="433000000" UTCSeconds="1704164645"/></SDR-XML-Root>)";
    for (const auto& [name, bytes] :
         {std::pair("SDRSharp_20240102_030405Z_433000000Hz_IQ.wav",
                    wav(wavFormatChunk(8) + riffChunk("data", stored(samples, "cu8")))),
          {"baseband_433000000Hz_03-04-05_02-01-2024.wav",
           wav(wavFormatChunk(32, true) + riffChunk("data", stored(samples, "cf32_le")))},
          {"hdsdr.wav", wav(riffChunk("auxi", auxi) + plain)},
          {"console.wav",
           wav(riffChunk("ds64", littleEndian(0, 8) + littleEndian(shorts.size(), 8) + std::string(12, 0)) +
                   riffChunk("auxi", wideText(xml)) + wavFormatChunk(16) +
                   riffChunk("data", shorts, 0xffffffff),
               "RF64")},
          {"20240102T030405Z_433000000_kiwi_iq.wav", wav(kiwi)},
          {"misnamed_433MHz.cu8", wav(plain)},
          {"a_433MHz.wav.gz", gzipped(wav(plain))}})
        all.push_back({{{name, bytes}}});
}

void addArrays(std::vector<Container>& all, std::span<const Sample> samples)
{
    const std::string count = std::to_string(samples.size());
    std::vector<double> real;
    std::vector<double> imag;
    for (const Sample sample : samples) {
        real.push_back(sample.real());
        imag.push_back(sample.imag());
    }
    std::vector<double> planes = real;
    planes.insert(planes.end(), imag.begin(), imag.end());
    const std::string planeBytes(reinterpret_cast<const char*>(planes.data()),
                                 planes.size() * sizeof(double));
    const std::string complex = numpyFile("'<c8'", count + ',', stored(samples, "cf32_le"));
    for (const auto& [name, bytes] :
         {std::pair("a.npy", complex),
          {"big.npy", numpyFile("'>c16'", "1, " + count, stored(samples, "cf64_be"))},
          {"pairs.npy", numpyFile("'<i2'", count + ", 2", stored(samples, "ci16_le"))},
          {"rows.npy", numpyFile("'<f8'", "2, " + count, planeBytes)},
          {"fortran.npy", numpyFile("'<f8'", count + ", 2", planeBytes, true)},
          {"record.npy",
           numpyFile("[('re', '<i2'), ('im', '<i2')]", count + ',', stored(samples, "ci16_le"))},
          {"a.npz", zipped({{"iq.npy", complex}})}})
        all.push_back({{{name, bytes}}, false, false});
    all.push_back({{{"set.npz", zipped({{"fs.npy", numpyFile("'<i8'", "", littleEndian(1'000'000, 8))},
                                        {"x.npy", complex}})}},
                   true,
                   false});
    const int rows = toInt(samples.size());
    const std::string settings =
        matlabVariable("Fs", 1, {1e6}) + matlabVariable("fc", 1, {containerCenterHz});
    all.push_back({{{"a.mat", matlabFile(settings + matlabVariable("x", rows, real, imag))}}});
    all.push_back({{{"parts.mat.gz", gzipped(matlabFile(matlabVariable("Q", 1, imag) +
                                                        matlabVariable("I", 1, real) + settings))}}});
    all.push_back({{{"export.mat", matlabFile(matlabVariable("Ch1_Clock_Hz", 1, {1e6}) +
                                              matlabVariable("Ch1_Data", rows, planes))}},
                   true,
                   false,
                   13.0103});
}

void addTables(std::vector<Container>& all, std::span<const Sample> samples)
{
    using Text = const std::string&;
    std::string german = rowsOf(samples, [](double, Text i, Text q) { return q + ';' + i + "\r\n"; });
    std::ranges::replace(german, '.', ',');
    all.push_back({{{"timed.csv", "Time (us),I,Q\n" + rowsOf(samples,
                                                             [](double seconds, Text i, Text q) {
                                                                 return formatNumber(1e6 * seconds) + ',' +
                                                                        i + ',' + q + '\n';
                                                             })}},
                   true,
                   false});
    all.push_back(
        {{{"größe.csv",
           "\xff\xfe" +
               wideText(
                   "Sample rate [Hz];1000000\r\nCenter frequency;433M\r\nName;none\r\nEnd;\r\nIMAG;REAL\r\n" +
                   german)}}});
    all.push_back({{{"bare.txt", rowsOf(samples, [](double, Text i, Text q) { return i + ' ' + q + '\n'; })}},
                   false,
                   false});
    all.push_back({{{"savetxt.csv",
                     rowsOf(samples, [](double, Text i, Text q) { return " (" + i + '+' + q + "j)\n"; })}},
                   false,
                   false});
}

} // namespace

std::string riffChunk(const std::string& name, const std::string& body, std::optional<Index> statedSize)
{
    return name + littleEndian(statedSize.value_or(std::ssize(body)), 4) + body +
           std::string(body.size() % 2, 0);
}

std::string wavFormatChunk(int bits, bool isFloat, bool isExtensible, int channels)
{
    const int tag = isFloat ? 3 : 1;
    const int frameBytes = channels * bits / 8;
    std::string body = littleEndian(isExtensible ? 0xFFFE : tag, 2) + littleEndian(channels, 2) +
                       littleEndian(1'000'000, 4) + littleEndian(Index{1'000'000} * frameBytes, 4) +
                       littleEndian(frameBytes, 2) + littleEndian(bits, 2);
    if (isExtensible)
        body += littleEndian(22, 2) + littleEndian(bits, 2) + littleEndian(3, 4) + littleEndian(tag, 2) +
                std::string(14, 0);
    return riffChunk("fmt ", body);
}

std::string sigmfText(const std::string& datatype, const std::string& more, const std::string& captures)
{
    return R"({"global": {)" + more +
           R"("core:version": "1.2.0", "core:sample_rate": 1e6, "core:datatype": ")" + datatype +
           R"("}, "captures": [)" + captures + R"(], "annotations": []})";
}

std::string numpyFile(const std::string& dtype, const std::string& shape, const std::string& data,
                      bool isFortran)
{
    std::string header = "{'descr': " + dtype + ", 'fortran_order': " + (isFortran ? "True" : "False") +
                         ", 'shape': (" + shape + "), }";
    header.resize(117, ' ');
    return "\x93NUMPY\x01\x00"s + littleEndian(118, 2) + header + '\n' + data;
}

std::string fileMetaHeader(Index dataBytes, double centerHz, double rateHz)
{
    return pmtEntry("strt", '\x0b' + bigEndian(171, 8)) +
           pmtEntry("bytes", '\x0b' + bigEndian(dataBytes, 8)) + pmtEntry("cplx", "\0"s) +
           pmtEntry("type", '\x03' + bigEndian(5, 4)) + pmtEntry("size", '\x03' + bigEndian(8, 4)) +
           pmtEntry("rx_time",
                    '\x0c' + bigEndian(2, 4) + '\x0b' + bigEndian(1'700'000'000, 8) + pmtDouble(0.25)) +
           pmtEntry("rx_rate", pmtDouble(rateHz)) + pmtEntry("version", '\x03' + bigEndian(0, 4)) + '\x06' +
           pmtEntry("rx_freq", pmtDouble(centerHz)) + '\x06';
}

std::string iqTarXml(const std::string& format, const std::string& type, double volts, int channels,
                     const std::string& dataName)
{
    return "<?xml version=\"1.0\"?>\n<RS_IQ_TAR_FileFormat fileFormatVersion=\"1\"><Clock "
           "unit=\"Hz\">1e+006</Clock><Format>" +
           format + "</Format><DataType>" + type + "</DataType><ScalingFactor>" + formatNumber(volts) +
           "</ScalingFactor><NumberOfChannels>" + std::to_string(channels) +
           "</NumberOfChannels><DataFilename>" + dataName +
           "</DataFilename><UserData><CenterFrequency>433e6</CenterFrequency></UserData></"
           "RS_IQ_TAR_FileFormat>";
}

std::string matlabVariable(const std::string& name, int rows, const std::vector<double>& real,
                           const std::vector<double>& imag)
{
    const auto element = [](int type, const std::string& body) {
        return littleEndian(type, 4) + littleEndian(body.size(), 4) + body +
               std::string((8 - body.size() % 8) % 8, 0);
    };
    const auto doubles = [&](const std::vector<double>& values) {
        return values.empty() ? ""
                              : element(9, {reinterpret_cast<const char*>(values.data()),
                                            values.size() * sizeof(double)});
    };
    return element(14, element(6, littleEndian(imag.empty() ? 6 : 0x806, 8)) +
                           element(5, littleEndian(rows, 4) + littleEndian(real.size() / rows, 4)) +
                           element(1, name) + doubles(real) + doubles(imag));
}

std::string matlabFile(const std::string& variables)
{
    return "MATLAB 5.0 MAT-file" + std::string(105, ' ') + "\x00\x01IM"s + variables;
}

std::vector<Container> inEveryContainer(std::span<const Sample> samples)
{
    const std::string floats = stored(samples, "cf32_le");
    const std::string shorts = stored(samples, "ci16_le");
    const PackedFiles pair{{"a.sigmf-meta", sigmfText("ci16_le")}, {"a.sigmf-data", shorts}};
    const std::size_t half = samples.size() / 2 * sizeof(Sample);
    const std::array headers{fileMetaHeader(Index(half)), fileMetaHeader(Index(floats.size() - half))};
    std::vector<Sample> polar;
    for (const Sample sample : samples)
        polar.emplace_back(std::abs(sample), std::arg(sample));
    std::vector<Container> all{
        {pair},
        {{{"a.sigmf",
           tarred(
               {{"README", "Notes"}, {"x/y/a.sigmf-data", shorts}, {"x/y/a.sigmf-meta", pair[0].second}})}}},
        {{{"a.sigmf.zst", zstdPacked(tarred(pair))}}},
        {{{"a.zip", zipped(pair)}}},
        {{{"a.json", sigmfText("cf32_le", R"("core:dataset": "other.bin", )")}, {"other.bin", floats}}},
        {{{"a.sdriq", sdriqFile(16, samples)}}},
        {{{"sdriq.bin", sdriqFile(24, samples)}}},
        {{{"inline.cfile", headers[0] + floats.substr(0, half) + headers[1] + floats.substr(half)}}},
        {{{"a.dat", floats}, {"a.dat.hdr", headers[0] + headers[1]}}},
        {{{"a.iq.tar",
           tarred({{"a.xml", iqTarXml("complex", "int16", 2.0 / 32768, 1, "d")}, {"d", shorts}})}},
         true,
         true,
         19.0309},
        {{{"polar.iq.tar",
           tarred({{"d", stored(polar, "cf32_le")}, {"a.xml", iqTarXml("polar", "float32", 1, 1, "d")}})}},
         true,
         true,
         13.0103},
        {{{"a_433M_1000k.cs16.gz", gzipped(shorts)}}},
        {{{"a_433M_1000k.cf32.zst", zstdPacked(floats)}}},
        {{{"a.coco", gzipped(tarred({{"tmp/tmpfile", floats}}))}}, false, false}};
    for (const auto& [extension, type] : {std::pair("complex", "cf32_le"),
                                          {"complex16s", "ci8"},
                                          {"complex16u", "cu8"},
                                          {"complex32s", "ci16_le"},
                                          {"complex32u", "cu16_le"}})
        all.push_back({{{"urh."s + extension, stored(samples, type)}}, false, false});
    addWavs(all, samples);
    addArrays(all, samples);
    addTables(all, samples);
    return all;
}

} // namespace fadescope::test
