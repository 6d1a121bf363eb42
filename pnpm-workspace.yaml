packages:
  - packages/*
  - playground/*
  # A workspace of its own.
  - '!playground/frameworks'
  - testing
  - e2e

# Every binary that we need ships inside a package, so no install script has to run.
ignoredBuiltDependencies:
  - '@swc/core'
  - esbuild
