#include "pg/second_core.h"

#include <csignal>
#include <system_error>

#include "pg/server.h"

extern "C" {
#include <optimizer/cost.h>
}

namespace gridsettle::pg {
namespace {

// A new thread inherits this mask, which leaves every signal to the backend's own thread.
class SignalsBlocked {
public:
    SignalsBlocked() {
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &before_);
    }
    SignalsBlocked(const SignalsBlocked&) = delete;
    SignalsBlocked& operator=(const SignalsBlocked&) = delete;
    ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

}  // namespace

SecondCore::SecondCore(bool is_worthwhile) : is_used_(is_worthwhile && max_parallel_workers_per_gather > 0) {}

void SecondCore::start(const std::function<void()>& job) {
    finish();
    if (is_used_) {
        try {
            const SignalsBlocked blocked;
            running_ = std::async(std::launch::async, job);
            return;
        } catch (const std::system_error&) {
            is_used_ = false;  // the system has no thread to spare
        }
    }
    job();
}

void SecondCore::finish() {
    if (running_.valid()) {
        running_.get();
    }
}

}  // namespace gridsettle::pg
