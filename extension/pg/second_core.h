// Lets the rules work on some rows while the backend reads the next.
#pragma once

#include <functional>
#include <future>

namespace gridsettle::pg {

// The server is not thread-safe, so a job must call nothing of it. The rules cannot: they are built without
// its headers. The thread takes no signals, and never outlives this object.
class SecondCore {
public:
    // A smaller fleet is computed sooner than a thread is started.
    static constexpr std::size_t fewest_units = 50;

    // With `is_worthwhile` false, or max_parallel_workers_per_gather at 0, jobs run in the backend itself.
    explicit SecondCore(bool is_worthwhile);

    // Both wait for the job before, and throw what it threw.
    void start(const std::function<void()>& job);
    void finish();

private:
    bool is_used_;
    std::future<void> running_;  // its destructor waits for the thread
};

}  // namespace gridsettle::pg
