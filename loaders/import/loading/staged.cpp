#include "import/loading/staged.h"

#include <fmt/format.h>

#include <algorithm>

namespace gridsettle::loaders {
namespace {

// One more than are shown, which tells whether there are more.
const std::string faults_wanted = std::to_string(Faults::most_shown + 1);

std::int64_t count_of(const Value& value) {
    return std::stoll(value.value_or("0"));
}

// The database words a broken rule in English. Empty for the rules that few files break.
std::string_view refusal_in_persian(const ResultRow& fault, const Column& column) {
    const std::string state = fault.text("sqlstate");
    if (!fault["value"]) {
        return fault_words::required_fa;
    }
    if (state == "23503" || state == "23P01") {  // foreign_key_violation, exclusion_violation
        return state == "23503" ? fault_words::unlisted_fa : fault_words::overlapping_fa;
    }
    if (state == "23514" && column.kind == Kind::day) {  // check_violation
        return fault_words::ends_early_fa;
    }
    if (column.kind == Kind::number) {
        return fault.text("value").starts_with('-') ? fault_words::negative_fa : fault_words::out_of_range_fa;
    }
    return column.name == "name" ? fault_words::no_parameter_fa : "";
}

}  // namespace

StagedLoad::StagedLoad(LoadContext& context, DatasetLoad& load) : context_(context), load_(load) {
    Database& database = context.database;
    const std::string table =
        database.value("SELECT gridsettle_internal.open_staging($1)", {load.dataset->name}).value();
    const std::size_t faults_before = context.faults.count();
    Values names;
    Values columns;
    for (const Layout* layout : load.layouts) {
        names.emplace_back(recorded_name(*layout));
        columns.emplace_back(joined(column_names(*layout), ","));
        load.reports.push_back(transfer(
            database, *layout, {table, "source_file", std::to_string(names.size())}, context.faults));
    }
    if (context.faults.count() > faults_before) {
        context.refused_datasets.insert(load.dataset->name);
    }
    file_names_ = array_value(names);
    supplied_columns_ = array_value(columns);
    if (std::ranges::any_of(load.reports, std::mem_fn(&SheetReport::has_blanks))) {
        remove_blank_hours();
    }
    const ResultRow counts =
        database.query("SELECT * FROM gridsettle_internal.close_staging($1)", {load.dataset->name}).front();
    key_count_ = counts.integer("key_count");
    has_repeats_ = counts.integer("row_count") > key_count_;
    // Before anything is removed, while the stored codes can still be compared.
    check_files_together();
}

void StagedLoad::remove_blank_hours() {
    name_all_files();
    load_.counts.removed = count_of(context_.database.value(
        "SELECT gridsettle_internal.remove_blank_hours($1, $2)", {load_.dataset->name, supplied_columns_}));
    if (load_.counts.removed > 0) {
        load_.notes.push_back(
            fmt::format("blank hours remove {}; a dash is a blank too, so write 0 where 0 is meant",
                        counted(load_.counts.removed, "stored row")));
    }
}

void StagedLoad::check_files_together() {
    const std::string& dataset = load_.dataset->name;
    if (has_repeats_) {
        add_faults("conflicting_rows($1, $2, $3, $4)",
                   {dataset, file_names_, supplied_columns_, faults_wanted});
    }
    if (load_.is_offers() && load_.layouts.size() > 1) {
        add_faults("conflicting_offers($1, $2)", {file_names_, faults_wanted});
    }
    add_faults("respelt_codes($1, $2)", {dataset, faults_wanted});
}

void StagedLoad::remove_absent_rows() {
    if (!context_.replacement) {
        return;
    }
    if (!context_.replacement->covers(*load_.dataset)) {
        load_.notes.emplace_back(
            "--replace removes nothing here, since a column of --where is not this dataset's");
        return;
    }
    name_all_files();
    Value removed;
    const auto failure = context_.database.attempt([&] {
        removed = context_.database.value("SELECT gridsettle_internal.remove_unstaged($1, $2, $3, $4, $5)",
                                          context_.replacement->arguments_for(*load_.dataset));
        return true;
    });
    // A row with a fault is not staged, so --replace tries to remove it. That failure is no second fault.
    if (failure && context_.faults.count() == 0) {
        context_.faults.add(
            {load_.layouts.front()->sheet.label, 0, "--replace cannot remove a row: " + *failure});
    }
    if (!failure && !removed) {
        load_.notes.emplace_back(
            "--replace removes nothing here, since its rows do not belong to such a period");
    }
    load_.counts.removed += count_of(removed);
}

void StagedLoad::write() {
    Database& database = context_.database;
    const std::string& dataset = load_.dataset->name;
    if (load_.is_offers()) {
        name_all_files();
        load_.counts.removed += count_of(database.value("SELECT gridsettle_internal.remove_former_steps()"));
    }
    const ResultRow counts = database
                                 .query("SELECT * FROM gridsettle_internal.propose_rows($1, $2, $3)",
                                        {dataset, supplied_columns_, has_repeats_ ? "t" : "f"})
                                 .front();
    load_.counts.added = counts.integer("added");
    load_.counts.changed = counts.integer("changed");
    load_.counts.unchanged = key_count_ - load_.counts.added - load_.counts.changed;

    const std::string refused =
        array_value({context_.refused_datasets.begin(), context_.refused_datasets.end()});
    if (database.holds("SELECT gridsettle_internal.withdraw_orphans($1, $2) > 0", {dataset, refused})) {
        context_.refused_datasets.insert(dataset);
    }
    write_proposed();
}

// The tables' triggers check every write, so faults are looked for only once they have refused one.
void StagedLoad::write_proposed() {
    const auto write_rows = [&] {
        context_.database.query("SELECT gridsettle_internal.write_proposed($1, $2)",
                                {load_.dataset->name, file_names_});
        return true;
    };
    const std::optional<std::string> failure = context_.database.attempt(write_rows);
    if (!failure) {
        return;
    }
    context_.refused_datasets.insert(load_.dataset->name);
    const std::size_t faults_before = context_.faults.count();
    add_faults("withdraw_faulty_rows($1, $2)", {load_.dataset->name, faults_wanted});
    if (context_.faults.count() == faults_before) {
        context_.faults.add({load_.layouts.front()->sheet.label, 0, *failure});
    } else if (!context_.faults.are_enough()) {
        context_.database.attempt(write_rows);
    }
}

void StagedLoad::add_faults(const std::string& call, const Values& arguments) {
    for (const ResultRow& fault :
         context_.database.query("SELECT * FROM gridsettle_internal." + call, arguments)) {
        const Layout& layout = *load_.layouts.at(fault.integer("file") - 1);
        context_.faults.add({layout.sheet.label, fault.integer("line"), problem_of(fault, layout)});
    }
}

std::string StagedLoad::problem_of(const ResultRow& fault, const Layout& layout) const {
    const Voice& say = layout.options.say;
    const Column& column =
        *std::ranges::find(layout.dataset->columns, fault.text("column_name"), &Column::name);
    if (!fault["value"] && std::ranges::count(column_names(layout), column.name) == 0) {
        return say(fault_words::nothing_to_keep, name_for(say, column), fault.text("expected"));
    }
    BadValue bad(fault.text("expected"));
    if (fault["first_line"]) {
        bad.persian = fmt::format(fault_words::conflicting_fa, say.digits(fault.text("first_line")),
                                  load_.layouts.at(fault.integer("first_file") - 1)->sheet.label);
    } else {
        bad.persian = refusal_in_persian(fault, column);
    }
    return bad_value_text(say, column.name, column.label_fa, fault["value"], bad);
}

// The history records a removal under all the files, since no single one caused it.
void StagedLoad::name_all_files() {
    const std::size_t others = load_.layouts.size() - 1;
    context_.database.query(
        "SELECT gridsettle_internal.name_file($1)",
        {recorded_name(*load_.layouts.front()) + (others > 0 ? fmt::format(" and {} more", others) : "")});
}

}  // namespace gridsettle::loaders
