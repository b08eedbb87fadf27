//! Compiles the Slint screen, with its glyphs drawn in advance as a microcontroller needs them.

use std::path::PathBuf;
use std::{env, fs};

use slint_build::{CompilerConfiguration, EmbedResourcesKind};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The font comes from a crate. Your own would simply lie beside the screen.
    let fonts = PathBuf::from(env::var("OUT_DIR")?);
    let font = fonts.join("DejaVuSans.ttf");
    if !font.exists() {
        fs::write(font, dejavu::sans::regular())?;
    }

    let config = CompilerConfiguration::new()
        .with_include_paths(vec![fonts])
        .embed_resources(EmbedResourcesKind::EmbedForSoftwareRenderer);
    Ok(slint_build::compile_with_config("ui/boiler.slint", config)?)
}
