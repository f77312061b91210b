# List the recipes
default:
    @just --list --unsorted

# Run all the tests, or those whose names hold a word
test word="":
    cargo test --workspace -- {{word}}

# Accept what the compiler now prints, in snapshots and in the docs
bless word="":
    INSTA_UPDATE=always cargo test --package dictum -- {{word}}

# Check formatting and lints
lint:
    cargo fmt --all --check
    cargo clippy --workspace --all-targets --locked -- --deny warnings

# Measure the benchmarks, beside GHC if it is installed, and print a Markdown table
bench *names: release
    tests/scripts/bench.py --compiler target/release/dictum {{names}}

# Print the share of GHC's exports that each shipped module has
exports *modules: release
    tests/scripts/exports.py --compiler target/release/dictum {{modules}}

# Compile many mutated test programs, looking for a crash or a hang
mutate count="100000":
    DICTUM_MUTANTS={{count}} cargo test --package dictum -- mutation

# Pack the compiler, its manual page, completions and examples into dist/
dist: release
    .ci/pack target/release/dictum dist

[private]
release:
    cargo build --release --locked --package dictum
