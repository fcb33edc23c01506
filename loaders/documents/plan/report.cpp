#include "documents/plan/report.h"

#include "documents/plan/wording.h"

namespace gridsettle::loaders {
namespace {

std::vector<std::string> plan_messages(const ResultRows& rows, const char* part) {
    std::vector<std::string> messages;
    for (const ResultRow& row : rows.where("part", part)) {
        messages.push_back(row.text("message"));
    }
    return messages;
}

Table cost_cases(const ResultRows& rows, bool is_hindsight, const Voice& say) {
    Table cases{{{say(plan_words::use)},
                 {say(plan_words::with_plan), true},
                 {say(plan_words::without_plan), true},
                 {say(plan_words::saving), true}},
                {}};
    const auto add = [&](const Phrase& use, const ResultRow& row) {
        cases.rows.push_back({say(use), row["expected_cost"], row["cost_without_plan"], row["saving"]});
    };
    add(is_hindsight ? plan_words::as_read : plan_words::as_expected, rows.where("part", "offer").front());
    for (const ResultRow& row : rows.where("part", "other_use")) {
        add(row.integer("use_pct") < 100 ? plan_words::less_use : plan_words::more_use, row);
    }
    return with_missing_numbers_as(say(plan_words::unknown), cases);
}

std::string plan_outcome(const ResultRow& totals, bool is_hindsight, const Voice& say) {
    const auto rials = [&](std::string_view column) { return say.number(totals.text(column)); };
    const auto is_positive = [&](std::string_view column) {
        return totals[column] != "0" && !totals.text(column).starts_with('-');
    };
    if (!is_hindsight) {
        return is_positive("saving") ? say(plan_words::plan_saves, rials("saving"))
                                     : say(plan_words::buy_nothing);
    }
    return is_positive("lost") ? say(plan_words::hindsight_saves, rials("cost_as_bought"), rials("lost"))
                               : say(plan_words::nothing_lost, rials("cost_as_bought"));
}

std::string plan_proof(const ResultRow& totals, const Voice& say) {
    if (!totals["gap"]) {
        return say(plan_words::unbounded);
    }
    return say(totals.is_true("is_proven") ? plan_words::proven : plan_words::unproven,
               say.number(totals.integer("gap")));
}

}  // namespace

PlanReport plan_report(const ResultRows& rows, const std::string& customer, bool is_hindsight,
                       const Voice& say) {
    if (const std::vector<std::string> blockers = plan_messages(rows, "blocker"); !blockers.empty()) {
        throw Refusal(say(plan_words::not_planned) + "\n  " + joined(blockers, "\n  "));
    }
    const ResultRows offers = rows.where("part", "offer");
    const ResultRow& totals = offers.front();
    return {
        .title = say(is_hindsight ? plan_words::hindsight_title : plan_words::title, customer),
        .days = say.digits(say(plan_words::days, rows.front().text("from_day"), rows.front().text("to_day"))),
        .is_hindsight = is_hindsight,
        .offers = offers,
        .points = rows.where("part", "point"),
        .purchases = offers.where([](const ResultRow& offer) { return offer["kw"] != "0"; }),
        .rejected = offers.where("kw", "0"),
        .cases = cost_cases(rows, is_hindsight, say),
        .outcome = plan_outcome(totals, is_hindsight, say),
        .proof = plan_proof(totals, say),
        .warnings = plan_messages(rows, "warning"),
        .assumptions = plan_messages(rows, "assumption")};
}

Table table_of_offers(const ResultRows& offers, const Voice& say) {
    return table_of(offers, {{"offer", say(plan_words::offer)},
                             {"venue_label", say(plan_words::venue)},
                             {"band_label", say(plan_words::band)},
                             {"price", say(plan_words::price)},
                             {"kw", say(plan_words::kw)},
                             {"whole_kwh", say(plan_words::kwh)},
                             {"cost", say(plan_words::cost)}});
}

}  // namespace gridsettle::loaders
