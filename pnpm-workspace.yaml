packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - '@bundled-es-modules/glob'
  - style-dictionary
# react-dom18 gets its React from the test runner, which redirects every import of `react`.
peerDependencyRules:
  allowedVersions:
    react-dom@18>react: '19'
# pnpm would install this optional peer into the checkout. Only the example's test needs it, and installs its own.
overrides:
  '@lamella/material>next': '-'
  'lamella>next': '-'
# Every package's tests use it. The root cannot list it: npm reads that manifest for a git URL, and stops at `workspace:`.
publicHoistPattern:
  - '@lamella/testing'
