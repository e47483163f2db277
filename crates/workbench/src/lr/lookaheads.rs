//! Sets of lookaheads as bits. An LR construction joins sets millions of times, so each string
//! gets a number, and for k = 1 a union is a few machine words.

use koubp_grammar::{
    Budget, FirstSets, Grammar, LimitReached, Lookahead, LookaheadSet, Symbol, Terminal,
};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::IndexSet;
use crate::item::Item;

const WORD: usize = u64::BITS as usize;
/// Enough for the tokens of most programming languages.
const INLINE_WORDS: usize = 5;

/// The numbers of some lookaheads. The last word is never zero, so equal sets compare equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Bits(SmallVec<[u64; INLINE_WORDS]>);

impl Bits {
    /// Adds the members of `other`, and tells whether any was new.
    pub(super) fn absorb(&mut self, other: &Self) -> bool {
        self.widen(other.0.len());
        let mut new = 0;
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            new |= other & !*word;
            *word |= other;
        }
        new != 0
    }

    pub(super) fn copy_from(&mut self, other: &Self) {
        self.0.clear();
        self.0.extend_from_slice(&other.0);
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            let without_lowest = |&rest: &u64| Some(rest & rest.wrapping_sub(1));
            let rests = std::iter::successors(Some(word), without_lowest);
            let rests = rests.take_while(|&rest| rest != 0);
            rests.map(move |rest| index * WORD + rest.trailing_zeros() as usize)
        })
    }

    /// The steps that it costs to copy the set.
    pub(super) fn weight(&self) -> usize {
        1 + self.0.len() / 4
    }

    fn insert(&mut self, number: usize) {
        self.widen(number / WORD + 1);
        self.0[number / WORD] |= 1 << (number % WORD);
    }

    #[inline]
    fn widen(&mut self, words: usize) {
        if self.0.len() < words {
            self.0.resize(words, 0);
        }
    }
}

/// The numbering of the strings, and First of what stands after the dot of each item.
pub(super) struct Lookaheads {
    k: usize,
    strings: IndexSet<Lookahead>,
    firsts: Vec<First>,
    /// By rule and dot, an index into `firsts`. Many items share one.
    first_of_item: Vec<Vec<usize>>,
    /// The last result of [`Self::at`], kept so that the next needs no new memory.
    result: Bits,
}

struct First {
    /// The strings of k terminals, which nothing that follows can change.
    complete: Bits,
    short: Vec<Lookahead>,
}

impl Lookaheads {
    pub(super) fn new(
        grammar: &Grammar,
        sets: &FirstSets,
        budget: &mut Budget,
    ) -> Result<Self, LimitReached> {
        let (strings, firsts, first_of_item, result) = Default::default();
        let mut this = Self { k: sets.k(), strings, firsts, first_of_item, result };
        let is_complete: Vec<_> =
            grammar.nonterminals().map(|it| sets.of(it).is_complete(sets.k())).collect();
        let hides_rest = |symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => sets.k() == 1,
            Symbol::Nonterminal(nonterminal) => is_complete[nonterminal.index()],
        };
        let mut known = FxHashMap::default();
        for (_, rule) in grammar.rules() {
            let mut indexes = Vec::new();
            for rest in (0..=rule.body.len()).map(|dot| &rule.body[dot..]) {
                let visible = rest.iter().position(hides_rest).map_or(rest, |last| &rest[..=last]);
                budget.spend(1 + visible.len() / 8)?;
                let index = *known.entry(visible).or_insert(this.firsts.len());
                if index == this.firsts.len() {
                    this.add_first(&sets.of_string(visible, budget)?, budget)?;
                }
                indexes.push(index);
            }
            this.first_of_item.push(indexes);
        }
        Ok(this)
    }

    fn add_first(&mut self, first: &LookaheadSet, budget: &mut Budget) -> Result<(), LimitReached> {
        let (complete, short): (Vec<_>, _) = first.iter().partition(|it| it.len() == self.k);
        let complete = self.bits(complete);
        budget.spend(2 + complete.weight())?;
        self.firsts.push(First { complete, short: short.into_iter().map(Into::into).collect() });
        Ok(())
    }

    pub(super) fn bits<S: AsRef<[Terminal]>>(
        &mut self,
        strings: impl IntoIterator<Item = S>,
    ) -> Bits {
        let mut bits = Bits::default();
        for string in strings {
            bits.insert(self.strings.insert_full(string.as_ref().into()).0);
        }
        bits
    }

    pub(super) fn string(&self, number: usize) -> &[Terminal] {
        &self.strings[number]
    }

    /// The next k tokens at the dot of the item, if `follow` can come after its rule.
    pub(super) fn at(
        &mut self,
        item: Item,
        follow: &Bits,
        budget: &mut Budget,
    ) -> Result<&Bits, LimitReached> {
        let First { complete, short } =
            &self.firsts[self.first_of_item[item.rule.index()][item.dot]];
        let result = &mut self.result;
        result.copy_from(complete);
        for start in short {
            if start.is_empty() {
                result.absorb(follow);
                continue;
            }
            for number in follow.iter() {
                budget.spend(1 + self.k / 4)?;
                let joined = start.iter().chain(&self.strings[number]).take(self.k);
                let joined = joined.copied().collect();
                result.insert(self.strings.insert_full(joined).0);
            }
        }
        budget.spend(result.weight())?;
        Ok(result)
    }
}
