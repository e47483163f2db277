//! The compiler and its programs as a user meets them: files, statuses, signals and limits.

mod building;
mod emitting;
mod files;
mod folder;
mod limits;
mod reference;
mod running;
mod thesis;
