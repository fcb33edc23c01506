// What the sheets of a template say.
#include <fmt/format.h>

#include <algorithm>

#include "documents/statements/wording.h"
#include "documents/templates.h"
#include "import/loading/datasets.h"
#include "import/template_marks.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase help_of_required{"{0}: {1}", "{1}\nنام در پیام‌ها: {0}"};
constexpr Phrase help_of_optional{"{0} (optional): {1}", "اختیاری. {1}\nنام در پیام‌ها: {0}"};
constexpr Phrase form_of_day{" As 1402/07/01.", " مانند ۱۴۰۲/۰۷/۰۱."};
constexpr Phrase help_on_printed_item{
    "The lines of the company's bill, for gridsettle reconcile. Add a row for any other line.",
    "اقلام قبض شرکت، برای مقایسه با فرمان reconcile. برای هر قلم دیگر یک سطر بیفزایید."};
constexpr Phrase help_on_printed_amount{
    "As printed. Write a credit as a negative amount. Leave a line blank if the bill does not have it.",
    "همان‌طور که چاپ شده است. بستانکاری را منفی بنویسید. قلمی را که قبض ندارد خالی بگذارید."};
// clang-format on

class SheetMaker {
public:
    SheetMaker(const ResultRows& guides, bool has_examples, Language language)
        : guides_(guides), has_examples_(has_examples), say_(language) {}

    TemplateSheet sheet_of(const Dataset& dataset) const {
        TemplateSheet sheet{dataset.name,
                            has_examples_ && say_.is_persian() ? dataset.label_fa : dataset.name,
                            has_examples_};
        for (const Column& column : dataset.columns) {
            sheet.columns.push_back(column_of(dataset, column));
        }
        if (has_examples_) {
            std::string& first_cell = sheet.columns.front().cells.front();
            first_cell = say_(example_mark) + ' ' + first_cell;
        }
        return sheet;
    }

    TemplateSheet printed_bill() const {
        TemplateColumn items{say_({"Description", "شرح"}), say_(help_on_printed_item), true};
        for (const ResultRow& line : guides_.where("sheet", std::string(printed_bill_name.english))) {
            items.cells.push_back(example_in(line));
        }
        const TemplateColumn amounts{say_({"Amount (Rial)", "مبلغ (ریال)"}), say_(help_on_printed_amount),
                                     true, true};
        return {std::string(printed_bill_name.english), say_(printed_bill_name), false, {items, amounts}};
    }

private:
    std::string example_in(const ResultRow& guide) const {
        return guide.text(say_.is_persian() ? "example_fa" : "example");
    }

    std::string header_of(const Column& column) const {
        const std::string& label = say_.is_persian() ? column.label_fa : column.label_en;
        if (column.unit.empty()) {
            return label;
        }
        const bool translates_unit = has_examples_ && say_.is_persian();
        return fmt::format("{} ({})", label,
                           translates_unit ? Wording(Language::persian).word(column.unit) : column.unit);
    }

    static std::vector<std::string> choices_of(const Column& column, bool in_persian) {
        if (column.kind != Kind::boolean) {
            return in_persian ? column.choices_fa : column.choices;
        }
        return in_persian ? std::vector<std::string>{"بله", "خیر"} : std::vector<std::string>{"yes", "no"};
    }

    TemplateColumn column_of(const Dataset& dataset, const Column& column) const {
        const ResultRow guide =
            guides_.where("sheet", dataset.name).where("column_name", column.name).front();
        std::string description =
            say_.is_persian() ? guide["description_fa"].value_or(column.description) : column.description;
        if (column.kind == Kind::day) {
            description += say_(form_of_day);
        }
        TemplateColumn made{
            .header = header_of(column),
            .help = say_(column.is_required ? help_of_required : help_of_optional, column.name, description),
            .is_required = column.is_required,
            .is_number =
                column.kind == Kind::number || column.kind == Kind::integer || column.kind == Kind::hour,
            .choices = choices_of(column, say_.is_persian())};
        if (has_examples_) {
            const std::string example = example_in(guide);
            const std::vector<std::string> english = choices_of(column, false);
            const auto choice = std::ranges::find(english, example);
            made.cells = {choice == english.end() ? example : made.choices.at(choice - english.begin())};
        }
        return made;
    }

    const ResultRows& guides_;
    bool has_examples_;
    Voice say_;
};

}  // namespace

std::vector<TemplateSheet> template_sheets(Database& database, const std::string& user, Language language) {
    const std::vector<Dataset> datasets = read_datasets(database);
    const ResultRows guides = database.query("SELECT * FROM gridsettle.template(nullif($1, ''))", {user});
    const SheetMaker maker(guides, !user.empty(), language);
    std::vector<TemplateSheet> sheets;
    for (const ResultRows& of_sheet : guides.groups({"sheet"})) {
        const auto dataset = std::ranges::find(datasets, of_sheet.front().text("sheet"), &Dataset::name);
        sheets.push_back(dataset == datasets.end() ? maker.printed_bill() : maker.sheet_of(*dataset));
    }
    return sheets;
}

}  // namespace gridsettle::loaders
