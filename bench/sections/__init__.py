"""One module for each section of the benchmark, each with `run(bench) -> str`."""
