//! The options of `font!` and `mono_font!`.

use std::collections::BTreeSet;

use syn::parse::ParseStream;
use syn::{Error, LitChar, LitStr, Result, Token, bracketed, token};

use super::Edges;
use crate::arguments::{Options, number};

#[derive(Debug)]
pub struct FontOptions {
    pub size: Option<u32>,
    pub characters: BTreeSet<char>,
    pub edges: Edges,
}

impl Default for FontOptions {
    fn default() -> Self {
        Self {
            size: None,
            characters: (' '..='~').collect(),
            edges: Edges::Sharp,
        }
    }
}

impl Options for FontOptions {
    const NAMES: &str = "size, characters and smooth";

    fn read(&mut self, name: &str, input: ParseStream<'_>) -> Result<bool> {
        match name {
            "size" => self.size = Some(number(input, 4..=160)?),
            "characters" => {
                input.parse::<Token![=]>()?;
                let span = input.span();
                self.characters = characters(input)?.into_iter().collect();
                if self.characters.is_empty() {
                    return Err(Error::new(span, "expected at least one character"));
                }
            }
            "smooth" => self.edges = Edges::Smooth,
            _ => return Ok(false),
        }
        Ok(true)
    }
}

/// A string, a character, a range such as `'a'..='z'`, or a list of these.
fn characters(input: ParseStream<'_>) -> Result<Vec<char>> {
    if input.peek(token::Bracket) {
        let list;
        bracketed!(list in input);
        let parts = list.parse_terminated(characters, Token![,])?;
        return Ok(parts.into_iter().flatten().collect());
    }
    if input.peek(LitStr) {
        return Ok(input.parse::<LitStr>()?.value().chars().collect());
    }
    let expected = input
        .error("expected a string, a character, a range such as 'a'..='z', or a list of these");
    let first = input.parse::<LitChar>().map_err(|_| expected)?;
    let last = match input.parse::<Option<Token![..=]>>()? {
        Some(_) => input.parse::<LitChar>()?.value(),
        None => first.value(),
    };
    if last < first.value() {
        return Err(Error::new(first.span(), "this range runs backwards"));
    }
    Ok((first.value()..=last).collect())
}
