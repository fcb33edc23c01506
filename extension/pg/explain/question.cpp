#include "pg/explain/question.h"

#include <set>

namespace gridsettle::pg {
namespace {

const Term* item_in(const Subject& subject, std::string_view item) {
    const auto found = std::ranges::find_if(
        subject.items, [&](const Term* term) { return term->name == item || term->label.persian == item; });
    return found == subject.items.end() ? nullptr : *found;
}

bool may_be_party(Inputs& inputs, const Subject& subject, const Question& question) {
    if (!question.party_kind.empty() && question.party_kind != subject.party_kind) {
        return false;
    }
    if (subject.dataset.empty()) {
        return question.party == subject.party_kind;
    }
    bool is_listed = false;
    const std::string_view column =
        subject.party_kind == party_kind::transmission ? "company" : subject.party_kind;
    inputs.scan(subject.dataset, fmt::format("WHERE {} = {}", column, sql_text(question.party)),
                [&](Row&) { is_listed = true; });
    return is_listed;
}

[[noreturn]] void refuse_item(const std::vector<const Subject*>& of_party, const Question& question) {
    if (of_party.empty()) {
        const std::string_view kind =
            question.party_kind.empty() ? std::string_view("party") : question.party_kind;
        throw SqlError(ERRCODE_NO_DATA_FOUND, fmt::format("there is no {} \"{}\"", kind, question.party));
    }
    std::set<std::string_view> items;
    for (const Subject* subject : of_party) {
        if (item_in(*subject, question.item) != nullptr) {
            const char* need = subject->is_hourly ? "is hourly, so it needs a day and an hour"
                                                  : "has no hours, so it takes no day or hour";
            throw SqlError(ERRCODE_INVALID_PARAMETER_VALUE, fmt::format("{} {}", question.item, need));
        }
        for (const Term* term : subject->items) {
            items.insert(term->name);
        }
    }
    throw SqlError(ERRCODE_INVALID_PARAMETER_VALUE, fmt::format("expected item to be one of {}, not \"{}\"",
                                                                fmt::join(items, ", "), question.item));
}

void add_answers(Inputs& inputs, const Subject& subject, const Term& item, const Question& question,
                 std::vector<Answer>& answers) {
    std::set<std::string> references;
    for (const Answer& found :
         subject.compute(inputs, question.month, {{subject.party_kind, question.party}, question.hour})) {
        const Term* term = found.quantity.is_traced() ? found.quantity.derivation()->term : nullptr;
        const bool is_asked = term != nullptr && term->name == item.name &&
                              (question.reference.empty() || question.reference == found.reference);
        if (is_asked && references.insert(found.reference).second) {
            answers.push_back(found);
        }
    }
}

[[noreturn]] void refuse_ambiguity(const std::vector<Answer>& answers, const Question& question) {
    const bool kinds_differ = answers.front().party_kind != answers.back().party_kind;
    std::vector<std::string_view> choices;
    choices.reserve(answers.size());
    for (const Answer& found : answers) {
        choices.push_back(kinds_differ ? found.party_kind : found.reference);
    }
    throw SqlError(ERRCODE_INVALID_PARAMETER_VALUE,
                   fmt::format("{} has more than one {} in {}; give {}: {}", question.party, question.item,
                               question.month.text(), kinds_differ ? "party_kind" : "reference",
                               fmt::join(choices, " or ")));
}

}  // namespace

Quantity answer(Inputs& inputs, const Question& question) {
    std::vector<const Subject*> of_party;
    std::vector<Answer> answers;
    bool is_item_known = false;
    for (const Subject& subject : subjects()) {
        if (!may_be_party(inputs, subject, question)) {
            continue;
        }
        of_party.push_back(&subject);
        if (const Term* item = item_in(subject, question.item);
            item != nullptr && subject.is_hourly == question.hour.has_value()) {
            is_item_known = true;
            add_answers(inputs, subject, *item, question, answers);
        }
    }
    if (!is_item_known) {
        refuse_item(of_party, question);
    }
    if (answers.empty()) {
        const std::string when =
            question.hour
                ? fmt::format("on {}, hour {}", jalali_text(question.hour->day), question.hour->hour)
                : "in " + question.month.text();
        const std::string which =
            question.reference.empty() ? "" : " with the reference " + question.reference;
        throw SqlError(ERRCODE_NO_DATA_FOUND,
                       fmt::format("{} has no {} {}{}", question.party, question.item, when, which));
    }
    if (answers.size() > 1) {
        refuse_ambiguity(answers, question);
    }
    return answers.front().quantity;
}

}  // namespace gridsettle::pg
