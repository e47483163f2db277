//! `koubpc build`: where the executable goes, and that a failure loses nothing.

use crate::folder::{Folder, HELLO};

#[test]
fn the_executable_is_named_after_the_source_and_goes_to_the_current_folder() {
    let folder = Folder::with(HELLO);
    assert_eq!(
        folder.run("mkdir out && cd out && koubpc build ../p.koubp && ./p").succeeded(),
        "hello\n"
    );
    assert_eq!(folder.run("koubpc build - < p.koubp && ./a.out").succeeded(), "hello\n");
    assert_eq!(folder.names(), ["a.out", "out", "p.koubp"]);
}

#[test]
fn run_needs_no_linker_and_leaves_no_files() {
    let folder = Folder::with(HELLO);
    assert_eq!(folder.run("CC=false koubpc run p.koubp").succeeded(), "hello\n");
    assert_eq!(folder.names(), ["p.koubp"]);
}

#[test]
fn the_source_is_never_overwritten() {
    let folder = Folder::with(HELLO);
    folder.run("ln -s p.koubp soft && ln p.koubp hard").succeeded();
    for command in [
        "build p.koubp -o ./p.koubp",
        "build p.koubp -o soft",
        "build hard",
        "--emit=ast p.koubp -o hard",
        "build - -o hard < p.koubp",
    ] {
        folder.run(&format!("koubpc {command}")).failed(2, "is the source file");
    }
    folder
        .run("cp p.koubp q.koubp && koubpc build q.koubp -o p.koubp")
        .failed(2, "is a Koubp source file");
    assert_eq!(folder.read("p.koubp"), HELLO);
}

#[test]
fn a_failed_build_leaves_the_earlier_executable_and_no_other_files() {
    let folder = Folder::with(HELLO);
    folder.run("koubpc build p.koubp").succeeded();
    folder.run("CC=false koubpc build p.koubp").failed(2, "the linker `false` failed");
    folder.run("CC=true koubpc build p.koubp").failed(2, "wrote no executable");
    folder
        .run("CC=no-such-compiler koubpc build p.koubp")
        .failed(2, "cannot run the linker `no-such-compiler`");
    folder.run("koubpc build p.koubp -o nowhere/p").failed(2, "cannot write nowhere/p");
    folder.run("echo 'int x = ;' | koubpc build - -o p").failed(1, "<stdin>:1:");
    assert_eq!(folder.run("./p").succeeded(), "hello\n");
    assert_eq!(folder.names(), ["p", "p.koubp"]);
}

#[test]
fn the_linker_may_come_with_arguments() {
    assert_eq!(
        Folder::with(HELLO).run("CC='cc -s' koubpc build p.koubp && ./p").succeeded(),
        "hello\n"
    );
}

#[test]
fn a_program_needs_only_libc_and_libm() {
    let libraries = Folder::with(HELLO).run("koubpc build p.koubp && ldd p").succeeded();
    let is_allowed =
        |line: &str| ["libc.", "libm.", "ld-", "linux-vdso"].iter().any(|name| line.contains(name));
    assert!(libraries.lines().all(is_allowed), "{libraries}");
}

#[test]
fn functions_may_have_the_names_of_libc_and_the_runtime() {
    let names = ["main", "malloc", "write", "koubp_main", "koubp_fail"];
    let define = |name| {
        format!("function {name}(int n): {{ if (n > 0) {name}(n - 1); print(\"$n\"); }} {name}(1);")
    };
    let folder = Folder::with(names.map(define).concat());
    assert_eq!(folder.run("koubpc build -O0 p.koubp && ./p").succeeded(), "01".repeat(names.len()));
}

#[test]
fn the_object_is_the_same_with_any_number_of_cores() {
    let define = |n| {
        format!(
            "function f{n}(int[] a): {{ for (int i = 1; i < a[0]; i = i + 1) a[i] = a[i - 1] + {n}; print(\"$a {n}\"); }} f{n}([3, 0, 0]);\n"
        )
    };
    let folder = Folder::with((0..60).map(define).collect::<String>());
    let one_core = "taskset -c \"$(taskset -cp $$ | sed 's/.*[ ,-]//')\"";
    folder.run(&format!("koubpc --emit=obj p.koubp -o a.o && {one_core} koubpc --emit=obj p.koubp -o b.o && cmp a.o b.o")).succeeded();
}

#[test]
fn wrong_usage_has_status_2() {
    let folder = Folder::with(HELLO);
    for arguments in [
        "",
        "build",
        "p.koubp",
        "--emit=nothing p.koubp",
        "--emit=ast",
        "run p.koubp -O9",
        "check p.koubp --encoding klingon",
    ] {
        folder.run(&format!("koubpc {arguments}")).failed(2, "--help");
    }
}

#[test]
fn a_missing_or_misspelt_command_gets_a_tip_and_options_may_come_first() {
    let folder = Folder::with(HELLO);
    folder.run("koubpc p.koubp").failed(2, "write `koubpc run p.koubp`");
    folder.run("koubpc biuld p.koubp").failed(2, "did you mean `build`?");
    assert_eq!(folder.run("koubpc -O0 --encoding utf-8 run p.koubp").succeeded(), "hello\n");
    assert_eq!(folder.run("koubpc -o run build p.koubp && ./run").succeeded(), "hello\n");
}

#[test]
fn an_interrupted_build_leaves_no_temporary_files() {
    let folder = Folder::with(HELLO);
    folder.write("linker", "kill $PPID; while kill -0 $PPID; do sleep 0.1; done");
    assert_ne!(folder.run("CC='sh linker' koubpc build p.koubp").status, 0);
    assert_eq!(folder.names(), ["linker", "p.koubp"]);
}
