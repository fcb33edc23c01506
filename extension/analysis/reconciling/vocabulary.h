// The names by which another statement may call our parties, lines and figures.
#pragma once

#include "analysis/bill_form.h"
#include "analysis/month_result.h"

namespace gridsettle::analysis {

// Of one bill, or of all of a party's bills.
inline constexpr Term whole_total{"total", "", "Rial", {"Total", "جمع"}};

struct DeclaredItem {
    const BillForm* form;
    std::string_view party_kind;
    const Term* term;
};

struct DeclaredFigure {
    const BillForm* form;
    std::string_view party_kind;
    const Figure* figure;
    bool is_hourly;
};

class Vocabulary {
public:
    // The forms must outlive it.
    explicit Vocabulary(std::span<const BillForm> forms);

    // Both are in the order of a statement.
    const std::vector<DeclaredItem>& items() const { return items_; }
    const std::vector<DeclaredFigure>& figures() const { return figures_; }
    // The name of a line or a total, by each of its folded spellings.
    const std::map<std::string, std::string_view>& line_names() const { return line_names_; }

    // These give null or nothing for what no bill declares.
    const DeclaredItem* item(const Key& line) const;
    const DeclaredFigure* figure(std::string_view name, bool is_hourly) const;
    const Term* total(std::string_view name) const;
    std::string_view line_name(std::string_view written) const;
    const SharedName* shared_name(std::string_view name) const;
    // The bill of a kind of party that has only one.
    const BillForm* only_form_of(std::string_view party_kind) const;

private:
    void add_names(const Term& line);

    std::span<const BillForm> forms_;
    std::vector<DeclaredItem> items_;
    std::vector<DeclaredFigure> figures_;
    std::vector<const Term*> totals_{&whole_total};
    std::map<std::string, std::string_view> line_names_;
};

class KnownParties {
public:
    void add(const Party& party, std::string_view name);

    bool has(const Party& party) const { return parties_.contains(party); }
    // A party goes by its code, or by a name that only one party has.
    std::string code_of(std::string_view written) const;

private:
    std::set<Party> parties_;
    std::set<std::string> codes_;
    std::map<std::string, std::set<std::string>> codes_by_name_;
};

}  // namespace gridsettle::analysis
