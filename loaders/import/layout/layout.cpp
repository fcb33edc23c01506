#include "import/layout/layout.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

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

    // In a wide register, another column may have our name for what --map takes from elsewhere.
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
            layout_.notes.texts.push_back(fmt::format("for {}, --ignore-others leaves out {}", dataset_.name,
                                                      fmt::join(left_out, ", ")));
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
            // Our name says nothing about their unit, but their header may.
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
        const std::optional<std::size_t> nearest = names_.nearest(text);
        const Column* column = nearest ? &dataset_.columns[*nearest] : nullptr;
        // A column in another measure is no advice, however near its name.
        const std::vector<Unit> units = units_mentioned(text);
        if (column != nullptr && !units.empty() && !hourly_conversion(units.back(), column->unit)) {
            column = nullptr;
        }
        if (!units.empty() && units.back().measure == "Wh" && !dataset_.dataset_for_energy.empty()) {
            return fmt::format("{} has no column {}; {}", dataset_.name, in_quotes(text),
                               advice_for_energy(dataset_));
        }
        const Voice& say = options_.say;
        const std::string advice = column == nullptr
                                       ? ""
                                       : say(fault_words::nearest_column, name_for(say, *column),
                                             column->unit.empty() ? "" : ", in " + column->unit);
        return say(fault_words::unknown_column, name_for(say, dataset_), in_quotes(text), advice,
                   in_quotes(text + "=" + (column != nullptr ? column->name : "COLUMN")));
    }

    void add_constants() {
        const Conventions conventions = options_.conventions();
        for (const Assignment& constant : assignments("--set", options_.constants)) {
            const std::optional<NamedColumn> named = names_.find(constant.name);
            const std::vector<std::size_t> supplied = layout_.columns();
            if (!named || named->unit || std::count(supplied.begin(), supplied.end(), named->column) > 0) {
                continue;
            }
            try {
                std::optional<std::string> value;
                CellCleaner(dataset_.columns[named->column], conventions).clean({constant.value}, value);
            } catch (const BadValue& bad) {
                throw WrongUsage(bad_value_text("--set " + constant.name, constant.value, bad.what()));
            }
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
                problems_.push_back(
                    fmt::format("{} and {} both give {}; leave one out, as with --ignore \"column {}\"",
                                in_quotes(earlier->header), in_quotes(field->header),
                                dataset_.columns[field->named.column].name, field->place + 1));
                return;
            }
        }
    }

    // Other columns keep their stored values, so the database says whether a row can do without them.
    void check_keys() {
        const std::vector<std::size_t> supplied = layout_.columns();
        for (std::size_t index = 0; index < dataset_.columns.size(); ++index) {
            const Column& column = dataset_.columns[index];
            if (column.is_key && column.is_required &&
                std::count(supplied.begin(), supplied.end(), index) == 0) {
                const Voice& say = options_.say;
                problems_.push_back(say(fault_words::missing_key, name_for(say, column),
                                        name_for(say, dataset_), column.name));
            }
        }
    }

    Layout& layout_;
    const Dataset& dataset_;
    const ReadingOptions& options_;
    ColumnNames names_;
    std::vector<std::size_t> across_places_;
    std::vector<std::size_t> unknown_places_;
    std::set<std::size_t> mapped_places_;
    std::vector<std::string> problems_;
};

}  // namespace

std::vector<std::size_t> Layout::columns() const {
    std::vector<std::size_t> supplied;
    for (std::size_t column = 0; column < dataset->columns.size(); ++column) {
        const auto gives_it = [&](const Field& field) {
            return field.named.column == column ||
                   (field.across() && dataset->columns[column].kind == (field.day ? Kind::day : Kind::hour));
        };
        if (constants.contains(column) || std::any_of(fields.begin(), fields.end(), gives_it)) {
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
