// Turns a lack of memory inside GMP into std::bad_alloc.
//
// GMP's manual (Custom Allocation) allows its allocator neither to fail nor to throw, and its own aborts.
// Ours therefore lends it a reserve to finish the operation, and the exception comes when GMP has returned.
// We link a private copy of GMP, so this allocator serves no other library, and none can replace it.
#pragma once

#include <new>

namespace gridsettle {

// The reserve is given back when a thread's outermost call ends.
class GmpCall {
public:
    GmpCall();
    GmpCall(const GmpCall&) = delete;
    GmpCall& operator=(const GmpCall&) = delete;
    ~GmpCall();

    static bool has_borrowed();
};

// The result is destroyed if it may lie in the reserve, so `work` must keep its numbers nowhere else.
template <class Work>
auto with_gmp(Work work) {
    const GmpCall call;
    auto result = work();
    if (GmpCall::has_borrowed()) [[unlikely]] {
        throw std::bad_alloc();
    }
    return result;
}

}  // namespace gridsettle
