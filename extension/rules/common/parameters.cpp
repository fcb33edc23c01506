#include "rules/common/parameters.h"

#include <cstring>

namespace gridsettle {
namespace {

Quantity parameter_value(Trace trace, const Term& parameter, const ParameterRow& row) {
    Quantity value = trace.input(parameter, row.value, row.source);
    return row.is_default() ? std::move(value).noting(note::shipped_default) : std::move(value);
}

}  // namespace

Parameters::Parameters(std::span<const ParameterDefault> defaults, std::string version)
    : version_(std::move(version)) {
    std::map<std::string, std::vector<const ParameterDefault*>> by_regime;
    for (const ParameterDefault& shipped : defaults) {
        if (predates(shipped.since_version)) {
            continue;
        }
        if (shipped.regime.empty()) {
            add_default(shipped);
        } else {
            by_regime[shipped.regime].push_back(&shipped);
        }
    }
    for (const auto& [regime, own_defaults] : by_regime) {
        Parameters& own = regimes_.emplace_back();
        own.version_ = version_;
        own.regime_ = regime;
        own.by_name_ = by_name_;
        for (const ParameterDefault* shipped : own_defaults) {
            own.add_default(*shipped);
        }
    }
}

void Parameters::add_default(const ParameterDefault& shipped) {
    by_name_[shipped.name].add({shipped.valid_from, shipped.value, {}});
}

void Parameters::add(std::string_view name, const ParameterRow& row) {
    Dated<ParameterRow>& values = by_name_[std::string(name)];
    values.remove_if(
        [&](const ParameterRow& other) { return other.is_default() && other.valid_from > row.valid_from; });
    values.add(row);
    for (Parameters& regime : regimes_) {
        regime.add(name, row);
    }
}

const Parameters& Parameters::in_regime(std::string_view regime) const {
    const auto own = std::ranges::find(regimes_, regime, &Parameters::regime_);
    return own == regimes_.end() ? *this : *own;
}

bool Parameters::predates(const std::string& version) const {
    return strverscmp(version_.c_str(), version.c_str()) < 0;
}

const Dated<ParameterRow>& Parameters::rows(const Term& parameter) const {
    static const Dated<ParameterRow> no_rows;
    const auto found = by_name_.find(parameter.name);
    return found == by_name_.end() ? no_rows : found->second;
}

Quantity Parameters::on(Trace trace, const Term& parameter, Day day) const {
    if (const ParameterRow* row = rows(parameter).on(day)) {
        return parameter_value(trace, parameter, *row);
    }
    return trace.missing(
        parameter, {&finding::missing_parameter, {}, {{"parameter", parameter.name}}, day, hours_1_to_24});
}

Quantity Parameters::average(Trace trace, const Term& parameter, Period period) const {
    return average_over(parameter, rows(parameter).over(period), [&](const auto& stretch) {
        if (stretch.row != nullptr) {
            return parameter_value(trace, parameter, *stretch.row);
        }
        return trace.missing(
            parameter,
            {&finding::missing_parameter, {}, {{"parameter", parameter.name}, {"when", stretch.days}}});
    });
}

void Parameters::warn_if_carried(const Term& parameter, Day day, Findings& findings) const {
    const ParameterRow* row = rows(parameter).on(day);
    if (row != nullptr && !row->is_default() && Month::of(row->valid_from).year < Month::of(day).year) {
        findings.add({&finding::yearly_rate_carried,
                      {},
                      {{"parameter", parameter.name},
                       {"valid_from", OneDay{row->valid_from}},
                       {"year", Ratio(Month::of(day).year)}}});
    }
}

void Parameters::warn_of_fractions(std::initializer_list<const Term*> percentages, Period period,
                                   Findings& findings) const {
    for (const Term* parameter : percentages) {
        for (const auto& [days, row] : rows(*parameter).over(period)) {
            if (row != nullptr && row->value > 0 && row->value < 1) {
                findings.add({&finding::percent_as_fraction,
                              {},
                              {{"parameter", parameter->name}, {"value", row->value}}});
            }
        }
    }
}

}  // namespace gridsettle
