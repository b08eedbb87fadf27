name: CI

on:
  push:
    branches: [main]
  pull_request:

jobs:
  checks:
    runs-on: ubuntu-24.04
    env:
      # Lints, cycles and sizes change with the compiler. Raise this together with the figures.
      RUSTUP_TOOLCHAIN: 1.96.0
    steps:
      - uses: actions/checkout@v4
        with:
          # The released commit is the baseline of .ci/check-released.
          fetch-depth: 0
      - uses: actions/cache@v4
        with:
          path: ~/.cache/ssd-ci
          key: tools-${{ hashFiles('.ci/check-released', '.ci/requirements.txt') }}
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: .ci/run

  minimum-rust:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - name: Install the version that Cargo.toml promises
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal
          echo "RUSTUP_TOOLCHAIN=$version" >> "$GITHUB_ENV"
      - name: Build the published crates
        run: cargo build --locked --all-features $(printf -- '--package=%s ' ssd*)
