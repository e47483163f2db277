//! What the readers accept, what they warn of, and what they refuse.

use koubp_diagnostics::{Diagnostic, Source};
use koubp_grammar::{Communication, Grammar, Mode, Notation, Reading, read};

fn reading(text: &str, notation: Notation) -> Result<Reading, Vec<Diagnostic>> {
    read(&Source::new("test", text), notation)
}

fn grammar(text: &str) -> Grammar {
    let Reading { grammar, warnings } = reading(text, Notation::Words).unwrap();
    assert_eq!(warnings, [], "{text}");
    grammar
}

fn rules(grammar: &Grammar) -> String {
    grammar.rules().map(|(rule, _)| grammar.rule_text(rule)).collect::<Vec<_>>().join("; ")
}

#[test]
fn textbook_spellings_read_alike() {
    for text in [
        "S -> a S b | epsilon",
        "S → a S b | ε",
        "S ::= 'a' S \"b\" | ''",
        "S->a S b|λ",
        "# a comment\n\nS -> a S b # another\n\n  | %empty\n",
        "S -> a S b |\n     eps",
        "S\t->\u{a0}a S b\r\nS ->\r\n",
        "S -> a S b |",
    ] {
        assert_eq!(rules(&grammar(text)), "S -> a S b; S -> epsilon", "{text}");
    }
}

#[test]
fn names_may_have_brackets_blanks_and_primes() {
    let text = "<a list> ::= (<a list>)<x> | E'\nE' -> < > <= || % un- λ x#";
    let expected = "<a list> -> ( <a list> ) <x>; <a list> -> E'; E' -> < > <= || % un- 'λ' x#";
    assert_eq!(rules(&grammar(text)), expected);
}

#[test]
fn terminals_are_quoted_only_where_they_must_be() {
    let text = r"S -> '|' '->' '#' 'S' 'epsilon' 'a b' '\'' '$' '%left' '|=' '+' '\\'";
    let once = rules(&grammar(text));
    assert_eq!(once, r"S -> '|' '->' '#' 'S' 'epsilon' 'a b' '\'' '$' '%left' '|=' + \");
    assert_eq!(rules(&grammar(&once)), once);
}

#[test]
fn letters_are_split_around_heads_and_quotes() {
    let text = "E -> TE'|(E)\nE' -> +S1 'id' |ε\nS1 -> ab<x>";
    let expected = "E -> T E'; E -> ( E ); E' -> + S1 id; E' -> epsilon; S1 -> a b <x>";
    assert_eq!(rules(&reading(text, Notation::Letters).unwrap().grammar), expected);
}

#[test]
fn joined_symbols_get_a_warning() {
    for text in [
        "S -> aSb | ε",
        "S -> ab | ba",
        "S -> a S b | ab",
        "S -> AB | a A\nA -> a\nB -> b",
        "expr -> expr + expr | (expr)",
        "op -> +|-",
    ] {
        let warnings = reading(text, Notation::Words).unwrap().warnings;
        assert_eq!(Vec::from_iter(warnings.iter().map(|it| it.code)), ["joined-symbols"], "{text}");
    }
    for text in ["E -> E + id | NUMBER | E == E | E = E", "S -> 'ab'", "%token ab\nS -> ab"] {
        grammar(text);
    }
}

#[test]
fn likely_slips_get_a_warning() {
    for (text, help) in [
        ("S -> a S | Є", "the empty string is written `ε` or `epsilon`"),
        ("S -> a S ∣ b", "alternatives are parted by the `|` of the keyboard"),
        ("S -> 0 S 0 | #", "as a terminal, write `'#'`"),
        ("S -> a # S | b", "as a terminal, write `'#'`"),
        (
            "%component A\nS -> Q2\n%component B\nT -> b",
            "for it to be a query, give each component an `%axiom`",
        ),
        (
            "%component A\n%axiom S\nS -> Q₂\n%component B\n%axiom T\nT -> b",
            "a query has plain digits, as in `Q2`",
        ),
        ("S -> “a” b", "quotes are written straight, as `'` or `\"`"),
        ("S -> a A ;\nA -> b | c ;", "a rule ends with its line, and needs no `;`"),
        ("S -> a S'\nS' -> b S’", "did you mean `S'`, with a straight prime?"),
        ("<s> -> <expr> b\n<exrp> -> a", "did you mean `<exrp>`, which no rule uses?"),
    ] {
        let warnings = reading(text, Notation::Words).unwrap().warnings;
        assert!(warnings.iter().any(|warning| warning.helps[0] == help), "{text}: {warnings:?}");
    }
    for text in [
        "S -> a S # 1\nS -> b # the end of S",
        "S -> a S | 'Є'",
        "S -> L ;\nL -> a ; L | a",
        "<s> -> <id> <if>\n<if> -> a",
    ] {
        grammar(text);
    }
}

#[test]
fn components_have_labels_modes_and_axioms() {
    let system = grammar("%mode t\n%component A\nS -> a | b\n%component B\n%mode <= 2\nS -> c");
    let labels: Vec<_> = system.rules().map(|(rule, _)| system.rule_label(rule)).collect();
    assert_eq!(labels, ["A.1", "A.2", "B.1"]);
    let modes: Vec<_> = system.components().iter().map(|component| component.mode).collect();
    assert_eq!(modes, [Some(Mode::Terminating), Some(Mode::AtMost(2))]);

    let system = grammar("%component A\n%axiom S\nS -> Q2\n%component B\n%axiom T\nT -> t");
    assert_eq!(system.communication(), Some(Communication::Returning));
    assert_eq!(system.components()[1].query.map(|query| system.name(query)), Some("Q2"));
}

#[test]
fn yacc_files_give_their_rules_and_precedence() {
    let grammar = grammar(
        r#"%{ int brace = '}'; %}
        %union { struct { int value; } number; }
        %token <number> NUMBER 300 "number" a
        %left '-'
        %precedence NEGATION
        %start line
        %%
        sum[total] : sum '-' sum { puts("}"); /* } */ }
            | '-' sum %prec NEGATION // a comment
            | "number" | a 'a'
        line : epsilon | sum '\n' ;
        epsilon : %empty ;
        %%
        int main( {"#,
    );
    let expected = r#"sum -> sum - sum; sum -> - sum; sum -> NUMBER; sum -> a '"a"'; "#.to_owned()
        + r"line -> <epsilon>; line -> sum \n; <epsilon> -> epsilon";
    assert_eq!(rules(&grammar), expected);
    assert_eq!(grammar.name(grammar.start()), "line");
    let levels = grammar.rules().map(|(_, rule)| rule.precedence.map(|it| it.level));
    assert_eq!(levels.take(3).collect::<Vec<_>>(), [Some(0), Some(1), None]);
}

#[test]
fn errors_say_what_is_wrong_and_where() {
    for (text, marked, message) in [
        ("S = a", "=", "expected `->` after `S`"),
        ("1. S -> a", "1.", "a rule starts with its head"),
        ("| a", "|", "this `|` has no rule to continue"),
        ("a S -> b", "a S", "the head of a rule must be one symbol"),
        ("S -> a; A → b", "→", "this rule has a second arrow"),
        ("S -> 'a", "'", "this quote is never closed"),
        ("S -> a\u{200B}", "\u{200B}", "a symbol cannot hold the character U+200B"),
        ("%lefty +\nS -> a", "%lefty", "unknown directive `%lefty`"),
        ("%start T\nS -> a", "T", "`T` is not the head of any rule"),
        ("S -> a %only b", "b", "`b` is not a terminal of any rule"),
        ("S -> a %prec b", "b", "`b` has no level"),
        ("S -> a %name X | b %name X", "X", "two rules are named `X`"),
        ("%left a\n%right a\nS -> a", "a", "`a` has a level already"),
        ("S -> a\n%component P", "a", "this rule stands before the first `%component`"),
        ("%component P\n%mode =0\nS -> a", "%mode =0", "unknown mode"),
        ("%operators E x\nE -> x | - x", "- x", "the operand `x` may stand only in `E -> x`"),
        ("%component P\n%axiom S\nS -> a Q2", "Q2", "`Q2` asks no component"),
        ("%component P\n%axiom S\nS -> a\n%component R", "R", "`R` has no `%axiom`"),
        ("%%\na : b { c", "{", "this is never closed"),
        ("%%\na : b = c", "=", "expected a symbol, an action, `|` or `;`"),
    ] {
        let errors = reading(text, Notation::Words).unwrap_err();
        assert_eq!(errors[0].message, message, "{text}");
        assert_eq!(&text[errors[0].span().unwrap().range()], marked, "{text}");
    }
    assert_eq!(reading("# nothing", Notation::Words).unwrap_err()[0].code, "grammar-empty");
}
