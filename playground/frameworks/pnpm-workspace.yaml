# A workspace of its own, so that only `npm run test:frameworks` installs the frameworks.
packages:
  - '*'
