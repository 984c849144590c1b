"""The benchmark. `tools/benchmark` runs it."""
