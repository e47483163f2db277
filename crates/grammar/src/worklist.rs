//! The queue of a fixed-point computation.

use std::collections::VecDeque;

/// The indexes that need another look, first in first out, each waiting at most once.
#[derive(Debug, Default)]
pub struct Worklist {
    queue: VecDeque<usize>,
    waiting: Vec<bool>,
}

impl Worklist {
    pub fn push(&mut self, index: usize) {
        if index >= self.waiting.len() {
            self.waiting.resize(index + 1, false);
        }
        if !std::mem::replace(&mut self.waiting[index], true) {
            self.queue.push_back(index);
        }
    }

    pub fn pop(&mut self) -> Option<usize> {
        let index = self.queue.pop_front()?;
        self.waiting[index] = false;
        Some(index)
    }
}

impl Extend<usize> for Worklist {
    fn extend<I: IntoIterator<Item = usize>>(&mut self, indexes: I) {
        indexes.into_iter().for_each(|index| self.push(index));
    }
}

impl FromIterator<usize> for Worklist {
    fn from_iter<I: IntoIterator<Item = usize>>(indexes: I) -> Self {
        let mut worklist = Self::default();
        worklist.extend(indexes);
        worklist
    }
}
