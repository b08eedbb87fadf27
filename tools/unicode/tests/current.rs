//! The generated files in the repository are what the generator makes today.

#[test]
fn the_generated_files_are_current() {
    for file in ssd_unicode::files() {
        let committed = std::fs::read_to_string(&file.path).unwrap();
        assert!(
            committed.lines().eq(file.text.lines()),
            "{} is out of date: run `cargo run -p ssd-unicode`",
            file.path.display()
        );
    }
}
