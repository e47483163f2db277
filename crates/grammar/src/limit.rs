//! Bounds on work. They count steps and not seconds, so a result is the same on every machine.

use std::fmt;

use koubp_diagnostics::Diagnostic;

/// The most steps that one computation may take.
///
/// A step handles one small thing, such as a symbol, an item or a short string, and keeps at most
/// a few words of memory. So the limit bounds both time and space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit(pub u64);

/// What is left of a [`Limit`] during one computation.
#[derive(Debug)]
pub struct Budget {
    left: u64,
    when_spent: LimitReached,
}

/// A computation was given up. That says nothing about its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LimitReached {
    task: &'static str,
    limit: Limit,
}

impl Limit {
    /// A few seconds and some hundreds of megabytes at worst.
    pub const DEFAULT: Self = Self(20_000_000);

    /// Starts a computation. `task` completes the phrase "gave up ...".
    pub fn budget(self, task: &'static str) -> Budget {
        Budget { left: self.0, when_spent: LimitReached { task, limit: self } }
    }
}

impl Budget {
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), LimitReached> {
        self.left = self.left.checked_sub(steps as u64).ok_or(self.when_spent)?;
        Ok(())
    }
}

impl fmt::Display for LimitReached {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "gave up {} at the limit of {} steps", self.task, self.limit.0)
    }
}

impl std::error::Error for LimitReached {}

impl From<LimitReached> for Diagnostic {
    fn from(reached: LimitReached) -> Self {
        Self::error("limit-reached", reached.to_string())
    }
}
