//! What every macro takes: a driver, a file, and then options.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::{env, fs};

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, LitInt, LitStr, Path, Result, Token, bracketed, parenthesized};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chip {
    Ssd1850,
    Ssd1770,
}

/// The options of one macro.
pub trait Options: Default {
    /// For the message about an unknown one.
    const NAMES: &str;

    /// Reads what follows `name`, or gives `false` if there is no such option.
    fn read(&mut self, name: &str, input: ParseStream<'_>) -> Result<bool>;
}

pub struct Arguments<O> {
    /// The driver's crate, through which the generated code names everything.
    pub driver: Path,
    pub chip: Chip,
    pub file: File,
    pub options: O,
}

impl<O: Options> Parse for Arguments<O> {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let no_driver = input.error("name the driver first: `ssd1850` or `ssd1770`");
        let driver = Path::parse_mod_style(input).map_err(|_| no_driver.clone())?;
        let chip = match driver.segments.last() {
            Some(last) if last.ident == "ssd1850" => Chip::Ssd1850,
            Some(last) if last.ident == "ssd1770" => Chip::Ssd1770,
            _ => return Err(no_driver),
        };
        input.parse::<Token![,]>()?;
        let file = input.parse()?;

        let (mut options, mut seen) = (O::default(), Vec::new());
        while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            let name: Ident = input.parse()?;
            if seen.contains(&name) {
                return Err(Error::new(name.span(), format!("`{name}` is given twice")));
            }
            if !options.read(&name.to_string(), input)? {
                let message = format!("there is no option `{name}`; there are {}", O::NAMES);
                return Err(Error::new(name.span(), message));
            }
            seen.push(name);
        }
        Ok(Self {
            driver,
            chip,
            file,
            options,
        })
    }
}

/// `= 12`
pub fn number(input: ParseStream<'_>, allowed: RangeInclusive<u32>) -> Result<u32> {
    input.parse::<Token![=]>()?;
    within(&input.parse()?, &allowed)
}

/// `= [128, 64]`
pub fn numbers<const N: usize>(
    input: ParseStream<'_>,
    allowed: RangeInclusive<u32>,
) -> Result<[u32; N]> {
    input.parse::<Token![=]>()?;
    let span = input.span();
    let list;
    bracketed!(list in input);
    let literals = Punctuated::<LitInt, Token![,]>::parse_terminated(&list)?;
    let values: Result<Vec<u32>> = literals.iter().map(|each| within(each, &allowed)).collect();
    values?
        .try_into()
        .map_err(|_| Error::new(span, format!("expected {N} numbers")))
}

/// `= 90`, as what that number stands for.
pub fn choice<T: Copy>(input: ParseStream<'_>, choices: &[(u32, T)]) -> Result<T> {
    input.parse::<Token![=]>()?;
    let literal: LitInt = input.parse()?;
    let value = literal.base10_parse()?;
    let found = choices.iter().find(|(number, _)| *number == value);
    found.map(|&(_, meaning)| meaning).ok_or_else(|| {
        let numbers: Vec<_> = choices.iter().map(|(number, _)| number).collect();
        Error::new(literal.span(), format!("expected one of {numbers:?}"))
    })
}

fn within(literal: &LitInt, allowed: &RangeInclusive<u32>) -> Result<u32> {
    let value = literal
        .base10_parse()
        .ok()
        .filter(|value| allowed.contains(value));
    value.ok_or_else(|| {
        let message = format!("expected {} to {}", allowed.start(), allowed.end());
        Error::new(literal.span(), message)
    })
}

/// A path from the folder of `Cargo.toml`.
pub struct File {
    pub path: PathBuf,
    written: Text,
}

impl Parse for File {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let written: Text = input.parse()?;
        let package = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
        let path = PathBuf::from(package).join(&written.value);
        Ok(Self { path, written })
    }
}

impl File {
    pub fn read(&self) -> Result<Vec<u8>> {
        fs::read(&self.path).map_err(|error| self.error(format_args!("cannot be read: {error}")))
    }

    pub fn error(&self, cause: impl Display) -> Error {
        Error::new(
            self.written.span,
            format!("{}: {cause}", self.path.display()),
        )
    }

    /// Items that make Cargo compile again when the file changes, or a variable in its path. They
    /// put nothing into the program.
    pub fn dependency(&self) -> TokenStream {
        let (path, variables) = (self.path.to_string_lossy(), &self.written.variables);
        quote! {
            const _: usize = ::core::include_bytes!(#path).len();
            #(const _: &str = ::core::env!(#variables);)*
        }
    }
}

/// A string literal, `env!` or `concat!` of these. A macro gets its arguments unexpanded.
struct Text {
    value: String,
    variables: Vec<String>,
    span: Span,
}

impl Parse for Text {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut text = Self {
            value: String::new(),
            variables: Vec::new(),
            span: input.span(),
        };
        if input.peek(LitStr) {
            text.value = input.parse::<LitStr>()?.value();
            return Ok(text);
        }
        let unknown = input.error("expected a path: a string, `env!` or `concat!`");
        let (Ok(name), Ok(_)) = (input.parse::<Ident>(), input.parse::<Token![!]>()) else {
            return Err(unknown);
        };
        let inner;
        parenthesized!(inner in input);
        if name == "env" {
            let variable = inner.parse::<LitStr>()?.value();
            text.value = env::var(&variable).map_err(|_| {
                Error::new(text.span, format!("the variable {variable} is not set"))
            })?;
            text.variables.push(variable);
        } else if name == "concat" {
            for part in Punctuated::<Self, Token![,]>::parse_terminated(&inner)? {
                text.value += &part.value;
                text.variables.extend(part.variables);
            }
        } else {
            return Err(unknown);
        }
        Ok(text)
    }
}
