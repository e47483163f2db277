//! Error recovery: edits the tokens until they parse, with one problem for each mistake.
//!
//! At an error, the first of these is used if it applies, and else the better of the other two:
//!
//! 1. a known habit from another language, with its own edit (`habits`);
//! 2. the change of one token, at the error or a little before it, after which the parser gets
//!    furthest (`search`), as in Burke and Fisher's method;
//! 3. skipping to a token that can follow a statement, and closing what is open (`resync`).
//!
//! The tree is then built from the edited tokens, so the tree builder never meets an error.

mod diagnosis;
mod habits;
mod layout;
mod resync;
mod search;
mod site;

use koubp_diagnostics::{ERROR_LIMIT, Source, Span};

use self::search::Repair;
use self::site::{Edit, Site};
use crate::damage::Wounds;
use crate::habit::{Habit, VariableHabit};
use crate::parser::{Deaf, Parser, Rejection};
use crate::problem::{Lexical, Problem};
use crate::token::{Token, TokenKind};

/// The steps that all trials together may take. It bounds the time that any
/// input takes, without asking a clock.
const FUEL: usize = 15_000_000;
/// Added for each token, so that a long file gets as many errors reported as a short one.
const FUEL_PER_TOKEN: usize = 64;

/// Whether the tokens parse afterwards. If not, there were too many errors to go on.
pub(crate) fn repair(
    source: &Source,
    tokens: &mut Vec<Token>,
    problems: &mut Vec<Problem>,
    wounds: &mut Wounds,
) -> bool {
    if tokens.len() == 1 {
        problems.extend(problems.is_empty().then_some(Problem::NoStatement));
        return false;
    }
    let lexical_wounds = wounds.spans.clone();
    let has_lost_end = problems
        .iter()
        .any(|problem| matches!(problem, Problem::Lexical(_, Lexical::UnclosedComment)));
    let mut recovery = Recovery {
        source,
        problems,
        wounds,
        lexical_wounds,
        has_lost_end,
        checkpoint: (0, Parser::new()),
        quiet_until: None,
        was_understood: false,
        fuel: FUEL + FUEL_PER_TOKEN * tokens.len(),
    };
    recovery.run(tokens)
}

struct Recovery<'a> {
    source: &'a Source,
    problems: &'a mut Vec<Problem>,
    wounds: &'a mut Wounds,
    lexical_wounds: Vec<Span>,
    /// Whether a comment has swallowed the end of the file.
    has_lost_end: bool,
    /// An index in the tokens that no edit will go behind, and the parser as it is there.
    checkpoint: (usize, Parser),
    /// The end of the statement last repaired. Another error in it is taken for the same mistake.
    quiet_until: Option<u32>,
    /// Whether the last repair was that of a known habit, and so no guess.
    was_understood: bool,
    fuel: usize,
}

impl Recovery<'_> {
    fn run(&mut self, tokens: &mut Vec<Token>) -> bool {
        loop {
            let (start, parser) = &self.checkpoint;
            let Err((taken, rejection)) =
                parser.clone().run(tokens[*start..].iter().copied(), &mut Deaf)
            else {
                return true;
            };
            let error = start + taken;
            if rejection == Rejection::TooDeep {
                self.problems.push(Problem::TooDeep(tokens[error].span));
                return false;
            }
            if self.problems.len() > ERROR_LIMIT {
                return false;
            }
            let Some(edit) = self.handle_error(tokens, error) else {
                self.problems.push(Problem::Abandoned(tokens[error].span));
                return false;
            };
            tokens.splice(edit.range, edit.replacement);
        }
    }

    /// Records the problem, and gives the edit that gets past it, unless the fuel runs out.
    fn handle_error(&mut self, tokens: &[Token], error: usize) -> Option<Edit> {
        let site = Site::new(self.source, tokens, error, &self.checkpoint, self.fuel);
        let habit = habits::recognise(&site);
        let habit_edit = habit
            .as_ref()
            .and_then(|found| found.edit.clone())
            .filter(|edit| site.try_edit(edit) > error);
        let is_understood = habit_edit.is_some();
        let repair =
            habit_edit.map_or_else(|| search::best_repair(&site), |edit| Some(edit.into()));
        let problem = match habit {
            Some(found) => found.problem,
            None => diagnosis::explain(&site, repair.as_ref()),
        };
        let is_plain =
            matches!(problem, Problem::MissingSemicolon { .. }) && site.starts_line(error);
        if !self.is_consequence(&site, &problem) {
            self.problems.push(problem);
        }
        let Repair { edit, mut rivals, .. } = repair?;
        self.was_understood = is_understood;
        // A semicolon missing at the end of a line leaves no doubt, unless it was only misplaced.
        if is_plain && edit.replacement.len() == 1 {
            rivals.retain(|rival| rival.is_swap(tokens));
        } else {
            self.record_wound(&site, &edit);
        }
        self.wounds.spans.extend(rivals.iter().map(|rival| site.changed_by(rival)));
        self.checkpoint = site.checkpoint_before(&edit);
        self.fuel = site.fuel();
        (self.fuel > 0).then_some(edit)
    }

    fn is_consequence(&self, site: &Site<'_>, problem: &Problem) -> bool {
        let (previous, found) = (site.token(-1), site.token(0));
        let is_wounded =
            |token: Token| self.lexical_wounds.iter().any(|wound| wound.contains(token.span.start));
        let follows_lexical_error =
            is_wounded(found) || (is_wounded(previous) && !previous.kind.is_boundary());
        let is_habit = matches!(problem, Problem::Habit(..));
        let is_in_repaired_statement = self.quiet_until.is_some_and(|end| found.span.start < end);
        let blames_made_up_bracket =
            matches!(problem, Problem::Unclosed { opener, .. } if opener.span.is_empty());
        (is_in_repaired_statement && !(is_habit && self.was_understood))
            || blames_made_up_bracket
            || [previous, found].iter().any(|&token| self.is_keyword_used_as_name(token))
            || (follows_lexical_error && (!is_habit || self.lacks_quote_on_line_of(found)))
            || (found.kind == TokenKind::End && self.has_lost_end)
    }

    fn lacks_quote_on_line_of(&self, token: Token) -> bool {
        let line = self.source.line_around(token.span.start);
        self.problems.iter().any(|problem| {
            matches!(problem, Problem::Lexical(string, Lexical::UnclosedString) if line.contains(string.start))
        })
    }

    fn is_keyword_used_as_name(&self, token: Token) -> bool {
        self.problems.iter().any(|problem| match *problem {
            Problem::Habit(name, Habit::Variable(VariableHabit::KeywordAsName)) => {
                name.start < token.span.start
                    && self.source.slice(name) == self.source.slice(token.span)
            }
            _ => false,
        })
    }

    fn record_wound(&mut self, site: &Site<'_>, edit: &Edit) {
        let at_error = site.statement_around(site.error..edit.range.end.max(site.error));
        self.wounds.spans.extend([at_error, site.changed_by(edit)]);
        let mut changed = site.tokens[edit.range.clone()].iter().chain(&edit.replacement);
        // The edit for a habit takes out or puts in whole blocks, which leaves the others as they are.
        self.wounds.touch_blocks |=
            !self.was_understood && changed.any(|token| token.kind.is_brace());
        let line_end = self.source.line_around(site.token(0).span.start).end;
        self.quiet_until = Some(at_error.end.min(line_end + 1));
    }
}
