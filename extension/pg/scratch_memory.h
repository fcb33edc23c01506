// The server frees a function's memory only when the query ends, which is too late for a loop over a large
// month.
#pragma once

#include "pg/guard.h"

namespace gridsettle::pg {

class ScratchMemory {
public:
    // Does the work, and frees whatever it allocated in the server.
    void use(const auto& work) const {
        MemoryContext lasting = MemoryContextSwitchTo(scratch_);
        work();
        MemoryContextSwitchTo(lasting);
        MemoryContextReset(scratch_);
    }

private:
    MemoryContext scratch_ =
        server([] { return AllocSetContextCreate(CurrentMemoryContext, "one row", ALLOCSET_DEFAULT_SIZES); });
};

}  // namespace gridsettle::pg
