// What each problem of the view health means, and what to do about it.
#include "pg/result_rows.h"
#include "rules/facts/facts.h"

namespace gridsettle::pg {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr std::array<Keyword, 8> health_sentences{{
    {"job_not_run",
     {"The job has not run in time. Look at its scheduler.",
      "صدور خودکار به‌موقع اجرا نشده است. زمان‌بند آن را بررسی کنید."}},
    {"job_failed",
     {"The job could not issue this bill. It tries again on its next turn.",
      "صدور خودکار این صورتحساب با خطا روبه‌رو شد. در نوبت بعد تکرار می‌شود."}},
    {"status_unknown",
     {"A month cannot be computed, so no bill was looked at.",
      "محاسبهٔ یکی از ماه‌ها با خطا روبه‌رو شد، پس هیچ صورتحسابی بررسی نشد."}},
    {"month_overdue",
     {"The month's inputs have not arrived. Load them.",
      "داده‌های این ماه نرسیده است. آن‌ها را بارگذاری کنید."}},
    {"bill_blocked",
     {"The bill has a blocker. gridsettle check lists them.",
      "این صورتحساب مانع دارد. فرمان gridsettle check موانع را نشان می‌دهد."}},
    {"bill_held",
     {"A warning holds the bill. Correct the inputs, or accept the warning.",
      "هشداری صدور این صورتحساب را متوقف کرده است. داده‌ها را اصلاح کنید، یا هشدار را بپذیرید."}},
    {"correction_pending",
     {"The bill has changed since it was issued. gridsettle pending shows how.",
      "این صورتحساب پس از صدور تغییر کرده است. فرمان gridsettle pending تغییرها را نشان می‌دهد."}},
    {"bill_overdue",
     {"The bill is still not issued. gridsettle status shows where it stands.",
      "این صورتحساب هنوز صادر نشده است. فرمان gridsettle status وضعیت آن را نشان می‌دهد."}},
}};
// clang-format on

}  // namespace

SQL_FUNCTION(health_messages) {
    ResultRows rows(fcinfo);
    for (const auto& [problem, message] : health_sentences) {
        rows.add(problem, message.english, message.persian);
    }
    return 0;
}

}  // namespace gridsettle::pg
