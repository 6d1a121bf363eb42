# A workspace of its own, so that only the paint benchmark installs these.
packages: []
