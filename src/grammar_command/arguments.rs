//! The verbs and their options. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{Args, Subcommand, ValueEnum};
use koubp_diagnostics::Encoding;
use koubp_grammar::{Limit, Mode};
use koubp_workbench::{Transformation, report};

use super::method::Method;

pub(crate) const AFTER_HELP: &str = "\
With no FILE, each verb works on Koubp's own grammar system. A grammar file has a rule a line,
with blanks between symbols; Yacc files are read too:

  E -> E + T | T
  T -> ( E ) | i | epsilon

Examples:
  koubpc grammar classify sums.grammar
  koubpc grammar table sums.grammar --method lalr
  koubpc grammar parse sums.grammar 'i + i'

Exit status: 0 on success; 1 for errors in the grammar, a sentence that is not accepted, or a
limit that left no result; 2 for wrong usage or a file that cannot be read or written.";

const TABLE_METHODS: &str = "\
Methods (the length of lookahead may be part of the name, as in lalr2 or 'LL(3)'):
  ll           LL(k); for k > 1 it has a row for each context of a nonterminal
  strong-ll    Strong LL(k), with one row for each nonterminal
  cd           The LL table of a grammar system, whose cells name a component and a rule
  precedence   Operator precedence
  lr0          LR(0)
  slr          SLR(k)
  lalr         LALR(k)
  lr           Canonical LR(k)";

/// Each k makes five more tables.
const MOST_CLASSIFIED_K: u64 = 20;

#[derive(Subcommand)]
pub(crate) enum Verb {
    /// Empty, First, Follow and Predict
    #[command(after_help = "Example:\n  koubpc grammar sets sums.grammar -k 2")]
    Sets(Sets),
    /// A parsing table with its conflicts, or the LR item automaton
    #[command(after_help = format!("{TABLE_METHODS}

Examples:
  koubpc grammar table sums.grammar --method ll -k 2
  koubpc grammar table sums.grammar --method lr0 --format dot | dot -Tsvg > automaton.svg"))]
    Table(Table),
    /// Which classes the grammar is in, and why not the others
    ///
    /// Tries LL(k), strong LL(k), LR(0), SLR(k), LALR(k), LR(k) and operator precedence, and gives
    /// each conflict with its rules and a shortest input. Also finds left recursion, cycles and
    /// useless symbols, and looks for an ambiguous sentence. The status is 0 whatever the verdict.
    #[command(after_help = "Example:\n  koubpc grammar classify sums.grammar -k 2")]
    Classify(Classify),
    /// Rewrite the grammar, keeping its language; the output is a grammar file
    #[command(after_help = "\
Examples:
  koubpc grammar transform sums.grammar --apply left-recursion,factor -o new.grammar
  koubpc grammar transform sums.grammar --apply ll1 | koubpc grammar table -")]
    Transform(Transform),
    /// Parse a sentence: step by step with a table, by CYK, or into all its trees
    #[command(after_help = format!("{TABLE_METHODS}
  cyk          Cocke, Younger and Kasami's triangle, after conversion to Chomsky normal form
  general      The number of trees, and the trees, for any grammar

Examples:
  koubpc grammar parse sums.grammar 'i + i' --method slr
  koubpc grammar parse --sentence 'variable = constant ;'"))]
    Parse(Parse),
    /// List the sentences up to a length, or derive a given one; for grammar systems too
    #[command(after_help = "\
Examples:
  koubpc grammar derive sums.grammar --length 5
  koubpc grammar derive sums.grammar 'i + i' --rightmost
  koubpc grammar derive system.grammar --mode t --length 16")]
    Derive(Derive),
}

#[derive(Args)]
pub(crate) struct Common {
    /// The grammar file; `-` reads standard input [default: Koubp's own grammar]
    pub file: Option<PathBuf>,

    /// Read each character as a symbol, as in `S -> aSb`
    #[arg(long, help_heading = "Input and output")]
    pub letters: bool,

    /// The file's encoding, such as windows-1250 [default: UTF-8, or as a byte-order mark says]
    #[arg(long, value_name = "LABEL", help_heading = "Input and output")]
    pub encoding: Option<Encoding>,

    /// How to write the result; dot is for LR automata and the trees of `parse`
    #[arg(long, value_enum, default_value_t, help_heading = "Input and output")]
    pub format: Format,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "OUT", requires = "file", help_heading = "Input and output")]
    pub output: Option<PathBuf>,

    /// The most steps that any one table or search may take
    #[arg(long, value_name = "STEPS", default_value_t = Limit::DEFAULT.0)]
    #[arg(help_heading = "Input and output")]
    pub limit: u64,
}

#[derive(Args)]
pub(crate) struct Sets {
    /// The length of lookahead
    #[arg(short, default_value_t = 1, value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
    pub k: usize,

    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub(crate) struct Table {
    /// The kind of table; see below
    #[arg(short, long, alias = "kind", default_value = "ll")]
    pub method: Method,

    /// The length of lookahead [default: 1]
    #[arg(short)]
    pub k: Option<usize>,

    /// Also list the items of each LR state
    #[arg(long)]
    pub items: bool,

    /// How to set out the table [default: a grid if it is narrow enough, else a list]
    #[arg(long, value_enum)]
    pub layout: Option<Layout>,

    /// How many conflicts to explain
    #[arg(long, value_name = "N", default_value_t = 20)]
    pub most: usize,

    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub(crate) struct Classify {
    /// Try each length of lookahead up to this
    #[arg(short, default_value_t = 1)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=MOST_CLASSIFIED_K))]
    pub k: usize,

    /// The longest sentence to try for ambiguity
    #[arg(short = 'n', long, value_name = "TOKENS", default_value_t = 20)]
    pub length: u16,

    /// How many conflicts to explain for each class
    #[arg(long, value_name = "N", default_value_t = 20)]
    pub most: usize,

    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub(crate) struct Transform {
    /// The transformations, in order, with commas between them
    #[arg(short, long, alias = "to", value_name = "STEPS", value_delimiter = ',', required = true)]
    pub apply: Vec<Step>,

    /// Where corner, right-context and absorb work [default: where the LL(1) table has conflicts]
    #[arg(long, value_name = "NONTERMINAL")]
    pub at: Option<String>,

    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
#[command(mut_group("given", |group| group.required(true)))]
#[command(override_usage = "\
koubpc grammar parse [OPTIONS] <FILE> <SENTENCE>...
       koubpc grammar parse [OPTIONS] [FILE] --sentence <SENTENCE>")]
pub(crate) struct Parse {
    /// The parser; see below [default: general, or ll for a grammar with %operators]
    #[arg(short, long, alias = "kind")]
    pub method: Option<Method>,

    /// The length of lookahead [default: 1]
    #[arg(short)]
    pub k: Option<usize>,

    /// How many trees the general method shows
    #[arg(long, value_name = "N", default_value_t = 10)]
    pub most: usize,

    #[command(flatten)]
    pub common: Common,

    #[command(flatten)]
    pub sentence: Sentence,
}

#[derive(Args)]
pub(crate) struct Derive {
    /// List the sentences of up to this many tokens [default: 6, or 3 for Koubp]
    #[arg(short = 'n', long, alias = "max-length", value_name = "TOKENS")]
    #[arg(conflicts_with_all = ["words", "sentence"])]
    pub length: Option<usize>,

    /// Derive the sentence from the right, not from the left
    #[arg(long)]
    pub rightmost: bool,

    /// Put every component of a CD system in this mode: '*', t, =K, '<=K' or '>=K'
    #[arg(long)]
    pub mode: Option<Mode>,

    /// In a PC system, a component that has been asked starts again from its axiom
    #[arg(long, conflicts_with = "non_returning")]
    pub returning: bool,

    /// In a PC system, a component that has been asked goes on with its form
    #[arg(long, alias = "nonreturning")]
    pub non_returning: bool,

    #[command(flatten)]
    pub common: Common,

    #[command(flatten)]
    pub sentence: Sentence,
}

#[derive(Args)]
#[group(id = "given", multiple = false)]
pub(crate) struct Sentence {
    /// The terminals of the sentence; '' is the empty one
    #[arg(value_name = "SENTENCE")]
    words: Vec<String>,

    /// The sentence, when there is no FILE or it starts with a dash
    #[arg(short, long, allow_hyphen_values = true, display_order = 0, help_heading = None)]
    sentence: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    #[default]
    Text,
    Json,
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
    Dot,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Layout {
    Grid,
    List,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Step {
    /// Remove useless symbols
    Useless,
    /// Remove ε-rules
    Epsilon,
    /// Remove unit rules
    Unit,
    /// Remove left recursion, direct or not
    LeftRecursion,
    /// Factor out common prefixes
    #[value(alias = "left-factor")]
    Factor,
    /// Corner substitution: expand the nonterminals that rules start with
    Corner,
    /// Right-context extraction: expand the nonterminal after one that can be empty
    RightContext,
    /// Terminal absorption: make one nonterminal of B and the terminal after it
    Absorb,
    /// A bounded attempt at LL(1) by the steps above
    Ll1,
    /// Chomsky normal form
    #[value(alias = "chomsky")]
    Cnf,
}

impl Verb {
    pub(super) fn common(&self) -> &Common {
        match self {
            Self::Sets(Sets { common, .. })
            | Self::Table(Table { common, .. })
            | Self::Classify(Classify { common, .. })
            | Self::Transform(Transform { common, .. })
            | Self::Parse(Parse { common, .. })
            | Self::Derive(Derive { common, .. }) => common,
        }
    }
}

impl Sentence {
    pub(super) fn text(&self) -> Option<String> {
        self.sentence.clone().or((!self.words.is_empty()).then(|| self.words.join(" ")))
    }
}

impl From<Format> for report::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Text => Self::Text,
            Format::Json => Self::Json,
            Format::Markdown => Self::Markdown,
            Format::Latex => Self::Latex,
            Format::Dot => Self::Dot,
        }
    }
}

impl From<Layout> for report::Layout {
    fn from(layout: Layout) -> Self {
        match layout {
            Layout::Grid => Self::Grid,
            Layout::List => Self::List,
        }
    }
}

impl From<Step> for Transformation {
    fn from(step: Step) -> Self {
        match step {
            Step::Useless => Self::RemoveUseless,
            Step::Epsilon => Self::RemoveEpsilonRules,
            Step::Unit => Self::RemoveUnitRules,
            Step::LeftRecursion => Self::RemoveLeftRecursion,
            Step::Factor => Self::FactorLeft,
            Step::Corner => Self::SubstituteCorners,
            Step::RightContext => Self::ExtractRightContext,
            Step::Absorb => Self::AbsorbTerminals,
            Step::Ll1 => Self::AttemptLl1,
            Step::Cnf => Self::ChomskyNormalForm,
        }
    }
}
