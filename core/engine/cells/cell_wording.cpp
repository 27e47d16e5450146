#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofCells(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case BadCellNumber:
        return {{"bad-cell", tr("There is no cell %1. They are numbered from 0 to %2.")}};
    case CellsNeedRate:
        return {{"rate-too-low",
                 tr("At %1 the band is too narrow for a cell. Record LTE at 1.92 MS/s or more, and "
                    "802.16 at its channel’s full width.")}};
    case CellsNeedTime:
        return {{"too-short",
                 tr("%1 is too short to be sure of finding a cell. That takes 5 ms, and weak ones 80 ms.")}};
    case CellRateTooHigh:
        return {{"rate-too-high", tr("Cells are sought in recordings of up to %1.")}};
    case NoCells:
        return {{"no-cells", tr("No LTE or 802.16 cell was found in %1.")}};
    case NoSuchCell:
        return {{"no-such-cell", tr("Cell %1 was not found. These were: %2.")}};
    case CellTooBrief:
        return {{"too-short", tr("Cell %1 is heard for too short a time to show its fading.")}};
    case BadPreambleTable:
        return {{"bad-preambles", tr("%1, line %2: a row needs an index from 0 to 113, and a series of 36, "
                                     "71 or 142 hexadecimal digits "
                                     "for the FFT of 512, 1024 or 2048. A table has at most 1000 rows.")}};
    case BadAllocation:
        return {{"out-of-range", tr("This cell has subcarriers 0 to %1, and symbols 0 to %2.")}};
    case AllocationNeedsCell:
        return {{"no-allocation", tr("Subcarriers and symbols are measured in the frames of an 802.16 cell, "
                                     "and the strongest cell is none.")}};
    case AllocationNotGaussian:
        return {{"not-gaussian", tr("The chosen subcarriers are not Gaussian, so their absolute-mean RSSI is "
                                    "%1 dB off the exact one.")}};
    case OtherResourceBlocks:
        return {{"out-of-range",
                 tr("The cell or the recording has fewer than %1 resource blocks, so %2 are measured.")}};
    case NoMib:
        return {{"no-mib", tr("The MIB of cell %1 could not be decoded, so its bandwidth is not known. It is "
                              "measured over %2 resource blocks.")}};
    case IsSteadyCell:
        return {{"cell", tr("This is the signal of cell %1, whose pilots show no plain fading. To see their "
                            "level, take the envelope from a cell.")}};
    case LogWithoutCells:
        return {{"other-log", tr("%1 is a log with no columns for cells. Choose a new name.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope
