# Linker options, each used only where the linker takes it.
include(CheckLinkerFlag)

# tric_link_with(NAME flag...) sets TRIC_LINKER_<NAME> to whether the flags work together.
function(tric_link_with name)
    check_linker_flag(CXX "${ARGN}" TRIC_LINKER_${name})
    if(TRIC_LINKER_${name})
        add_link_options(${ARGN})
    endif()
endfunction()

# The default linker takes several times as long over LLVM's archives.
tric_link_with(LLD -B${LLVM_TOOLS_BINARY_DIR} -fuse-ld=lld -Wl,-z,keep-text-section-prefix)
# LLVM runs hundreds of constructors at start-up, and merging identical code saves the pages that
# they touch. It is a third of the link's time, so a lab's build goes without.
if(TRIC_LINKER_LLD)
    add_link_options($<$<CONFIG:Release,RelWithDebInfo,MinSizeRel>:-Wl,--icf=all>)
else()
    tric_link_with(GOLD -fuse-ld=gold)
endif()

# The rest of the start-up time goes on loading shared libraries and relocating LLVM's tables.
tric_link_with(TRIMMING -Wl,--as-needed -Wl,--gc-sections)
tric_link_with(FIXED_ADDRESS -no-pie)

# GNU ar loads its plug-ins for each archive, and so does ranlib. LLVM's ar writes the index itself.
find_program(TRIC_LLVM_AR llvm-ar PATHS ${LLVM_TOOLS_BINARY_DIR} NO_DEFAULT_PATH)
if(TRIC_LLVM_AR AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    set(CMAKE_AR ${TRIC_LLVM_AR})
    set(CMAKE_CXX_ARCHIVE_FINISH "")
endif()
