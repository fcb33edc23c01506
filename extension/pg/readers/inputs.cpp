#include "pg/readers/inputs.h"

#include <fmt/ranges.h>

#include "pg/functions/json_rows.h"

extern "C" {
#include <utils/guc.h>
#include <utils/jsonb.h>
}

namespace gridsettle::pg {
namespace {

// Takes rows straight from the executor, so that none is copied or kept.
struct Receiver : DestReceiver {
    Row row;
    const RowReader& read;
    std::exception_ptr failure{};

    // The executor calls us, so no exception may leave. False stops the query.
    template <class Work>
    bool catching(Work work) noexcept {
        try {
            work();
            return true;
        } catch (...) {
            failure = std::current_exception();
            return false;
        }
    }
};

void start_rows(DestReceiver* destination, int /*operation*/, TupleDesc columns) {
    auto& receiver = *static_cast<Receiver*>(destination);
    receiver.catching([&] { receiver.row.describe(columns); });
}

bool receive_row(TupleTableSlot* slot, DestReceiver* destination) {
    auto& receiver = *static_cast<Receiver*>(destination);
    if (receiver.failure) {
        return false;
    }
    receiver.row.move_to(slot);
    return receiver.catching([&] { receiver.read(receiver.row); });
}

// These queries hand on every row as it is stored. Workers would only copy it through a queue, and there is
// nothing to compile. Returns the level that ends the settings; an error ends them too.
int plan_plain_scans() {
    const int level = NewGUCNestLevel();
    for (const char* setting : {"jit", "max_parallel_workers_per_gather"}) {
        set_config_option(setting, "0", PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0, false);
    }
    return level;
}

const JsonbValue* member_of_state(Datum json, std::string_view key) {
    return server([&]() -> JsonbValue* {
        Jsonb* state = DatumGetJsonbP(json);
        return JB_ROOT_IS_OBJECT(state) ? getKeyJsonValueFromContainer(&state->root, key.data(),
                                                                       static_cast<int>(key.size()), nullptr)
                                        : nullptr;
    });
}

}  // namespace

Inputs::Inputs(FunctionCallInfo call, int position) {
    if (!call->args[position].isnull) {
        state_ = server(
            [&] { return DatumGetCString(DirectFunctionCall1(jsonb_out, call->args[position].value)); });
        has_fixed_fallbacks_ = server([&] {
            return DatumGetBool(DirectFunctionCall2(jsonb_exists, call->args[position].value,
                                                    CStringGetTextDatum("fixed_fallbacks")));
        });
        const JsonbValue* version = member_of_state(call->args[position].value, "version");
        if (version != nullptr && version->type == jbvString) {
            version_.assign(version->val.string.val, version->val.string.len);
        }
        const JsonbValue* parties = member_of_state(call->args[position].value, "parties");
        if (parties != nullptr && parties->type == jbvBinary) {
            parties_.emplace();
            for (const JsonbValue* code : members_of(parties->val.binary.data)) {
                if (code->type == jbvString) {
                    parties_->emplace(string_of(*code));
                }
            }
        }
    }
}

std::string Inputs::wanted_party_sql(std::string_view column) const {
    return parties_ ? fmt::format("{} = ANY ({})", column, sql_texts(*parties_)) : "true";
}

const std::string& Inputs::relation(std::string_view dataset) {
    if (relations_.empty()) {
        query("installs", "SELECT gridsettle_internal.require_current_schema()", [](Row& /*row*/) {});
    }
    const auto [known, is_new] =
        relations_.try_emplace(std::string(dataset), fmt::format("gridsettle.{}", dataset));
    if (is_new && !state_.empty()) {
        const std::string sql = fmt::format("SELECT gridsettle_internal.relation_sql('{}', {}) AS relation",
                                            dataset, sql_text(state_));
        query(dataset, sql, [&relation = known->second](Row& row) { relation = row.text("relation"); });
    }
    return known->second;
}

void Inputs::scan(std::string_view dataset, std::string_view clauses, const RowReader& read) {
    query(dataset, fmt::format("SELECT * FROM {} AS stored {}", relation(dataset), clauses), read);
}

void Inputs::query(std::string_view dataset, const std::string& sql, const RowReader& read) {
    const DestReceiver callbacks{receive_row, start_rows, [](DestReceiver*) {}, [](DestReceiver*) {},
                                 DestTuplestore};
    Receiver receiver{callbacks, Row(dataset), read};
    server([&] {
        SPIExecuteOptions options{};
        options.read_only = true;
        options.dest = &receiver;
        const int settings = plan_plain_scans();
        SPI_connect();
        const int outcome = SPI_execute_extended(sql.c_str(), &options);
        if (outcome < 0) {
            elog(ERROR, "could not read the inputs: %s", SPI_result_code_string(outcome));
        }
        SPI_finish();
        AtEOXact_GUC(true, settings);
    });
    if (receiver.failure) {
        std::rethrow_exception(receiver.failure);
    }
}

void Inputs::replace(const std::string& dataset, const std::string& relation) {
    // The first call of relation() checks the tables.
    if (this->relation(dataset) != relation) {
        relations_[dataset] = relation;
        replaced_[dataset] = {};
    }
}

void Inputs::scan_day(std::string_view dataset, Day day, std::string_view condition, const RowReader& read) {
    const auto replaced = replaced_.find(dataset);
    if (replaced == replaced_.end() || !replaced->second.contains(day)) {
        return scan(dataset, fmt::format("WHERE date = {} {}", sql_day(day), condition), read);
    }
    const std::string source = sql_day(replaced->second.at(day));
    query(dataset, fmt::format("SELECT * FROM gridsettle.{} WHERE date = {} {}", dataset, source, condition),
          read);
}

bool Inputs::may_have_rows(std::string_view dataset, Period days) {
    // No index says at once what a replaced dataset has.
    bool has_rows = replaced_.contains(dataset);
    if (!has_rows) {
        query(dataset,
              fmt::format("SELECT min(date) AS date FROM {} AS stored WHERE {}", relation(dataset),
                          sql_within("date", days)),
              [&](Row& row) { has_rows = row.optional_day("date").has_value(); });
    }
    return has_rows;
}

std::string jsonb_sql(FunctionCallInfo call, int position) {
    const NullableDatum& json = call->args[position];
    const auto as_text = [&] { return DatumGetCString(DirectFunctionCall1(jsonb_out, json.value)); };
    return (json.isnull ? "NULL" : sql_text(server(as_text))) + "::pg_catalog.jsonb";
}

std::string sql_day(Day day) {
    return fmt::format("DATE '{}'", iso_text(day));
}

std::string sql_text(std::string_view text) {
    const std::string terminated(text);
    char* quoted = server([&] { return quote_literal_cstr(terminated.c_str()); });
    std::string literal = quoted;
    // A what-if of many months quotes its rows for each of them.
    server([&] { pfree(quoted); });
    return literal;
}

std::string sql_texts(const PartyCodes& codes) {
    std::vector<std::string> literals(codes.size());
    std::ranges::transform(codes, literals.begin(), sql_text);
    return fmt::format("ARRAY[{}]::pg_catalog.text[]", fmt::join(literals, ", "));
}

std::string sql_within(std::string_view column, Period days) {
    return fmt::format("{0} >= {1} AND {0} < {2}", column, sql_day(days.first), sql_day(days.end));
}

}  // namespace gridsettle::pg
