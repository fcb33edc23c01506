#include "import/loading/replacement.h"

#include <algorithm>

namespace gridsettle::loaders {

Replacement::Replacement(Period period, const std::vector<std::string>& conditions)
    : period_(period), conditions_(assignments("--where", conditions)) {}

bool Replacement::covers(const Dataset& dataset) const {
    const ColumnNames names(dataset);
    return std::ranges::all_of(
        conditions_, [&](const Assignment& condition) { return names.find(condition.name).has_value(); });
}

Values Replacement::arguments_for(const Dataset& dataset) const {
    const ColumnNames names(dataset);
    Values columns;
    Values values;
    for (const Assignment& condition : conditions_) {
        const Column& column = dataset.columns[names.find(condition.name).value().column];
        columns.emplace_back(column.name);
        values.push_back(flag_value("--where", condition, column, {}));
    }
    return {dataset.name, iso_text(period_.first), iso_text(period_.last()), array_value(columns),
            array_value(values)};
}

}  // namespace gridsettle::loaders
