# shellcheck shell=bash disable=SC2154
# The two sources of programs: apt, and conda-forge. Part of install.sh, which sets $cache.

# True on Debian and on its relatives, such as Ubuntu and Mint.
has_apt() { has_commands apt-get apt-cache dpkg-query; }

is_root() { [ "$(id -u)" = 0 ]; }

as_root() { if is_root; then "$@"; else sudo "$@"; fi; }

conda_command() { command -v micromamba || command -v mamba || command -v conda; }

# Sudo may ask for a password only where somebody can type it, and where conda-forge offers no way without one.
can_be_root() {
  is_root && return 0
  has_commands sudo || return 1
  sudo -n true 2>/dev/null || { [ -t 0 ] && ! conda_command >/dev/null && sudo -v; }
}

# Installs those of the packages that are missing, as far as this system and this user can. The caller checks after.
need_packages() {
  has_apt || return 0
  local missing=() offered=() package
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ "${#missing[@]}" != 0 ] && can_be_root || return 0
  as_root apt-get update -qq >&2
  for package in "${missing[@]}"; do
    if LC_ALL=C apt-cache policy "$package" | grep 'Candidate: [0-9]' >/dev/null; then
      offered+=("$package")
    else
      echo "lowline: this system has no package $package" >&2
    fi
  done
  [ "${#offered[@]}" != 0 ] || return 0
  echo "Installing ${offered[*]}" >&2
  # Apt checks each package against the system's signed checksums.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${offered[@]}" >&2
}

# Makes .cache/conda/NAME from scripts/conda/NAME.yml, unless it was made from that very file. Fails without conda.
need_conda_environment() {
  local file="scripts/conda/$1.yml" folder="$cache/conda/$1" conda
  cmp -s "$file" "$folder/made-from.yml" && return 0
  conda=$(conda_command) || return 1
  echo "Installing $file from conda-forge into $folder" >&2
  rm -rf "$folder"
  CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true "$conda" env create --quiet --prefix "$folder" --file "$file" >&2 ||
    fail "$conda could not install $file"
  cp "$file" "$folder/made-from.yml"
}
