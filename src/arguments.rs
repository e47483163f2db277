//! Reads the arguments, and forgives or explains what a newcomer is likely to type.

use std::ffi::OsString;
use std::path::Path;

use clap::error::ErrorKind;
use clap::{Command, CommandFactory, FromArgMatches};
use koubp_diagnostics::nearest_name;

use crate::cli::Cli;

/// Ends the process on wrong usage, or after showing help.
pub(crate) fn parse() -> Cli {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    let mut definition = Cli::command();
    if let Some(place) = command_place(&definition, &arguments) {
        check_command(&mut definition, &arguments[place]);
        // Options belong to the command, even those that were typed before it.
        arguments[1..=place].rotate_right(1);
    }
    let matches = definition.get_matches_from(arguments);
    Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
}

/// The first word that is neither an option nor the value of one, unless no command is needed.
fn command_place(definition: &Command, arguments: &[OsString]) -> Option<usize> {
    let text = |place: usize| arguments[place].to_string_lossy();
    let places = || 1..arguments.len();
    let needs_none = |word: &str| {
        word.starts_with("--emit") || matches!(word, "help" | "--help" | "-h" | "--version" | "-V")
    };
    let takes_value = |word: &str| {
        let options = definition.get_arguments().filter(|it| it.get_action().takes_values());
        let spellings = |option: &clap::Arg| {
            [
                option.get_short().map(|it| format!("-{it}")),
                option.get_long().map(|it| format!("--{it}")),
            ]
        };
        options.flat_map(spellings).flatten().any(|spelling| spelling == word)
    };
    let is_word = |&place: &usize| !text(place).starts_with('-') && !takes_value(&text(place - 1));
    places().find(is_word).filter(|_| !places().any(|place| needs_none(&text(place))))
}

fn check_command(definition: &mut Command, word: &OsString) {
    let text = word.to_string_lossy();
    if definition.find_subcommand(word).is_some() {
        return;
    }
    let names = definition.get_subcommands().map(Command::get_name);
    let tip = match nearest_name(&text, names).filter(|_| !Path::new(word).is_file()) {
        Some(command) => format!("did you mean `{command}`?"),
        None => format!("to run a program, write `koubpc run {text}`; `build` makes an executable"),
    };
    let message = format!("`{text}` is not a command\n\n  tip: {tip}");
    definition.error(ErrorKind::InvalidSubcommand, message).exit()
}
