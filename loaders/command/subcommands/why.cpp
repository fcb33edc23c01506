#include "command/subcommand.h"
#include "documents/statements/wording.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase issued_side{"{} as of run {}", "{} تا صورتحساب شمارهٔ {}"};
constexpr Phrase saved_side{"{} in the scenario {}", "{} در سناریوی {}"};
constexpr Phrase compared_sides{"{} against {}, in Rials. A positive amount is more to pay, or less to be paid.",
                                "{} در مقایسه با {}، به ریال. مبلغ مثبت یعنی بدهی بیشتر یا طلب کمتر."};
constexpr Phrase no_line_differs{"No line differs between {} and {}.", "هیچ قلمی بین {} و {} تفاوت ندارد."};
constexpr Phrase only_largest{"These are {} of the {} causes; --top all lists every one.",
                              "این‌ها {} علت از {} علت هستند؛ برای دیدن همه --top all را بدهید."};
constexpr Phrase some_lines_unknown{"Some lines are unknown; {} says which input of each month is missing.",
                                    "برخی اقلام به علت نقص اطلاعات محاسبه نشد؛ {} می‌گوید کدام داده نرسیده است."};
constexpr Phrase unknown_lines{"Lines that are unknown", "اقلام محاسبه‌نشده"};
// clang-format on

// A row for each party's cause, the largest first; then one for each group, and the total. A customer is
// computed alone, and an owner's plants together.
constexpr auto ranked_causes_sql = R"(
    WITH owned AS MATERIALIZED (
        SELECT * FROM (SELECT 'plant', plant FROM $own.plants
                       UNION SELECT party_kind, party FROM $own.ownership WHERE owner = $8) AS held (party_kind, party)
        WHERE $own.owner_of($1, party, party_kind) = $8 AND coalesce(party = $6, true) AND coalesce(party_kind = $7, true)),
    asked AS (
        SELECT DISTINCT party_kind, CASE party_kind WHEN 'customer' THEN party END AS party FROM owned
        UNION ALL SELECT $7, $6 WHERE $8 IS NULL),
    causes AS MATERIALIZED (
        SELECT bridge.party_kind, bridge.party, bill, CASE WHEN $9 THEN item END AS item, driver, driver_group, unit,
               max(from_value) AS from_value, max(to_value) AS to_value, sum(amount) AS amount
        FROM asked, $own.bridge(month => $1, from_month => $2, run => $3, from_run => $4, bill => $5,
                                      party => asked.party, party_kind => asked.party_kind, scenario => $12, from_scenario => $13)
        WHERE $8 IS NULL OR (bridge.party_kind, bridge.party) IN (TABLE owned)
        GROUP BY 1, 2, 3, 4, 5, 6, 7)
    (SELECT party_kind, party, bill, item, driver, causes.driver_group, from_value, to_value, causes.unit, amount,
            CASE $11 WHEN 'fa' THEN drivers.label_fa ELSE drivers.label_en END AS label,
            CASE $11 WHEN 'fa' THEN items.label_fa ELSE items.label_en END AS item_label,
            CASE WHEN choices IS NOT NULL THEN choices[from_value + 1] END AS from_choice,
            CASE WHEN choices IS NOT NULL THEN choices[to_value + 1] END AS to_choice, 1 AS causes
     FROM (SELECT * FROM causes ORDER BY abs(amount) DESC, party, bill, item, driver LIMIT $10) AS causes
     LEFT JOIN gridsettle.drivers USING (bill, driver) LEFT JOIN gridsettle.items USING (bill, party_kind, item),
     LATERAL (SELECT CASE $11 WHEN 'fa' THEN choices_fa ELSE choices_en END) AS words (choices)
     ORDER BY abs(amount) DESC, party, bill, item, driver)
    UNION ALL
    (SELECT NULL, NULL, NULL, NULL, NULL, CASE GROUPING(driver_group) WHEN 1 THEN 'total' ELSE coalesce(driver_group, 'unknown') END,
            NULL, NULL, NULL, CASE WHEN every(amount IS NOT NULL) THEN sum(amount) END, NULL, NULL, NULL, NULL, count(*)
     FROM causes GROUP BY ROLLUP (driver_group) ORDER BY GROUPING(driver_group), abs(sum(amount)) DESC))";

class Why : public Subcommand {
public:
    bool is_for_parties() const override { return true; }

    Usage usage() override {
        return {"why",
                "Say why bills differ from those of another month, run or scenario, the largest cause first",
                {"gridsettle why 1402/08 --party 0101",
                 "gridsettle why 1402/08 --owner O1 --from 1401/08 --lang fa",
                 "gridsettle why 1402/07 --party 0101 --from-run 1 --by-item"},
                {{"MONTH", &month_, "A Jalali month"},
                 party_option(),
                 {"--owner", &owner_, "Only the plants and customers that this owner had in MONTH", "CODE"},
                 kind_option(),
                 {"--bill", &bill_, "Only this bill", "BILL"},
                 {"--from", &from_,
                  "The month to compare with; without it, the month before, or that of --from-run", "MONTH"},
                 {"--from-run", &from_run_, "Compare with the bills as they were issued up to this run",
                  "RUN|last"},
                 {"--run", &run_, "Take MONTH as it was issued up to this run, and not live", "RUN|last"},
                 {"--from-scenario", &from_scenario_, "Compare with this saved scenario, such as a budget",
                  "NAME"},
                 {"--scenario", &scenario_, "Take MONTH from this saved scenario, and not live", "NAME"},
                 {"--by-item", &by_item_, "Give each line's causes, and not their sums"},
                 top_option("causes"),
                 language_option(),
                 format_option()}};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        const Value most_causes = top("causes");
        const std::optional<Month> given_from =
            from_.empty() ? std::nullopt : std::optional(month_argument(from_, "--from"));
        const Value run = run_argument("--run", run_, month);
        const Value from_run = run_argument("--from-run", from_run_, given_from.value_or(month));
        const Month usual_from = scenario_.empty() && from_scenario_.empty() ? month.plus(-1) : month;
        const Month from = given_from.value_or(from_run ? month_of_run(*from_run, month) : usual_from);
        const std::string from_side = side(from, from_run, from_scenario_);
        const std::string to_side = side(month, run, scenario_);

        const ResultRows rows = database().query(
            ranked_causes_sql, {month, from, run, from_run, given(bill_), party(), given(kind_), owner(),
                                by_item_, most_causes, language_, given(scenario_), given(from_scenario_)});
        const ResultRows causes = rows.where([](const ResultRow& row) { return row["party"].has_value(); });
        const ResultRows groups = rows.where("party", std::nullopt);
        const ResultRow& total = groups.back();
        if (total.integer("causes") == 0) {
            require_parties(month);
            remark(no_line_differs, from_side, to_side);
        }
        if (!is_for_terminal()) {
            print(without_columns(table_of(causes), {"item_label", "causes", by_item_ ? "" : "item"}));
        } else if (total.integer("causes") > 0) {
            fmt::print("{}\n\n", say_(compared_sides, to_side, from_side));
            print_with_unknowns(for_people(causes));
            fmt::print("\n");
            print_with_unknowns(table_of(groups, {"driver_group", "amount"}));
        }
        if (std::ssize(causes) < total.integer("causes")) {
            remark(only_largest, say_.number(std::ssize(causes)), say_.number(total.integer("causes")));
        }
        if (total.integer("causes") > 0 && !total["amount"]) {
            remark(some_lines_unknown,
                   database().is_party ? "gridsettle_party.findings" : "gridsettle check");
        }
        return ExitStatus::done;
    }

private:
    // The bridge refuses a run that does not exist.
    Month month_of_run(const std::string& run, Month if_none) const {
        const Value month = database().value("SELECT month FROM $own.runs WHERE run = $1", {run});
        return month ? month_argument(*month) : if_none;
    }

    std::string side(Month month, const Value& run, const std::string& scenario) const {
        if (!scenario.empty()) {
            return say_(saved_side, say_.month(month), for_terminal(scenario));
        }
        return run ? say_(issued_side, say_.month(month), say_.digits(*run)) : say_.month(month);
    }

    // A mistyped code must not pass for a party whose bill did not change.
    void require_parties(Month month) const {
        const ResultRows found = database().query(
            "SELECT FROM $own.dim_parties WHERE coalesce(party = $2, true) AND "
            "coalesce(party_kind = $3, true) AND ($4::text IS NULL OR $own.owner_of($1, party, party_kind) = $4) LIMIT 1",
            {month, party(), given(kind_), owner()});
        if (found.empty()) {
            throw Refusal(fmt::format(
                "there is no {}{}{}", kind_.empty() ? "party" : kind_,
                party_.empty() ? "" : ' ' + in_quotes(party_),
                owner_.empty() ? ""
                               : fmt::format(" of the owner {} in {}", in_quotes(owner_), month.text())));
        }
    }

    Table for_people(const ResultRows& causes) const {
        const Wording words(say_);
        Table table = table_with({"party", "item", "driver", "from_value", "to_value", "unit", "amount"},
                                 {"from_value", "to_value", "amount"});
        for (const ResultRow& cause : causes) {
            const auto value = [&](std::string_view choice, std::string_view number) {
                return cause[choice].value_or(cause.text(number));
            };
            table.rows.push_back({cause["party"], cause["item_label"],
                                  cause["label"].value_or(say_(unknown_lines)),
                                  value("from_choice", "from_value"), value("to_choice", "to_value"),
                                  words.word(cause.text("unit")), cause["amount"]});
        }
        return party() ? without_columns(table, {"party"}) : table;
    }

    std::string from_;
    std::string from_run_;
    std::string from_scenario_;
    std::string scenario_;
    bool by_item_ = false;
};

const Listed<Why> why_entry;

}  // namespace
}  // namespace gridsettle::loaders
