// Words what SQL finds in the ledger and in the record of loads.
#include "pg/arguments.h"
#include "pg/views/statement.h"
#include "rules/common/focus.h"
#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::pg {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Words source_in_file{"Source: {file}, load {load}.", "منبع: {file}، بارگذاری {load}."};
constexpr Words source_in_dataset{"Source: {dataset}, load {load}.", "منبع: {dataset}، بارگذاری {load}."};
constexpr Words source_in_line{"Source: {file} line {line}, load {load}.", "منبع: {file} سطر {line}، بارگذاری {load}."};
// clang-format on

}  // namespace

SQL_FUNCTION(source_sentence) {
    const int line = PG_GETARG_INT32(1);
    const Language language = PG_GETARG_BOOL(3) ? Language::persian : Language::english;
    // Rows that SQL wrote have no file, and come with their dataset's name.
    const std::string name(text_argument(fcinfo, 0));
    const Words& without_line = name.find('.') == std::string::npos ? source_in_dataset : source_in_file;
    const Facts facts{
        {"file", name}, {"dataset", name}, {"line", Ratio(line)}, {"load", Ratio(PG_GETARG_INT64(2))}};
    return text_datum(worded(line > 0 ? source_in_line : without_line, facts, language));
}

SQL_FUNCTION(moved_reading_finding) {
    ResultRows rows(fcinfo);
    const Party customer{party_kind::customer, std::string(text_argument(fcinfo, 0))};
    const Facts facts{{"from_date", OneDay{day_argument(fcinfo, 1, "from_date")}},
                      {"issued_month", month_argument(fcinfo, 2, "issued_month")}};
    write_finding(rows, "customer",
                  {{&finding::reading_issued_elsewhere, customer, facts}, only(customer.code)});
    return 0;
}

}  // namespace gridsettle::pg
