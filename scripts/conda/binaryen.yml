# The Emscripten of build.yml insists on Binaryen 117, and then passes it an option that came with 118.
# So a newer one needs an environment of its own.
channels: [conda-forge, nodefaults]
dependencies:
  - binaryen=121
