packages:
  - packages/*
  - apps/*
  - tooling/*

allowBuilds:
  esbuild: true
  msgpackr-extract: false
