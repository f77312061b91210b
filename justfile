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

# Measure selection from anonymous records, and how their build time grows
bench-records: release
    tests/scripts/records.py --compiler target/release/dictum

# Measure instance lookup in the trie, beside a linear scan
bench-trie:
    cargo bench --package dictum-types --bench lookup

# Count instructions under nested and flat dictionaries
bench-layouts *names: release
    tests/scripts/layouts.py --compiler target/release/dictum {{names}}

# Print how build time grows when each shape of program grows tenfold
growth *shapes: release
    tests/scripts/scaling.py --compiler target/release/dictum {{shapes}}

# Draw docs/scaling.svg: build time beside GHC's, for programs of growing size
scaling: release
    tests/scripts/scaling.py --compiler target/release/dictum --plot docs/scaling.svg

# Measure projects of 20 and 200 modules, and what one edit rebuilds
bench-modules: release
    tests/scripts/many_modules.py --compiler target/release/dictum

# Print the share of GHC's exports that each shipped module has
exports *modules: release
    @tests/scripts/exports.py --compiler target/release/dictum {{modules}}

# Compile many mutated test programs, looking for a crash or a hang
mutate count="100000":
    DICTUM_MUTANTS={{count}} cargo test --package dictum -- mutation

# Pack the compiler, its manual page, completions and examples into dist/
dist: release
    .ci/pack target/release/dictum dist

[private]
release:
    cargo build --release --locked --package dictum
