use std::fmt;

/// Why a font cannot be packed. Each reads on from the file's name.
#[derive(Debug, PartialEq, Eq)]
pub enum Problem {
    NotAFont,
    Woff,
    Damaged(String),
    NoOutlines,
    SizeNeeded,
    OtherSize { has: i32 },
    NothingToSmooth,
    NotUnicode { charset: String },
    Lacks(Vec<char>),
    TooLarge,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_LISTED: usize = 12;
        match self {
            Self::NotAFont => write!(f, "is no TTF, OTF or BDF font"),
            Self::Woff => write!(f, "is a web font: use its TTF or OTF"),
            Self::Damaged(cause) => write!(f, "is damaged: {cause}"),
            Self::NoOutlines => write!(f, "has no outlines: for a bitmap font, use its BDF"),
            Self::SizeNeeded => write!(f, "needs a size in pixels, such as `size = 12`"),
            Self::OtherSize { has } => {
                write!(f, "is a bitmap font of size {has}, and cannot be scaled")
            }
            Self::NothingToSmooth => write!(f, "is a bitmap font, and cannot be smoothed"),
            Self::NotUnicode { charset } => write!(
                f,
                "is encoded in {charset}, of which only ASCII is read: use its ISO10646 version"
            ),
            Self::Lacks(characters) => {
                let listed = characters.iter().take(MOST_LISTED);
                let listed: Vec<_> = listed
                    .map(|&each| format!("{each:?} (U+{:04X})", each as u32))
                    .collect();
                write!(f, "has no glyph for {}", listed.join(", "))?;
                if characters.len() > MOST_LISTED {
                    write!(f, " and {} more", characters.len() - MOST_LISTED)?;
                }
                write!(f, ": name what you need in `characters`")
            }
            Self::TooLarge => write!(
                f,
                "has glyphs that come to over 255 pixels: use a smaller size"
            ),
        }
    }
}
