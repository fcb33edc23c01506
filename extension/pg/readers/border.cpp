#include "pg/readers/border.h"

#include "rules/border/fiscal_year.h"

namespace gridsettle::pg {
namespace {

void add_flows(Row& row, border::Flows& flows) {
    const Source source = row.source();
    flows.import_mwh.add(row.micros("import_mwh"), source);
    flows.export_mwh.add(row.micros("export_mwh"), source);
}

}  // namespace

border::YearInputs read_border_year(Inputs& inputs, const Parameters& parameters, int year) {
    border::YearInputs read{year, border::fiscal_year_days(parameters, year)};
    inputs.scan("border_hours", "WHERE " + sql_within("date", read.days), [&](Row& row) {
        const Day day = row.day("date");
        HoursSeen& hours = read.borders.try_emplace(row.code("border"), read.days).first->second;
        hours.add(day, only_hour(row.hour()));
        add_flows(row, read.flows[day]);
    });
    read.shares = read_shares(inputs, year);
    return read;
}

std::vector<border::CompanyShare> read_shares(Inputs& inputs, int year) {
    std::vector<border::CompanyShare> shares;
    inputs.scan("transmission_shares", fmt::format("WHERE year = {} ORDER BY company COLLATE \"C\"", year),
                [&](Row& row) {
                    shares.push_back({row.code("company"), row.number("share_pct"), row.source()});
                });
    return shares;
}

std::map<int, border::Flows> read_border_day(Inputs& inputs, Day day) {
    std::map<int, border::Flows> by_hour;
    inputs.scan("border_hours", "WHERE date = " + sql_day(day),
                [&](Row& row) { add_flows(row, by_hour[row.hour()]); });
    return by_hour;
}

}  // namespace gridsettle::pg
