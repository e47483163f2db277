//! Compiles the runtime a second time, as the one object file that built programs link against.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rustc-check-cfg=cfg(standalone)");
    let variable = |name| env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"));
    let status = Command::new(variable("RUSTC"))
        .args(["src/lib.rs", "--crate-name=koubp_runtime", "--crate-type=staticlib"])
        .args(["--edition=2024", "--cfg=standalone", "--cap-lints=allow"])
        .args(["-Copt-level=3", "-Cpanic=abort", "-Clto=fat", "-Ccodegen-units=1"])
        .args(["-Crelocation-model=pic", "-Cstrip=debuginfo"])
        // Without `link`, rustc skips LTO and the object lacks the parts of `core` that it calls.
        .arg("--emit=obj,link")
        .args(["--target", &variable("TARGET")])
        .arg("--out-dir")
        .arg(PathBuf::from(variable("OUT_DIR")))
        .status()
        .expect("rustc can be started");
    assert!(status.success(), "the standalone runtime does not compile");
}
