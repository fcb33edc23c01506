#pragma once

#include <fmt/core.h>

#include "analysis/what_if/notices.h"
#include "pg/guard.h"

namespace gridsettle::pg {

// Sends them to the client, as messages of the level NOTICE.
inline void raise_notices(const analysis::Notices& notices) {
    for (const analysis::Notice& notice : notices.listed()) {
        const std::string text = fmt::format("{} {}: {}", notice.severity, notice.code, notice.message);
        server([&] { ereport(NOTICE, (errmsg("%s", text.c_str()))); });
    }
}

}  // namespace gridsettle::pg
