#include "pg/views/view_columns.h"

#include <fmt/format.h>

#include <vector>

extern "C" {
#include <catalog/namespace.h>
#include <utils/typcache.h>
}

namespace gridsettle::pg {

TupleDesc view_columns(const std::string& view, std::string_view period_column) {
    return server([&] {
        const Oid relation = get_relname_relid(view.c_str(), get_namespace_oid("gridsettle", false));
        if (!OidIsValid(relation)) {
            ereport(ERROR, (errcode(ERRCODE_UNDEFINED_TABLE),
                            errmsg("gridsettle.%s is missing; run gridsettle init", view.c_str())));
        }
        TupleDesc all = lookup_rowtype_tupdesc_copy(get_rel_type_id(relation), -1);
        TupleDesc written = CreateTemplateTupleDesc(all->natts - 1);
        AttrNumber count = 0;
        for (AttrNumber column = 1; column <= all->natts && count < written->natts; ++column) {
            if (NameStr(TupleDescAttr(all, column - 1)->attname) != period_column) {
                TupleDescCopyEntry(written, ++count, all, column);
            }
        }
        return BlessTupleDesc(written);
    });
}

std::string columns_sql(TupleDesc columns) {
    std::vector<std::string> definitions;
    for (int position = 0; position < columns->natts; ++position) {
        const FormData_pg_attribute* column = TupleDescAttr(columns, position);
        definitions.push_back(fmt::format("{} {}",
                                          server([&] { return quote_identifier(NameStr(column->attname)); }),
                                          server([&] { return format_type_be(column->atttypid); })));
    }
    return fmt::format("{}", fmt::join(definitions, ", "));
}

}  // namespace gridsettle::pg
