//! What every program is given, and all that can be seen of its run.

use std::collections::BTreeMap;

use koubp_diagnostics::Position;

/// Standard input. It has a byte-order mark, both kinds of line end, and none after the last line.
pub(crate) const INPUT: &str = "\u{feff}12\n-7\r\npříliš žluťoučký kůň\n\n 2.5e3 \ntrue\nlast";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overflow {
    Wraps,
    Fails,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Behaviour {
    pub output: String,
    /// The contents of the files left in the current folder, by name.
    pub files: BTreeMap<String, String>,
    pub ending: Ending,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Status(u8),
    RuntimeError(Position),
    /// What no program here should come to: a crash, a hang or a leak.
    Abnormal(String),
}

impl Behaviour {
    /// Words the first way in which `found` differs from this one.
    pub(crate) fn difference(&self, found: &Self) -> Option<String> {
        if self.ending != found.ending {
            Some(format!("expected {:?}, found {:?}", self.ending, found.ending))
        } else if self.output != found.output {
            let lines = |output| str::split(output, '\n').map(Some).chain([None]);
            let pairs = lines(&self.output).zip(lines(&found.output));
            let (number, (expected, found)) =
                (1..).zip(pairs).find(|(_, pair)| pair.0 != pair.1)?;
            Some(format!("line {number} of the output: expected {expected:?}, found {found:?}"))
        } else if self.files != found.files {
            Some(format!("expected the files {:?}, found {:?}", self.files, found.files))
        } else {
            None
        }
    }
}
