#include "support/subprocess.h"

#include "support/llvm_versions.h"

#include <llvm/Support/Program.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#include <vector>

namespace tric {
namespace {

constexpr std::array interrupts{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

/// Gives 0 or an errno. LLVM's ExecuteNoWait could not give the child a signal mask of its own.
int spawn(llvm::ArrayRef<llvm::StringRef> command, const sigset_t& mask, pid_t& child) {
    std::vector<std::string> words(command.begin(), command.end());
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });

    // In a process group of its own, it can be stopped together with all that it has started.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setsigmask(&attributes, &mask);
    const int error =
        posix_spawn(&child, arguments[0], nullptr, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    return error;
}

} // namespace

bool runToCompletion(llvm::ArrayRef<llvm::StringRef> command, std::string& problem) {
    // Blocked before the child exists, so that no interrupt can end this process without it.
    sigset_t awaited;
    sigset_t before;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    for (const int number : interrupts)
        sigaddset(&awaited, number);
    pthread_sigmask(SIG_BLOCK, &awaited, &before);
    // The interrupt, if there was one, is delivered here.
    const auto unblock = onScopeExit([&] { pthread_sigmask(SIG_SETMASK, &before, nullptr); });

    llvm::sys::ProcessInfo child;
    if (const int error = spawn(command, before, child.Pid)) {
        problem = std::generic_category().message(error);
        return false;
    }

    int signal = SIGCHLD;
    const auto hasEnded = [&] {
        siginfo_t state{};
        return waitid(P_PID, child.Pid, &state, WEXITED | WNOHANG | WNOWAIT) != 0 ||
               state.si_pid != 0;
    };
    while (signal == SIGCHLD && !hasEnded())
        sigwait(&awaited, &signal);
    if (signal != SIGCHLD) {
        kill(-child.Pid, SIGTERM);
        raise(signal);
    }
    return llvm::sys::Wait(child, std::nullopt, &problem).ReturnCode == 0;
}

} // namespace tric
