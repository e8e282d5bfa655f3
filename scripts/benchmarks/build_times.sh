#!/usr/bin/env bash
# Builds the last commit and an earlier one from fresh clones, and prints their times and sizes side by side.
# Usage: scripts/benchmarks/build_times.sh EARLIER_COMMIT [--tests]. With --tests it also times scripts/test.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/lib/install.sh
[ $# != 0 ] || fail "usage: scripts/benchmarks/build_times.sh EARLIER_COMMIT [--tests]"
need_build_tools

clones=$(mktemp -d)
trap 'rm -rf "$clones"' EXIT

# Runs a command in the clone, and prints the seconds of processor time that it took.
processor_seconds() {
  local TIMEFORMAT='%U %S' times
  times=$({ time (cd "$clone" && "$@" >"$clones/log" 2>&1); } 2>&1) || fail "$* failed: $(tail "$clones/log")"
  awk '{ print $1 + $2 }' <<<"$times"
}

# Prints a line for each figure: its name, a tab, and its value.
measure() {
  local clone="$clones/$1" built panel
  git clone --quiet . "$clone"
  git -C "$clone" checkout --quiet "$2"
  # Downloads are not what is measured.
  mkdir "$clone/.cache"
  [ ! -d .cache/sources ] || cp -r .cache/sources "$clone/.cache"
  cp -a node_modules "$clone"

  built=$(processor_seconds scripts/build)
  printf 'A fresh build (s)\t%s\n' "$built"
  [ "$3" != --tests ] || printf 'The rest of a fresh scripts/test (s)\t%s\n' "$(processor_seconds scripts/test)"
  panel=$(find "$clone/shell/panels" -name share_panel.cpp)
  touch "$panel"
  printf 'A rebuild after a change to one panel (s)\t%s\n' "$(processor_seconds scripts/build)"
  printf 'The four modules, gzipped (KB)\t%s\n' "$(($(gzip -9c "$clone"/dist/site/*.wasm | wc -c) / 1000))"
}

# The least of five turns, taken alternately, so that a busy moment of the machine does not fall on one side alone.
time_packing() {
  local name=$1 side clone
  for _ in 1 2 3 4 5; do
    for side in earlier now; do
      clone="$clones/$side"
      processor_seconds node dist/cli.mjs pack --workers 1 "${@:2}" >>"$clone.turns"
    done
  done
  for side in earlier now; do
    printf '%s (s)\t%s\n' "$name" "$(sort -n "$clones/$side.turns" | sed -n 1p)" >>"$clones/$side.figures"
    rm "$clones/$side.turns"
  done
}

measure earlier "$1" "${2:-}" >"$clones/earlier.figures"
measure now "$(git rev-parse HEAD)" "${2:-}" >"$clones/now.figures"
paper=assets/examples/paper.csv
time_packing "The paper's method" "$paper" --width 400 --method paper --generations 5000
time_packing "The best search on a strip" "$paper" --width 397 --steps 300
time_packing "The best search on sheets" "$paper" --sheet 200x150 --guillotine --steps 300

echo "| Processor time and size | $1 | Now | Ratio |"
echo '|---|--:|--:|--:|'
paste "$clones/earlier.figures" "$clones/now.figures" |
  awk -F '\t' '{ printf "| %s | %.1f | %.1f | %.2f |\n", $1, $2, $4, $4 / $2 }'
