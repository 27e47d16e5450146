#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

namespace fadescope::radio {

/// One line of a calculation: symbol = formula = the formula with its numbers = result.
struct Step {
    std::string symbol;
    std::string formula;
    std::string filledIn;
    std::string result;

    /// Without the parts that repeat the one before.
    std::vector<std::string> sides() const;
};

/// A number that remembers how it was calculated, so that the formula shown is the one that ran.
class Term {
public:
    Term(double constant);
    static Term given(std::string symbol, double value);
    static Term pi();
    /// The result of a function that has no operator here, written as name(argument).
    static Term call(std::string name, const Term& argument, double value);

    double value() const;
    /// Makes this a step of its own, for which later formulas write `symbol`.
    Term named(std::string symbol, std::string unit = {}) const;
    /// For a formula that overflows as it is written, and was worked out in another way.
    Term withValue(double value) const;
    /// The steps that lead here, less those in `explained`, to which they are added.
    std::vector<Step> working(std::set<std::string>& explained) const;

    friend Term operator+(const Term& left, const Term& right);
    friend Term operator-(const Term& left, const Term& right);
    friend Term operator*(const Term& left, const Term& right);
    friend Term operator/(const Term& left, const Term& right);
    friend Term operator-(const Term& term);
    friend Term raised(const Term& base, const Term& exponent);

private:
    struct Node;
    explicit Term(Node node);

    std::shared_ptr<const Node> m_node;
};

/// To the base 10.
Term logOf(const Term& term);
Term expOf(const Term& term);
Term rootOf(const Term& term);
Term squared(const Term& term);
Term decibelsOf(const Term& ratio);
Term ratioOf(const Term& decibels);

} // namespace fadescope::radio
