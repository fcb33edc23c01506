// The state of one dataset in a load.
#pragma once

#include "import/loading/replacement.h"
#include "import/loading/transfer.h"

namespace gridsettle::loaders {

struct RowCounts {
    std::int64_t added = 0;
    std::int64_t changed = 0;
    std::int64_t unchanged = 0;
    std::int64_t removed = 0;
};

struct DatasetLoad {
    const Dataset* dataset = nullptr;
    std::vector<const Layout*> layouts = {};
    std::vector<SheetReport> reports = {};
    RowCounts counts = {};
    std::vector<std::string> notes = {};

    std::string table() const { return "gridsettle." + dataset->name; }
    // The one dataset in which rows form a group that is replaced as a whole.
    bool is_offers() const { return dataset->name == "offers"; }
};

// What all datasets of a load share.
struct LoadContext {
    Database& database;
    const std::optional<Replacement>& replacement;
    Faults& faults;
    // The datasets that have a refused row. Rows that refer to such a row are not reported again.
    std::set<std::string> refused_datasets;
};

}  // namespace gridsettle::loaders
