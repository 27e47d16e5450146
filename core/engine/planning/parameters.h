#pragma once

#include "core/base/notice.h"
#include "core/radio/plan.h"

#include <QCoreApplication>

namespace fadescope {

/// Bad input to one field of a plan.
class FieldFailure : public Failure {
public:
    FieldFailure(radio::Field failed, NoticeCode code, std::vector<std::string> values)
        : Failure(code, std::move(values)), field(failed)
    {
    }

    radio::Field field;
};

struct Choice {
    /// As an option takes it.
    std::string name;
    QString label;
};

/// What any calculation can take at all. Outside it an input is an error, not a warning.
struct Limits {
    enum class Kind { Any, Whole, Open };

    radio::Bounds bounds;
    Kind kind = Kind::Any;
};

/// One input, described once for the form and for the command line.
struct Parameter {
    enum class Group { Source, Cell, Report, Mobility, Propagation, Walls, Coverage, Transmitter, Receiver };

    radio::Field field;
    /// Without its dashes.
    std::string option;
    /// In JSON.
    std::string key;
    Group group;
    QString label;
    QString help;
    Unit unit = Unit::None;
    Limits limits;
    /// In the order of the enum's values. A number has none.
    std::vector<Choice> choices;

    bool isNumber() const { return std::holds_alternative<radio::Input radio::Plan::*>(field); }
    bool isSet() const { return std::holds_alternative<std::set<radio::PathModel> radio::Plan::*>(field); }
    radio::Input numberIn(const radio::Plan& plan) const;
    /// As it would be typed. Empty for a number that is not given.
    std::string textIn(const radio::Plan& plan) const;
    std::string textOf(double value) const;
    /// Empty text takes a number away. Throws FieldFailure, and then changes nothing.
    void read(const std::string& text, radio::Plan& plan) const;

private:
    double checkedNumber(const std::string& text) const;
    int choiceNamed(const std::string& name) const;
};

class Parameters {
    Q_DECLARE_TR_FUNCTIONS(Parameters)

public:
    static const std::vector<Parameter>& all();
    static const Parameter& of(const radio::Field& field);
    static QString groupTitle(Parameter::Group group);
    static QString modelTitle(radio::PathModel model);

private:
    static std::vector<Parameter> ofPath();
    static std::vector<Parameter> ofWalls();
    static std::vector<Parameter> ofLink();
    static std::vector<Parameter> ofReceiver();
    static std::vector<Parameter> ofNoise();
    static std::vector<Parameter> ofLte();
    static std::vector<Parameter> ofChannel();
    static std::vector<Choice> modelChoices();
};

} // namespace fadescope
