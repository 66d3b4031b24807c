packages:
  - apps/*
  - packages/*

# Their binaries come as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - elm-format

# On its first run elm-format swaps its script for the binary, which a shim would hand to Node.
preferSymlinkedExecutables: true

# The tests of convert use check, which comes later. imports.test.ts keeps the sources free of cycles.
ignoreWorkspaceCycles: true
