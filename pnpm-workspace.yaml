packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - esbuild
# react-dom18 gets its React from the test runner, which redirects every import of `react`.
peerDependencyRules:
  allowedVersions:
    react-dom@18>react: '19'
