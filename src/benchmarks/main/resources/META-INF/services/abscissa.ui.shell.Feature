abscissa.benchmarks.window.Probe
