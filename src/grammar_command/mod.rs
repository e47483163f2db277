//! `koubpc grammar`: each verb asks the workbench crate one question, and writes its report.

mod arguments;
mod context;
mod method;

use std::process::ExitCode;

use koubp_diagnostics::{Diagnostic, nearest_name};
use koubp_grammar::{Communication, Grammar, Nonterminal, Sets};
use koubp_workbench::report::{
    ClassificationReport, DerivationReport, ForestReport, LlTableReport, LrTableReport,
    PrecedenceTableReport, RunReport, SentencesReport, SetsReport, TableOptions, TransformedReport,
    TriangleReport,
};
use koubp_workbench::{
    Classification, ClassifyOptions, Derivation, Forest, LrTable, Order, Triangle, derivation,
    is_context_free, parse_by_lr, parse_by_precedence, parse_predictively, sentences,
};

pub(crate) use self::arguments::{AFTER_HELP, Verb};
use self::arguments::{Format, Step};
use self::context::{Context, usage};
use self::method::{Method, Parser};
use crate::report::{self, Failure, Outcome, Reporter};

const DEFAULT_LENGTH: usize = 6;
/// Koubp has so many terminals that its sentences of six tokens are millions.
const DEFAULT_LENGTH_FOR_KOUBP: usize = 3;

pub(crate) fn run(verb: &Verb) -> ExitCode {
    let is_json = verb.common().format == Format::Json;
    let reporter =
        Reporter { format: if is_json { report::Format::Json } else { report::Format::Text } };
    reporter.conclude(Context::open(verb.common(), reporter).and_then(|context| match verb {
        Verb::Sets(arguments) => sets(&context, arguments),
        Verb::Table(arguments) => table(&context, arguments),
        Verb::Classify(arguments) => classify(&context, arguments),
        Verb::Transform(arguments) => transform(&context, arguments),
        Verb::Parse(arguments) => parse(&context, arguments),
        Verb::Derive(arguments) => derive(context, arguments),
    }))
}

fn sets(context: &Context, arguments: &arguments::Sets) -> Outcome {
    context.check_context_free()?;
    context.warn_of_useless_symbols();
    let sets = context.within_limit(Sets::new(&context.grammar, arguments.k, context.limit))?;
    context.write(&SetsReport { grammar: &context.grammar, sets: &sets })
}

fn table(context: &Context, arguments: &arguments::Table) -> Outcome {
    let (grammar, limit) = (&context.grammar, context.limit);
    let parser = arguments.method.parser(arguments.k, grammar)?;
    let layout = arguments.layout.map(Into::into);
    let options = TableOptions { layout, most_conflicts: arguments.most, limit };
    context.check_context_free()?;
    context.warn_of_useless_symbols();
    match parser {
        Parser::Lr(method) => {
            let table = context.within_limit(LrTable::new(grammar, method, limit))?;
            let mut report = LrTableReport::new(&table, options);
            if arguments.items || context.format == Format::Dot {
                report = context.within_limit(report.with_items())?;
            }
            context.write(&report)
        }
        _ if arguments.items => Err(usage("only an LR table has items").into()),
        Parser::Predictive(kind) => {
            let table = context.within_limit(kind.table(grammar, limit))?;
            context.write(&LlTableReport::new(&table, options))
        }
        Parser::Precedence => {
            let table = context.within_limit(context.precedence_table())?;
            context
                .write(&context.within_limit(PrecedenceTableReport::new(grammar, &table, options))?)
        }
        Parser::Cyk | Parser::General => {
            Err(usage("this method has no table of its own").help("use it with `parse`").into())
        }
    }
}

fn classify(context: &Context, arguments: &arguments::Classify) -> Outcome {
    context.check_context_free()?;
    let &arguments::Classify { k, length, most, .. } = arguments;
    let options =
        ClassifyOptions { k, longest: length.into(), most_conflicts: most, limit: context.limit };
    context.write(&ClassificationReport::new(&Classification::new(&context.grammar, &options)))
}

fn transform(context: &Context, arguments: &arguments::Transform) -> Outcome {
    let grammar = &context.grammar;
    let at = arguments.at.as_deref().map(|name| nonterminal_named(grammar, name)).transpose()?;
    let takes_place =
        |step: &Step| matches!(step, Step::Corner | Step::RightContext | Step::Absorb);
    if at.is_some() && !arguments.apply.iter().any(takes_place) {
        return Err(usage("`--at` is only for corner, right-context and absorb").into());
    }
    context.check_context_free()?;
    if grammar.has_declarations() {
        let message =
            "only the rules are transformed: precedence and other declarations are dropped";
        context.warn(&Diagnostic::warning("declarations-dropped", message));
    }
    let steps: Vec<_> = arguments.apply.iter().map(|&step| step.into()).collect();
    let result =
        context.within_limit(koubp_workbench::transform(grammar, &steps, at, context.limit))?;
    context.write(&TransformedReport(&result))?;
    if result.collisions_left.is_none() {
        return Ok(());
    }
    let error = Diagnostic::error("ll1-not-found", "no LL(1) grammar was found")
        .note("the search is bounded, so the language may still have one")
        .help("the output is the nearest that it came; `koubpc grammar table` shows its conflicts");
    Err(context.fail(&error, None))
}

fn nonterminal_named(grammar: &Grammar, name: &str) -> Outcome<Nonterminal> {
    grammar.nonterminals().find(|&it| grammar.name(it) == name).ok_or_else(|| {
        let error = usage(format!("the grammar has no nonterminal `{name}`"));
        match nearest_name(name, grammar.nonterminals().map(|it| grammar.name(it))) {
            Some(nearest) => error.help(format!("did you mean `{nearest}`?")).into(),
            None => error.into(),
        }
    })
}

fn parse(context: &Context, arguments: &arguments::Parse) -> Outcome {
    let (grammar, limit) = (&context.grammar, context.limit);
    let method = arguments.method.unwrap_or(Method::default_for(grammar));
    let parser = method.parser(arguments.k, grammar)?;
    context.check_context_free()?;
    context.warn_of_useless_symbols();
    if matches!(parser, Parser::Cyk | Parser::General) && grammar.has_declarations() {
        let message =
            "this method goes by the rules alone, without precedence or other declarations";
        context.warn(&Diagnostic::warning("declarations-ignored", message));
    }
    let sentence = &context.sentence(arguments.sentence.text().unwrap_or_default())?;
    let run = context.within_limit(match parser {
        Parser::Predictive(kind) => {
            kind.table(grammar, limit).and_then(|it| parse_predictively(&it, sentence, limit))
        }
        Parser::Precedence => context
            .precedence_table()
            .and_then(|table| parse_by_precedence(grammar, &table, sentence, limit)),
        Parser::Lr(method) => {
            LrTable::new(grammar, method, limit).and_then(|it| parse_by_lr(&it, sentence, limit))
        }
        Parser::Cyk => {
            let triangle = &context.within_limit(Triangle::new(grammar, sentence, limit))?;
            context.write(&TriangleReport { triangle, sentence })?;
            return accept_if(triangle.tree().is_some());
        }
        Parser::General => {
            let forest = context.within_limit(Forest::new(grammar, sentence, limit))?;
            let report = ForestReport::new(grammar, sentence, &forest, arguments.most);
            context.write(&context.within_limit(report)?)?;
            return accept_if(forest.is_accepted());
        }
    })?;
    context.write(&RunReport::new(grammar, sentence, &run))?;
    accept_if(run.tree().is_some())
}

fn derive(mut context: Context, arguments: &arguments::Derive) -> Outcome {
    override_system(&mut context.grammar, arguments)?;
    let (grammar, limit) = (&context.grammar, context.limit);
    let text = arguments.sentence.text();
    if arguments.rightmost && (text.is_none() || !is_context_free(grammar)) {
        return Err(
            usage("`--rightmost` is for deriving a sentence in a context-free grammar").into()
        );
    }
    let Some(text) = text else {
        let has_file = arguments.common.file.is_some();
        let default = if has_file { DEFAULT_LENGTH } else { DEFAULT_LENGTH_FOR_KOUBP };
        let longest = arguments.length.unwrap_or(default);
        let found = &sentences(grammar, longest, limit);
        return context.write(&SentencesReport { grammar, longest, found });
    };
    let sentence = context.sentence(text)?;
    let order = if arguments.rightmost { Order::Rightmost } else { Order::Leftmost };
    let found = derivation(grammar, &sentence, order, limit);
    context.write(&DerivationReport::new(grammar, &sentence, &found))?;
    accept_if(matches!(found, Derivation::Found(_)))
}

/// The options say how the system works, whatever its file says.
fn override_system(grammar: &mut Grammar, arguments: &arguments::Derive) -> Outcome {
    let is_parallel = grammar.communication().is_some();
    if let Some(mode) = arguments.mode {
        if is_parallel || grammar.components().is_empty() {
            let error = usage("`--mode` is for a cooperating distributed system");
            return Err(error.note("such a system has `%component` lines, and no `%axiom`").into());
        }
        grammar.set_mode(mode);
    }
    if arguments.returning || arguments.non_returning {
        if !is_parallel {
            let error = usage("only a parallel communicating system is returning or not");
            return Err(error.note("each component of such a system has an `%axiom`").into());
        }
        grammar.set_communication(if arguments.returning {
            Communication::Returning
        } else {
            Communication::NonReturning
        });
    }
    Ok(())
}

/// The report has already said why not.
fn accept_if(is_accepted: bool) -> Outcome {
    if is_accepted { Ok(()) } else { Err(Failure::Rejected) }
}
