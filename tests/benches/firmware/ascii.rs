//! The text whose printing is counted. The firmware compiles this file too.

pub const ROWS: [&str; 4] = [
    "Boiler room 09:41 AM",
    "Flow 48.2 C, pump on",
    "Room 21.5 C (48 %RH)",
    "Next: 18:30 = 22.0 C",
];
