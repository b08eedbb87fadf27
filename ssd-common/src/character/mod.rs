//! What the three character chips share below the text layer. `port` is compiled twice.

pub(crate) mod command;
