// Which differences of one party's bill can be claimed.
#include "analysis/reconciling/lines.h"
#include "analysis/reconciling/printed_bills.h"

namespace gridsettle::analysis {
namespace {

// A bill does not say which of its unplaced lines it has taxed, so we try each choice of them. A choice is
// right if its tax makes up the excess, alone or with the tax on the differences in the other charges. If
// none is right, we take the largest tax on unplaced lines of the same printed bill that fits into the
// excess.
Ratio unchecked_tax_in(const ReconciledLine& tax, const BillTraits& traits, const BillLines& lines) {
    const Ratio& rate = traits.tax_rates.at(tax.key.name);
    std::vector<Ratio> unplaced;
    std::vector<Ratio> unplaced_in_part;
    Ratio differences;
    Ratio differences_in_part;
    for (const ReconciledLine* line : lines) {
        const bool is_in_part = line->printed_total == tax.printed_total;
        // We put an entered charge under the main bill's tax. Printed in the annex, it may bear that tax too.
        const bool is_entered_in_annex = line->role == Role::charge && is_in_part &&
                                         line->form->layouts.front().annex_twin == tax.key.name;
        if (line->to && (line->role == Role::stranger || is_entered_in_annex)) {
            unplaced.push_back(line->to->value());
            unplaced_in_part.push_back(is_in_part ? line->to->value() : 0);
        } else if (line->is_charge() && !traits.tax_rates.contains(line->key.name) &&
                   line->difference().is_known()) {
            differences = differences + line->difference().value();
            differences_in_part = differences_in_part + (is_in_part ? line->difference().value() : 0);
        }
    }
    const Ratio excess = tax.difference().value();
    std::optional<std::pair<Ratio, Ratio>> least_rest_and_tax;
    for (const Ratio& sum : possible_sums(unplaced)) {
        for (const Ratio& followed : {Ratio(), differences_in_part, differences}) {
            const std::pair choice(magnitude(excess - rate * (sum + followed)), (rate * sum).rounded());
            least_rest_and_tax = std::min(least_rest_and_tax.value_or(choice), choice);
        }
    }
    // Both sides round their tax.
    if (least_rest_and_tax && least_rest_and_tax->first <= std::max<Ratio>(tax.tolerance, 1)) {
        return least_rest_and_tax->second;
    }
    Ratio most;
    for (const Ratio& sum : possible_sums(unplaced_in_part)) {
        most = rate * sum <= excess ? std::max(most, (rate * sum).rounded()) : most;
    }
    return most;
}

// Why a difference in a charge is not claimed. Null if it is.
const CauseKind* lack_of_grounds(const ReconciledLine& line, const BillLines& lines,
                                 const Vocabulary& vocabulary) {
    bool gives_its_bill = false;
    bool has_unknown_credit = false;
    bool has_right_sum = false;
    for (const ReconciledLine* other : lines) {
        if (other->to && other->printed_total == line.printed_total) {
            gives_its_bill |= other->is_charge() && other->key.bill == line.key.bill;
            has_unknown_credit |= other->status == Status::not_checked && other->to->is_negative() &&
                                  vocabulary.line_name(other->stated->item).empty();
            has_right_sum |= other->role == Role::total && !other->cause &&
                             (other->members.empty() || other->status == Status::differs);
        }
    }
    if (!gives_its_bill) {
        return &cause::bill_not_given;
    }
    if (has_unknown_credit && line.from && line.from->is_negative() && line.difference().is_positive()) {
        return &cause::credit_by_other_name;
    }
    const bool is_reversed = line.cause && line.cause->kind == &cause::reversed_sign;
    return is_reversed && line.form->is_printed_freely && !has_right_sum ? &cause::untyped_sign : nullptr;
}

}  // namespace

void find_unchecked_taxes(const BillLines& lines, const OurLines& ours) {
    const BillTraits& traits = ours.traits_of(lines.front()->key);
    for (ReconciledLine* line : lines) {
        if (line->role == Role::line && line->to && traits.tax_rates.contains(line->key.name) &&
            line->difference().is_known() && !line->difference().is_zero()) {
            line->unchecked_tax = unchecked_tax_in(*line, traits, lines);
            if (!line->unchecked_tax.is_zero()) {
                line->cause = Cause{&cause::tax_on_unchecked, {{"amount", line->unchecked_tax}}};
            }
        }
    }
}

// A total counts only if they give nothing else. Even then, a printed bill's total and any amount payable may
// hold arrears or a late fee.
void find_grounds(const BillLines& lines, const OurLines& ours, const Vocabulary& vocabulary) {
    const auto any_line = [&](const auto& test) { return std::ranges::any_of(lines, test); };
    const bool is_itemised = any_line([](const ReconciledLine* line) { return line->role != Role::total; });
    const bool gives_total_of_all =
        any_line([](const ReconciledLine* line) { return line->key.bill.empty(); });
    const bool gives_sum_of_charges = any_line([](const ReconciledLine* line) {
        return line->to && line->role == Role::line && line->key.name == line->form->sum_of_charges;
    });
    for (ReconciledLine* line : lines) {
        if (line->role == Role::total) {
            line->is_counted = !is_itemised && line->from && (line->key.bill.empty() || !gives_total_of_all);
            line->has_grounds = line->is_counted && ours.layout_of(line->key) == nullptr &&
                                vocabulary.line_name(line->stated->item) == whole_total.name;
            if (line->is_counted && !line->has_grounds && line->status == Status::differs && !line->cause) {
                line->cause = Cause{&cause::total_alone};
            }
            continue;
        }
        const bool differs = line->status == Status::differs || line->status == Status::only_ours;
        const CauseKind* lack = differs ? lack_of_grounds(*line, lines, vocabulary) : nullptr;
        line->is_counted =
            (line->role == Role::line || (line->role == Role::charge && !gives_sum_of_charges)) &&
            lack != &cause::bill_not_given;
        line->has_grounds = line->is_counted && lack == nullptr;
        if (lack != nullptr) {
            line->cause = Cause{lack};
        }
    }
}

}  // namespace gridsettle::analysis
