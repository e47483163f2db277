//! The grammar as the parsers see it. The build script computes the data from `koubp.grammar`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Terminal(u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Nonterminal(u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rule(u8);

/// What the predictive parser keeps on its stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Terminal(Terminal),
    Nonterminal(Nonterminal),
    /// Lies under the body of a named rule, and surfaces when all of that has been parsed.
    Complete(RuleName),
    /// Lies under a call or an array literal, for which the precedence parser is waiting.
    Resume,
}

/// A cell of the LL table. A rule belongs to one component, so it stands for the pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prediction {
    Expand(Rule),
    /// The precedence parser takes it from here.
    HandOver,
    Error,
}

/// A cell of the precedence table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Less,
    Equal,
    Greater,
    Error,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TerminalSet(u64);

struct RuleData {
    /// Such as `P2.1`.
    label: &'static str,
    text: &'static str,
    component: u8,
    head: Nonterminal,
    name: Option<RuleName>,
    /// What an expansion pushes: the body reversed, on top of `Complete` if the rule has a name.
    goals: &'static [Goal],
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

impl Terminal {
    pub(crate) const END: Self = Self::named("$");
    pub(crate) const VARIABLE: Self = Self::named("variable");
    pub(crate) const FUNCTION_NAME: Self = Self::named("funcName");
    pub(crate) const MINUS: Self = Self::named("-");
    pub(crate) const UNARY_MINUS: Self = Self::named("un-");

    /// For constants, so that a name which the grammar lacks fails the build.
    pub(crate) const fn named(name: &str) -> Self {
        Self(index_of(&TERMINAL_NAMES, name))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..TERMINAL_NAMES.len() as u8).map(Self)
    }

    pub(crate) fn name(self) -> &'static str {
        TERMINAL_NAMES[self.0 as usize]
    }

    #[inline]
    pub(crate) fn relation_to(self, next: Self) -> Relation {
        PRECEDENCE_TABLE[self.0 as usize][next.0 as usize]
    }

    /// The expression rule whose first terminal this is.
    #[inline]
    pub(crate) fn handle(self) -> Option<Rule> {
        HANDLES[self.0 as usize]
    }
}

impl Nonterminal {
    pub(crate) const fn named(name: &str) -> Self {
        Self(index_of(&NONTERMINAL_NAMES, name))
    }

    pub(crate) fn name(self) -> &'static str {
        NONTERMINAL_NAMES[self.0 as usize]
    }

    #[inline]
    pub(crate) fn predict(self, next: Terminal) -> Prediction {
        LL_TABLE[self.0 as usize][next.0 as usize]
    }

    pub(crate) fn first(self) -> TerminalSet {
        FIRST[self.0 as usize]
    }

    pub(crate) fn follow(self) -> TerminalSet {
        FOLLOW[self.0 as usize]
    }

    /// The component that has this nonterminal's rules.
    pub(crate) fn component(self) -> Component {
        Component(RULES.iter().find(|rule| rule.head == self).map_or(0, |rule| rule.component))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Component(u8);

impl Component {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..COMPONENT_NAMES.len() as u8).map(Self)
    }

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    pub(crate) fn name(self) -> &'static str {
        COMPONENT_NAMES[self.index()]
    }
}

impl Rule {
    #[inline]
    fn data(self) -> &'static RuleData {
        &RULES[self.0 as usize]
    }

    pub(crate) fn label(self) -> &'static str {
        self.data().label
    }

    pub(crate) fn text(self) -> &'static str {
        self.data().text
    }

    pub(crate) fn head(self) -> Nonterminal {
        self.data().head
    }

    #[inline]
    pub(crate) fn name(self) -> Option<RuleName> {
        self.data().name
    }

    #[inline]
    pub(crate) fn goals(self) -> &'static [Goal] {
        self.data().goals
    }

    /// How many symbols the body has.
    pub(crate) fn length(self) -> usize {
        self.goals().len() - usize::from(self.name().is_some())
    }
}

impl TerminalSet {
    #[inline]
    pub(crate) fn contains(self, terminal: Terminal) -> bool {
        self.0 >> terminal.0 & 1 == 1
    }

    pub(crate) fn includes(self, other: Self) -> bool {
        other.without(self).0 == 0
    }

    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Terminal> {
        Terminal::all().filter(move |&terminal| self.contains(terminal))
    }
}

impl FromIterator<Terminal> for TerminalSet {
    fn from_iter<I: IntoIterator<Item = Terminal>>(terminals: I) -> Self {
        Self(terminals.into_iter().fold(0, |bits, terminal| bits | 1 << terminal.0))
    }
}

/// `==` on strings is not `const`, and no two symbols differ only in case.
const fn index_of(names: &[&str], wanted: &str) -> u8 {
    let mut index = 0;
    while !names[index].eq_ignore_ascii_case(wanted) {
        index += 1;
    }
    index as u8
}
