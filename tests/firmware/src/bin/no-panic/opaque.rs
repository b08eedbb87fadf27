//! Calls that the optimiser can neither see into nor leave out.

/// Calls each method with opaque arguments, and keeps the results from being optimised away.
macro_rules! call {
    ($lcd:ident: $($method:ident($($argument:expr),*)),* $(,)?) => {
        $(let _ = any(any(&mut $lcd).$method($(any($argument)),*));)*
    };
}

/// The same, for methods that touch the bus.
macro_rules! send {
    ($lcd:ident: $($method:ident($($argument:expr),*)),* $(,)?) => {
        $(let _ = any(run(any(&mut $lcd).$method($(any($argument)),*)));)*
    };
}

/// Runs each expression on an opaque driver, and keeps its result.
macro_rules! each {
    ($lcd:ident: $($call:expr),* $(,)?) => {$({
        let $lcd = any(&mut $lcd);
        let _ = any($call);
    })*};
}
