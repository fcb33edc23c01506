#include "pg/what_if/supposed_inputs.h"

#include <fmt/core.h>

#include "values/limits.h"

namespace gridsettle::pg {
namespace {

Month last_month_argument(ViewCall& view) {
    constexpr int most_months = 120;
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

void add_all(Borrowed& all, const Borrowed& more) {
    for (const auto& [dataset, months] : more) {
        all[dataset].insert(months.begin(), months.end());
    }
}

// Whether this bill would see rows that only another bill borrows, as fuel that has arrived would see the
// hours that support borrows.
bool would_read_borrowed(const BillDeclaration& bill, Month first_read, const Borrowed& own,
                         const Borrowed& all) {
    return std::ranges::any_of(all, [&](const auto& lent) {
        const auto is_not_own = [&](Month month) {
            return month >= first_read && !(own.contains(lent.first) && own.at(lent.first).contains(month));
        };
        return lent.first != "maintenance" && std::ranges::count(bill.datasets, lent.first) > 0 &&
               std::ranges::any_of(lent.second, is_not_own);
    });
}

}  // namespace

analysis::MonthResult SupposedMonth::result(ResultParts parts) const {
    analysis::MonthResult all;
    for (const MonthSettlement& settlement : settlements) {
        analysis::MonthResult some = settlement.result(parts);
        all.lines.merge(some.lines);
        std::ranges::move(some.findings, std::back_inserter(all.findings));
    }
    return all;
}

SupposedInputs::SupposedInputs(ViewCall& view)
    : first(view.month()),
      last(last_month_argument(view)),
      like_year(like_year_argument(view)),
      stored_(view.inputs),
      only_bill_(optional_text_argument(view.call, of_bill)) {
    const std::string changes = view.jsonb_sql(of_changes);
    // This refuses the tables of an earlier release, before any query meets them.
    view.inputs.relation("parameters");
    sql_value(fmt::format("gridsettle_internal.require_month_and_bill({}, {})", first.code(),
                          only_bill_ ? sql_text(*only_bill_) : "NULL"));
    sql_value(fmt::format("gridsettle_internal.require_overlay_shape({})", changes));
    sql_value(fmt::format("gridsettle_internal.require_overlay_size({}, {})", changes, most_changed_rows));
    Borrowed borrowed;
    for (const BillDeclaration& bill : all_bills()) {
        if (!bill.items.empty() && (!only_bill_ || bill.name == only_bill_)) {
            const Month first_read = reads_from_[&bill] = first_month_read(bill, first, last);
            add_all(borrowed, like_year ? borrowed_by(bill, first_read, last) : Borrowed());
        }
    }
    changes_.emplace(like_year ? inputs_like_year(*like_year, borrowed, first, last) : stored_, changes,
                     view.jsonb_sql(1));
    changes_->require_all_sound(std::bind_front(&SupposedInputs::days_read, this));
}

SupposedMonth SupposedInputs::in(Month month, bool with_changes) {
    SupposedMonth supposed;
    const auto settle_with = [&](Inputs inputs, const std::optional<std::string>& bill) {
        supposed.inputs.push_back(with_changes ? changes_->laid_over(std::move(inputs)) : std::move(inputs));
        supposed.settlements.push_back({supposed.inputs.back(), month, bill});
    };
    if (!like_year) {
        // A party's state hides rows from its changes, but the live side is the same for all.
        settle_with(with_changes ? stored_ : Inputs(), only_bill_);
        return supposed;
    }

    std::map<const BillDeclaration*, std::pair<Month, Borrowed>> by_bill;
    Borrowed all;
    for (const auto& [bill, first_of_range] : reads_from_) {
        const Month first_read = first_month_read(*bill, month, month);
        add_all(all, (by_bill[bill] = {first_read, borrowed_by(*bill, first_read, month)}).second);
    }
    settle_with(inputs_like_year(*like_year, all, month, month), only_bill_);
    for (const auto& [bill, own] : by_bill) {
        if (would_read_borrowed(*bill, own.first, own.second, all)) {
            supposed.settlements.front().skipped_bills.emplace_back(bill->name);
            settle_with(inputs_like_year(*like_year, own.second, month, month), std::string(bill->name));
        }
    }
    return supposed;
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

void SupposedInputs::remark_on_changes(analysis::Notices& notices, bool names_idle_changes) {
    if (changes_->changes_energy_without_payments() && days_read("commitments").days() > 0) {
        notices.remark(analysis::notice::prices_held);
    }
    const bool borrows_readings = like_year && days_read("meter_readings").days() > 0;
    if (const int leavers = borrows_readings ? customers_that_leave(*like_year, last) : 0; leavers > 0) {
        notices.remark(analysis::notice::customers_left, {{"count", Ratio(leavers)}});
    }
    if (names_idle_changes) {
        changes_->remark_on_idle(std::bind_front(&SupposedInputs::days_read, this), notices);
    }
}

}  // namespace gridsettle::pg
