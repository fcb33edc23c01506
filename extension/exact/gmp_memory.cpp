#include "exact/gmp_memory.h"

#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <mutex>

namespace gridsettle {
namespace {

struct ThreadState {
    int open_calls = 0;
    std::size_t borrowed = 0;  // bytes of the reserve; above zero, this thread holds its lock
};

// In the default model, a thread's first use of it would allocate, and abort if it could not.
[[gnu::tls_model("initial-exec")]] constinit thread_local ThreadState this_thread_state;

constexpr std::size_t reserve_alignment = alignof(std::max_align_t);
alignas(reserve_alignment) std::array<std::byte, std::size_t{1} << 20> reserve;
std::mutex reserve_lock;

void* borrow(std::size_t size) {
    std::size_t& borrowed = this_thread_state.borrowed;
    if (borrowed == 0) {
        reserve_lock.lock();
    }
    if (size >= reserve.size() - borrowed) {
        std::fputs("gridsettle: out of memory in an operation on very long numbers\n", stderr);
        std::abort();
    }
    void* block = &reserve[borrowed];
    borrowed += (size / reserve_alignment + 1) * reserve_alignment;
    return block;
}

bool is_in_reserve(const void* block) {
    const std::less<> is_before;
    return !is_before(block, reserve.data()) && is_before(block, reserve.data() + reserve.size());
}

void* allocate_for_gmp(std::size_t size) {
    void* block = std::malloc(size);
    return block != nullptr ? block : borrow(size);
}

void release_for_gmp(void* block, std::size_t /*size*/) {
    if (!is_in_reserve(block)) {
        std::free(block);
    }
}

void* reallocate_for_gmp(void* block, std::size_t old_size, std::size_t size) {
    void* moved = std::memcpy(allocate_for_gmp(size), block, std::min(old_size, size));
    release_for_gmp(block, old_size);
    return moved;
}

// It runs when the program or library is loaded, before there is a second thread.
[[maybe_unused]] const bool is_allocator_installed = [] {
    mp_set_memory_functions(allocate_for_gmp, reallocate_for_gmp, release_for_gmp);
    return true;
}();

}  // namespace

GmpCall::GmpCall() {
    ++this_thread_state.open_calls;
}

GmpCall::~GmpCall() {
    if (--this_thread_state.open_calls == 0 && has_borrowed()) {
        this_thread_state.borrowed = 0;
        reserve_lock.unlock();
    }
}

bool GmpCall::has_borrowed() {
    return this_thread_state.borrowed > 0;
}

}  // namespace gridsettle
