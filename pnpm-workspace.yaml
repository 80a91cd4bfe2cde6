packages:
  - packages/*
  - apps/*
  - examples
  - tooling/*

allowBuilds:
  esbuild: true
  msgpackr-extract: false
  unrs-resolver: false
