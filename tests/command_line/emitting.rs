//! `--emit`, and the form of diagnostics.

use crate::folder::{Folder, HELLO};

const SYNTAX_KINDS: [&str; 6] = ["tokens", "rules", "trace", "tree", "ast", "dot"];
const LATER_KINDS: [&str; 5] = ["symbols", "ir", "clif", "asm", "obj"];

#[test]
fn the_early_stages_need_only_valid_syntax() {
    let folder = Folder::with("1 = undeclared;");
    for kind in SYNTAX_KINDS {
        assert!(
            folder
                .run(&format!("koubpc --emit={kind} p.koubp"))
                .succeeded()
                .contains(if kind == "rules" { "P4.14" } else { "undeclared" })
        );
    }
    for kind in LATER_KINDS {
        assert_eq!(
            folder.run(&format!("koubpc --emit={kind} p.koubp")).failed(1, "p.koubp:1:1").output,
            ""
        );
    }
}

#[test]
fn listings_name_what_they_call() {
    let folder = Folder::with("function twice(int n): int { return 2 * n; } exit(twice(4));");
    for kind in ["clif", "asm"] {
        let listing = folder.run(&format!("koubpc --emit={kind} -O0 p.koubp")).succeeded();
        assert!(listing.contains("koubp.twice") && listing.contains("koubp_exit"), "{listing}");
    }
    assert!(folder.run("koubpc --emit=ir -O0 p.koubp").succeeded().contains("call twice(4)"));
    assert!(folder.run("koubpc --emit=ir p.koubp").succeeded().contains("runtime exit(8)"));
}

#[test]
fn output_goes_to_a_file_or_a_device() {
    let folder = Folder::with(HELLO);
    let shown = folder.run("koubpc --emit=ast p.koubp").succeeded();
    assert_eq!(
        folder.run("koubpc --emit=ast p.koubp -o tree.txt && cat tree.txt").succeeded(),
        shown
    );
    folder.run("koubpc --emit=ast p.koubp -o /dev/null && test -c /dev/null").succeeded();
    folder.run("koubpc --emit=ast p.koubp > /dev/full").failed(2, "cannot write standard output");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::with(HELLO.repeat(20_000));
    let ran = folder.run("(koubpc --emit=rules p.koubp; echo $? >&2) | head -n 1");
    assert_eq!(ran.errors, "0\n");
}

#[test]
fn json_has_one_object_for_each_error_up_to_fifty() {
    let folder = Folder::with("int x = 1;\n".to_owned() + &"print(\"ž\", 1);\n".repeat(60));
    let errors = folder.run("koubpc check --format json p.koubp").failed(1, "").errors;
    let objects: Vec<serde_json::Value> =
        errors.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(objects.len(), 50);
    assert_eq!((&objects[0]["line"], &objects[0]["column"]), (&2.into(), &12.into()));
}

#[test]
fn colour_is_for_terminals() {
    let folder = Folder::with("x;");
    let has_colour = |variables| {
        folder.run(&format!("{variables} koubpc check p.koubp")).errors.contains('\x1b')
    };
    assert!(
        !has_colour("")
            && has_colour("NO_COLOR= CLICOLOR_FORCE=1")
            && !has_colour("NO_COLOR=1 CLICOLOR_FORCE=1")
    );
}

#[test]
fn strict_names_the_extension() {
    let folder = Folder::with("exit(7 % 4);");
    folder.run("koubpc run --strict p.koubp").failed(1, "`%`").failed(1, "`exit`");
    assert_eq!(folder.run("koubpc run p.koubp").status, 3);
}

#[cfg(target_arch = "x86_64")]
#[test]
fn a_square_root_from_before_a_loop_stays_there() {
    let program = "float root = sqrt(convert_float(readline())); float[] a = [1]; int[] next = [0];
        for (int i = 0; i < length(a); i = next[i]) a[i] = root / a[i];";
    let listing = Folder::with(program).run("koubpc --emit=asm p.koubp").succeeded();
    let [root, division] = ["sqrtsd", "divsd"].map(|name| listing.find(name).unwrap());
    assert!(listing[root..division].contains("\nblock"), "{listing}");
}
