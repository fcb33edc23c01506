// Words a finding that SQL has found, so that all findings get their sentences in one way.
#include "pg/arguments.h"
#include "pg/functions/json_rows.h"
#include "pg/views/statement.h"
#include "rules/plausibility/finding_kinds.h"

extern "C" {
#include <utils/jsonb.h>
}

namespace gridsettle::pg {
namespace {

const FindingKind& kind_named(std::string_view name) {
    static const std::map<std::string_view, const FindingKind*> kinds{
        {"absent_file", &finding::absent_file},
        {"absent_party", &finding::absent_party},
        {"terms_without_reading", &finding::terms_without_reading},
        {"unusual_efficiency", &finding::unusual_efficiency},
        {"unusual_fuel", &finding::unusual_fuel},
        {"unusual_consumption", &finding::unusual_consumption},
        {"unusual_demand", &finding::unusual_demand},
        {"unusual_amount", &finding::unusual_amount},
        {"reading_issued_elsewhere", &finding::reading_issued_elsewhere},
        {"stray_date", &finding::stray_date},
        {"implausible_reading_length", &finding::implausible_reading_length}};
    const auto found = kinds.find(name);
    if (found == kinds.end()) {
        refuse_argument("kind", "a kind of finding that SQL finds", name);
    }
    return *found->second;
}

// The end of a fact's name says whether it is a month or a day.
FactValue fact_value(std::string_view name, const JsonbValue& value) {
    if (value.type != jbvNumeric && value.type != jbvString) {
        refuse_argument(name, "a number or a text", "another JSON value");
    }
    if (value.type == jbvString) {
        const std::string text(string_of(value));
        if (!name.ends_with("date")) {
            return text;
        }
        const Day day = DatumGetDateADT(
            server([&] { return DirectFunctionCall1(date_in, CStringGetDatum(text.c_str())); }));
        if (!is_in_calendar(day)) {
            refuse_outside_calendar(name);
        }
        return OneDay{day};
    }
    const std::string digits = DatumGetCString(
        server([&] { return DirectFunctionCall1(numeric_out, PointerGetDatum(value.val.numeric)); }));
    if (!name.ends_with("month")) {
        return Ratio::parse(digits);
    }
    const std::optional<Month> month =
        digits.size() == 6 ? Month::from_code(std::stoi(digits)) : std::nullopt;
    if (!month) {
        refuse_outside_calendar(name);
    }
    return *month;
}

}  // namespace

SQL_FUNCTION(worded_finding) {
    ResultRows rows(fcinfo);
    const Jsonb* facts = server([&] { return PG_GETARG_JSONB_P(4); });
    if (!JB_ROOT_IS_OBJECT(facts)) {
        refuse_argument("facts", "a JSON object", "another JSON value");
    }
    Finding found{&kind_named(text_argument(fcinfo, 0)),
                  {text_argument(fcinfo, 2), std::string(text_argument(fcinfo, 3))}};
    const std::vector<const JsonbValue*> members = members_of(&facts->root);
    for (std::size_t key = 0; key < members.size(); key += 2) {
        const std::string_view name = string_of(*members[key]);
        if (members[key + 1]->type != jbvNull) {
            found.facts.push_back({name, fact_value(name, *members[key + 1])});
        }
    }
    Findings findings;
    findings.add(found);
    write_findings(rows, text_argument(fcinfo, 1), findings);
    return 0;
}

}  // namespace gridsettle::pg
