#include "import/layout/layout.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/layout/date_columns.h"
#include "import/layout/field_units.h"
#include "import/layout/hours_across.h"
#include "import/layout/multipliers.h"

namespace gridsettle::loaders {
namespace {

class LayoutReader {
public:
    explicit LayoutReader(Layout& layout)
        : layout_(layout), dataset_(*layout.dataset), options_(layout.options), names_(dataset_) {}

    // Returns what is wrong with the header.
    std::vector<std::string> read(const Tokens& name_words) {
        if (layout_.header.line == 0 && options_.header.empty()) {
            layout_.notes.texts.emplace_back("no header was found, so the first line is read as data");
        }
        const std::set<std::size_t> date_places = add_date_from_parts(layout_);
        for (std::size_t place = 0; place < layout_.header.cells.size(); ++place) {
            if (!date_places.contains(place)) {
                read_header_cell(place);
            }
        }
        if (options_.ignores_others) {
            prefer_mapped_columns();
        }
        add_fields_across(layout_, across_places_, name_words);
        add_multipliers(layout_);
        deal_with_unknown_columns();
        add_constants();
        check_repeats();
        if (problems_.empty()) {
            add_field_from_timestamps(layout_);
            check_keys();
            convert_units(layout_, name_words);
            refuse_unapplied_multiplier(layout_.header.titles, 0, layout_);
        }
        return problems_;
    }

private:
    void read_header_cell(std::size_t place) {
        const HeaderCell& header = layout_.header.cells[place];
        if (is_ignored(header, place, options_)) {
            layout_.ignored.insert(place);
            return;
        }
        if (const std::optional<NamedColumn> named = column_under(header, place)) {
            layout_.fields.push_back({place, header.text, *named});
        } else if (dataset_.is_hourly && (is_written_day(header.text) || hour_header(header.text, names_))) {
            across_places_.push_back(place);
        } else if (is_row_label_header(header.text) ||
                   (!across_places_.empty() && is_summary_word(header.text))) {
            layout_.ignored.insert(place);
            layout_.notes.texts.push_back(fmt::format("the column {} is left out", in_quotes(header.text)));
        } else if (!header.text.empty()) {
            unknown_places_.push_back(place);
        } else if (!options_.header.empty()) {
            layout_.ignored.insert(place);
        }
    }

    // A wide export may have a header "Energy" besides the one that --map gives to energy_mwh. --map wins.
    void prefer_mapped_columns() {
        std::set<std::size_t> mapped_columns;
        for (const Field& field : layout_.fields) {
            if (mapped_places_.contains(field.place)) {
                mapped_columns.insert(field.named.column);
            }
        }
        std::erase_if(layout_.fields, [&](const Field& field) {
            const bool gives_way =
                mapped_columns.contains(field.named.column) && !mapped_places_.contains(field.place);
            if (gives_way) {
                unknown_places_.push_back(field.place);
            }
            return gives_way;
        });
    }

    void deal_with_unknown_columns() {
        std::vector<std::string> left_out;
        for (const std::size_t place : unknown_places_) {
            const std::string& text = layout_.header.cells[place].text;
            if (layout_.ignored.contains(place)) {
                continue;
            }
            // Leaving out a multiplier, or one hour among the others, would store wrong figures.
            if (const std::optional<std::string> problem = unapplied_multiplier_column(text, layout_)) {
                problems_.push_back(*problem);
            } else if (!across_places_.empty() && place > across_places_.front() &&
                       place < across_places_.back() && starts_with_digit(folded(text))) {
                problems_.push_back(
                    bad_value_text("a header", text, "a day or an hour like those beside it"));
            } else if (options_.ignores_others) {
                layout_.ignored.insert(place);
                left_out.push_back(in_quotes(text));
            } else {
                problems_.push_back(unknown_column(text));
            }
        }
        if (!left_out.empty()) {
            layout_.notes.texts.push_back(
                fmt::format("for {}, --ignore-others leaves out {}", dataset_.name, joined(left_out, ", ")));
        }
    }

    std::optional<NamedColumn> column_under(const HeaderCell& header, std::size_t place) {
        std::optional<NamedColumn> mapped;
        for (const Assignment& mapping : assignments("--map", options_.mappings)) {
            const std::optional<NamedColumn> target = names_.find(mapping.value);
            if (!target || !flag_names_header(mapping.name, header, place)) {
                continue;
            }
            if (mapped) {
                throw WrongUsage(fmt::format("--map gives {} of {} two meanings", in_quotes(header.text),
                                             layout_.sheet.label));
            }
            layout_.used_flags.insert(flag_key("--map", mapping.name));
            mapped_places_.insert(place);
            // Unless --map itself names a unit, the header in the file says which it is.
            const Column& column = dataset_.columns[target->column];
            const bool is_open = !target->unit && column.kind == Kind::number;
            mapped = {target->column, is_open ? unit_in_header(header.text, column) : target->unit};
        }
        if (mapped) {
            return mapped;
        }
        std::optional<NamedColumn> alone = names_.find(header.text);
        if (alone || header.group.empty() || header.text.empty()) {
            return alone;
        }
        const std::optional<NamedColumn> group_first = names_.find(header.group + " " + header.text);
        return group_first ? group_first : names_.find(header.text + " " + header.group);
    }

    std::string unknown_column(const std::string& text) const {
        const Column* column = names_.nearest(text);
        // A column in another measure is no advice, however near its name.
        const std::vector<Unit> units = units_mentioned(text);
        if (column != nullptr && !units.empty() && !hourly_conversion(units.back(), column->unit)) {
            column = nullptr;
        }
        if (!units.empty() && units.back().measure == "Wh" && !dataset_.dataset_for_energy.empty()) {
            return fmt::format("{} has no column {}; {}", dataset_.name, in_quotes(text),
                               advice_for_energy(dataset_));
        }
        const std::string advice = column == nullptr
                                       ? ""
                                       : say_(fault_words::nearest_column, name_for(say_, *column),
                                              column->unit.empty() ? "" : ", in " + column->unit);
        return say_(fault_words::unknown_column, name_for(say_, dataset_), in_quotes(text), advice,
                    in_quotes(text + "=" + (column != nullptr ? column->name : "COLUMN")));
    }

    void add_constants() {
        for (const Assignment& constant : assignments("--set", options_.constants)) {
            const std::optional<NamedColumn> named = names_.find(constant.name);
            if (!named || named->unit || layout_.supplies(named->column)) {
                continue;
            }
            flag_value("--set", constant, dataset_.columns[named->column], options_.conventions());
            layout_.constants[named->column] = constant.value;
            layout_.used_flags.insert(flag_key("--set", constant.name));
        }
    }

    void check_repeats() {
        const std::vector<Field>& fields = layout_.fields;
        for (auto field = fields.begin(); field != fields.end(); ++field) {
            const auto earlier = std::find_if(fields.begin(), field, [&](const Field& other) {
                return other.named.column == field->named.column &&
                       (other.across() == field->across() || !other.across() || !field->across());
            });
            if (earlier != field) {
                problems_.push_back(say_(fault_words::given_twice, in_quotes(earlier->header),
                                         in_quotes(field->header), name_for(say_, layout_.column_of(*field)),
                                         field->place + 1));
                return;
            }
        }
    }

    // Only the key is needed here. A row may have stored values for the other columns, which the database
    // checks.
    void check_keys() {
        for (std::size_t index = 0; index < dataset_.columns.size(); ++index) {
            const Column& column = dataset_.columns[index];
            if (column.is_key && column.is_required && !layout_.supplies(index)) {
                problems_.push_back(say_(fault_words::missing_key, name_for(say_, column),
                                         name_for(say_, dataset_), column.name));
            }
        }
    }

    Layout& layout_;
    const Dataset& dataset_;
    const ReadingOptions& options_;
    Voice say_ = options_.say;
    ColumnNames names_;
    std::vector<std::size_t> across_places_;
    std::vector<std::size_t> unknown_places_;
    std::set<std::size_t> mapped_places_;
    std::vector<std::string> problems_;
};

}  // namespace

bool Layout::supplies(std::size_t column) const {
    return constants.contains(column) || std::ranges::any_of(fields, [&](const Field& field) {
               return field.named.column == column ||
                      (field.across() &&
                       dataset->columns[column].kind == (field.day ? Kind::day : Kind::hour));
           });
}

std::vector<std::size_t> Layout::columns() const {
    std::vector<std::size_t> supplied;
    for (std::size_t column = 0; column < dataset->columns.size(); ++column) {
        if (supplies(column)) {
            supplied.push_back(column);
        }
    }
    return supplied;
}

std::optional<Layout> find_layout(const Sheet& sheet, const Dataset& dataset, const Tokens& name_words,
                                  const ReadingOptions& options, Faults& faults) {
    Layout layout{sheet, &dataset, options};
    try {
        const std::optional<Header> header = find_header(sheet, dataset, options);
        if (!header) {
            return std::nullopt;
        }
        layout.header = *header;
        const std::vector<std::string> problems = LayoutReader(layout).read(name_words);
        for (const std::string& problem : problems) {
            faults.add({sheet.label, header->line, problem});
        }
        return problems.empty() ? std::optional(layout) : std::nullopt;
    } catch (const Unreadable& fault) {
        faults.add(sheet.label, fault, layout.header.line);
        return std::nullopt;
    }
}

}  // namespace gridsettle::loaders
