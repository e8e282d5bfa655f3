# shellcheck shell=bash
# Installs what is missing. Sourced by the scripts, from the repository's root.

cache="$PWD/.cache"
least_emscripten=3.1.6
least_cmake=3.25

fail() {
  echo "lowline: $*" >&2
  exit 1
}

has_commands() {
  local name
  for name in "$@"; do command -v "$name" >/dev/null || return 1; done
}

need_commands() {
  local name
  for name in "$@"; do has_commands "$name" || fail "$name is missing: install it and run this again"; done
}

# Usage: is_at_least LEAST VERSION
is_at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | sed -n 1p)" = "$1" ]; }

source scripts/lib/packages.sh
source scripts/lib/node.sh
source scripts/lib/library_sources.sh

# Prints a line for each tool of the build that is not on the PATH, or is too old.
missing_build_tools() {
  { has_commands emcc emcmake && is_at_least "$least_emscripten" "$(emcc -dumpversion)"; } ||
    echo "Emscripten $least_emscripten or later"
  { has_commands cmake && is_at_least "$least_cmake" "$(cmake --version | sed -n '1s/.* //p')"; } ||
    echo "CMake $least_cmake or later"
  has_commands ninja || echo Ninja
  has_commands node npm || echo "Node 20.19 or later, with npm"
  has_commands git || echo Git
}

install_build_tools_from_apt() {
  local packages=(xz-utils ca-certificates)
  has_commands emcc || packages+=(emscripten)
  has_commands cmake || packages+=(cmake)
  has_commands ninja || packages+=(ninja-build)
  has_commands npm || packages+=(npm)
  has_commands git || packages+=(git)
  need_packages "${packages[@]}"
}

need_recent_binaryen() {
  is_at_least 4 "$(emcc -dumpversion)" || return 0
  "$(em-config BINARYEN_ROOT)/bin/wasm-opt" --help | grep -e --no-stack-ir >/dev/null && return 0
  need_conda_environment binaryen ||
    fail "this Emscripten needs Binaryen 118 or later: install one, and set EM_BINARYEN_ROOT to its folder"
  export EM_BINARYEN_ROOT="$cache/conda/binaryen"
}

# Takes the tools that are on the PATH, or else those of apt, or else those of conda-forge.
need_compilers() {
  install_build_tools_from_apt
  local missing
  missing=$(missing_build_tools)
  if [ -n "$missing" ] && need_conda_environment build; then
    export PATH="$cache/conda/build/bin:$PATH"
    missing=$(missing_build_tools)
  fi
  [ -z "$missing" ] || fail "the build needs these on the PATH:
$missing
Install them, and run this again. Or install only micromamba or conda, which needs no root: this script then takes
all it needs from conda-forge. On Debian and its relatives, root or sudo is enough."
  need_recent_binaryen
  # The Emscripten of Debian and its relatives looks for its optimiser's modules here.
  [ ! -d /usr/share/nodejs ] || export NODE_PATH=/usr/share/nodejs
}

need_build_tools() {
  need_compilers
  need_node
  need_node_modules
  need_library_sources
}

need_native_tools() {
  need_packages clang libclang-rt-dev lld
  need_commands clang++ ld.lld
}

need_linters() {
  # Versions of clang-format disagree, and Debian 12, Debian 13 and Ubuntu 24.04 all have this one.
  need_packages clang-format-19 clang-tidy shellcheck
  need_commands clang-format-19 clang-tidy shellcheck
  has_commands actionlint || ! need_conda_environment actionlint || export PATH="$PATH:$cache/conda/actionlint/bin"
}

need_test_tools() {
  need_packages chromium-headless-shell python3-ezdxf poppler-utils fonts-noto-cjk firefox-esr xvfb xauth g++ \
    libegl1 libgl1-mesa-dri webkit2gtk-driver
  need_commands pdftotext xvfb-run g++ WebKitWebDriver
}

# The page's build. Takes targets, or builds them all.
build_wasm() {
  # What one Emscripten has compiled does not link with another.
  local toolchain
  toolchain="$(command -v emcc) $(emcc -dumpversion)"
  if [ "$(cat build/wasm/toolchain 2>/dev/null)" != "$toolchain" ]; then
    rm -rf build/wasm
    emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=Release \
      -DCMAKE_CROSSCOMPILING_EMULATOR="$(command -v node)" >&2
    echo "$toolchain" >build/wasm/toolchain
  fi
  cmake --build build/wasm --target "${@:-all}" >&2
}

# The tests' build, with sanitizers. Takes targets, or builds them all.
build_native() {
  [ -f build/native/build.ninja ] ||
    cmake -S . -B build/native -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DLOWLINE_TESTS=ON
  # Packages bring headers with old dates, which Ninja takes for unchanged and a precompiled header does not.
  [ ! -f /var/lib/dpkg/status ] || find build -name '*.pch' ! -newer /var/lib/dpkg/status -delete
  cmake --build build/native --target "${@:-all}"
}
