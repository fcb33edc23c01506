#include "pg/bills/results.h"

namespace gridsettle::pg {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Words paid_to_party{
    "The party is paid this amount, so its statement shows it with the opposite sign.",
    "این مبلغ به طرف حساب پرداخت می‌شود، پس در صورتحساب او با علامت مخالف می‌آید."};
// clang-format on

}  // namespace

void PartyResults::charge(const Term& item, const Quantity& amount) const {
    if (wanted_.lines) {
        wanted_.lines({bill_, party_, reference_, item.name, amount});
    }
}

void PartyResults::pay(const Term& item, const Quantity& amount) const {
    charge(item, step(item, -amount).of(on_statement).noting(paid_to_party));
}

void PartyResults::other_cost(const OtherCost& cost, const std::optional<Quantity>& amount) const {
    if (wanted_.other_costs && amount) {
        wanted_.other_costs({cost.bill, party_, reference_, cost.item.name, *amount});
    }
}

void PartyResults::figure(const Figure& figure, const std::optional<Quantity>& value,
                          std::string_view part) const {
    if (wanted_.figures && value) {
        wanted_.figures({bill_, party_, reference_, figure.name, *value, part});
    }
}

void PartyResults::explain(std::initializer_list<std::optional<Quantity>> quantities) const {
    for (const std::optional<Quantity>& quantity : quantities) {
        if (wanted_.quantities && quantity && !step_name(*quantity).empty()) {
            wanted_.quantities({bill_, party_, reference_, step_name(*quantity), *quantity});
        }
    }
}

void PartyResults::side(const std::function<DrivenBill()>& driven) const {
    if (wanted_.sides) {
        wanted_.sides({bill_, party_, reference_, driven});
    }
}

}  // namespace gridsettle::pg
