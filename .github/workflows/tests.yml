# Builds, lints and tests each pull request, as scripts/test does on a fresh Debian.
name: Tests

on:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      image: node:20-bookworm
      # The browsers need more shared memory than a container's 64 MB.
      options: --shm-size=2g
    steps:
      - uses: actions/checkout@v5
      # The checkout belongs to another user than the container's, and the test of the package asks Git for its files.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      # Firefox refuses to run as root in a home folder that is not root's.
      - run: HOME=/root .ci/run

  workflows:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: docker://rhysd/actionlint:1.7.12
