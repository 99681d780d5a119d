"""The parts of tools/benchmark.py, which runs on Linux."""
