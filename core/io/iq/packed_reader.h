#pragma once

#include "core/io/iq/readers.h"
#include "core/io/spool.h"

/// Archives and compressed files, whose members go back to the table of readers.
namespace fadescope {

/// Archives may lie in archives, and all that comes of them counts against the one file on the disk.
struct Unpacking {
    void add(Index more) { Spool::checkGrowth(file.path(), bytes += more, file.size()); }

    InputFile file;
    Index bytes = 0;
};

struct DescribedMember {
    std::string name() const { return probe.file.path().stem().string(); }

    Probe probe;
    RecordingInfo info;
};

/// By whichever reader knows it. It lies in `depth` archives.
RecordingInfo describeProbed(const Probe& probe, Unpacking& unpacking, int depth);
RecordingInfo describePacked(const Probe& packed, Unpacking& unpacking, int depth);

/// What a file does not say, its name or its neighbours may.
void complete(RecordingInfo& info, const SourceOverrides& named);

/// False unless the member is one number, as the settings in an npz are.
bool takeNpzSetting(const Probe& member, SourceOverrides& settings);
/// An npz may hold I beside Q, and times and the like beside its samples. Other archives stay as they are.
void arrangeNpzArrays(std::vector<DescribedMember>& members);

} // namespace fadescope
