//! Runs the lexer ahead of the parsers, on another core.

use std::iter;
use std::sync::mpsc;
use std::thread::{self, Scope};

use koubp_diagnostics::Source;

use super::TokensWhileCorrect;
use crate::token::Token;

/// In bytes. A smaller text is parsed before a thread would have paid for itself.
const SMALLEST_TEXT: usize = 256 << 10;
/// Handing tokens over one at a time would cost more than making them.
const BATCH_SIZE: usize = 16_384;
const MOST_WAITING_BATCHES: usize = 2;

/// Gives the tokens of [`TokensWhileCorrect`], unless a second thread is not worth it or to be had.
pub(crate) fn tokens_from_thread<'scope>(
    scope: &'scope Scope<'scope, '_>,
    source: &'scope Source,
) -> Option<impl Iterator<Item = Token>> {
    if source.text().len() < SMALLEST_TEXT || thread::available_parallelism().ok()?.get() == 1 {
        return None;
    }
    let (sender, receiver) = mpsc::sync_channel(MOST_WAITING_BATCHES);
    let lex = move || {
        let mut tokens = TokensWhileCorrect::new(source);
        loop {
            let mut batch = Vec::with_capacity(BATCH_SIZE);
            batch.extend(tokens.by_ref().take(BATCH_SIZE));
            let is_last = batch.len() < BATCH_SIZE;
            // Sending fails once the parsers have stopped at an error.
            if sender.send(batch).is_err() || is_last {
                break;
            }
        }
    };
    thread::Builder::new().spawn_scoped(scope, lex).ok()?;
    let mut batch = Vec::new().into_iter();
    Some(iter::from_fn(
        #[inline(always)]
        move || {
            batch.next().or_else(|| {
                batch = receiver.recv().ok()?.into_iter();
                batch.next()
            })
        },
    ))
}
