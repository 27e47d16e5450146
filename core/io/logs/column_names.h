#pragma once

#include "core/io/logs/log_values.h"

namespace fadescope::survey {

enum class Field {
    Time,
    Date,
    Latitude,
    Longitude,
    SiteLatitude,
    SiteLongitude,
    Distance,
    Azimuth,
    Height,
    Technology,
    Channel,
    Frequency,
    Code,
    /// A cell's number within its node, or else within the network.
    Identity,
    FullIdentity,
    Node,
    Name,
    Level,
    Rssi,
    Quality,
    Sinr,
    /// These come with a row for each cell.
    Beam,
    IsServing,
    IsNeighbour,
    Scan,
    Device,
    /// Says only which technology the log is of.
    Hint,
};

/// What a column's name says of it.
struct ColumnMeaning {
    Field field = Field::Hint;
    /// As --map and the dialog spell the field.
    std::string_view keyword;
    /// Of several for one field, the highest is read.
    int score = 0;
    /// That which the name says outright, or else that which its quantity goes with.
    Technology technology = Technology::Unknown;
    bool namesTechnology = false;
    /// Empty for the serving cell.
    std::string neighbourSet;
    int index = none;
    /// Where several phones have a column each.
    int device = 0;
    /// To metres, seconds or hertz.
    std::optional<double> unitSize;
    std::optional<Scale> scale;

    /// Such as "rsrp" or "n2_pci".
    std::string fieldName() const;
};

/// Whatever its letter case, spaces and punctuation. Empty for a column that is of no use.
std::optional<ColumnMeaning> meaningOfName(std::string_view name);

} // namespace fadescope::survey
