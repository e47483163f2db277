//! The reader of Yacc and Bison files: their rules, start symbol and precedence.

use koubp_diagnostics::{Diagnostic, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::{Draft, DraftRule, Word, associativity_of};
use super::tokens::reads_bare;
use super::yacc_tokens::{Kind, Token, tokenize};
use super::{Findings, Parsed, syntax_error};

/// No file in our own format has a line that starts with `%%`.
pub(super) fn is_yacc(source: &Source) -> bool {
    [".y", ".yy", ".ypp"].iter().any(|extension| source.name().ends_with(extension))
        || source.text().lines().any(|line| line.trim_start().starts_with("%%"))
}

pub(super) fn read(source: &Source, findings: &mut Findings) -> Parsed<Draft> {
    let tokens = tokenize(source)?;
    let names = tokens.iter().filter(|token| token.kind == Kind::Name);
    let mut reader = Reader {
        rest: &tokens,
        draft: Draft::default(),
        aliases: FxHashMap::default(),
        names: names.map(|token| token.text.as_str()).collect(),
        inner_action: None,
    };
    reader.declarations()?;
    reader.rules()?;
    if let Some(span) = reader.inner_action {
        let warning = Diagnostic::warning("inner-action", "actions inside rules are skipped");
        let note = "Yacc makes an ε-rule of each, so it may find conflicts that are not shown here";
        findings.report(warning.at(span, "the first one").note(note));
    }
    Ok(reader.draft)
}

struct Reader<'a> {
    rest: &'a [Token],
    draft: Draft,
    /// `%token NUMBER "number"` makes the string another way to write the name.
    aliases: FxHashMap<&'a str, &'a Token>,
    names: FxHashSet<&'a str>,
    inner_action: Option<Span>,
}

impl<'a> Reader<'a> {
    fn next_if(&mut self, wanted: impl Fn(Kind) -> bool) -> Option<&'a Token> {
        let (next, rest) = self.rest.split_first().filter(|(next, _)| wanted(next.kind))?;
        self.rest = rest;
        Some(next)
    }

    fn at_head(&self) -> bool {
        matches!(self.rest, [name, colon, ..]
            if name.kind == Kind::Name && colon.kind == Kind::Punctuation(':'))
    }

    fn declarations(&mut self) -> Parsed<()> {
        while let Some(token) = self.next_if(|_| true) {
            match token.kind {
                Kind::Section => return Ok(()),
                Kind::Directive => self.declaration(token),
                _ => {}
            }
        }
        let error = syntax_error("this Yacc file has no `%%` before its rules");
        Err(error.help("if the rules are written `A -> a B`, do not name the file `.y`").into())
    }

    /// Directives that say nothing of the rules or their precedence are passed over.
    fn declaration(&mut self, directive: &Token) {
        let ends = |kind| matches!(kind, Kind::Directive | Kind::Section | Kind::Punctuation(';'));
        let arguments = std::iter::from_fn(|| self.next_if(|kind| !ends(kind)));
        let symbols: Vec<_> = arguments.filter(|token| is_symbol(token.kind)).collect();
        if let Some(associativity) = associativity_of(&directive.text) {
            let words = symbols.iter().map(|symbol| self.word(symbol)).collect();
            self.draft.levels.push((associativity, words));
        } else if directive.text == "%start" {
            self.draft.start = symbols.first().map(|symbol| self.word(symbol));
        } else if directive.text == "%token" {
            for pair in symbols.windows(2) {
                if pair[0].kind != Kind::String && pair[1].kind == Kind::String {
                    self.aliases.insert(&pair[1].text, pair[0]);
                }
            }
        }
    }

    fn rules(&mut self) -> Parsed<()> {
        loop {
            let at_head = self.at_head();
            let Some(token) = self.next_if(|kind| kind != Kind::Section) else { return Ok(()) };
            match token.kind {
                Kind::Name if at_head => self.draft.heads.push(self.word(token)),
                Kind::Punctuation(':' | '|') if !self.draft.heads.is_empty() => {
                    let rule = self.alternative(token.span)?;
                    self.draft.rules.push(rule);
                }
                Kind::Punctuation(';') => {}
                Kind::Directive => self.declaration(token),
                _ => return Err(unexpected(token, "a rule such as `list : list item ;`")),
            }
        }
    }

    fn alternative(&mut self, separator: Span) -> Parsed<DraftRule> {
        let mut rule = DraftRule { head: self.draft.heads.len() - 1, ..DraftRule::default() };
        let mut action = None;
        let ends = |kind| matches!(kind, Kind::Section | Kind::Punctuation(';' | '|'));
        while !self.at_head()
            && let Some(token) = self.next_if(|kind| !ends(kind))
        {
            match token.kind {
                Kind::Code => action = Some(token.span),
                Kind::Directive if token.text == "%prec" => {
                    let symbol = self.next_if(is_symbol);
                    let missing = || syntax_error("`%prec` takes one name").at(token.span, "");
                    rule.precedence = Some(self.word(symbol.ok_or_else(missing)?));
                }
                // `%empty`, and annotations for other kinds of parser, such as `%dprec 2`.
                Kind::Directive | Kind::Number => {}
                kind if is_symbol(kind) => {
                    self.inner_action = self.inner_action.or(action);
                    rule.body.push(self.word(token));
                }
                _ => return Err(unexpected(token, "a symbol, an action, `|` or `;`")),
            }
        }
        rule.span = rule.body.iter().map(|word| word.span).reduce(Span::to).unwrap_or(separator);
        Ok(rule)
    }

    fn word(&self, token: &Token) -> Word {
        let alias = self.aliases.get(&*token.text).filter(|_| token.kind == Kind::String);
        let Token { kind, text, .. } = alias.copied().unwrap_or(token);
        let text = match kind {
            // `epsilon` is an ordinary name to Yacc, and must stay one when the grammar is printed.
            Kind::Name if !reads_bare(text) => format!("<{text}>"),
            Kind::Name => text.clone(),
            // To Yacc, the character 'a' and the token `a` are two terminals.
            _ if text.is_empty() || self.names.contains(&**text) => format!("\"{text}\""),
            _ => text.clone(),
        };
        Word { text, quoted: *kind != Kind::Name, span: token.span }
    }
}

fn is_symbol(kind: Kind) -> bool {
    matches!(kind, Kind::Name | Kind::Character | Kind::String)
}

fn unexpected(token: &Token, expected: &str) -> Box<Diagnostic> {
    syntax_error(format!("expected {expected}")).at(token.span, "").into()
}
