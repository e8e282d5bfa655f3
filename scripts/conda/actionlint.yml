# The linter for GitHub's workflows, which Debian does not have.
channels: [conda-forge, nodefaults]
dependencies:
  - actionlint=1.7.12
