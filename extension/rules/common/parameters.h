// The procedures' constants and the announced rates, by day.
#pragma once

#include <initializer_list>
#include <limits>
#include <map>
#include <span>

#include "rules/common/dated.h"

namespace gridsettle {

struct ParameterRow {
    Day valid_from = 0;
    Ratio value;
    Source source;

    bool is_default() const { return source.dataset.empty(); }
};

// A value that comes with the product: a row of gridsettle.parameter_defaults().
struct ParameterDefault {
    std::string name;
    Ratio value;
    Day valid_from = std::numeric_limits<Day>::min();
    std::string regime{};  // empty for every bill
    std::string since_version{};
};

// A parameter is known by the Term that bears its name.
class Parameters {
public:
    // With the defaults that this version of gridsettle had, so that its runs can be computed again.
    explicit Parameters(std::span<const ParameterDefault> defaults = {},
                        std::string version = GRIDSETTLE_VERSION);
    // A user's row. It ends every default from its valid_from on.
    void add(std::string_view name, const ParameterRow& row);

    // The same rows, over the defaults of a regime of customers' bills.
    const Parameters& in_regime(std::string_view regime) const;
    bool predates(const std::string& version) const;

    const Dated<ParameterRow>& rows(const Term& parameter) const;

    Quantity on(Trace trace, const Term& parameter, Day day) const;
    Quantity average(Trace trace, const Term& parameter, Period period) const;
    // A switch is read on the period's last day.
    Quantity switch_for(Trace trace, const Term& parameter, Period period) const {
        return on(trace, parameter, period.last());
    }
    bool is_on(const Term& parameter, Period period) const {
        return switch_for(Trace(), parameter, period).value() > 0;
    }

    // For a rate that is announced anew each year.
    void warn_if_carried(const Term& parameter, Day day, Findings& findings) const;
    void warn_of_fractions(std::initializer_list<const Term*> percentages, Period period,
                           Findings& findings) const;

private:
    void add_default(const ParameterDefault& shipped);

    std::string version_;
    std::string regime_;
    std::vector<Parameters> regimes_;  // those that have defaults of their own
    std::map<std::string, Dated<ParameterRow>, std::less<>> by_name_;
};

}  // namespace gridsettle
