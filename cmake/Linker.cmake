# Linker options, each used only where the linker takes it.
include(CheckLinkerFlag)

# tric_link_with(NAME flag...) sets TRIC_LINKER_<NAME> to whether the flags work together.
function(tric_link_with name)
    check_linker_flag(CXX "${ARGN}" TRIC_LINKER_${name})
    if(TRIC_LINKER_${name})
        add_link_options(${ARGN})
    endif()
endfunction()

# The default linker takes several times as long over LLVM's archives. LLVM runs hundreds of
# constructors at start-up, and merging identical code saves the pages that they touch.
tric_link_with(LLD -B${LLVM_TOOLS_BINARY_DIR} -fuse-ld=lld -Wl,--icf=all
    -Wl,-z,keep-text-section-prefix)
if(NOT TRIC_LINKER_LLD)
    tric_link_with(GOLD -fuse-ld=gold)
endif()

# The rest of the start-up time goes on loading shared libraries and relocating LLVM's tables.
tric_link_with(TRIMMING -Wl,--as-needed -Wl,--gc-sections)
tric_link_with(FIXED_ADDRESS -no-pie)
