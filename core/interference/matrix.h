#pragma once

#include "core/base/named.h"
#include "core/base/samples.h"
#include "core/survey/survey.h"

#include <memory>

/// Who interferes with whom, and how badly.
namespace fadescope::interference {

using survey::none;

inline constexpr double unmeasured = std::numeric_limits<double>::quiet_NaN();
inline constexpr double usualThresholdDb = 6;
inline constexpr int mostNodes = 20'000;
inline constexpr Index mostPairs = 5'000'000;

/// `Cinr` is that of the interferer's sounding signal at the victim.
enum class Measure { Probability, MeanRatio, Level, PathGain, Samples, Cinr };

inline constexpr std::array<Named<Measure>, 6> measureNames{{{Measure::Probability, "probability"},
                                                             {Measure::MeanRatio, "mean-ci"},
                                                             {Measure::Level, "level"},
                                                             {Measure::PathGain, "path-gain"},
                                                             {Measure::Samples, "samples"},
                                                             {Measure::Cinr, "cinr"}}};

enum class Origin { Logs, Cells, Table, Sounding };

inline constexpr std::array<Named<Origin>, 4> originNames{{{Origin::Logs, "logs"},
                                                           {Origin::Cells, "cells"},
                                                           {Origin::Table, "table"},
                                                           {Origin::Sounding, "sounding"}}};

/// A cell, or a station.
struct Node {
    std::string id;
    /// As much of its technology, carrier and PCI as is known.
    survey::Cell cell;
    survey::Place place;
    /// The samples in which it is the wanted signal: what its probabilities are shares of.
    Index served = 0;
};

/// One C/I.
struct Observation {
    float ratioDb = 0;
    /// Among a survey's readings.
    int reading = none;
};

struct Pair {
    int victim = 0;
    int interferer = 0;
    /// By Measure.
    std::array<double, measureNames.size()> values{unmeasured, unmeasured, unmeasured,
                                                   unmeasured, unmeasured, unmeasured};
    double deviationDb = unmeasured;
    /// What the probability is a share of.
    double outOf = unmeasured;
    Range observations;
    /// It was listened for, and is weaker than the noise. Its values are then too rough to show.
    bool isUnderNoise = false;
    /// A relay and the station that serves it, which do not interfere.
    bool isLink = false;

    double& operator[](Measure measure) { return values.at(toInt(measure)); }
    double operator[](Measure measure) const { return values.at(toInt(measure)); }
    std::optional<double> shown(Measure measure) const;
    /// The samples under the threshold, or the probability where they were not counted. Else 0.
    double overlap() const;
    /// Of `outOf`, those that its mean and deviation are of.
    double heardShare() const
    {
        return (*this)[Measure::Samples] < outOf ? (*this)[Measure::Samples] / outOf : 1;
    }
};

/// Two cells with one code on one carrier, which a receiver cannot tell apart.
struct Collision {
    std::string first;
    std::string second;
    int channel = none;
    Index samples = 0;
};

/// Only the pairs that were observed take memory.
struct Matrix {
    Origin origin = Origin::Table;
    std::vector<Node> nodes;
    /// By victim, and then by interferer.
    std::vector<Pair> pairs;
    std::shared_ptr<const std::vector<Observation>> observations;
    std::vector<Collision> collisions;
    /// Those that it has. The first is shown unless another is asked for.
    std::vector<Measure> measures;
    /// Of the probabilities. Empty where a table does not say.
    std::optional<double> thresholdDb;
    std::string levelUnit = "dBm";
    /// A table does not say what its values are, so every measure holds the same.
    bool isUnlabelled = false;

    bool has(Measure measure) const { return std::ranges::count(measures, measure) > 0; }
    /// Null for a pair that was never observed.
    const Pair* find(int victim, int interferer) const;
    std::span<const Observation> observationsOf(const Pair& pair) const;
    void sortPairs();
    /// From the observations, or else from a normal law with each pair's mean and deviation. False if there
    /// is neither.
    bool setThreshold(double ratioDb);
    Matrix onCarrier(int channel) const;
};

/// Gathers C/I values in any order.
class Observer {
public:
    /// `level` is the interferer's.
    void add(int victim, int interferer, double ratioDb, double level, int reading = none);
    /// Nodes that get the same number become one.
    void renumber(std::span<const int> numbers);
    /// Makes the pairs of a matrix that has its nodes, with means in decibels.
    void finish(Matrix& matrix);

private:
    struct Tally {
        std::vector<Observation> observations;
        double levelSum = 0;
    };

    std::map<std::pair<int, int>, Tally> m_tallies;
};

/// Sets a pair's count, and its mean C/I and the deviation, from these.
void summarise(Pair& pair, std::span<const Observation> observations);

/// The share of a normal law that lies below `value`.
double normalShareBelow(double value, double mean, double deviation);

} // namespace fadescope::interference
