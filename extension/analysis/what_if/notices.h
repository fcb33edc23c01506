// The view findings shows only the stored inputs, so a what-if says in notices what its reader must know to
// trust it.
#pragma once

#include "analysis/what_if/what_if.h"

namespace gridsettle::analysis {

struct Notice {
    std::string_view severity;  // blocker, warning or note
    std::string_view code;
    std::string message;
};

// They say only what follows from the lines at hand, the changes and the public rates, so a party may hear
// them too. The last six are not for a party: they say why some rows, or a rule, cannot move these months.
namespace notice {

// The formatter miscounts the width of Persian text.
// clang-format off
inline constexpr Keyword no_lines{"no_lines", {
    "{month} has no such lines, because it has no quantities. A scenario can take those of another year.",
    "ماه {month} چنین ردیفی ندارد، چون مقادیر آن ثبت نشده است. سناریو می‌تواند مقادیر را از سال دیگری بگیرد."}};
inline constexpr Keyword reached_nothing{"reached_nothing", {
    "No known amount of these lines in {months} depends on what the changes alter.",
    "این تغییرها بر هیچ مبلغ معلومی از این ردیف‌ها در {months} اثر ندارند."}};
inline constexpr Keyword prices_held{"prices_held_fixed", {
    "Energy payments do not follow a change of commitments or energy. So both price ratios of support stay as they were, in each hour whose payments are not changed.",
    "بهای انرژی با تغییر تعهدات یا انرژی عوض نمی‌شود. پس در هر ساعتی که پرداخت‌های آن تغییر نکرده است، هر دو نرخ متوسط پشتیبانی ثابت می‌مانند."}};
inline constexpr Keyword customers_left{"customers_left", {
    "A customer borrows no reading that begins after its last_day. That concerns {count} of them.",
    "برای مشترک پس از last_day آن قرائتی فرض نمی‌شود. این شامل {count} مشترک است."}};
inline constexpr Keyword own_data{"network_held_fixed", {
    "This database holds one company's data, so the network's efficiency, its heating value and the market's "
    "price are held fixed at their published values. In the real market, a change of a plant's fuel or energy also moves them.",
    "این پایگاه تنها داده‌های یک شرکت را دارد، پس راندمان شبکه، ارزش حرارتی شبکه و قیمت بازار در مقدار اعلام‌شده ثابت می‌مانند. "
    "در بازار واقعی، تغییر سوخت یا انرژی یک نیروگاه آن‌ها را هم تغییر می‌دهد."}};
inline constexpr Keyword published{"network_held_fixed", {
    "The network's values that are published for {month} are held fixed, whatever fuel or energy the plants have.",
    "مقادیر اعلام‌شدهٔ شبکه برای {month} ثابت می‌مانند و با سوخت یا انرژی نیروگاه‌ها تغییر نمی‌کنند."}};
inline constexpr Keyword same_rows{"same_as_stored", {"{rows} the same as what is stored.", "{rows} با دادهٔ ذخیره‌شده فرقی ندارد."}};
inline constexpr Keyword unread_rows{"not_read", {"{rows} not read by these bills of {months}.", "{rows} در این صورتحساب‌های {months} به کار نمی‌رود."}};
inline constexpr Keyword superseded_rows{"superseded", {R"({rows} followed by a stored row that holds in {months}. A rule with "from" changes later rows too.)",
    "{rows} در {months} معتبر نیست، چون ردیف ذخیره‌شدهٔ بعدی جای آن را گرفته است. قاعده‌ای که from دارد ردیف‌های بعدی را هم تغییر می‌دهد."}};
inline constexpr Keyword unread_rule{"not_read", {"Rule {count} of {dataset} matches no row that these bills of {months} read.",
    "قاعدهٔ {count} از {dataset} شامل هیچ ردیفی نمی‌شود که در این صورتحساب‌های {months} به کار رود."}};
inline constexpr Keyword same_rule{"same_as_stored", {"Rule {count} of {dataset} leaves each value of {months} as it is.",
    "قاعدهٔ {count} از {dataset} هیچ مقداری را در {months} تغییر نمی‌دهد."}};
inline constexpr Keyword rule_on_blanks{"blank_values", {R"(Rule {count} of {dataset} meets only blank values in {months}, and they stay blank. Use "set" to fill them.)",
    "قاعدهٔ {count} از {dataset} در {months} تنها به خانه‌های خالی می‌رسد و آن‌ها خالی می‌مانند. برای پر کردن آن‌ها set را به کار ببرید."}};
// clang-format on

}  // namespace notice

class Notices {
public:
    Notices(Month first, Month last, Language language);

    // For the staff: the findings of all parties, or only those that touch the lines at hand. A warning of an
    // unbilled cost that the changes do not affect is given only with `shows_unaffected`.
    void add_findings(const WhatIf& what_if, bool is_for_all_parties, bool shows_unaffected);
    // For a party, whose own lines are those at hand. It hears warnings only of `independent_bills`. With
    // rows of its choice it could search for the value at which a warning appears, and that value may depend
    // on other parties.
    void add_own_findings(const WhatIf& what_if, const std::function<bool(const Party&)>& is_own,
                          const std::set<std::string_view>& independent_bills);
    void add_blockers(const MonthResult& result);
    // A note with that code and sentence, which may also name the {months}.
    void remark(const Keyword& said, const Facts& facts = {});
    void remark_on_unknowns(int lines);
    // The sentence names them as {rows}.
    void remark_on_rows(const Keyword& said, std::string_view dataset, int count, std::string_view first_key);

    // Blockers first. A month may have thousands with one code, so all but the first few of each are only
    // counted.
    std::vector<Notice> listed() const;

private:
    struct Relevant {
        const BillFinding* found;
        bool is_mended;
    };

    static std::vector<Relevant> relevant_findings(const WhatIf& what_if, bool shows_unaffected);
    void add(const Relevant& relevant);
    void add(std::string_view severity, std::string_view code, const Words& sentence, Facts facts = {});

    std::string months_;
    Language language_;
    std::vector<Notice> notices_;
};

}  // namespace gridsettle::analysis
