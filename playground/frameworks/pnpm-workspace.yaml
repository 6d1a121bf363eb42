# A workspace of its own, so that only `npm run test:frameworks` installs the frameworks.
packages:
  - '*'
  - versions/*

# The Node in package.json. pnpm may run on an older one, and would skip the native packages that need this one.
nodeVersion: 24.23.0
