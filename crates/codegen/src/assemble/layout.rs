//! Decides where each instruction goes, and which jumps can be short.

use super::CACHE_LINE;
use super::decode::{Kind, Piece};

const SHORT_JUMP: usize = 2;
/// Beyond this many instructions, one more cache line makes little difference to a loop.
const LONGEST_TIGHT_LOOP: usize = 48;

pub(super) struct Layout {
    pub starts: Vec<usize>,
    lengths: Vec<usize>,
}

impl Layout {
    /// Supposes that all jumps are short, and lengthens those that do not reach until all do.
    pub(super) fn of(pieces: &[Piece]) -> Self {
        let length = |piece: &Piece| match piece.kind {
            Kind::Jump { .. } => SHORT_JUMP,
            _ => piece.bytes.len(),
        };
        let mut layout = Self { starts: Vec::new(), lengths: pieces.iter().map(length).collect() };
        let loops = tight_loops(pieces);
        loop {
            layout.place(&loops);
            if !layout.lengthen_jumps(pieces) {
                return layout;
            }
        }
    }

    pub(super) fn is_short(&self, jump: usize) -> bool {
        self.lengths[jump] == SHORT_JUMP
    }

    pub(super) fn end_of(&self, index: usize) -> usize {
        self.starts[index] + self.lengths[index]
    }

    pub(super) fn end(&self) -> usize {
        self.end_of(self.starts.len() - 1)
    }

    fn place(&mut self, loops: &[Option<usize>]) {
        self.starts.clear();
        let mut offset = 0;
        for (index, last) in loops.iter().enumerate() {
            if let &Some(last) = last {
                let size: usize = self.lengths[index..=last].iter().sum();
                if (offset % CACHE_LINE + size).div_ceil(CACHE_LINE) > size.div_ceil(CACHE_LINE) {
                    offset = offset.next_multiple_of(CACHE_LINE);
                }
            }
            self.starts.push(offset);
            offset += self.lengths[index];
        }
    }

    fn lengthen_jumps(&mut self, pieces: &[Piece]) -> bool {
        let mut is_changed = false;
        for (index, piece) in pieces.iter().enumerate() {
            if let Kind::Jump { condition, target } = piece.kind
                && self.is_short(index)
                && i8::try_from(self.starts[target] as isize - self.end_of(index) as isize).is_err()
            {
                self.lengths[index] = if condition.is_some() { 6 } else { 5 };
                is_changed = true;
            }
        }
        is_changed
    }
}

/// For the first instruction of each short loop with no other inside, the index of its last.
fn tight_loops(pieces: &[Piece]) -> Vec<Option<usize>> {
    let mut loops = vec![None; pieces.len()];
    let mut last_jump_back = None;
    for (index, piece) in pieces.iter().enumerate() {
        if let Kind::Jump { target, .. } = piece.kind
            && target <= index
            && index - target < LONGEST_TIGHT_LOOP
            && last_jump_back.is_none_or(|earlier| earlier < target)
        {
            loops[target] = Some(index);
            last_jump_back = Some(index);
        }
    }
    loops
}
