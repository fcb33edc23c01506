#include "base/database/database.h"

#include <fmt/format.h>
#include <libpq-fe.h>

#include <algorithm>
#include <cstring>
#include <iomanip>
#include <sstream>

#include "base/output/text.h"

namespace gridsettle::loaders {
namespace {

using ServerAnswer = std::unique_ptr<PGresult, decltype(&PQclear)>;

// The statements that name_argument() has asked for.
std::string argument_settings;

std::string first_line_of(const char* text) {
    return text == nullptr ? "" : std::string(text, std::strcspn(text, "\n"));
}

// The message has its detail and its hint, but not the place in our SQL where it arose.
[[noreturn]] void throw_server_error(PGconn* connection, const PGresult* answer) {
    const auto field = [&](int name) { return first_line_of(PQresultErrorField(answer, name)); };
    const std::string sqlstate = field(PG_DIAG_SQLSTATE);
    std::string message =
        sqlstate.empty() ? first_line_of(PQerrorMessage(connection)) : field(PG_DIAG_MESSAGE_PRIMARY);
    if (sqlstate.empty() || PQstatus(connection) != CONNECTION_OK || sqlstate.starts_with("08") ||
        sqlstate.starts_with("57P")) {
        throw Unreachable("the connection to the database was lost: " + message);
    }
    if (sqlstate == "40P01" || sqlstate == "40001") {  // deadlock_detected, serialization_failure
        message +=
            ": another session was writing the same tables, so this transaction was rolled back; run the command again";
        throw DatabaseError(message, sqlstate);
    }
    for (const std::string& more : {field(PG_DIAG_MESSAGE_DETAIL), field(PG_DIAG_MESSAGE_HINT)}) {
        if (!more.empty()) {
            message += (message.ends_with('.') ? " " : ". ") + more;
        }
    }
    throw DatabaseError(message, sqlstate);
}

ServerAnswer checked_answer(PGconn* connection, PGresult* result) {
    ServerAnswer answer(result, PQclear);
    const ExecStatusType status = PQresultStatus(result);
    if (status == PGRES_FATAL_ERROR || status == PGRES_BAD_RESPONSE) {
        throw_server_error(connection, result);
    }
    return answer;
}

void send_statements(PGconn* connection, const std::string& statements) {
    checked_answer(connection, PQexec(connection, statements.c_str()));
}

bool is_in_transaction(PGconn* connection) {
    return PQtransactionStatus(connection) != PQTRANS_IDLE;
}

// Settings last for a transaction only, since a pooler may then hand the connection to another client.
// Checking the connection lets the server end the statement of a killed command, and free its locks. JIT is
// off because compiling one of our queries takes longer than running it.
void begin_transaction(PGconn* connection, std::string_view mode) {
    send_statements(connection,
                    fmt::format("BEGIN {}; SET LOCAL search_path = ''; SET LOCAL client_encoding = 'UTF8'; "
                                "SET LOCAL DateStyle = 'ISO, YMD'; SET LOCAL client_min_messages = warning; "
                                "SET LOCAL client_connection_check_interval = '2s'; SET LOCAL jit = off{}",
                                mode, argument_settings));
}

Table table_from_answer(const PGresult* answer) {
    enum : Oid { boolean = 16, bigint = 20, smallint = 21, integer = 23, numeric = 1700 };
    Table table{{}, std::vector<Values>(PQntuples(answer), Values(PQnfields(answer)))};
    for (int column = 0; column < PQnfields(answer); ++column) {
        const Oid type = PQftype(answer, column);
        const bool is_number = type == bigint || type == smallint || type == integer || type == numeric;
        table.headings.push_back({PQfname(answer, column), is_number, type == boolean});
        for (int row = 0; row < PQntuples(answer); ++row) {
            if (PQgetisnull(answer, row, column) == 0) {
                table.rows[row][column] = PQgetvalue(answer, row, column);
            }
        }
    }
    return table;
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

}  // namespace

void name_argument(const std::string& in_sql, const std::string& flag) {
    argument_settings += fmt::format("; SET LOCAL gridsettle_argument.\"{}\" = '{}'", in_sql, flag);
}

std::string array_value(const Values& elements) {
    std::vector<std::string> texts;
    for (const Value& element : elements) {
        std::ostringstream text;
        text << std::quoted(element.value_or(""));
        texts.push_back(element ? text.str() : "NULL");
    }
    return '{' + listed(texts, ",") + '}';
}

Database::Database(const std::string& name) {
    const char* const keys[]{"dbname", "fallback_application_name", "client_encoding", nullptr};
    const char* const values[]{name.c_str(), "gridsettle", "UTF8", nullptr};
    connection_ = PQconnectdbParams(keys, values, /*expand_dbname=*/1);
    if (PQstatus(connection_) != CONNECTION_OK) {
        const std::string reason = first_line_of(PQerrorMessage(connection_));
        PQfinish(connection_);
        throw Unreachable("cannot reach the database: " + reason);
    }
    // The rows that the command asks for say all that the notices do.
    PQsetNoticeProcessor(
        connection_, [](void*, const char*) {}, nullptr);
}

// A pooler would drop a connection that comes back within a transaction.
Database::~Database() {
    if (is_in_transaction(connection_)) {
        PQclear(PQexec(connection_, "ROLLBACK"));
    }
    PQfinish(connection_);
}

ResultRows Database::query(std::string sql, const QueryParameters& parameters) {
    constexpr std::string_view mark = "$own.";
    for (auto place = sql.find(mark); place != std::string::npos; place = sql.find(mark, place)) {
        sql.replace(place, mark.size(), is_party ? "gridsettle_party." : "gridsettle.");
    }
    std::vector<const char*> texts;
    for (const QueryParameter& parameter : parameters) {
        texts.push_back(parameter.text ? parameter.text->c_str() : nullptr);
    }

    const bool is_alone = !is_in_transaction(connection_);
    if (is_alone) {
        begin();
    }
    ResultRows rows;
    try {
        PGresult* result = PQexecParams(connection_, sql.c_str(), static_cast<int>(texts.size()), nullptr,
                                        texts.data(), nullptr, nullptr, 0);
        rows.result = std::make_shared<Table>(table_from_answer(checked_answer(connection_, result).get()));
    } catch (const DatabaseError&) {
        if (is_alone) {
            roll_back();
        }
        throw;
    }
    if (is_alone) {
        send_statements(connection_, "COMMIT");
    }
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
    begin_transaction(connection_, "ISOLATION LEVEL READ COMMITTED");
}

void Database::begin_reading() {
    begin_transaction(connection_, "ISOLATION LEVEL REPEATABLE READ READ ONLY");
}

void Database::roll_back() {
    send_statements(connection_, "ROLLBACK");
}

void Database::commit() {
    try {
        send_statements(connection_, "COMMIT");
    } catch (const Unreachable&) {
        throw Unreachable(
            "the connection to the database was lost at the commit, so the work may or may not have been "
            "stored; it is safe to repeat the command");
    }
}

void Database::copy(const std::string& table, const std::vector<std::string>& columns,
                    const std::function<const Values*()>& next_row) {
    constexpr std::size_t batch_bytes = 32'768;
    send_statements(connection_, fmt::format("COPY {} ({}) FROM STDIN", table, listed(columns, ",")));
    std::string lines;
    for (const Values* row = next_row(); row != nullptr;) {
        for (const Value& value : *row) {
            append_copy_field(lines, value);
            lines += '\t';
        }
        lines.back() = '\n';
        row = next_row();
        if (row == nullptr || lines.size() > batch_bytes) {
            if (PQputCopyData(connection_, lines.data(), static_cast<int>(lines.size())) < 0) {
                throw_server_error(connection_, nullptr);
            }
            lines.clear();
        }
    }
    if (PQputCopyEnd(connection_, nullptr) < 0) {
        throw_server_error(connection_, nullptr);
    }
    checked_answer(connection_, PQgetResult(connection_));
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
