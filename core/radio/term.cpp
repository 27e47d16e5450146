#include "core/radio/term.h"

#include "core/base/units.h"

#include <numbers>

namespace fadescope::radio {

struct Term::Node {
    enum class Kind { Number, Constant, Symbol, Sum, Difference, Product, Quotient, Negation, Power, Call };
    /// How tightly a part holds together. A looser one needs brackets inside a tighter one.
    enum class Binding { Signed, Sum, Product, Power, Whole };
    struct Text {
        std::string letters;
        Binding binding;

        std::string atLeast(Binding needed) const { return binding < needed ? '(' + letters + ')' : letters; }
        /// At the start of a sum or a product, a sign needs no brackets.
        std::string leading(Binding needed) const
        {
            return binding == Binding::Signed ? letters : atLeast(needed);
        }
    };

    static Text numberText(double value);
    Text text(bool isFilledIn) const;
    void collect(std::set<std::string>& explained, std::vector<Step>& steps) const;

    Kind kind;
    double value;
    /// A symbol's definition is its left operand.
    std::shared_ptr<const Node> left;
    std::shared_ptr<const Node> right;
    std::string name;
    std::string unit;
};

Term::Node::Text Term::Node::numberText(double value)
{
    if (std::isinf(value))
        return {value > 0 ? "∞" : "−∞", value > 0 ? Binding::Whole : Binding::Signed};
    std::string digits = formatNumber(std::abs(value), 6);
    if (const auto mark = digits.find('e'); mark != std::string::npos)
        digits = digits.substr(0, mark + 1) + std::to_string(std::stoi(digits.substr(mark + 1)));
    return value < 0 ? Text{"−" + digits, Binding::Signed} : Text{digits, Binding::Whole};
}

Term::Node::Text Term::Node::text(bool isFilledIn) const
{
    if (kind == Kind::Number || (kind == Kind::Symbol && isFilledIn))
        return numberText(value);
    if (kind == Kind::Symbol || kind == Kind::Constant)
        return {name, Binding::Whole};
    const Text first = left->text(isFilledIn);
    if (kind == Kind::Call)
        return {name + '(' + first.letters + ')', Binding::Whole};
    if (kind == Kind::Negation)
        return {"−" + first.atLeast(Binding::Product), Binding::Signed};
    const Text second = right->text(isFilledIn);
    const Binding ofProduct = first.binding == Binding::Signed ? Binding::Signed : Binding::Product;
    switch (kind) {
    case Kind::Sum:
        return {first.letters + " + " + second.atLeast(Binding::Sum), Binding::Sum};
    case Kind::Difference:
        return {first.letters + " − " + second.atLeast(Binding::Product), Binding::Sum};
    case Kind::Product:
        return {first.leading(Binding::Product) + "·" + second.atLeast(Binding::Product), ofProduct};
    case Kind::Quotient:
        return {first.leading(Binding::Product) + '/' + second.atLeast(Binding::Power), ofProduct};
    default:
        break;
    }
    const bool isSquare = right->kind == Kind::Number && right->value == 2;
    return {first.atLeast(Binding::Whole) + (isSquare ? "²" : '^' + second.atLeast(Binding::Whole)),
            Binding::Power};
}

void Term::Node::collect(std::set<std::string>& explained, std::vector<Step>& steps) const
{
    const bool isStep = kind == Kind::Symbol && left;
    if (isStep && !explained.insert(name).second)
        return;
    for (const auto& operand : {left, right})
        if (operand)
            operand->collect(explained, steps);
    if (isStep)
        steps.push_back({name, left->text(false).letters, left->text(true).letters,
                         numberText(value).letters + (unit.empty() ? "" : ' ' + unit)});
}

std::vector<std::string> Step::sides() const
{
    const auto isResult = [this](const std::string& side) { return (result + ' ').starts_with(side + ' '); };
    std::vector<std::string> parts{symbol};
    if (!isResult(formula))
        parts.push_back(formula);
    if (filledIn != formula && !isResult(filledIn))
        parts.push_back(filledIn);
    parts.push_back(result);
    return parts;
}

Term::Term(Node node) : m_node(std::make_shared<const Node>(std::move(node))) {}

Term::Term(double constant) : Term(Node{Node::Kind::Number, constant}) {}

Term Term::given(std::string symbol, double value)
{
    return Term({Node::Kind::Symbol, value, {}, {}, std::move(symbol)});
}

Term Term::pi()
{
    return Term({Node::Kind::Constant, std::numbers::pi, {}, {}, "π"});
}

Term Term::call(std::string name, const Term& argument, double value)
{
    return Term({Node::Kind::Call, value, argument.m_node, {}, std::move(name)});
}

double Term::value() const
{
    return m_node->value;
}

Term Term::named(std::string symbol, std::string unit) const
{
    return Term({Node::Kind::Symbol, value(), m_node, {}, std::move(symbol), std::move(unit)});
}

Term Term::withValue(double value) const
{
    Node node = *m_node;
    node.value = value;
    return Term(std::move(node));
}

std::vector<Step> Term::working(std::set<std::string>& explained) const
{
    std::vector<Step> steps;
    if (m_node->kind == Node::Kind::Symbol)
        explained.erase(m_node->name);
    m_node->collect(explained, steps);
    return steps;
}

Term operator+(const Term& left, const Term& right)
{
    return Term({Term::Node::Kind::Sum, left.value() + right.value(), left.m_node, right.m_node});
}

Term operator-(const Term& left, const Term& right)
{
    return Term({Term::Node::Kind::Difference, left.value() - right.value(), left.m_node, right.m_node});
}

Term operator*(const Term& left, const Term& right)
{
    return Term({Term::Node::Kind::Product, left.value() * right.value(), left.m_node, right.m_node});
}

Term operator/(const Term& left, const Term& right)
{
    return Term({Term::Node::Kind::Quotient, left.value() / right.value(), left.m_node, right.m_node});
}

Term operator-(const Term& term)
{
    return Term(Term::Node{Term::Node::Kind::Negation, -term.value(), term.m_node});
}

Term raised(const Term& base, const Term& exponent)
{
    return Term(
        {Term::Node::Kind::Power, std::pow(base.value(), exponent.value()), base.m_node, exponent.m_node});
}

Term logOf(const Term& term)
{
    return Term::call("log", term, std::log10(term.value()));
}

Term expOf(const Term& term)
{
    return Term::call("exp", term, std::exp(term.value()));
}

Term rootOf(const Term& term)
{
    return Term::call("√", term, std::sqrt(term.value()));
}

Term squared(const Term& term)
{
    return raised(term, 2);
}

Term decibelsOf(const Term& ratio)
{
    return 10 * logOf(ratio);
}

Term ratioOf(const Term& decibels)
{
    return raised(Term(10), decibels / 10);
}

} // namespace fadescope::radio
