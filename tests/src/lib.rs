//! Wiring between the drivers and the simulator, shared by the tests and benchmarks.
