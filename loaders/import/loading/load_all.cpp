#include "import/loading/load_all.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/loading/staged.h"

namespace gridsettle::loaders {
namespace {

std::vector<DatasetLoad> by_dataset(const std::vector<Dataset>& datasets,
                                    const std::vector<Layout>& layouts) {
    std::vector<DatasetLoad> loads;
    for (const Dataset& dataset : datasets) {
        DatasetLoad load{&dataset};
        for (const Layout& layout : layouts) {
            if (layout.dataset == &dataset) {
                load.layouts.push_back(&layout);
            }
        }
        if (!load.layouts.empty()) {
            loads.push_back(load);
        }
    }
    return loads;
}

// As ISO text, which sorts as the days do.
struct DaysSeen {
    std::string first;
    std::string last;

    void include(const std::string& day) {
        if (first.empty() || day < first) {
            first = day;
        }
        if (day > last) {
            last = day;
        }
    }
};

std::size_t date_value(const Layout& layout) {
    const std::vector<std::string> names = column_names(layout);
    return std::ranges::find(names, "date") - names.begin();
}

// Counts no further than is needed to tell.
bool has_more_rows(Database& database, const DatasetLoad& load, const DaysSeen& days, std::int64_t rows) {
    return !days.first.empty() &&
           database.holds(fmt::format("SELECT EXISTS (SELECT FROM {} WHERE date BETWEEN $1 AND $2 OFFSET $3)",
                                      load.table()),
                          {days.first, days.last, std::to_string(rows)});
}

DaysSeen stored_days(Database& database, const DatasetLoad& load) {
    const ResultRow range = database.query("SELECT min(date), max(date) FROM " + load.table()).front();
    return {range.text("min"), range.text("max")};
}

// If the first row's day is stored, the file is a correction, and a direct copy would only be rolled back.
bool seems_new(LoadContext& context, const DatasetLoad& load) {
    if (context.replacement) {
        const Period period = context.replacement->period();
        if (has_more_rows(context.database, load, {iso_text(period.first), iso_text(period.last())}, 0)) {
            return false;
        }
    }
    Faults unreported;
    Records records(*load.layouts.front(), unreported);
    const Record* first = records.next_or_blank();
    const std::string day =
        first != nullptr ? first->values[date_value(*load.layouts.front())].value_or("") : "";
    return !has_more_rows(context.database, load, {day, day}, 0);
}

// The fast way: hourly rows for days that have none yet go straight into their table. False, with nothing
// written and no fault reported, if the rows need staging after all.
bool load_directly(LoadContext& context, DatasetLoad& load) {
    if (!load.dataset->is_hourly || !seems_new(context, load)) {
        return false;
    }
    std::vector<SheetReport> reports;
    std::int64_t rows = 0;
    const DaysSeen stored = stored_days(context.database, load);
    const auto copy_all = [&] {
        DaysSeen days;
        for (const Layout* layout : load.layouts) {
            Faults faults;
            bool may_mix_offers = false;
            const auto accepts = [&, earlier_end = days.last,
                                  date = date_value(*layout)](const Record& record) {
                const std::string& day = record.values[date].value();
                days.include(day);
                may_mix_offers = load.is_offers() && day <= earlier_end;
                return faults.count() == 0 && !may_mix_offers;
            };
            const std::string change =
                context.database
                    .value("SELECT gridsettle_internal.change_for_file($1)", {recorded_name(*layout)})
                    .value();
            reports.push_back(
                transfer(context.database, *layout, {load.table(), "change", change, accepts}, faults));
            rows += reports.back().rows;
            if (faults.count() > 0 || may_mix_offers) {
                return false;
            }
        }
        // Rows that were there before may be steps to replace, or have codes that these spell differently.
        return days.first > stored.last || days.last < stored.first ||
               !has_more_rows(context.database, load, days, rows);
    };
    if (context.database.attempt(copy_all)) {
        return false;
    }
    load.reports = reports;
    load.counts.added = rows;
    return true;
}

}  // namespace

std::vector<DatasetLoad> load_all(LoadContext& context, const std::vector<Dataset>& datasets,
                                  const std::vector<Layout>& layouts) {
    std::vector<DatasetLoad> loads = by_dataset(datasets, layouts);
    // Other writers wait, so that what was compared with is still there when it is written over. Readers do
    // not.
    for (const DatasetLoad& load : loads) {
        context.database.query("SELECT gridsettle_internal.lock_dataset($1)", {load.dataset->name});
    }

    // --replace removes rows in reverse order, since a reading can go only after its extra charges. Nothing
    // refers to hourly rows, so each hourly dataset is staged later, when it is written.
    std::vector<std::optional<StagedLoad>> staged(loads.size());
    if (context.replacement) {
        for (std::size_t index = 0; index < loads.size(); ++index) {
            if (!loads[index].dataset->is_hourly) {
                staged[index].emplace(context, loads[index]);
            }
        }
        for (std::size_t index = loads.size(); index-- > 0;) {
            if (staged[index]) {
                staged[index]->remove_absent_rows();
            }
        }
    }

    for (std::size_t index = 0; index < loads.size(); ++index) {
        if (staged[index]) {
            staged[index]->write();
        } else if (!context.faults.are_enough() && !load_directly(context, loads[index])) {
            StagedLoad load(context, loads[index]);
            load.remove_absent_rows();
            load.write();
        }
    }
    return loads;
}

}  // namespace gridsettle::loaders
