#include "analysis/reconciling/vocabulary.h"

#include <algorithm>

#include "values/spelling.h"
#include "words/totals.h"

namespace gridsettle::analysis {
namespace {

template <class Range, class Test>
auto first_that(const Range& range, Test test) {
    const auto found = std::ranges::find_if(range, test);
    return found == range.end() ? nullptr : &*found;
}

}  // namespace

Vocabulary::Vocabulary(std::span<const BillForm> forms) : forms_(forms) {
    for (const std::string_view words : words_for_total) {
        line_names_.emplace(folded(words), whole_total.name);
    }
    for (const BillForm& form : forms) {
        // They come first, so that a shared name is not taken for the label of one of its items.
        for (const auto& [name, spellings] : form.spellings) {
            for (const std::string& spelling : folded_spellings(spellings)) {
                line_names_.emplace(spelling, name);
            }
        }
        for (const auto& [kind, terms] : form.items) {
            for (const Term* term : terms) {
                items_.push_back({&form, kind, term});
                add_names(*term);
            }
        }
        for (const Layout& layout : form.layouts) {
            for (const Term* line : layout.lines) {
                add_names(*line);
            }
            for (const Term* total : {&layout.main_total, &layout.annex_total}) {
                totals_.push_back(total);
                add_names(*total);
            }
        }
        for (const bool is_hourly : {true, false}) {
            for (const auto& [kind, figures] : is_hourly ? form.hourly_figures : form.figures) {
                for (const Figure* figure : figures) {
                    figures_.push_back({&form, kind, figure, is_hourly});
                }
            }
        }
    }
}

// An English label may end in the procedure's symbol, in brackets. Either half names the line too.
void Vocabulary::add_names(const Term& line) {
    std::vector<std::string_view> names = split(line.label.english, '(');
    names.insert(names.end(), {line.name, line.label.english, line.label.persian});
    for (const std::string_view name : names) {
        line_names_.emplace(folded(name), line.name);
    }
}

const DeclaredItem* Vocabulary::item(const Key& line) const {
    return first_that(items_, [&](const DeclaredItem& item) {
        return item.term->name == line.name && item.form->bill == line.bill &&
               item.party_kind == line.party.kind;
    });
}

const DeclaredFigure* Vocabulary::figure(std::string_view name, bool is_hourly) const {
    return first_that(figures_, [&](const DeclaredFigure& declared) {
        return declared.figure->name == name && declared.is_hourly == is_hourly;
    });
}

const Term* Vocabulary::total(std::string_view name) const {
    const auto found = std::ranges::find(totals_, name, &Term::name);
    return found == totals_.end() ? nullptr : *found;
}

std::string_view Vocabulary::line_name(std::string_view written) const {
    const auto found = line_names_.find(folded(written));
    return found == line_names_.end() ? "" : found->second;
}

const SharedName* Vocabulary::shared_name(std::string_view name) const {
    for (const BillForm& form : forms_) {
        if (const auto found = std::ranges::find(form.shared_names, name, &SharedName::name);
            found != form.shared_names.end()) {
            return &*found;
        }
    }
    return nullptr;
}

const BillForm* Vocabulary::only_form_of(std::string_view party_kind) const {
    const auto has_kind = [&](const BillForm& form) {
        return std::ranges::count(form.items, party_kind, &PartyTerms::party_kind) > 0;
    };
    return std::ranges::count_if(forms_, has_kind) == 1 ? first_that(forms_, has_kind) : nullptr;
}

void KnownParties::add(const Party& party, std::string_view name) {
    parties_.insert(party);
    codes_.insert(party.code);
    if (const std::string key = folded(name); !key.empty()) {
        codes_by_name_[key].insert(party.code);
    }
}

std::string KnownParties::code_of(std::string_view written) const {
    std::string code = normal_code(written);
    if (codes_.contains(code)) {
        return code;
    }
    const auto named = codes_by_name_.find(folded(written));
    return named != codes_by_name_.end() && named->second.size() == 1 ? *named->second.begin() : code;
}

}  // namespace gridsettle::analysis
