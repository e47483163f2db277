//! The reader of our own format, in which each line is a directive, a rule, or more alternatives.

use koubp_diagnostics::{Diagnostic, Source, Span, nearest_name};

use super::draft::{Draft, DraftComponent, DraftRule, Keep, Word, associativity_of};
use super::tokens::{Kind, Token, means_empty_body, tokenize};
use super::{Findings, Parsed, syntax_error};
use crate::Communication;

const LINE_DIRECTIVES: [&str; 12] = [
    "%start",
    "%token",
    "%left",
    "%right",
    "%nonassoc",
    "%precedence",
    "%component",
    "%mode",
    "%axiom",
    "%returning",
    "%nonreturning",
    "%operators",
];
const RULE_DIRECTIVES: [&str; 4] = ["%name", "%only", "%except", "%prec"];

pub(super) fn read(source: &Source, findings: &mut Findings) -> Draft {
    let mut draft = Draft::default();
    for statement in statements(source, &mut draft.comments, findings) {
        let result = match statement[0].kind {
            Kind::Directive => directive(&mut draft, &statement[0], &statement[1..]),
            _ => rule(&mut draft, &statement),
        };
        findings.accept(result);
    }
    draft
}

/// The tokens of each line that has any, joined to the line before if a `|` stands between them.
fn statements(
    source: &Source,
    comments: &mut Vec<Word>,
    findings: &mut Findings,
) -> Vec<Vec<Token>> {
    let mut statements: Vec<Vec<Token>> = Vec::new();
    let mut start = 0;
    for text in source.text().split('\n') {
        let line = Span::new(start..start + text.len());
        start += text.len() + 1;
        let tokens = findings.accept(tokenize(source, line)).unwrap_or_default();
        comments.extend(tokens.last().and_then(|last| comment_after(source, last, line)));
        match statements.last_mut() {
            Some(previous) if continues(previous, &tokens) => previous.extend(tokens),
            _ if tokens.is_empty() => {}
            _ => statements.push(tokens),
        }
    }
    statements
}

fn comment_after(source: &Source, last: &Token, line: Span) -> Option<Word> {
    let text = source.slice(Span { start: last.span.end, end: line.end }).trim_start();
    let start = line.end as usize - text.len();
    let text = text.strip_prefix('#')?.to_owned();
    Some(Word { text, quoted: false, span: Span::new(start..start + 1) })
}

fn continues(previous: &[Token], line: &[Token]) -> bool {
    let is_bar = |token: Option<&Token>| token.is_some_and(|token| token.kind == Kind::Bar);
    let stands_alone = line.first().is_some_and(|first| first.kind == Kind::Directive)
        || line.iter().any(|token| token.kind == Kind::Arrow);
    previous[0].kind != Kind::Directive
        && (is_bar(line.first()) || (is_bar(previous.last()) && !stands_alone))
}

/// `HEAD -> ALTERNATIVE | ALTERNATIVE ...`
fn rule(draft: &mut Draft, tokens: &[Token]) -> Parsed<()> {
    draft.heads.push(head(tokens)?);
    let mut separator = 1;
    for alternative_tokens in tokens[2..].split(|token| token.kind == Kind::Bar) {
        draft.rules.push(DraftRule {
            head: draft.heads.len() - 1,
            component: draft.components.len().checked_sub(1),
            ..alternative(alternative_tokens, tokens[separator].span)?
        });
        separator += alternative_tokens.len() + 1;
    }
    Ok(())
}

fn head(tokens: &[Token]) -> Parsed<Word> {
    let first = &tokens[0];
    let error = match (tokens.iter().position(|token| token.kind == Kind::Arrow), first.kind) {
        (Some(1), Kind::Bare) if !means_empty_body(&first.word()?) => return first.word(),
        (_, Kind::Bar) => syntax_error("this `|` has no rule to continue").at(first.span, ""),
        (Some(0), _) => syntax_error("this rule has no head").at(first.span, "a name comes first"),
        (Some(1), _) => syntax_error("the head of a rule must be a nonterminal").at(first.span, ""),
        (Some(2), _) if is_rule_number(&first.text) => syntax_error("a rule starts with its head")
            .at(first.span, "")
            .help("leave out the numbers: rules are numbered by their order"),
        (Some(arrow), _) => syntax_error("the head of a rule must be one symbol")
            .at(first.span.to(tokens[arrow - 1].span), "")
            .note("only context-free rules are read; a name with blanks is written `<like this>`"),
        (None, _) => syntax_error(format!("expected `->` after `{}`", first.text))
            .at(tokens.get(1).map_or(Span::at(first.span.end), |second| second.span), "")
            .help("write a rule as `A -> a B | epsilon`; a line that continues it starts with `|`"),
    };
    Err(error.into())
}

/// `1`, `1.`, `1:` or `(1)`
fn is_rule_number(word: &str) -> bool {
    word.trim_matches(['(', ')', '.', ':']).parse::<u32>().is_ok()
}

/// `SYMBOLS %directive ARGUMENTS ...`. An alternative with no tokens is marked at its separator.
fn alternative(tokens: &[Token], separator: Span) -> Parsed<DraftRule> {
    if let Some(arrow) = tokens.iter().find(|token| token.kind == Kind::Arrow) {
        let help =
            format!("start each rule on a new line; as a terminal, write `'{}'`", arrow.text);
        return Err(syntax_error("this rule has a second arrow")
            .at(arrow.span, "")
            .help(help)
            .into());
    }
    let length = tokens.iter().take_while(|token| token.kind != Kind::Directive).count();
    let (symbols, annotations) = tokens.split_at(length);
    let body = symbols.iter().filter(|token| token.kind != Kind::Epsilon).map(Token::word);
    let mut rule = DraftRule {
        body: body.collect::<Parsed<_>>()?,
        span: symbols.iter().map(|token| token.span).reduce(Span::to).unwrap_or(separator),
        ..DraftRule::default()
    };
    if matches!(&rule.body[..], [word] if means_empty_body(word)) {
        rule.body.clear();
    }
    for annotation in annotations.chunk_by(|_, next| next.kind != Kind::Directive) {
        annotate(&mut rule, &annotation[0], &annotation[1..])?;
    }
    Ok(rule)
}

fn annotate(rule: &mut DraftRule, directive: &Token, arguments: &[Token]) -> Parsed<()> {
    let mut restrict = |keep| {
        let terminals = some_words(directive, arguments)?;
        set_once(&mut rule.restriction, (keep, terminals), directive)
    };
    match directive.text.as_str() {
        "%only" => restrict(Keep::Listed),
        "%except" => restrict(Keep::Others),
        "%name" => set_once(&mut rule.name, one_word(directive, arguments)?, directive),
        "%prec" => set_once(&mut rule.precedence, one_word(directive, arguments)?, directive),
        _ => Err(misplaced(directive).into()),
    }
}

fn directive(draft: &mut Draft, directive: &Token, arguments: &[Token]) -> Parsed<()> {
    if let Some(associativity) = associativity_of(&directive.text) {
        draft.levels.push((associativity, some_words(directive, arguments)?));
        return Ok(());
    }
    match directive.text.as_str() {
        "%start" => set_once(&mut draft.start, one_word(directive, arguments)?, directive)?,
        "%token" => draft.tokens.extend(some_words(directive, arguments)?),
        "%component" => {
            let name = one_word(directive, arguments)?;
            draft.components.push(DraftComponent { name, mode: None, axiom: None });
        }
        "%mode" => mode(draft, directive, arguments)?,
        "%axiom" => {
            let Some(component) = draft.components.last_mut() else {
                let error = syntax_error("`%axiom` belongs to a component").at(directive.span, "");
                return Err(error.help("put `%component NAME` before it, or use `%start`").into());
            };
            set_once(&mut component.axiom, one_word(directive, arguments)?, directive)?;
        }
        "%returning" => communication(draft, Communication::Returning, directive, arguments)?,
        "%nonreturning" | "%non-returning" => {
            communication(draft, Communication::NonReturning, directive, arguments)?;
        }
        "%operators" => {
            let [nonterminal, operand] = arguments else {
                return Err(wrong_arguments(directive, "a nonterminal and a terminal"));
            };
            set_once(&mut draft.operators, (nonterminal.word()?, operand.word()?), directive)?;
        }
        _ => return Err(misplaced(directive).into()),
    }
    Ok(())
}

fn mode(draft: &mut Draft, directive: &Token, arguments: &[Token]) -> Parsed<()> {
    let text: String = arguments.iter().map(|argument| argument.text.as_str()).collect();
    let span = directive.span.to(arguments.last().unwrap_or(directive).span);
    let unknown = |help: String| syntax_error("unknown mode").at(span, "").help(help);
    let slot = draft.components.last_mut().map_or(&mut draft.mode, |last| &mut last.mode);
    set_once(slot, (text.parse().map_err(unknown)?, span), directive)
}

fn communication(
    draft: &mut Draft,
    communication: Communication,
    directive: &Token,
    arguments: &[Token],
) -> Parsed<()> {
    if !arguments.is_empty() {
        return Err(wrong_arguments(directive, "no arguments"));
    }
    set_once(&mut draft.communication, (communication, directive.span), directive)
}

fn one_word(directive: &Token, arguments: &[Token]) -> Parsed<Word> {
    match arguments {
        [argument] => argument.word(),
        _ => Err(wrong_arguments(directive, "one name")),
    }
}

fn some_words(directive: &Token, arguments: &[Token]) -> Parsed<Vec<Word>> {
    if arguments.is_empty() {
        return Err(wrong_arguments(directive, "one or more terminals"));
    }
    arguments.iter().map(Token::word).collect()
}

fn set_once<T>(slot: &mut Option<T>, value: T, directive: &Token) -> Parsed<()> {
    if slot.replace(value).is_none() {
        return Ok(());
    }
    let message = format!("`{}` repeats or contradicts an earlier directive", directive.text);
    Err(syntax_error(message).at(directive.span, "").into())
}

fn wrong_arguments(directive: &Token, expected: &str) -> Box<Diagnostic> {
    syntax_error(format!("`{}` takes {expected}", directive.text)).at(directive.span, "").into()
}

fn misplaced(directive: &Token) -> Diagnostic {
    let name = directive.text.as_str();
    let known = || LINE_DIRECTIVES.into_iter().chain(RULE_DIRECTIVES);
    let error = if LINE_DIRECTIVES.contains(&name) {
        syntax_error(format!("`{name}` needs a line of its own"))
    } else if RULE_DIRECTIVES.contains(&name) {
        syntax_error(format!("`{name}` belongs at the end of an alternative"))
    } else {
        syntax_error(format!("unknown directive `{name}`")).help(
            match nearest_name(name, known()) {
                Some(nearest) => format!("did you mean `{nearest}`?"),
                None => format!("the directives are {}", known().collect::<Vec<_>>().join(", ")),
            },
        )
    };
    error.at(directive.span, "")
}
