//! What is known about the ways in which control can get to the present point.

use koubp_diagnostics::Span;

/// Ordered so that where ways meet, the greatest holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Path {
    /// No way leads here, because of the statement at this span.
    Ended(Span),
    /// Every way here has passed a call of the function itself.
    AfterRecursion,
    #[default]
    Open,
}

impl Path {
    pub(super) fn is_reachable(self) -> bool {
        !matches!(self, Self::Ended(_))
    }
}

#[derive(Default)]
pub(super) struct Flow {
    pub path: Path,
    /// For each enclosing loop, whether it has a `break` of its own.
    pub loops: Vec<bool>,
    /// Whether the present stretch of unreachable code has had its warning.
    pub has_warned_of_end: bool,
    first_recursive_call: Option<Span>,
    can_avoid_recursion: bool,
}

impl Flow {
    /// Control does not go on after the statement at `span`.
    pub(super) fn end_path(&mut self, span: Span) {
        if self.path.is_reachable() {
            self.path = Path::Ended(span);
            self.has_warned_of_end = false;
        }
    }

    /// Control jumps to where recursion is no longer tracked: out of the function, or within a loop.
    pub(super) fn escape(&mut self) {
        self.can_avoid_recursion |= self.path == Path::Open;
    }

    pub(super) fn leave_function(&mut self, span: Span) {
        self.escape();
        self.end_path(span);
    }

    pub(super) fn recurse(&mut self, call: Span) {
        if self.path == Path::Open {
            self.path = Path::AfterRecursion;
            self.first_recursive_call.get_or_insert(call);
        }
    }

    pub(super) fn unavoidable_recursion(&self) -> Option<Span> {
        self.first_recursive_call.filter(|_| !self.can_avoid_recursion)
    }
}
