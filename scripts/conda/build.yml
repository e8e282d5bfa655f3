# The build's tools, for a user without root or apt. The scripts install them into .cache by themselves.
channels: [conda-forge, nodefaults]
dependencies:
  - emscripten=4.0.9
  - nodejs=22
  - cmake>=3.25
  - ninja
  - git
