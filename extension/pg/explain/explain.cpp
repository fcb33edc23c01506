// The function behind explain().
#include "calendar/clock_changes.h"
#include "pg/arguments.h"
#include "pg/explain/question.h"
#include "pg/views/view_call.h"
#include "rules/trace/explanation.h"
#include "values/dates.h"

namespace gridsettle::pg {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Words one_row{"{dataset}: ", "{dataset}: "};
constexpr Words several_rows{"{dataset}: the sum of {rows} rows, the latest ", "{dataset}: جمع {rows} ردیف، آخرین آن‌ها "};
constexpr Words from_file_line{"from {file} line {line}", "از {file} سطر {line}"};
constexpr Words from_file{"from {file}", "از {file}"};
constexpr Words from_sql{"written by SQL", "نوشته‌شده با SQL"};
constexpr Words written_by{", load {load} by {role} on {day}", "، بارگذاری {load} توسط {role} در {day}"};
// clang-format on

// Who wrote a change, when, and from which file.
Facts facts_of_change(std::int64_t change) {
    const std::string sql = fmt::format(
        "SELECT file, load::numeric, changed_by, (changed_at AT TIME ZONE 'Asia/Tehran')::date AS day "
        "FROM gridsettle_history.changes WHERE change = {}",
        change);
    Facts facts;
    Inputs::query("changes", sql, [&](Row& row) {
        facts = {
            {"load", row.number("load")}, {"role", row.text("changed_by")}, {"day", OneDay{row.day("day")}}};
        if (const std::string file = row.code("file"); !file.empty()) {
            facts.push_back({"file", file});
        }
    });
    return facts;
}

// The facts dataset and rows, and those of file, line, load, role and day that are known.
Facts origin_of(const Source& source, std::map<std::int64_t, Facts>& known_changes) {
    if (!known_changes.contains(source.change)) {
        known_changes[source.change] = facts_of_change(source.change);
    }
    Facts origin = known_changes[source.change];
    origin.push_back({"dataset", source.dataset});
    origin.push_back({"rows", Ratio(source.rows)});
    if (source.line > 0) {
        origin.push_back({"line", Ratio(source.line)});
    }
    return origin;
}

// Such as "fuel_use: from mehr.csv line 3, load 2 by sara on 1402/08/03."
std::string origin_sentence(const Facts& origin, Language language) {
    const auto has = [&](std::string_view name) { return std::ranges::count(origin, name, &Fact::name) > 0; };
    const bool is_one_row = std::ranges::count(origin, Fact{"rows", Ratio(1)}) > 0;
    const Words& in_file = has("line") ? from_file_line : from_file;

    std::string sentence = worded(is_one_row ? one_row : several_rows, origin, language);
    sentence += worded(has("file") ? in_file : from_sql, origin, language);
    if (has("load")) {
        sentence += worded(written_by, origin, language);
    }
    return sentence + '.';
}

// What a party's explain gets in place of a BadQuestion's own code, so that it can tell these errors from all
// others.
constexpr int party_question_invalid = MAKE_SQLSTATE('G', 'S', 'Q', '0', '1');
constexpr int party_question_unanswered = MAKE_SQLSTATE('G', 'S', 'Q', '0', '2');

std::string optional_text(FunctionCallInfo fcinfo, int position) {
    return optional_text_argument(fcinfo, position).value_or("");
}

// A customer's bill goes by its first day, however that is written.
std::string reference_of(const std::string& written) {
    try {
        return written.empty() ? written : jalali_text(read_day(written, {}));
    } catch (const BadValue&) {
        return written;
    }
}

Question question_of(FunctionCallInfo fcinfo, Month month) {
    Question question{month,
                      optional_text(fcinfo, 2),
                      optional_text(fcinfo, 3),
                      optional_text(fcinfo, 4),
                      reference_of(optional_text(fcinfo, 5)),
                      std::nullopt};
    if (PG_ARGISNULL(6) != PG_ARGISNULL(7)) {
        throw BadQuestion(ERRCODE_INVALID_PARAMETER_VALUE, "expected both a day and an hour, or neither");
    }
    if (!PG_ARGISNULL(6)) {
        question.hour = {day_argument(fcinfo, 6, "day"), PG_GETARG_INT32(7)};
        if (!month.days().contains(question.hour->day) || question.hour->hour < 1 ||
            question.hour->hour > hours_in_longest_day) {
            throw BadQuestion(
                ERRCODE_INVALID_PARAMETER_VALUE,
                fmt::format("expected a day of {} and an hour from 1 to 25, not {} and {}", month.text(),
                            jalali_text(question.hour->day), question.hour->hour));
        }
    }
    return question;
}

Language language_of(std::string_view code) {
    if (code != "en" && code != "fa") {
        throw BadQuestion(ERRCODE_INVALID_PARAMETER_VALUE,
                          fmt::format("{} must be en or fa, not \"{}\"", the_argument("lang"), code));
    }
    return code == "fa" ? Language::persian : Language::english;
}

// The operator's file names and roles may tell of other parties, so for a party they are not even read.
void write_steps(ViewCall& view, bool is_for_party) {
    const Language language = language_of(optional_text(view.call, 8));
    const Quantity result = answer(view.inputs, question_of(view.call, view.month()));
    std::map<std::int64_t, Facts> known_changes;
    int position = 0;
    for (const ExplanationStep& step : explain(result)) {
        Facts facts;
        std::string source;
        if (!step.source.dataset.empty()) {
            facts = is_for_party ? Facts{{"dataset", step.source.dataset}}
                                 : origin_of(step.source, known_changes);
            source = is_for_party ? std::string(step.source.dataset) + '.' : origin_sentence(facts, language);
        }
        if (!step.notes.empty()) {
            source += (source.empty() ? "" : " ") + step.notes_in(language);
        }
        if (!step.qualifier.is_empty()) {
            facts.push_back({"of", step.qualifier});
        }
        view.rows.add(step.depth, step.quantity, null_if_empty(step.term->clause),
                      null_if_empty(step.formula), without_trailing_zeros(step.value, explained_decimals),
                      null_if_empty(source), in_language(step.term->label, language),
                      null_if_empty(step.term->is_flag ? "yes/no" : step.term->unit),
                      null_if_empty(step.calculation), ++position, step.term->name, JsonText{as_json(facts)});
    }
}

}  // namespace

SQL_FUNCTION(explain) {
    ViewCall view(fcinfo);
    const bool is_for_party = PG_ARGISNULL(9) || PG_GETARG_BOOL(9);
    try {
        write_steps(view, is_for_party);
    } catch (const BadQuestion& refusal) {
        if (!is_for_party) {
            throw;
        }
        throw SqlError(
            refusal.sqlstate == ERRCODE_NO_DATA_FOUND ? party_question_unanswered : party_question_invalid,
            refusal.what());
    }
    return 0;
}

}  // namespace gridsettle::pg
