# shellcheck shell=bash
# What `scripts/test --quick` does.

# All that differs from the last commit, and still exists.
changed_files() {
  git diff --name-only --diff-filter=d HEAD
  git ls-files --others --exclude-standard
}

quick_test() {
  local changed failed=0
  mapfile -t changed < <(changed_files)
  build_native lowline_tests
  # Linking the page takes long and seldom fails, so that is left to scripts/build.
  build_wasm lowline_shell

  # The slow tests try the core on thousands of random jobs. No other change can affect them.
  local tests='~[slow]'
  if printf '%s\n' "${changed[@]}" | grep -E '^(core|tests/core|tests/support)/.*pp$' >/dev/null; then tests='*'; fi
  local shard shards=()
  for shard in 0 1; do
    ASAN_OPTIONS=malloc_context_size=2 build/native/tests/lowline_tests "$tests" \
      --order rand --rng-seed 1 --shard-count 2 --shard-index "$shard" &
    shards+=($!)
  done
  [ "${#changed[@]}" = 0 ] || scripts/lint "${changed[@]}" || failed=1
  for shard in "${shards[@]}"; do wait "$shard" || failed=1; done
  return "$failed"
}
