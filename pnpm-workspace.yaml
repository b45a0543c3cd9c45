packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - esbuild
# react-dom18 gets its React from the test runner, which redirects every import of `react`.
peerDependencyRules:
  allowedVersions:
    react-dom@18>react: '19'
# pnpm would install this optional peer into the checkout. Only the example's test needs it, and installs its own.
overrides:
  '@lamella/material>next': '-'
