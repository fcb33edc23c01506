// The functions through which the journal reads the accounts that the bills declare.
#include <set>

#include "pg/bills/catalog.h"

namespace gridsettle::pg {
namespace {

// sql/ledger/journal/clearing.sql posts to these, for the pools of any bill.
// clang-format off
constexpr std::array<JournalAccount, 2> accounts_of_all_pools{{
    {"rounding", {"Rounding", "اختلاف گرد کردن"}},
    {"absent_parties", {"Parties that this database does not hold", "طرف‌هایی که در این پایگاه داده نیستند"}},
}};
// clang-format on

}  // namespace

SQL_FUNCTION(accounts) {
    ResultRows rows(fcinfo);
    // Several bills may post to one account.
    std::set<std::pair<std::string_view, std::string_view>> listed;
    const auto add = [&](const JournalAccount& account, std::string_view kind) {
        if (!account.name.empty() && listed.insert({account.name, kind}).second) {
            rows.add(account.name, kind, static_cast<int>(listed.size()), account.label.english,
                     account.label.persian);
        }
    };
    for (const PartyKind& kind : party_kinds()) {
        add({kind.name, kind.label}, "party");
    }
    for (const BillDeclaration& bill : all_bills()) {
        for (const AccountOfItems& declared : bill.accounts) {
            add(declared.account, declared.is_pool() ? "clearing" : "named");
            add(declared.remainder, "named");
        }
    }
    for (const JournalAccount& account : accounts_of_all_pools) {
        add(account, "named");
    }
    return 0;
}

SQL_FUNCTION(item_accounts) {
    ResultRows rows(fcinfo);
    for (const BillDeclaration& bill : all_bills()) {
        for (const AccountOfItems& declared : bill.accounts) {
            for (const Term* item : declared.items) {
                rows.add(bill.name, item->name, declared.account.name, null_if_empty(declared.shared_among),
                         null_if_empty(declared.remainder.name));
            }
        }
    }
    return 0;
}

}  // namespace gridsettle::pg
