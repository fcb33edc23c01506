// The names by which another statement may call our parties, lines and figures.
#pragma once

#include "analysis/bill_form.h"
#include "analysis/month_result.h"

namespace gridsettle::analysis {

// Of one bill, or of all of a party's bills.
inline constexpr Term whole_total{"total", "", "Rial", {"Total", "جمع"}};

// What a printed bill has besides the charges that we compute.
namespace printed {

// clang-format off
inline constexpr Term subtotal{"subtotal", "", "Rial", {"Subtotal", "جمع جزء"}};
inline constexpr Term carried_balance{"carried_balance", "", "Rial", {"Carried balance", "مانده از قبل"}};
inline constexpr Term instalment{"instalment", "", "Rial", {"Instalment", "قسط"}};
inline constexpr Term rounding{"rounding", "", "Rial", {"Rounding", "کسر هزار ریال"}};
inline constexpr Term payable{"payable", "", "Rial", {"Amount payable", "مبلغ قابل پرداخت"}};
inline constexpr Term late_fee{"late_fee", "", "Rial", {"Late fee", "جریمه دیرکرد"}};
inline constexpr Term other_charge{"other_charge", "", "Rial", {"Charge without a rule", "هزینه بدون قاعده"}};
// clang-format on

inline constexpr std::array not_charges{&carried_balance, &instalment, &rounding, &payable};

}  // namespace printed

// A user's own wordings, each with the name of its line.
using Wordings = std::vector<std::pair<std::string, std::string>>;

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
    // The forms must outlive it. A wording of the user's takes the place of ours.
    explicit Vocabulary(std::span<const BillForm> forms, const Wordings& own = {});

    // Both are in the order of a statement.
    const std::vector<DeclaredItem>& items() const { return items_; }
    const std::vector<DeclaredFigure>& figures() const { return figures_; }
    // The name of a line or a total, by each of its folded spellings.
    const std::map<std::string, std::string_view>& line_names() const { return line_names_; }

    // These give null or nothing for what no bill declares.
    const DeclaredItem* item(const Key& line) const;
    const DeclaredFigure* figure(std::string_view name, bool is_hourly) const;
    const Term* total(std::string_view name) const;
    // The label may be cut off, or have a word such as "amount" before it and a unit after it.
    std::string_view line_name(std::string_view written) const;
    bool is_known_as_written(std::string_view written) const;
    const SharedName* shared_name(std::string_view name) const;
    // The bill of a kind of party that has only one.
    const BillForm* only_form_of(std::string_view party_kind) const;

private:
    void add_names(const Term& line);
    std::string_view completed(const std::string& start) const;

    std::span<const BillForm> forms_;
    std::vector<DeclaredItem> items_;
    std::vector<DeclaredFigure> figures_;
    std::vector<const Term*> totals_{&whole_total, &printed::subtotal};
    std::map<std::string, std::string_view> line_names_;
    std::map<std::string, std::string_view> keywords_;
    // A register repeats a few labels many times.
    mutable std::map<std::string, std::string_view, std::less<>> names_as_written_;
};

}  // namespace gridsettle::analysis
