packages:
  - packages/*
  - playground/*
  - e2e

# Every binary that we need ships inside a package, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
