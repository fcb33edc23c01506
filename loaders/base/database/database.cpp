#include "base/database/database.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>
#include <string_view>

// What one version of libpqxx requires, the next deprecates.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#include <pqxx/pqxx>
#if PQXX_VERSION_MAJOR < 7
#include <pqxx/tablewriter>
#endif

namespace gridsettle::loaders {
namespace {

using NextRow = std::function<const Values*()>;

constexpr std::string_view read_committed = "ISOLATION LEVEL READ COMMITTED";

// The statements that name_argument() has asked for.
std::string argument_settings;

#if PQXX_VERSION_MAJOR < 7

pqxx::result execute(pqxx::nontransaction& work, const std::string& sql, const Values& parameters) {
    std::vector<const char*> texts;
    for (const Value& parameter : parameters) {
        texts.push_back(parameter ? parameter->c_str() : nullptr);
    }
    return work.exec_params(sql, pqxx::prepare::make_dynamic_params(texts));
}

void append_copy_field(std::string& lines, const Value& value) {
    const auto needs_escape = [](char letter) {
        return letter == '\\' || letter == '\t' || letter == '\n' || letter == '\r';
    };
    if (!value) {
        lines += "\\N";
        return;
    }
    if (std::none_of(value->begin(), value->end(), needs_escape)) {
        lines += *value;
        return;
    }
    for (const char letter : *value) {
        if (needs_escape(letter)) {
            lines += '\\';
        }
        lines += letter;
    }
}

// This version's stream_to takes only tuples, whose width is fixed when compiling.
void copy_rows(pqxx::nontransaction& work, const std::string& table, const std::vector<std::string>& columns,
               const NextRow& next_row) {
    pqxx::tablewriter writer(work, table, columns.begin(), columns.end());
    constexpr std::size_t batch_bytes = 32'768;
    std::string lines;
    for (const Values* row = next_row(); row != nullptr;) {
        for (const Value& value : *row) {
            append_copy_field(lines, value);
            lines += '\t';
        }
        lines.back() = '\n';
        row = next_row();
        if (row == nullptr || lines.size() > batch_bytes) {
            writer.write_raw_line(lines);
            lines.clear();
        }
    }
    writer.complete();
}

#else

pqxx::result execute(pqxx::nontransaction& work, const std::string& sql, const Values& parameters) {
    pqxx::params texts;
    for (const Value& parameter : parameters) {
        texts.append(parameter);
    }
#if PQXX_VERSION_MAJOR == 7 && PQXX_VERSION_MINOR < 10
    return work.exec_params(sql, texts);
#else
    return work.exec(sql, texts);
#endif
}

void copy_rows(pqxx::nontransaction& work, const std::string& table, const std::vector<std::string>& columns,
               const NextRow& next_row) {
    auto stream = pqxx::stream_to::raw_table(work, table, fmt::format("{}", fmt::join(columns, ",")));
    while (const Values* row = next_row()) {
        stream.write_row(*row);
    }
    stream.complete();
}

#endif

Table table_from_result(const pqxx::result& result) {
    enum : pqxx::oid { boolean = 16, bigint = 20, smallint = 21, integer = 23, numeric = 1700 };
    Table table;
    for (decltype(result.columns()) column = 0; column < result.columns(); ++column) {
        const pqxx::oid type = result.column_type(column);
        const bool is_number = type == bigint || type == smallint || type == integer || type == numeric;
        table.headings.push_back({result.column_name(column), is_number, type == boolean});
    }
    for (const auto& row : result) {
        Values& values = table.rows.emplace_back();
        for (const auto& field : row) {
            values.push_back(field.is_null() ? Value() : Value(field.c_str()));
        }
    }
    return table;
}

std::string quoted_with(const std::string& text, char quote) {
    std::string quoted(1, quote);
    for (const char letter : text) {
        if (letter == '\\' || letter == quote) {
            quoted += '\\';
        }
        quoted += letter;
    }
    return quoted + quote;
}

std::string connection_string(const std::string& name) {
    const bool is_uri = name.starts_with("postgresql://") || name.starts_with("postgres://");
    if (name.empty() || is_uri || name.find('=') != std::string::npos) {
        return name;
    }
    return "dbname=" + quoted_with(name, '\'');
}

// The message with its detail and hint, without the place in our SQL where it arose.
std::string one_line(const std::string& report) {
    std::istringstream lines(report);
    std::string message;
    std::getline(lines, message);
    if (message.starts_with("ERROR:  ") || message.starts_with("FATAL:  ")) {
        message.erase(0, message.find("  ") + 2);
    }
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with("DETAIL:  ") || line.starts_with("HINT:  ")) {
            message += (message.ends_with('.') ? " " : ". ") + line.substr(line.find("  ") + 2);
        }
    }
    return message;
}

std::string after_collision(const std::string& report) {
    return one_line(report.substr(0, report.find('\n'))) +
           ": another session was writing the same tables, so this transaction was rolled back; run the command again";
}

std::string why_connection_ended(const std::string& report) {
    // All that libpqxx 6 says when the server goes away in the middle of a result.
    if (report.starts_with("Could not obtain client encoding")) {
        return "the server closed it, and its log may say why";
    }
    return one_line(report);
}

}  // namespace

void name_argument(const std::string& in_sql, const std::string& flag) {
    argument_settings += fmt::format("; SET LOCAL gridsettle_argument.\"{}\" = '{}'", in_sql, flag);
}

std::string array_value(const Values& elements) {
    std::vector<std::string> texts;
    for (const Value& element : elements) {
        texts.push_back(element ? quoted_with(*element, '"') : "NULL");
    }
    return fmt::format("{{{}}}", fmt::join(texts, ","));
}

struct Database::Session {
    explicit Session(const std::string& options) : connection(options), work(connection) {
#if PQXX_VERSION_MAJOR < 7
        // Reconnecting unasked would carry on outside the transaction.
        connection.inhibit_reactivation(true);
#endif
    }

    template <typename Action>
    auto translating_errors(const Action& action) {
        try {
            return action();
        } catch (const pqxx::insufficient_privilege& error) {
            throw DatabaseError(one_line(error.what()), "42501");
        } catch (const pqxx::deadlock_detected& error) {  // in version 6, these two are no sql_error
            throw DatabaseError(after_collision(error.what()), "40P01");
        } catch (const pqxx::serialization_failure& error) {
            throw DatabaseError(after_collision(error.what()), "40001");
        } catch (const pqxx::failure& error) {
            const auto* raised = dynamic_cast<const pqxx::sql_error*>(&error);
            const std::string sqlstate(raised != nullptr ? raised->sqlstate() : "");
            // Version 6 leaves out the SQLSTATE of some errors, so its absence says nothing.
            if (raised == nullptr || !connection.is_open() || sqlstate.starts_with("08") ||
                sqlstate.starts_with("57P")) {
                throw Unreachable("the connection to the database was lost: " +
                                  why_connection_ended(error.what()));
            }
            throw DatabaseError(one_line(error.what()), sqlstate);
        }
    }

    // Settings last for a transaction only, since a pooler may then hand the connection to another client.
    // Checking the connection lets the server end the statement of a killed command, and free its locks. JIT
    // is off because compiling one of our queries takes longer than running it.
    void begin(std::string_view mode) {
        send(
            fmt::format("BEGIN {}; SET LOCAL search_path = ''; SET LOCAL client_encoding = 'UTF8'; "
                        "SET LOCAL DateStyle = 'ISO, YMD'; SET LOCAL client_min_messages = warning; "
                        "SET LOCAL client_connection_check_interval = '2s'; SET LOCAL jit = off{}",
                        mode, argument_settings));
        is_in_transaction = true;
    }

    void end(const std::string& statement) {
        is_in_transaction = false;
        send(statement);
    }

    pqxx::result result_of(const std::string& sql, const Values& parameters) {
        const auto run = [&] { return translating_errors([&] { return execute(work, sql, parameters); }); };
        if (is_in_transaction) {
            return run();
        }
        begin(read_committed);
        try {
            pqxx::result result = run();
            end("COMMIT");
            return result;
        } catch (const DatabaseError&) {
            if (is_in_transaction) {
                end("ROLLBACK");
            }
            throw;
        }
    }

    void send(const std::string& statements) {
        translating_errors([&] { work.exec(statements); });
    }

    pqxx::connection connection;
    pqxx::nontransaction work;
    bool is_in_transaction = false;
};

Database::Database(const std::string& name) {
    setenv("PGAPPNAME", "gridsettle", 0);
    setenv("PGCLIENTENCODING", "UTF8", 1);
    try {
        session_ = std::make_unique<Session>(connection_string(name));
    } catch (const pqxx::failure& error) {
        throw Unreachable("cannot reach the database: " + one_line(error.what()));
    }
}

// A pooler would drop a connection that comes back within a transaction.
Database::~Database() {
    try {
        if (session_->is_in_transaction) {
            roll_back();
        }
    } catch (const std::exception&) {
        // The connection is lost, and the server rolls back by itself.
        return;
    }
}

ResultRows Database::query(std::string sql, const QueryParameters& parameters) {
    constexpr std::string_view mark = "$own.";
    for (auto place = sql.find(mark); place != std::string::npos; place = sql.find(mark, place)) {
        sql.replace(place, mark.size(), is_party ? "gridsettle_party." : "gridsettle.");
    }
    Values texts;
    for (const QueryParameter& parameter : parameters) {
        texts.push_back(parameter.text);
    }
    ResultRows rows;
    rows.result = std::make_shared<Table>(table_from_result(session_->result_of(sql, texts)));
    for (std::size_t place = 0; place < rows.result->rows.size(); ++place) {
        rows.emplace_back(rows.result, place);
    }
    return rows;
}

Value Database::value(const std::string& sql, const QueryParameters& parameters) {
    const ResultRows rows = query(sql, parameters);
    return rows.empty() ? Value() : rows.result->rows.front().front();
}

bool Database::holds(const std::string& sql, const QueryParameters& parameters) {
    return value(sql, parameters) == "t";
}

void Database::begin() {
    session_->begin(read_committed);
}

void Database::begin_reading() {
    session_->begin("ISOLATION LEVEL REPEATABLE READ READ ONLY");
}

void Database::roll_back() {
    session_->end("ROLLBACK");
}

void Database::commit() {
    try {
        session_->end("COMMIT");
    } catch (const Unreachable&) {
        throw Unreachable(
            "the connection to the database was lost at the commit, so the work may or may not have been "
            "stored; it is safe to repeat the command");
    }
}

void Database::copy(const std::string& table, const std::vector<std::string>& columns,
                    const NextRow& next_row) {
    session_->translating_errors([&] { copy_rows(session_->work, table, columns, next_row); });
}

std::optional<std::string> Database::attempt(const std::function<bool()>& action) {
    query("SAVEPOINT attempt");
    std::optional<std::string> failure;
    try {
        failure = action() ? Value() : Value("given up");
    } catch (const DatabaseError& error) {
        if (!error.is_about_data()) {
            throw;
        }
        failure = error.what();
    }
    if (failure) {
        query("ROLLBACK TO attempt");
    }
    query("RELEASE attempt");
    return failure;
}

}  // namespace gridsettle::loaders
