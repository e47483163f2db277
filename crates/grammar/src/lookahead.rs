//! Sets of strings of at most k terminals, and their one operation: concatenation cut off at k.

use std::collections::BTreeSet;

use smallvec::SmallVec;

use crate::{Budget, LimitReached, Terminal};

/// The next k tokens. It is shorter where a phrase ends, or the input does, with the end marker.
pub type Lookahead = SmallVec<[Terminal; 4]>;

/// Strings of terminals, in the order of a dictionary.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LookaheadSet(BTreeSet<Lookahead>);

impl LookaheadSet {
    /// The set of this one string.
    pub fn of(string: &[Terminal]) -> Self {
        Self::from_iter([string])
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Terminal]> + Clone {
        self.0.iter().map(SmallVec::as_slice)
    }

    /// The first terminal of each string. For k = 1, that is the set without ε.
    pub fn terminals(&self) -> impl Iterator<Item = Terminal> {
        self.iter().filter_map(|string| string.first().copied())
    }

    pub fn contains(&self, string: &[Terminal]) -> bool {
        self.0.contains(string)
    }

    /// Adds the strings of `other`, and tells whether any was new.
    pub fn absorb(&mut self, other: &Self, budget: &mut Budget) -> Result<bool, LimitReached> {
        let mut grew = false;
        for string in other.iter() {
            grew |= self.insert(string.into(), budget)?;
        }
        Ok(grew)
    }

    /// The first `k` terminals of each string of this set followed by each of `right`: the ⊕ₖ of
    /// Aho and Ullman, "The Theory of Parsing, Translation, and Compiling", section 5.1.
    ///
    /// Unlike theirs, it keeps a string that already has `k` terminals even if `right` is empty.
    /// That gives the sets that courses compute by hand when a grammar has useless symbols.
    pub fn concat(
        &self,
        right: &Self,
        k: usize,
        budget: &mut Budget,
    ) -> Result<Self, LimitReached> {
        let mut result = Self::default();
        // Many strings of `right` start alike, so it is cut once for each length that is needed.
        let mut cut_to: Vec<Option<Vec<&[Terminal]>>> = Vec::new();
        for left in self.iter() {
            if left.len() >= k {
                result.insert(left[..k].into(), budget)?;
                continue;
            }
            cut_to.resize(cut_to.len().max(left.len() + 1), None);
            let endings = match &mut cut_to[left.len()] {
                Some(endings) => endings,
                uncut => uncut.insert(right.prefixes(k - left.len(), budget)?),
            };
            for &ending in endings.iter() {
                result.insert(left.iter().chain(ending).copied().collect(), budget)?;
            }
        }
        Ok(result)
    }

    /// Whether nothing that follows could change the first `k` terminals of any string.
    pub fn is_complete(&self, k: usize) -> bool {
        self.iter().all(|string| string.len() >= k)
    }

    fn prefixes(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Vec<&[Terminal]>, LimitReached> {
        budget.spend(self.0.len().div_ceil(4))?;
        let mut prefixes: Vec<_> =
            self.iter().map(|string| &string[..length.min(string.len())]).collect();
        prefixes.dedup();
        Ok(prefixes)
    }

    fn insert(&mut self, string: Lookahead, budget: &mut Budget) -> Result<bool, LimitReached> {
        budget.spend(1 + string.len() / 2)?;
        Ok(self.0.insert(string))
    }
}

impl<'a> FromIterator<&'a [Terminal]> for LookaheadSet {
    fn from_iter<I: IntoIterator<Item = &'a [Terminal]>>(strings: I) -> Self {
        Self(strings.into_iter().map(Lookahead::from).collect())
    }
}
