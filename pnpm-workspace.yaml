packages:
  - packages/*
  - examples
  - benchmarks

# Every binary that the tools need ships inside a registry package.
onlyBuiltDependencies: []
