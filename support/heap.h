// Tuning of the C library's heap, for programs that allocate quickly and end soon. Where it is not
// glibc's, these do nothing.
#pragma once

namespace tric {

/// Keeps a second thread on the main heap. One of its own would grow by a system call for each
/// page.
void shareMainHeap();

/// Asks for the next 30 MB of the heap in huge pages, which saves thousands of page faults.
void reserveHugePages();

} // namespace tric
