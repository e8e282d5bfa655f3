# shellcheck shell=bash disable=SC2154
# Unpacks the sources of Dear ImGui, SDL2 and Catch2 into .cache/sources. Part of install.sh, which sets $cache.
#
# Debian's Emscripten cannot download its ports, so they come from Debian's source packages, which needs no root.
# For a library that is not unpacked here, scripts/cmake/sources.cmake takes the same version from upstream.

# Folder, source package, checksum and archive.
pinned_archives='imgui imgui ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c imgui_1.90.1+ds.orig.tar.xz
sdl2 libsdl2 d364cded8bf41f3f503014d3fb6473f1a7077ff468da1638dae4a6bec6ef2277 libsdl2_2.32.4+dfsg.orig.tar.gz
catch2 catch2 c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c catch2_3.7.1.orig.tar.gz'

debian_mirror() {
  cat /etc/apt/sources.list.d/debian.sources /etc/apt/sources.list 2>/dev/null |
    awk '/^URIs:/ { print $2; exit } /^deb / { for (i = 2; i <= NF; i++) if ($i ~ /:\/\//) { print $i; exit } }' || true
}

# Runs apt-get on Debian 13's source packages, with a state of its own, so that the system's stays as it is.
source_apt() {
  local state="$cache/apt"
  mkdir -p "$state"/{parts,lists/partial,cache/archives/partial}
  printf 'Types: deb-src\nURIs: %s\nSuites: trixie\nComponents: main\nSigned-By: %s\n' \
    "$(debian_mirror)" /usr/share/keyrings/debian-archive-keyring.gpg >"$state/parts/sources.sources"
  (cd "$state" && apt-get -qq -o Dir::Etc::sourcelist=/dev/null -o "Dir::Etc::sourceparts=$state/parts" \
    -o "Dir::State::lists=$state/lists" -o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)" "$@" >&2)
}

# Fails, and unpacks nothing, if Debian no longer has that very archive.
unpack_from_debian() {
  local name=$1 package=$2 checksum=$3 archive="$cache/apt/$4"
  local unpacking="$cache/sources/$name.partial"
  source_apt source --download-only --only-source "$package" &&
    echo "$checksum  $archive" | sha256sum --check --status 2>/dev/null &&
    mkdir -p "$unpacking" &&
    tar xf "$archive" -C "$unpacking" --strip-components=1 &&
    mv "$unpacking" "$cache/sources/$name"
}

need_library_sources() {
  # A relative such as Ubuntu has other versions on its mirror.
  [ -f /usr/share/keyrings/debian-archive-keyring.gpg ] && has_commands apt-get || return 0
  local name package checksum archive updated=
  while read -r name package checksum archive; do
    [ -d "$cache/sources/$name" ] && continue
    [ -n "$updated" ] || source_apt update </dev/null || echo "lowline: Debian's list of sources did not load" >&2
    updated=yes
    unpack_from_debian "$name" "$package" "$checksum" "$archive" </dev/null ||
      echo "lowline: Debian did not give $archive, so the same version will come from upstream" >&2
  done <<<"$pinned_archives"
}
