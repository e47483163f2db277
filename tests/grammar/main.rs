//! `koubpc grammar`, run as a user runs it.

mod formats;
mod inputs;
mod known_answers;
mod limits;
mod run;
