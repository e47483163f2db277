//! What every verb needs: the grammar, the limit, and places for its result and its warnings.

use koubp_diagnostics::{Diagnostic, Source};
use koubp_grammar::{
    Grammar, Limit, LimitReached, Notation, PrecedenceTable, Reading, Terminal, read,
};
use koubp_workbench::report::Report;
use koubp_workbench::{Useless, is_context_free, read_sentence, with_composed_accents};

use super::arguments::{Common, Format};
use crate::input::Input;
use crate::output::{Destination, FileKind};
use crate::report::{Failure, Outcome, Reporter};

/// A warning names no more symbols than these.
const MOST_NAMED: usize = 10;

pub(super) struct Context<'a> {
    pub grammar: Grammar,
    pub limit: Limit,
    pub format: Format,
    destination: Destination<'a>,
    reporter: Reporter,
}

impl<'a> Context<'a> {
    pub(super) fn open(common: &'a Common, reporter: Reporter) -> Outcome<Self> {
        let file = common.file.as_deref();
        let input = file.map(|file| Input::read(file, common.encoding, reporter)).transpose()?;
        let destination = match &input {
            Some(input) => Destination::new(common.output.as_deref(), input)?,
            None => Destination::STANDARD_OUTPUT,
        };
        let notation =
            if common.letters && file.is_some() { Notation::Letters } else { Notation::Words };
        let source = input.map_or_else(
            || Source::new("koubp.grammar", koubp_syntax::GRAMMAR),
            |it| with_composed_accents(it.source),
        );
        let (grammar, diagnostics) = match read(&source, notation) {
            Ok(Reading { grammar, warnings }) => (Some(grammar), warnings),
            Err(errors) => (None, errors),
        };
        reporter.judge(&source, diagnostics)?;
        let grammar = grammar.ok_or(Failure::Rejected)?;
        Ok(Self {
            grammar,
            limit: Limit(common.limit),
            format: common.format,
            destination,
            reporter,
        })
    }

    pub(super) fn sentence(&self, text: String) -> Outcome<Vec<Terminal>> {
        let source = with_composed_accents(Source::new("<sentence>", text));
        read_sentence(&self.grammar, &source).map_err(|error| self.fail(&error, Some(&source)))
    }

    /// The result of a computation, or else the error that it was given up.
    pub(super) fn within_limit<T>(&self, result: Result<T, LimitReached>) -> Outcome<T> {
        let help = "`--limit` allows more steps, which take more time and memory";
        result.map_err(|reached| self.fail(&Diagnostic::from(reached).help(help), None))
    }

    pub(super) fn write(&self, report: &impl Report) -> Outcome {
        let text = report.render(self.format.into()).ok_or_else(|| {
            usage("this result is not a graph")
                .note("`--format dot` draws the automaton of an LR table, and the trees of `parse`")
        })?;
        self.destination.write(FileKind::Data, |output| output.write_all(text.as_bytes()))
    }

    pub(super) fn warn(&self, warning: &Diagnostic) {
        self.reporter.show(warning, None);
    }

    pub(super) fn fail(&self, error: &Diagnostic, source: Option<&Source>) -> Failure {
        self.reporter.show(error, source);
        Failure::Rejected
    }

    /// Only `derive` knows of modes and queries. To the other verbs a system is one set of rules.
    pub(super) fn check_context_free(&self) -> Outcome {
        let help = "`koubpc grammar derive` follows the system as it works";
        if self.grammar.communication().is_some() {
            let message = "a parallel communicating system is not one context-free grammar";
            return Err(self.fail(&Diagnostic::error("not-context-free", message).help(help), None));
        }
        if !is_context_free(&self.grammar) {
            let message = "the modes play no part here: all the rules are taken as one grammar";
            self.warn(&Diagnostic::warning("modes-ignored", message).help(help));
        }
        Ok(())
    }

    /// Warns of an operator that is both prefix and infix: the table has one row for the two uses.
    pub(super) fn precedence_table(&self) -> Result<PrecedenceTable, LimitReached> {
        let table = PrecedenceTable::new(&self.grammar, self.limit)?;
        if let Some(operator) = table.prefix_and_infix_operator(&self.grammar) {
            let name = self.grammar.spelling(operator);
            let message = format!("`{name}` is both a prefix and an infix operator");
            let note = "a precedence table cannot tell the two apart, so it may reject sentences";
            let help = "give the prefix operator a terminal of its own, as Koubp's `un-` is";
            self.warn(&Diagnostic::warning("two-faced-operator", message).note(note).help(help));
        }
        Ok(table)
    }

    /// They are mostly slips, and they make sets and tables look wrong.
    pub(super) fn warn_of_useless_symbols(&self) {
        let Useless { unproductive, unreachable, is_language_empty, .. } =
            Useless::of(&self.grammar);
        let useless = unproductive.iter().chain(&unreachable);
        let names: Vec<_> = useless.take(MOST_NAMED).map(|&it| self.grammar.name(it)).collect();
        let more =
            if unproductive.len() + unreachable.len() > MOST_NAMED { " and more" } else { "" };
        if is_language_empty {
            let start = self.grammar.name(self.grammar.start());
            let message =
                format!("the language is empty: `{start}` derives no string of terminals");
            self.warn(&Diagnostic::warning("empty-language", message));
        } else if !names.is_empty() {
            let message = format!("no sentence is derived through `{}`{more}", names.join("`, `"));
            let help = "`koubpc grammar transform --apply useless` removes such symbols";
            let note =
                "their rules add to sets and can cause conflicts; only `classify` ignores them";
            self.warn(&Diagnostic::warning("useless-symbols", message).note(note).help(help));
        }
    }
}

pub(super) fn usage(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error("usage", message)
}
