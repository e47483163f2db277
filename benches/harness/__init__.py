"""Runs, times and reports the benchmarks."""
