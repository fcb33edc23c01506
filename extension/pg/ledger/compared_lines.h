// A month's live lines beside those that were issued, by party. No query plan is involved, so the work is
// linear whatever the statistics say.
#pragma once

#include <map>
#include <unordered_set>

#include "pg/bills/month_settlement.h"
#include "rules/common/finger.h"

namespace gridsettle::pg {

struct ComparedLine {
    std::string_view reference;
    std::string_view item;
    bool is_live = false;
    int last_run = 0;
    // In whole Rials. Nothing for a line that is unknown or not live.
    std::optional<Ratio> amount{};
    std::optional<Ratio> issued_amount{};

    // Whether a run would have to add, change or withdraw it.
    bool is_open() const { return !amount || amount != issued_amount; }
    std::string_view kind() const;
};

struct BillOfParty {
    std::string party;
    std::string_view bill;
    std::string_view party_kind;

    auto operator<=>(const BillOfParty&) const = default;
};

class ComparedLines {
public:
    using ByParty = std::map<BillOfParty, std::vector<ComparedLine>>;

    void add_live(const PartyAmount& line);
    // Adds the kept lines of those of its bills that have some, and leaves those bills out of the settlement.
    void add_kept(MonthSettlement& settlement);
    // After the live lines, of the same bills and parties.
    void add_issued(const MonthSettlement& settlement, std::optional<int> up_to_run = std::nullopt);

    // A party's live lines are in the order of its bill.
    const ByParty& by_party() const { return by_party_; }

private:
    std::vector<ComparedLine>& lines_of(std::string_view party, std::string_view bill, std::string_view kind);
    ComparedLine& line_of(Row& row);
    std::string_view shared(std::string_view text);

    ByParty by_party_;
    Finger<ByParty> finger_{by_party_};
    // The party of the last line.
    BillOfParty last_;
    std::vector<ComparedLine>* lines_of_last_ = nullptr;
    // All parties have the same few names, so each is held once.
    std::unordered_set<std::string> names_;
};

}  // namespace gridsettle::pg
