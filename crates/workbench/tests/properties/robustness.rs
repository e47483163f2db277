//! Whatever a file holds, it is refused with errors that can be shown, or every report can be made.

use fastrand::Rng;
use koubp_diagnostics::{Colour, Source, render};
use koubp_grammar::{Grammar, Limit, LimitReached, Notation, PrecedenceTable, Sets, read};
use koubp_workbench::report::*;
use koubp_workbench::*;

use crate::random::seeds;

const LIMIT: Limit = Limit(50_000);
const SAMPLES: [&str; 4] = [
    "%operators E c \n %left + \n S -> E ; | { S } %only { \n E -> E + E %prec + | i | f ( A ) | c \n A -> E | ε",
    "%component P \n %mode t \n S -> A A \n %component R \n %mode =2 \n A -> S | a",
    "%component P \n %axiom S \n S -> a S | Q2 \n %component R \n %axiom T \n T -> b T | Q1",
    "%token N \"n\" \n %left '+' \n %% \n e : e '+' e { x } | N | %empty ; \n %%",
];
const STRAY: &str =
    "-> | \n ' \" < > # $ '$' ε λ žS S' <a <a> %start %% { } /* \\ : ; Q1 S E A aSb \0";

/// A sample with a few of its words dropped, copied or replaced.
fn mutant(rng: &mut Rng) -> String {
    let mut words: Vec<_> = SAMPLES[rng.usize(..SAMPLES.len())].split(' ').collect();
    let stray: Vec<_> = STRAY.split(' ').collect();
    for _ in 0..rng.usize(..4) {
        let at = rng.usize(..words.len());
        match rng.u8(..3) {
            0 => _ = words.remove(at),
            1 => words.insert(at, words[rng.usize(..words.len())]),
            _ => words[at] = stray[rng.usize(..stray.len())],
        }
    }
    words.join(" ")
}

fn show(report: &impl Report) {
    for format in [Format::Text, Format::Markdown, Format::Latex, Format::Json, Format::Dot] {
        assert!(report.render(format).map_or(format == Format::Dot, |text| text.ends_with('\n')));
    }
}

fn show_everything(grammar: &Grammar, rng: &mut Rng) -> Result<(), LimitReached> {
    let longest = 4;
    let found = &sentences(grammar, longest, LIMIT);
    show(&SentencesReport { grammar, longest, found });
    let sentence = &rng.choice(&found.sentences).cloned().unwrap_or_default();
    show(&DerivationReport::new(
        grammar,
        sentence,
        &derivation(grammar, sentence, Order::Rightmost, LIMIT),
    ));
    let options = ClassifyOptions { k: 1, longest, most_conflicts: 3, limit: LIMIT };
    show(&ClassificationReport::new(&Classification::new(grammar, &options)));

    let (k, options) =
        (rng.usize(1..3), TableOptions { layout: None, most_conflicts: 3, limit: LIMIT });
    show(&SetsReport { grammar, sets: &Sets::new(grammar, k, LIMIT)? });
    let table = PredictiveTable::full(grammar, k, LIMIT)?;
    show(&LlTableReport::new(&table, options));
    show(&RunReport::new(grammar, sentence, &parse_predictively(&table, sentence, LIMIT)?));
    let table = LrTable::new(grammar, LrMethod::Lalr(k), LIMIT)?;
    show(&LrTableReport::new(&table, options).with_items()?);
    show(&RunReport::new(grammar, sentence, &parse_by_lr(&table, sentence, LIMIT)?));
    let table = PrecedenceTable::new(grammar, LIMIT)?;
    show(&PrecedenceTableReport::new(grammar, &table, options)?);
    show(&RunReport::new(
        grammar,
        sentence,
        &parse_by_precedence(grammar, &table, sentence, LIMIT)?,
    ));
    show(&ForestReport::new(grammar, sentence, &Forest::new(grammar, sentence, LIMIT)?, 2)?);
    show(&TriangleReport { triangle: &Triangle::new(grammar, sentence, LIMIT)?, sentence });

    let steps = [Transformation::AttemptLl1, Transformation::ChomskyNormalForm];
    let transformed = transform(grammar, &steps, None, LIMIT)?;
    let file = TransformedReport(&transformed).render(Format::Text).unwrap();
    let read_back = read(&Source::new("output", file.as_str()), Notation::Words).expect(&file);
    assert_eq!(read_back.warnings, [], "{file}");
    Ok(())
}

#[test]
fn mutated_files_are_refused_or_reported_on() {
    let (mut refused, mut reported) = (0, 0);
    for mut rng in seeds(250) {
        let source = Source::new("mutant", mutant(&mut rng));
        match read(&source, if rng.u8(..5) == 0 { Notation::Letters } else { Notation::Words }) {
            Ok(reading) => {
                reported += usize::from(show_everything(&reading.grammar, &mut rng).is_ok())
            }
            Err(errors) => {
                let shown = errors.iter().map(|error| render(error, Some(&source), Colour::Plain));
                assert!(shown.collect::<String>().contains("error"), "{}", source.text());
                refused += 1;
            }
        }
    }
    assert!(refused > 50 && reported > 50, "{refused} refused, {reported} reported on");
}
