#include "rules/customers/market/doubts.h"

#include "rules/customers/market/balance.h"
#include "rules/customers/market/edition.h"
#include "rules/customers/market/terms.h"

namespace gridsettle::customers::market {
namespace {

constexpr Month first_month_seen{1403, 9};
constexpr Month last_month_seen{1404, 9};
// Two bills seem to cap the charge near 90,000 Rials a kvarh.
constexpr int least_reactive_cap = 85'000;

// The formatter miscounts the width of Persian text.
// clang-format off
namespace reason {
constexpr Words later{"We have seen no bill later than 1404/09.", "قبضی پس از ۱۴۰۴/۰۹ ندیده‌ایم."};
constexpr Words large{"We have seen no bill above 5 MW, or at 63 kV or more.", "قبضی با قدرت بیش از ۵ مگاوات، یا با ولتاژ ۶۳ کیلوولت و بالاتر ندیده‌ایم."};
constexpr Words two_rates{"We have seen no bill of a two-rate meter.", "قبضی با کنتور دوزمانه ندیده‌ایم."};
constexpr Words licence{"We have seen no bill whose licence expires within its period.", "قبضی که پروانهٔ آن در میان دوره منقضی شود ندیده‌ایم."};
constexpr Words markup{"We do not know when the market's markup rose from 1.2 to 1.3.", "نمی‌دانیم ضریب نرخ بازار از چه روزی از ۱/۲ به ۱/۳ رسید."};
constexpr Words free_connection{"The tariff of a free connection may be multiplied by 1.2.", "شاید تعرفهٔ انشعاب آزاد در ۱/۲ ضرب شود."};
constexpr Words overrun{"Our formula for overrun rests on four bills.", "فرمول ما برای تجاوز از قدرت تنها بر چهار قبض استوار است."};
constexpr Words green{"We do not know how far green energy and own generation cover article 16.", "نمی‌دانیم انرژی سبز و تولید خود تا چه اندازه مادهٔ ۱۶ را پوشش می‌دهد."};
constexpr Words cap{"Some bills seem to cap the reactive charge.", "به نظر می‌رسد برخی قبض‌ها برای بهای راکتیو سقف دارند."};
constexpr Words transit{"One company bills less transit than our rules give, for no known reason.", "یک شرکت ترانزیت را کمتر از قواعد ما حساب می‌کند، و علت آن معلوم نیست."};
}  // namespace reason
// clang-format on

}  // namespace

std::vector<Doubt> doubts_of(const BillBasis& basis) {
    const CustomerTerms& terms = basis.terms;
    const Reading& reading = basis.reading;
    const Month month = Month::of(reading.days.last());
    const Quantity unlicensed = basis.unlicensed_days();
    const Quantity green =
        sum_over(balances_of(basis), [](const BandBalance& band) { return band.green_kwh; });
    const Quantity above_cap = edition().bill(basis).amount_of(line::reactive) -
                               reading.reactive_kvarh.value_or(0) * least_reactive_cap;

    const std::vector<std::pair<bool, Doubt>> cases{
        {month > last_month_seen, {&reason::later}},
        {terms.contract_kw > largest_contract_seen_kw || terms.voltage_kv >= lowest_subtransmission_kv,
         {&reason::large}},
        {terms.two_rate_meter, {&reason::two_rates}},
        {unlicensed.is_positive() && (basis.days() - unlicensed).is_positive(), {&reason::licence}},
        {month < first_month_seen, {&reason::markup, line::wholesale_energy.name}},
        {terms.free_connection, {&reason::free_connection, line::tariff_energy.name}},
        {reading.demand_kw > terms.contract_kw, {&reason::overrun, line::overrun.name}},
        {green.is_positive(), {&reason::green, line::article16.name}},
        {above_cap.is_positive(), {&reason::cap, line::reactive.name, true}},
        {true, {&reason::transit, line::transit.name, true}},
    };
    std::vector<Doubt> doubts;
    for (const auto& [applies, doubt] : cases) {
        if (applies) {
            doubts.push_back(doubt);
        }
    }
    return doubts;
}

}  // namespace gridsettle::customers::market
