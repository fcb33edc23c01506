// A connection to PostgreSQL. Its source is the only file that sees libpqxx.
#pragma once

#include "base/database/result.h"
#include "base/errors.h"
#include "calendar/jalali.h"
#include "words/words.h"

namespace gridsettle::loaders {

// A parameter of a query, in the form that our SQL takes: a month is its code, and a language is en or fa.
struct QueryParameter {
    template <std::convertible_to<Value> Text>
    QueryParameter(const Text& text) : text(text) {}
    QueryParameter(bool truth) : text(truth ? "true" : "false") {}
    QueryParameter(Language language) : text(language == Language::persian ? "fa" : "en") {}
    QueryParameter(Month month) : text(std::to_string(month.code())) {}
    QueryParameter(const std::optional<Month>& month) : text(month ? QueryParameter(*month).text : Value()) {}

    Value text;
};

struct QueryParameters : std::vector<QueryParameter> {
    QueryParameters(std::initializer_list<QueryParameter> list) : vector(list) {}
    QueryParameters(const Values& texts) : vector(texts.begin(), texts.end()) {}
};

// The text of a one-dimensional array, for a parameter.
std::string array_value(const Values& elements);

// From now on, the server's errors call this argument of a SQL function by that flag, such as --run.
void name_argument(const std::string& in_sql, const std::string& flag);

// An error that the server raised, on one line.
struct DatabaseError : Refusal {
    DatabaseError(const std::string& message, std::string code)
        : Refusal(message), sqlstate(std::move(code)) {}

    // Whether the rows were at fault, rather than the server or the user's rights.
    bool is_about_data() const { return sqlstate.starts_with("22") || sqlstate.starts_with("23"); }

    std::string sqlstate;
};

// Every method throws DatabaseError, or Unreachable. A statement outside a transaction gets one of its own,
// and a transaction that is left open is rolled back. Nothing outlasts a transaction on the server.
class Database {
public:
    // Connects as psql does: `name` is empty, a database's name, a URI or a connection string.
    explicit Database(const std::string& name);
    ~Database();

    // A query that a party's role may run too writes $own for the schema. That becomes gridsettle_party for a
    // party, and gridsettle for the staff.
    ResultRows query(std::string sql, const QueryParameters& parameters = {});
    // The first column of the first row, if there is one.
    Value value(const std::string& sql, const QueryParameters& parameters = {});
    bool holds(const std::string& sql, const QueryParameters& parameters = {});

    void begin();
    // A transaction that cannot write, and whose queries all see one state of the database.
    void begin_reading();
    void commit();
    void roll_back();

    // Copies rows into a table for as long as `next_row` gives one. Names must be ready for use in SQL.
    void copy(const std::string& table, const std::vector<std::string>& columns,
              const std::function<const Values*()>& next_row);

    // Runs the action under a savepoint. If it returns false, or the server refuses its rows, all that it did
    // is taken back and the reason is returned.
    std::optional<std::string> attempt(const std::function<bool()>& action);

    // Whether the role has a party's grant, and none of the staff's roles.
    bool is_party = false;

private:
    struct Session;
    std::unique_ptr<Session> session_;
};

}  // namespace gridsettle::loaders
