//! Runs the programs in the documentation. A `koubp` fence that is followed by a `text` fence must
//! print that text, on standard output and standard error together.

use std::fs;

use crate::folder::Folder;

#[test]
fn the_programs_print_what_the_documentation_shows() {
    let mut count = 0;
    for page in ["README.md", "docs/language.md"] {
        let page = fs::read_to_string(format!("{}/{page}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let fences: Vec<_> = page.split("```").skip(1).step_by(2).collect();
        for pair in fences.windows(2) {
            if let (Some(program), Some(output)) =
                (pair[0].strip_prefix("koubp\n"), pair[1].strip_prefix("text\n"))
            {
                let ran = Folder::with(program)
                    .run("mv p.koubp program.koubp; koubpc run program.koubp 2>&1");
                assert_eq!(ran.output.trim_end(), output.trim_end(), "{program}");
                count += 1;
            }
        }
    }
    assert!(count > 10, "only {count} programs were found");
}
