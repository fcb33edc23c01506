// The functions through which SQL and the command read the catalog of bills.
#include "pg/bills/catalog.h"

namespace gridsettle::pg {
namespace {

std::vector<std::string> as_texts(const std::vector<std::string_view>& names) {
    return {names.begin(), names.end()};
}

}  // namespace

SQL_FUNCTION(bills) {
    ResultRows rows(fcinfo);
    int position = 0;
    for (const BillDeclaration& bill : all_bills()) {
        std::vector<std::string> kinds(bill.items.size());
        std::ranges::transform(bill.items, kinds.begin(), &PartyTerms::party_kind);
        rows.add(bill.name, ++position, bill.label.english, bill.label.persian, bill.title.english,
                 bill.title.persian, kinds, as_texts(bill.datasets), as_texts(bill.public_datasets),
                 !bill.items.empty() && bill.hourly.compute != nullptr);
    }
    return 0;
}

SQL_FUNCTION(party_kinds) {
    ResultRows rows(fcinfo);
    int position = 0;
    for (const PartyKind& kind : party_kinds()) {
        rows.add(kind.name, ++position, kind.label.english, kind.label.persian, null_if_empty(kind.dataset),
                 null_if_empty(kind.code_column));
    }
    return 0;
}

SQL_FUNCTION(items) {
    ResultRows rows(fcinfo);
    int position = 0;
    for (const BillDeclaration& bill : all_bills()) {
        for (const auto& [kind, terms] : bill.items) {
            for (const Term* item : terms) {
                rows.add(bill.name, kind, item->name, ++position, item->label.english, item->label.persian,
                         item->clause);
            }
        }
    }
    return 0;
}

SQL_FUNCTION(parameter_terms) {
    ResultRows rows(fcinfo);
    const auto add = [&](const Term& parameter, std::string_view bill) {
        rows.add(parameter.name, null_if_empty(bill), parameter.label.english, parameter.label.persian);
    };
    add(term::own_data, "");
    for (const Term* threshold : plausibility::thresholds) {
        add(*threshold, "");
    }
    for (const BillDeclaration& bill : all_bills()) {
        for (const Term* parameter : bill.parameters) {
            add(*parameter, bill.name);
        }
    }
    return 0;
}

SQL_FUNCTION(kept_views) {
    ResultRows rows(fcinfo);
    for (const BillDeclaration& bill : all_bills()) {
        for (const DetailView& view : bill.kept_views) {
            rows.add(view.name, bill.name);
        }
    }
    return 0;
}

}  // namespace gridsettle::pg
