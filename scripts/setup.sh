# shellcheck shell=bash
# Shared by the other scripts: installs what is missing, configures and builds.
# All of it reports on standard error, so that standard output is the program's alone.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${TRIC_BUILD_DIR:-$root/build}

# LLVM's static libraries refer to zlib and zstd.
build_packages=(g++ cmake ninja-build llvm-19-dev lld-19 libfmt-dev libxml2-dev zlib1g-dev libzstd-dev)
playground_packages=(libmicrohttpd-dev libseccomp-dev libgraphviz-dev libjs-codemirror)
compiler_test_packages=(llvm-19-tools clang-19 libgtest-dev python3 git)
# shellcheck disable=SC2034  # Used by the scripts that include this one.
test_packages=("${compiler_test_packages[@]}" bison graphviz texlive-latex-base make gdb dpkg-dev file
    "${playground_packages[@]}")
# shellcheck disable=SC2034
bench_packages=(flex libbenchmark-dev tcc)

# Without apt there is no telling what a system calls its packages. This names the tools that are
# not on the PATH, and CMake names the libraries that it cannot find.
name_missing_tools() {
    local tool missing=()
    for tool in cmake c++ cc; do
        command -v "$tool" > /dev/null || missing+=("$tool")
    done
    if ((${#missing[@]})); then
        echo "Please install: ${missing[*]}. On Debian, the packages would be: $*" >&2
        return 1
    fi
}

install_packages() {
    if ! command -v apt-get > /dev/null || ! command -v dpkg-query > /dev/null; then
        name_missing_tools "$@"
        return
    fi

    local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo > /dev/null; then
            echo "That needs root, and there is no sudo. As root, run:" >&2
            echo "    apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo "${as_root[@]}")
    fi
    # One unreachable source fails the update, though the packages may well be in another.
    "${as_root[@]}" apt-get update -qq < /dev/null >&2 || true
    "${as_root[@]}" apt-get install -qq --yes --no-install-recommends "${missing[@]}" < /dev/null >&2
}

# Usage: configure [CMAKE_OPTION...]
configure() {
    local generator=() log
    if [[ ! -f $build/CMakeCache.txt ]] && command -v ninja > /dev/null; then
        generator=(-G Ninja)
    fi
    if ! log=$(cmake -S "$root" -B "$build" "${generator[@]}" "$@" 2>&1); then
        echo "$log" >&2
        echo "On Debian, tric is built with: ${build_packages[*]}" >&2
        return 1
    fi
}

# Switches $build to the build with the sanitizers, clang++ and the newest LLVM.
configure_sanitized() {
    build=$root/build-sanitizers
    install_packages "${build_packages[@]}" "${test_packages[@]}" "${bench_packages[@]}" \
        clang-22 libclang-rt-22-dev lld-22 llvm-22-dev llvm-22-tools
    configure --preset sanitizers -DCMAKE_CXX_COMPILER=clang++-22 -DTRIC_LLVM_VERSION=22
}

processor_count() {
    getconf _NPROCESSORS_ONLN
}

# Usage: build_target TARGET
build_target() {
    cmake --build "$build" --parallel "$(processor_count)" --target "$1" < /dev/null 2>&1 |
        { grep --line-buffered -v -e '^ninja: no work' -e 'Re-checking globbed' -e 'Built target' >&2 || true; }
}
