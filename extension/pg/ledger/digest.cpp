// A run's digest. Auditors hold digests and compute them from docs/reference/ledger.md, so the encoding can
// never change.
#include <nettle/sha2.h>

#include <span>

#include "pg/arguments.h"
#include "pg/readers/inputs.h"
#include "pg/scratch_memory.h"

extern "C" {
#include <port/pg_bswap.h>
#include <utils/json.h>
}

namespace gridsettle::pg {
namespace {

using Hash = std::array<std::uint8_t, SHA256_DIGEST_SIZE>;

// Each row of these is a record. After one large run, the planner takes "run = 1" for most of the ledger. It
// takes a range for a small part.
constexpr std::array record_queries{
    "SELECT 'run', run, month, bill, party_kind, party, issued_by, "
    "to_char(issued_at AT TIME ZONE 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.US\"Z\"'), issued_in, reason, version, as_of "
    "FROM gridsettle_history.runs WHERE run = {0}",
    "SELECT 'line', month, bill, party_kind, party, reference, item, previous_amount, amount "
    "FROM gridsettle_history.run_lines WHERE run BETWEEN {0} AND {0}",
    "SELECT 'details', month, bill, party_kind, party, name, details "
    "FROM gridsettle_history.run_details WHERE run BETWEEN {0} AND {0}"};

void append_text(std::string& record, Datum value) {
    const std::string_view bytes = bytes_of(value);
    // The server escapes byte by byte, and nearly no text has anything to escape.
    if (std::ranges::none_of(bytes,
                             [](unsigned char byte) { return byte < ' ' || byte == '"' || byte == '\\'; })) {
        record.append(1, '"').append(bytes).append(1, '"');
        return;
    }
    record += server([&] {
        StringInfo escaped = makeStringInfo();
        escape_json(escaped, TextDatumGetCString(value));
        return escaped->data;
    });
}

void append_cell(std::string& record, Oid type, const Cell& cell) {
    if (cell.is_null) {
        record += "null";
    } else if (type == TEXTOID) {
        append_text(record, cell.value);
    } else if (type == INT4OID || type == INT8OID) {
        record += std::to_string(type == INT4OID ? DatumGetInt32(cell.value) : DatumGetInt64(cell.value));
    } else if (type == NUMERICOID || type == JSONBOID) {
        record += server([&] {
            return DatumGetCString(
                DirectFunctionCall1(type == JSONBOID ? jsonb_out : numeric_out, cell.value));
        });
    } else {
        throw SqlError(ERRCODE_DATATYPE_MISMATCH, "the type of a column of the ledger was changed");
    }
}

void write_record(const Row& row, std::string& record) {
    record.clear();
    for (int position = 0; position < row.columns()->natts; ++position) {
        record += position == 0 ? "[" : ", ";
        append_cell(record, TupleDescAttr(row.columns(), position)->atttypid, row.cells()[position]);
    }
    record += ']';
}

// The first eight bytes nearly always decide, and cost no call.
bool comes_before(const Hash& a, const Hash& b) {
    const auto start_of = [](const Hash& hash) {
        std::uint64_t start = 0;
        std::memcpy(&start, hash.data(), sizeof start);
        return pg_ntoh64(start);
    };
    return start_of(a) != start_of(b) ? start_of(a) < start_of(b) : a < b;
}

// The server's own SHA-256 takes longer to start than a record takes to hash.
Hash sha256_of(std::initializer_list<std::string_view> parts) {
    sha256_ctx state{};
    sha256_init(&state);
    for (const std::string_view part : parts) {
        sha256_update(&state, part.size(), reinterpret_cast<const std::uint8_t*>(part.data()));
    }
    Hash hash{};
    sha256_digest(&state, hash.size(), hash.data());
    return hash;
}

std::string_view bytes_of_hashes(std::span<const Hash> hashes) {
    return {reinterpret_cast<const char*>(hashes.data()), hashes.size_bytes()};
}

}  // namespace

SQL_FUNCTION(compute_digest) {
    const int run = PG_GETARG_INT32(0);
    const ScratchMemory memory;
    std::string record;
    std::vector<Hash> hashes;
    for (const char* query : record_queries) {
        Inputs::query("runs", fmt::format(fmt::runtime(query), run), [&](Row& row) {
            memory.use([&] { write_record(row, record); });
            hashes.push_back(sha256_of({record}));
        });
    }
    if (hashes.empty()) {
        return null_result(fcinfo);
    }
    std::ranges::sort(hashes, [](const Hash& a, const Hash& b) { return comes_before(a, b); });

    std::string before;
    Inputs::query(
        "run_digests",
        fmt::format(
            "SELECT coalesce(digest, ''::bytea) FROM gridsettle_history.run_digests WHERE run = {} - 1", run),
        [&](Row& row) { before = bytes_of(row.cells()[0].value); });
    const Hash digest = sha256_of({before, bytes_of_hashes(hashes)});
    return text_datum(bytes_of_hashes({&digest, 1}));  // bytea is stored as text is
}

}  // namespace gridsettle::pg
