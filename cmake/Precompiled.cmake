# Most of a file's compile time goes on the same few headers. Under clang, precompiling them makes a
# build three times as fast. Under GCC it gains little.

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    set(TRIC_PRECOMPILES TRUE)
endif()

set(TRIC_COMMON_HEADERS <algorithm> <deque> <functional> <map> <optional> <set> <span>
    <unordered_map> <fmt/ranges.h> <llvm/ADT/BitVector.h> <llvm/ADT/DenseSet.h>
    <llvm/ADT/StringExtras.h> <llvm/ADT/StringMap.h> <llvm/Support/JSON.h>
    <llvm/Support/MemoryBuffer.h> <llvm/ADT/APFloat.h> <llvm/ADT/MapVector.h>
    <llvm/Support/FileSystem.h> <llvm/Support/Path.h>
    # No lab changes these.
    ${PROJECT_SOURCE_DIR}/support/diagnostics.h ${PROJECT_SOURCE_DIR}/support/document/document.h
    ${PROJECT_SOURCE_DIR}/support/files.h ${PROJECT_SOURCE_DIR}/support/stack_guard.h)

# tric_precompile(TARGET [header...]): the first target, or one with more headers, gets its own.
function(tric_precompile target)
    if(TRIC_PRECOMPILES AND (ARGN OR target STREQUAL "tric_support"))
        target_precompile_headers(${target} PRIVATE ${TRIC_COMMON_HEADERS} ${ARGN})
    elseif(TRIC_PRECOMPILES)
        target_precompile_headers(${target} REUSE_FROM tric_support)
    endif()
endfunction()
