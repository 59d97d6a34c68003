"""Speed and memory, measured beside other programs. Run by scripts/benchmark, never by the test suite."""
