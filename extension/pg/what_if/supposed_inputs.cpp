#include "pg/what_if/supposed_inputs.h"

#include <fmt/core.h>

#include "values/limits.h"

namespace gridsettle::pg {
namespace {

Month last_month_argument(ViewCall& view) {
    constexpr int most_months = 120;
    if (view.call->args[SupposedInputs::of_last_month].isnull) {
        refuse_argument("last_month", "a Jalali month such as 140207", "NULL");
    }
    const Month last = month_argument(view.call, SupposedInputs::of_last_month, "last_month");
    const int count = view.month().months_until(last) + 1;
    if (count < 1 || count > most_months) {
        throw std::domain_error(fmt::format("expected from 1 to {} months, not {} to {}", most_months,
                                            view.month().text(), last.text()));
    }
    return last;
}

std::optional<int> like_year_argument(ViewCall& view) {
    constexpr int first_input_year = 1279;
    if (view.call->args[SupposedInputs::of_like_year].isnull) {
        return std::nullopt;
    }
    return integer_argument(view.call, SupposedInputs::of_like_year, first_input_year, last_jalali_year);
}

Month first_month_read(const BillDeclaration& bill, Month first, Month last) {
    const std::string code = sql_value(
        fmt::format("SELECT min(lower(amounts)) FROM gridsettle_internal.months_between({}, {}) AS month, "
                    "gridsettle_internal.months_read(month, '{}')",
                    first.code(), last.code(), bill.name));
    return Month::from_code(std::stoi(code)).value_or(first);
}

}  // namespace

SupposedInputs::SupposedInputs(ViewCall& view)
    : first(view.month()),
      last(last_month_argument(view)),
      like_year(like_year_argument(view)),
      only_bill_(optional_text_argument(view.call, of_bill)) {
    const std::string changes = view.jsonb_sql(of_changes);
    // It also refuses the tables of an earlier release.
    view.inputs.relation("parameters");
    sql_value(fmt::format("gridsettle_internal.require_month_and_bill({}, {})", first.code(),
                          only_bill_ ? sql_text(*only_bill_) : "NULL"));
    sql_value(fmt::format("gridsettle_internal.require_overlay_shape({})", changes));
    sql_value(fmt::format("gridsettle_internal.require_overlay_size({}, {})", changes, most_changed_rows));
    for (const BillDeclaration& bill : all_bills()) {
        if (!bill.items.empty() && (!only_bill_ || bill.name == only_bill_)) {
            reads_from_.emplace(&bill, first_month_read(bill, first, last));
        }
    }
    if (like_year) {
        lender_.emplace(*like_year, first, last, reads_from_);
    }

    changes_.emplace(lender_ ? lender_->inputs() : view.inputs, changes, view.jsonb_sql(1));
    for (const std::string& dataset : changes_->datasets()) {
        changes_->require_sound_rules(dataset, days_read(dataset));
    }
    for_all_ = sides_of(*changes_);
    for (const auto& [bill, first_read] : reads_from_) {
        if (lender_ && lender_->needs_own_inputs(*bill, first_read, last)) {
            ChangedInputs own(lender_->inputs(bill), changes, view.jsonb_sql(1));
            for_one_.emplace(bill, sides_of(own));
        }
    }
}

SupposedInputs::Sides SupposedInputs::sides_of(ChangedInputs& changes) const {
    // A party's state hides rows from its changes, but the live side is the same for all.
    Sides sides{lender_ ? changes.unchanged() : Inputs(), changes.all()};
    if (sides.changed.priced_as || changes.changes_energy()) {
        Inputs former = sides.changed.priced_as ? *sides.changed.priced_as : changes.unchanged();
        // A supposed published price still takes the place of the market's ratio.
        former.replace("market_hours", sides.changed.relation("market_hours"));
        sides.changed.priced_as = std::make_shared<Inputs>(std::move(former));
    }
    return sides;
}

Period SupposedInputs::days_read(std::string_view dataset) const {
    Period days{last.days().end, last.days().end};
    for (const auto& [bill, first_read] : reads_from_) {
        if (std::ranges::count(bill->datasets, dataset) > 0) {
            days.first = std::min(days.first, first_read.days().first);
        }
    }
    return days;
}

std::vector<MonthSettlement> SupposedInputs::settlements(Month month, bool with_changes) {
    const auto side = with_changes ? &Sides::changed : &Sides::unchanged;
    std::vector<MonthSettlement> settlements{{for_all_.*side, month, only_bill_}};
    for (auto& [bill, sides] : for_one_) {
        settlements.front().skipped_bills.emplace_back(bill->name);
        settlements.push_back({sides.*side, month, std::string(bill->name)});
    }
    return settlements;
}

analysis::MonthResult SupposedInputs::result(Month month, ResultParts parts, bool with_changes) {
    analysis::MonthResult all;
    for (const MonthSettlement& settlement : settlements(month, with_changes)) {
        analysis::MonthResult some = settlement.result(parts);
        all.lines.merge(some.lines);
        all.figures.merge(some.figures);
        std::ranges::move(some.findings, std::back_inserter(all.findings));
    }
    return all;
}

void SupposedInputs::remark_on_changes(analysis::Notices& notices, bool names_idle_changes) {
    if (changes_->changes_energy_without_payments() && days_read("commitments").days() > 0) {
        notices.remark_on_held_prices();
    }
    if (lender_ && days_read("meter_readings").days() > 0) {
        notices.remark_on_leavers(lender_->customers_that_leave());
    }
    if (!names_idle_changes) {
        return;
    }
    for (const std::string& dataset : changes_->datasets()) {
        for (const analysis::IdleChange& idle : changes_->idle(dataset, days_read(dataset))) {
            notices.remark_on(idle);
        }
    }
}

}  // namespace gridsettle::pg
