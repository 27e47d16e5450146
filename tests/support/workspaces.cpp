#include "tests/support/workspaces.h"

namespace fadescope::test {

std::vector<std::string> workspacesOfVersionOne()
{
    return {
        R"({"fadescope_workspace": 1, "source": "tones.bin", "view": "fading", "page": "fades",
        "samples": {"format": "cf32_le", "sample_rate_hz": 1e6, "center_hz": 1e8, "stream": 0, "header_bytes": 8,
                    "swap_iq": true, "planar": false, "remove_dc": true},
        "calibration": {"adc": {"bits": 12, "clip_v": 0.5, "input_ohm": 75}, "gain_db": 20, "uncalibrated": false},
        "analysis": {"selection": {"start_s": 0.125}, "channel": {"low_hz": 250e3, "high_hz": 350e3},
                     "spacing_hz": 2e5, "fft": 2048, "overlap": 0.25, "window": "hamming", "gap_s": 0.001,
                     "rssi_method": "abs-mean", "cinr_method": "moments", "alpha": 0.5, "report_s": 0.01},
        "fading": {"from": "carrier", "carrier": {"low_hz": 299e3, "high_hz": 301e3}, "speed_m_per_s": 25,
                   "frequency_hz": 9e8, "local_mean_off": true, "spectrum": "flat"},
        "cells": {"standard": "wimax", "resource_blocks": 6, "prefix": "1/4",
                  "allocation": {"subcarriers": [100, 101], "symbols": [1]}},
        "markers": {"marker_hz": 3e5, "delta_hz": 2e5, "max_hold": false, "min_hold": true},
        "planning": {"frequency": "1.8 GHz", "model": "cost231"}})",
        R"({"fadescope_workspace": 1, "source": "a.csv", "view": "route", "page": "compare",
        "analysis": {"selection": {"start_s": 2, "end_s": 20}},
        "logs": {"files": [{"path": "a.csv"}, {"path": "b.csv"}], "site": {"latitude": 45.01, "longitude": 7},
                 "columns": {"uses": [{"field": "rsrp", "column": "x"}], "date_order": "dmy", "technology": "lte"},
                 "track_offset_s": 3600},
        "survey": {"technology": "lte", "carrier": 100, "cell": "100/2", "bin": "grid", "bin_size": 50,
                   "average": "mw", "metric": "rsrp", "weak_level": -99, "strong_margin_db": 11, "poor_sinr_db": 1,
                   "poor_quality_db": -13, "pollution_cells": 5, "pollution_window_db": 4, "ping_pong_s": 7,
                   "overshoot": 2.5, "frequency_hz": 8e8, "base_height_m": 40, "mobile_height_m": 2,
                   "eirp_dbm": 30, "compare": {"before": 1, "after": 0}, "colour_by_cell": true},
        "fading": {"local_mean_s": 2, "column": "rsrp"},
        "matrix": {"measure": "mean-ci", "threshold_db": 3, "order": "cluster", "carrier": 100}})",
        R"({"fadescope_workspace": 1, "source": "demo:sounding", "view": "interference", "page": "network",
        "matrix": {"sending": {"stations": [0, 4]}},
        "sounding": {"fft": 1024, "reciprocal": false, "rounds": 2, "alpha": 0.5, "exponent": 3, "shadowing_db": 2,
                     "profile": "SUI-1", "seed": 9, "from_reports": true, "plan_for": 50}})",
        R"({"fadescope_workspace": 1, "source": "demo:radio", "view": "bursts",
        "calibration": {"full_scale_dbm": -12},
        "radio": {"center_hz": 434e6, "sample_rate_hz": 1e6, "gain_db": 10, "average_s": 1, "history_s": 5}})"};
}

} // namespace fadescope::test
