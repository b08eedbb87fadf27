//! Tells the linker where `memory.x` is, and supplies a font to pack.

fn main() {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rerun-if-changed=memory.x");
    #[cfg(feature = "assets")]
    {
        let folder = std::env::var("OUT_DIR").expect("Cargo sets it");
        std::fs::write(folder + "/sans.ttf", dejavu::sans::regular()).expect("it is writable");
    }
}
