// Where a bill's module puts what it computes. A party pays a positive amount, and is paid a negative one.
#pragma once

#include <functional>

#include "pg/result_rows.h"
#include "rules/common/driver.h"
#include "rules/common/figure.h"
#include "rules/findings/findings.h"

namespace gridsettle::pg {

// Marks the step that gives an amount which the party is paid the sign of its statement.
inline constexpr Keyword on_statement{"line", {"On the statement", "در صورتحساب"}};

// A statement line, or another quantity of a party. It is valid only during the call that receives it.
struct PartyAmount {
    std::string_view bill;
    const Party& party;
    std::string_view reference;
    std::string_view item;
    const Quantity& amount;
    std::string_view part{};  // of a figure that is divided
};

// A party's whole bill, for the bridge. It too is valid only during the call.
struct PartyBill {
    std::string_view bill;
    const Party& party;
    std::string_view reference;
    const std::function<DrivenBill()>& driven;
};

// The name of the step or input that a traced quantity is, or nothing.
inline std::string_view step_name(const Quantity& quantity) {
    const Term* term = quantity.is_traced() ? quantity.derivation()->term : nullptr;
    return term == nullptr ? "" : term->name;
}

// The column that a view puts before those of its function, such as month 140207.
struct ViewPeriod {
    std::string_view column;
    int value;
};

// What a party pays to others for the month. No statement has it, and a what-if counts it.
struct OtherCost {
    std::string_view bill;  // the name under which it is listed
    std::string_view party_kind;
    Term item;
};

// What a caller wants of a month. A module skips the work for whatever is left empty.
struct Wanted {
    std::function<void(const PartyAmount&)> lines{};
    std::function<void(const PartyAmount&)> figures{};
    std::function<void(const PartyAmount&)> other_costs{};
    // The quantities of the party in focus that are no lines.
    std::function<void(const PartyAmount&)> quantities{};
    std::function<void(std::string_view bill, const Findings&)> findings{};
    // Gives the place for a view's rows, if they are wanted.
    std::function<std::optional<ResultRows>(std::string_view view, ViewPeriod period)> views{};
    std::function<void(const PartyBill&)> sides{};
};

// Takes the amounts of one party's bill.
class PartyResults {
public:
    PartyResults(const Wanted& wanted, std::string_view bill, Party party, std::string reference)
        : wanted_(wanted), bill_(bill), party_(std::move(party)), reference_(std::move(reference)) {}

    void charge(const Term& item, const Quantity& amount) const;
    void pay(const Term& item, const Quantity& amount) const;
    void other_cost(const OtherCost& cost, const std::optional<Quantity>& amount) const;
    // A figure that the bill does not have is left out.
    void figure(const Figure& figure, const std::optional<Quantity>& value, std::string_view part = "") const;
    // Offers quantities to explain(), which knows each by the name of its step.
    void explain(std::initializer_list<std::optional<Quantity>> quantities) const;
    void side(const std::function<DrivenBill()>& driven) const;

private:
    const Wanted& wanted_;
    std::string_view bill_;
    Party party_;
    std::string reference_;
};

class BillResults {
public:
    BillResults(const Wanted& wanted, std::string_view bill, Month month)
        : wanted_(wanted), bill_(bill), month_(month) {}

    bool wants_lines() const { return wanted_.lines != nullptr; }
    bool wants_figures() const { return wanted_.figures != nullptr; }
    bool wants_other_costs() const { return wanted_.other_costs != nullptr; }
    bool wants_findings() const { return wanted_.findings != nullptr; }

    // `reference` tells apart the bills of a party that has several in a month.
    PartyResults of(Party party, std::string reference = "") const {
        return {wanted_, bill_, std::move(party), std::move(reference)};
    }
    // The rows take the columns of the view of that name, without that of its period.
    std::optional<ResultRows> view(std::string_view name) const {
        return view(name, {"month", month_.code()});
    }
    std::optional<ResultRows> view(std::string_view name, ViewPeriod period) const {
        return wanted_.views ? wanted_.views(name, period) : std::nullopt;
    }

private:
    const Wanted& wanted_;
    std::string_view bill_;
    Month month_;
};

}  // namespace gridsettle::pg
