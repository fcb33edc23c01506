// Offers and forecasts, from any file that load would read.
#pragma once

#include "import/cleaning/column.h"
#include "import/layout/options.h"
#include "import/record_table.h"

namespace gridsettle::loaders {

class PlanFiles {
public:
    // The columns take their labels and choices from the database's datasets.
    PlanFiles(std::vector<Dataset> datasets, const ReadingOptions& options)
        : datasets_(std::move(datasets)), options_(options) {}

    // Each gives a JSON array of rows. It prints notes and faults, and throws Refusal.
    std::string offers(const std::string& path);
    // Where the file names customers, the rows of the others are left out.
    std::string forecast(const std::string& path, const std::string& customer);

    // Throws WrongUsage.
    void require_all_flags_used() const { options_.require_all_used(used_flags_); }

private:
    std::vector<Column> columns_of(std::string_view dataset) const;
    Table read(const std::string& path, const Dataset& dataset, std::size_t most_rows,
               const RowFilter& filter = {});

    std::vector<Dataset> datasets_;
    const ReadingOptions& options_;
    std::set<std::string> used_flags_;
};

}  // namespace gridsettle::loaders
