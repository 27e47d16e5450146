#include "core/engine/fading/reference_waveform.h"

#include "core/base/units.h"
#include "core/fading/delay_profile.h"
#include "core/fading/references.h"
#include "core/io/iq/recording.h"

#include <QStringList>

namespace fadescope {
namespace {

QStringList sequenceParts(const std::string& name)
{
    return QString::fromStdString(name).trimmed().toLower().replace("zadoff-chu", "zc").split(':');
}

} // namespace

bool isSequenceName(const std::string& name)
{
    const QString kind = sequenceParts(name).front();
    return kind == "zc" || kind == "pn";
}

std::vector<Sample> referenceWaveform(const std::string& name, double sampleRateHz)
{
    if (isSequenceName(name)) {
        const QStringList parts = sequenceParts(name);
        const auto number = [&](int place, int usual, int least, Index most) {
            const int value = place < parts.size() ? parts[place].toInt() : usual;
            if (value < least || value > most || parts.size() > (parts.front() == "pn" ? 2 : 3))
                throw Failure(NoticeCode::BadReference, {name});
            return value;
        };
        if (parts.front() == "pn")
            return fading::pnSequence(number(1, 9, 5, 16));
        const int length = number(1, 511, 31, fading::longestReference);
        return fading::zadoffChu(length, number(2, length % 5 == 0 ? 1 : 25, 1, length - 1));
    }
    const std::optional<double> ownRateHz = describeFile(name).sampleRateHz;
    if (ownRateHz && std::abs(*ownRateHz / sampleRateHz - 1) > 1e-6)
        throw Failure(NoticeCode::ReferenceRate, {name, formatQuantity(*ownRateHz, Unit::SamplesPerSecond, 7),
                                                  formatQuantity(sampleRateHz, Unit::SamplesPerSecond, 7)});
    const Recording recording = openRecording(name, {.sampleRateHz = sampleRateHz});
    if (recording.samples->sampleCount() > fading::longestReference)
        throw Failure(NoticeCode::ReferenceTooLong, {name, std::to_string(fading::longestReference)});
    std::vector<Sample> period(recording.samples->sampleCount());
    recording.samples->read(0, period);
    return period;
}

} // namespace fadescope
