//! The command line of the thesis's parser.

use crate::folder::Folder;

#[test]
fn it_checks_only_syntax_and_writes_the_log_without_labels() {
    let folder = Folder::with("undeclared;");
    assert_eq!(folder.run("koubpc -f p.koubp").succeeded(), "Parsing successful.\n");
    let log = [
        "<program> -> <statement> <statementList>",
        "<statement> -> <declOrExpr> ;",
        "<declOrExpr> -> <expression>",
        "<expression> -> variable",
        "<statementList> -> epsilon",
    ];
    assert_eq!(folder.read("output.log"), log.join("\n") + "\n");
    assert_eq!(folder.names(), ["output.log", "p.koubp"]);
}

#[test]
fn flags_add_the_tree_and_the_tokens() {
    let folder = Folder::with("undeclared;");
    let output = folder.run("koubpc -t -f p.koubp -d").succeeded();
    assert!(output.contains("undeclared") && output.ends_with("Parsing successful.\n"), "{output}");
    assert!(folder.read("tree.dot").starts_with("digraph"));
}

#[test]
fn it_has_its_own_statuses() {
    for (program, status) in [("x = ;", 1), ("x % 2;", 1), ("x = @;", 2), ("\"open", 2)] {
        assert_eq!(
            Folder::with(program).run("koubpc -f p.koubp").failed(status, "p.koubp:1:").output,
            ""
        );
    }
    for arguments in ["-f", "-t", "-f absent.koubp", "-f p.koubp -x"] {
        Folder::with(";").run(&format!("koubpc {arguments}")).failed(3, "error");
    }
}

#[test]
fn a_source_named_like_the_log_is_kept() {
    let folder = Folder::with("x;");
    folder.run("mv p.koubp output.log && koubpc -f output.log").failed(3, "is the source file");
    assert_eq!(folder.read("output.log"), "x;");
}

#[test]
fn it_has_its_own_help() {
    assert!(Folder::with("").run("koubpc -f --help").succeeded().contains("output.log"));
}
