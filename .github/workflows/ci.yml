name: CI

on:
  push:
    branches: [main]
  pull_request:

env:
  # Lints, cycles and sizes change with the compiler. Raise this together with the figures.
  RUSTUP_TOOLCHAIN: 1.95.0
  # A check that cannot run fails.
  SSD_CI_STRICT: 1

jobs:
  list:
    runs-on: ubuntu-24.04
    outputs:
      jobs: ${{ steps.list.outputs.jobs }}
    steps:
      - uses: actions/checkout@v4
      - id: list
        shell: bash
        run: .ci/run --jobs | jq -Rnr '"jobs=\([inputs])"' >> "$GITHUB_OUTPUT"

  check:
    needs: list
    name: ${{ matrix.job }}
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        job: ${{ fromJSON(needs.list.outputs.jobs) }}
    steps:
      - uses: actions/checkout@v4
        with:
          # The released commits are the baselines of .ci/check-released.
          fetch-depth: 0
      - uses: actions/cache@v4
        with:
          path: ~/.cache/ssd-ci
          key: tools-${{ matrix.job }}-${{ hashFiles('.ci/check-released', '.ci/requirements.txt') }}
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - run: .ci/run ${{ matrix.job }}
