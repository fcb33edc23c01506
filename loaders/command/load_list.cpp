#include "command/load_list.h"

#include "command/moments.h"

namespace gridsettle::loaders {

Table load_list(Database& database, const Value& last_load, const Value& most_loads) {
    const ResultRows loads = database.query(fmt::format(R"(
        SELECT load, {} AS loaded_at, loaded_by, added, changed, removed,
               CASE WHEN cardinality(datasets) > 2 THEN cardinality(datasets) || ' datasets'
                    ELSE array_to_string(datasets, ', ') END AS datasets,
               CASE WHEN cardinality(files) > 1 THEN cardinality(files) || ' files'
                    ELSE coalesce(files[1], 'SQL') END AS source,
               note
        FROM (SELECT * FROM gridsettle.loads WHERE coalesce(load <= $1, true) ORDER BY load DESC LIMIT $2) AS latest
        ORDER BY load)",
                                                        tehran_time_sql("loaded_at")),
                                            {last_load, most_loads});
    return table_of({{"load", true},
                     {"loaded_at"},
                     {"loaded_by"},
                     {"added", true},
                     {"changed", true},
                     {"removed", true},
                     {"datasets"},
                     {"source"},
                     {"note"}},
                    loads);
}

}  // namespace gridsettle::loaders
