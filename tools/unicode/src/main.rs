//! Rewrites the generated files: `cargo run -p ssd-unicode`.

fn main() -> std::io::Result<()> {
    for file in ssd_unicode::files() {
        std::fs::write(&file.path, file.text)?;
        println!("wrote {}", file.path.display());
    }
    Ok(())
}
