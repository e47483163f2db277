# List the recipes
default:
    @just --list

# Run all the tests, as `cargo test` does
test:
    cargo test

# Check formatting and lints
lint:
    cargo fmt --all --check
    cargo clippy --workspace --all-targets -- -D warnings

# Rewrite the snapshots and the outputs shown in the docs
update-snapshots:
    UPDATE_EXPECT=1 cargo test

# Run the executables of the cases and examples under valgrind
valgrind:
    KOUBP_VALGRIND=1 cargo test --test programs

# Run the property tests for long, from a new seed unless given one
fuzz cases="10000" seed=`date +%s`:
    KOUBP_FUZZ_CASES={{ cases }} KOUBP_FUZZ_SEED={{ seed }} cargo test --test properties --test differential

# Measure every figure of docs/performance.md, or only the sections named
bench *sections:
    cargo build --release
    python3 benches/run.py target/release/koubpc {{ sections }}
