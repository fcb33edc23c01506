#include "import/reconciling/bill_sheet.h"

#include <algorithm>

#include "exact/ratio.h"
#include "import/reconciling/bill_sheet_rows.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t most_typed_bills = 2000;
constexpr std::size_t most_labels = 300;

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase sheet_too_large{"expected at most {} bills of at most {} cells", "حداکثر {} قبض، هر یک با حداکثر {} خانه، پذیرفته می‌شود"};
constexpr Phrase of_typed_bill{"bill {}: {}", "قبض {}: {}"};
constexpr Phrase left_blank{"fill in {}", "این‌ها را پر کنید: {}"};
constexpr Phrase without_amounts{"it has no amounts", "هیچ مبلغی ندارد"};
constexpr Phrase without_label{"{} has no label", "مقدار {} عنوان ندارد"};
constexpr Phrase wrong_days{
    "its dates are {} days apart; the second must be the day on which the next period begins",
    "فاصلهٔ دو تاریخ آن {} روز است؛ «تا تاریخ» باید روز آغاز دورهٔ بعد باشد"};
constexpr Phrase bad_cell{"{} is {}, expected {}", "مقدار {1} برای «{0}» پذیرفته نیست: {2}"};
constexpr Phrase typed_twice{"an earlier bill has the same customer and first day", "قبض دیگری با همین کد مشترک و همین تاریخ آغاز آمده است"};

// For the rarer faults of a cell, whose own words are only in English.
std::string_view expected_in_persian(Kind kind) {
    if (kind == Kind::day) {
        return "باید تاریخی درست باشد، مانند ۱۴۰۴/۰۷/۰۱";
    }
    return kind == Kind::number || kind == Kind::integer ? "باید عددی ساده باشد، مانند ۱۲۵۰" : "باید متنی ساده باشد";
}

// The tables would refuse these too, but in English, and without naming the cell.
void require_in_range(const std::string& field, const Ratio& number) {
    if (number < 0) {
        throw BadValue("a number of at least 0", "نمی‌تواند منفی باشد");
    }
    if (field == "voltage_kv" && number.is_zero()) {
        throw BadValue("a number above 0", "باید بیشتر از صفر باشد");
    }
    if (field.ends_with("_decimals") && number > 6) {
        throw BadValue("a number of at most 6", "باید حداکثر ۶ باشد");
    }
}
// clang-format on

Dataset dataset_of_fields() {
    Dataset dataset{"a bill", {}};
    for (const SheetField& field : sheet_fields()) {
        dataset.columns.push_back({field.name(), field.kind, false, false, std::string(field.unit),
                                   std::string(field.label.english), std::string(field.label.persian)});
    }
    return dataset;
}

// The labels, and then each bill's cells in the same order.
struct Grid {
    std::vector<Row> series;
    // The row of each label, if the bills are columns.
    std::vector<std::int64_t> rows_of_labels{};
};

class BillSheetReader {
public:
    BillSheetReader(const Sheet& sheet, StatementReading& reading)
        : sheet_(sheet), reading_(reading), say_(reading.say) {}

    std::optional<std::vector<TypedBill>> read() {
        for (const Reading& way : sheet_.readings) {
            if (std::optional<Grid> grid = grid_of(way)) {
                grid_ = std::move(*grid);
                return bills();
            }
        }
        return std::nullopt;
    }

private:
    // No other table has a contract's power beside a reading or a tariff.
    bool are_labels(const std::vector<Cell>& cells) const {
        std::set<std::string> names;
        for (std::size_t place = 0; place < std::min(cells.size(), most_labels); ++place) {
            if (const std::optional<NamedColumn> named = names_.find(cells[place].text)) {
                names.insert(dataset_.columns[named->column].name);
            }
        }
        return names.contains("contract_kw") && (names.contains("to_date") || names.contains("mid_rate"));
    }

    static Row column_of(const std::vector<Row>& rows, std::size_t place) {
        Row column;
        for (const Row& row : rows) {
            column.cells.push_back(place < row.cells.size() ? row.cells[place] : Cell());
        }
        return column;
    }

    std::optional<Grid> grid_of(const Reading& way) const {
        constexpr std::size_t rows_searched = 100;
        constexpr std::ptrdiff_t rows_of_title = 10;
        std::vector<Row> rows;
        std::unique_ptr<RowReader> reader;
        const auto read_up_to = [&](std::size_t count) {
            for (Row row; rows.size() < count && reader->next(row);) {
                if (!std::ranges::all_of(row.cells, is_blank)) {
                    rows.push_back(row);
                }
            }
        };
        try {
            reader = way.open();
            read_up_to(rows_searched);
        } catch (const Unreadable&) {
            // It is read with the wrong separator, or the ordinary reader reports its fault.
            return std::nullopt;
        }
        const auto top = rows.begin() + std::min(std::ssize(rows), rows_of_title);
        const auto header =
            std::find_if(rows.begin(), top, [&](const Row& row) { return are_labels(row.cells); });
        if (header != top) {
            rows.erase(rows.begin(), header);
            read_up_to(most_typed_bills + 2);
            return Grid{rows};
        }
        // A column of row numbers may come first.
        const std::size_t of_labels = are_labels(column_of(rows, 0).cells) ? 0 : 1;
        if (!are_labels(column_of(rows, of_labels).cells)) {
            return std::nullopt;
        }
        read_up_to(most_labels + 1);
        Grid grid;
        std::size_t width = 0;
        for (const Row& row : rows) {
            grid.rows_of_labels.push_back(row.line);
            width = std::max(width, row.cells.size());
        }
        for (std::size_t place = of_labels; place < width; ++place) {
            grid.series.push_back(column_of(rows, place));
        }
        return grid;
    }

    std::vector<TypedBill> bills() {
        std::vector<Cell>& labels = grid_.series.front().cells;
        if (grid_.series.size() > most_typed_bills + 1 || labels.size() > most_labels) {
            throw Unreadable(say_(sheet_too_large, say_.number(most_typed_bills), say_.number(most_labels)));
        }
        // A word such as "Demand" names a field where it first comes, and a line after that.
        std::set<std::size_t> found;
        for (const Cell& label : labels) {
            const std::optional<NamedColumn> named = names_.find(label.text);
            fields_.push_back(named && found.insert(named->column).second ? named : std::nullopt);
        }
        std::vector<TypedBill> bills;
        std::set<std::pair<Value, Day>> typed;
        for (number_ = 1; number_ < grid_.series.size() && !reading_.faults.are_enough(); ++number_) {
            std::optional<TypedBill> bill = bill_of(grid_.series[number_].cells);
            if (bill && !typed.emplace(bill->field("customer"), bill->days.first).second) {
                add_fault(say_(typed_twice));
            } else if (bill) {
                bills.push_back(std::move(*bill));
            }
        }
        return bills;
    }

    std::optional<TypedBill> bill_of(const std::vector<Cell>& cells) {
        const std::size_t faults_before = reading_.faults.count();
        TypedBill bill;
        // What stands before the first field is a title, or a row's number.
        const auto first = std::ranges::find_if(fields_, [](const auto& field) { return field.has_value(); });
        for (std::size_t place = first - fields_.begin(); place < cells.size(); ++place) {
            if (!is_blank(cells[place]) && !(cells[place].merged == Merged::from_left && is_heading(place))) {
                add_cell(bill, cells[place], place);
            }
        }
        if ((bill.fields.empty() && bill.lines.empty()) ||
            is_total_word(bill.field("customer").value_or(""))) {
            return std::nullopt;
        }
        if (!reading_.files.party.empty()) {
            const std::string party = normal_code(reading_.files.party);
            if (bill.fields.try_emplace("customer", party).first->second != party) {
                return std::nullopt;
            }
        }
        check(bill);
        return reading_.faults.count() == faults_before ? std::optional(bill) : std::nullopt;
    }

    bool is_heading(std::size_t place) const { return place >= fields_.size() || !fields_[place]; }

    void add_cell(TypedBill& bill, const Cell& cell, std::size_t place) {
        static const Column amount{"amount", Kind::number, false, false, "Rial"};
        const std::string label =
            place < fields_.size() ? normal_name(grid_.series.front().cells[place].text) : "";
        if (label.empty()) {
            return add_fault(say_(without_label, in_quotes(cell.text)), place);
        }
        const std::optional<NamedColumn>& field = fields_[place];
        const Column& column = field ? dataset_.columns[field->column] : amount;
        const auto [item, unit_of_line] = label_and_unit(label);
        const std::optional<Unit> unit = field ? field->unit : unit_of_line;
        Value value;
        try {
            const std::optional<int> power = unit ? conversion(*unit, column.unit) : 0;
            if (!power) {
                throw BadValue("a value in " + column.unit, "واحد آن باید " + column.unit + " باشد");
            }
            CellCleaner(column, reading_.files.options.conventions(), *power).clean(cell, value);
            if (field && value && (column.kind == Kind::number || column.kind == Kind::integer)) {
                require_in_range(column.name, Ratio::parse(*value));
            }
        } catch (const BadValue& bad) {
            const std::string persian(bad.persian.empty() ? expected_in_persian(column.kind) : bad.persian);
            add_fault(say_(bad_cell, label, in_quotes(cell.text), say_.is_persian() ? persian : bad.what()),
                      place);
        }
        if (field) {
            bill.fields[column.name] = value.value_or("");
        } else {
            const std::int64_t position = grid_.rows_of_labels.empty() ? static_cast<std::int64_t>(place) + 1
                                                                       : grid_.rows_of_labels[place];
            bill.lines.push_back({position, item, value.value_or("")});
        }
    }

    void check(TypedBill& bill) {
        std::string blank;
        for (const SheetField& field : sheet_fields()) {
            if (field.is_required && !bill.field(field.name())) {
                blank += (blank.empty() ? "" : say_({", ", "، "})) + say_(field.label);
            }
        }
        if (!blank.empty()) {
            add_fault(say_(left_blank, blank));
        }
        if (bill.lines.empty()) {
            add_fault(say_(without_amounts));
        }
        const std::string from = bill.field("from_date").value_or("");
        const std::string to = bill.field("to_date").value_or("");
        if (from.empty() || to.empty()) {
            return;
        }
        bill.days = {read_day(from, {}), read_day(to, {})};
        const std::string days = std::to_string(bill.days.end - bill.days.first);
        if (bill.days.days() == 0 || bill.field("days").value_or(days) != days) {
            add_fault(say_(wrong_days, say_.digits(days)));
        } else if (!reading_.covers(bill.month())) {
            add_fault(say_(of_another_month, say_.month(bill.month()), reading_.months_text()));
        }
    }

    void add_fault(const std::string& problem, std::optional<std::size_t> place = std::nullopt) {
        const bool has_row = place && !grid_.rows_of_labels.empty();
        reading_.faults.add({sheet_.label,
                             has_row ? grid_.rows_of_labels[*place] : grid_.series[number_].line,
                             say_(of_typed_bill, say_.digits(std::to_string(number_)), problem)});
    }

    const Sheet& sheet_;
    StatementReading& reading_;
    const Voice& say_;
    Dataset dataset_ = dataset_of_fields();
    ColumnNames names_{dataset_};
    Grid grid_;
    // For each label. Nothing for a line.
    std::vector<std::optional<NamedColumn>> fields_;
    // Of the bill at hand.
    std::size_t number_ = 0;
};

}  // namespace

const std::vector<SheetField>& sheet_fields() {
    static const std::vector<SheetField> fields = [] {
        std::vector<SheetField> all(fields_above_lines.begin(), fields_above_lines.end());
        all.insert(all.end(), fields_below_lines.begin(), fields_below_lines.end());
        std::erase_if(all, [](const SheetField& field) { return field.column.empty(); });
        return all;
    }();
    return fields;
}

Value TypedBill::field(const std::string& name) const {
    const auto found = fields.find(name);
    return found == fields.end() ? Value() : found->second;
}

std::optional<std::vector<TypedBill>> read_bill_sheet(const Sheet& sheet, StatementReading& reading) {
    return BillSheetReader(sheet, reading).read();
}

}  // namespace gridsettle::loaders
