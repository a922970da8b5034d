#include "support/subprocess.h"

#include <llvm/Support/Program.h>

#include <array>
#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

namespace tric {
namespace {

constexpr std::array interrupts{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

} // namespace

bool runToCompletion(llvm::ArrayRef<llvm::StringRef> command, std::string& problem) {
    // In a process group of its own, it can be stopped together with all that it has started.
    const llvm::sys::ProcessInfo child =
        llvm::sys::ExecuteNoWait(command[0], command, std::nullopt, {}, 0, &problem, nullptr,
                                 nullptr, /*DetachProcess=*/true);
    if (child.Pid == llvm::sys::ProcessInfo::InvalidPid)
        return false;

    sigset_t awaited;
    sigset_t before;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    for (const int number : interrupts)
        sigaddset(&awaited, number);
    pthread_sigmask(SIG_BLOCK, &awaited, &before);

    int signal = SIGCHLD;
    const auto hasEnded = [&] {
        siginfo_t state{};
        return waitid(P_PID, child.Pid, &state, WEXITED | WNOHANG | WNOWAIT) != 0 ||
               state.si_pid != 0;
    };
    while (signal == SIGCHLD && !hasEnded())
        sigwait(&awaited, &signal);
    if (signal != SIGCHLD) {
        // It may not have got as far as making its group.
        if (kill(-child.Pid, SIGTERM) != 0)
            kill(child.Pid, SIGTERM);
        raise(signal);
    }
    const int status = llvm::sys::Wait(child, std::nullopt, &problem).ReturnCode;
    // The interrupt, if there was one, is delivered here.
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    return status == 0;
}

} // namespace tric
