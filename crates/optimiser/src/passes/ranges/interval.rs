//! Intervals of ints, and what arithmetic makes of them.

use koubp_ir::{Operation, Reach};

/// Both ends are included. An empty interval belongs to code that cannot be reached, where any
/// conclusion is as good as any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Default for Interval {
    fn default() -> Self {
        Self::ALL
    }
}

impl Interval {
    pub(super) const ALL: Self = Self { low: i64::MIN, high: i64::MAX };
    /// No machine has the addresses for more elements or characters.
    const LENGTHS: Self = Self { low: 0, high: 1 << 57 };

    pub(super) fn only(value: i64) -> Self {
        Self { low: value, high: value }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub(super) fn intersection(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    pub(super) fn is_natural(self) -> bool {
        self.low >= 0
    }

    /// Takes in `other` by leaps, so that a loop is understood after a few rounds.
    pub(super) fn widened(self, other: Self) -> Self {
        let lows = [self.low, self.low.min(0), self.low.min(-1)];
        let low = lows.into_iter().find(|&low| low <= other.low).unwrap_or(i64::MIN);
        Self { low, high: if other.high > self.high { i64::MAX } else { self.high } }
    }

    /// The results of an operation, if it cannot wrap.
    pub(super) fn exact(operation: Operation, left: Self, right: Self) -> Option<Self> {
        let apply: fn(i64, i64) -> Option<i64> = match operation {
            Operation::Add => i64::checked_add,
            Operation::Subtract => i64::checked_sub,
            Operation::Multiply => i64::checked_mul,
            Operation::Divide if right.low > 0 => i64::checked_div,
            _ => return None,
        };
        // Each is monotonic in either operand, so the extremes lie at the corners.
        let corners = [(left.low, right.high), (left.high, right.low), (left.high, right.high)];
        let first = Self::only(apply(left.low, right.low)?);
        corners
            .into_iter()
            .try_fold(first, |all, (left, right)| Some(all.union(Self::only(apply(left, right)?))))
    }

    /// The results of an operation that gives an int.
    pub(super) fn of(operation: Operation, operands: &[Self]) -> Self {
        use Operation as O;
        match (operation, operands) {
            (O::StringLength | O::AsciiLength | O::ArrayLength, _) => Self::LENGTHS,
            (O::CharacterAt(Reach::Anywhere), _) => Self { low: -1, high: char::MAX as i64 },
            (O::CharacterAt(Reach::WithinString), _) => Self { low: 0, high: char::MAX as i64 },
            (O::CharacterAt(Reach::WithinAscii), _) => Self { low: 0, high: 127 },
            (O::Select, &[_, yes, no]) => yes.union(no),
            (O::And, &[_, mask]) if mask.is_natural() => Self { low: 0, high: mask.high },
            (O::ShiftRight, &[value, _]) => value.union(Self::only(0)),
            (O::Divide | O::DivideUnsigned, &[dividend, divisor])
                if dividend.is_natural() && divisor.is_natural() =>
            {
                Self {
                    low: dividend.low / divisor.high.max(1),
                    high: dividend.high / divisor.low.max(1),
                }
            }
            (O::Remainder, &[dividend, divisor]) => dividend.remainders(divisor),
            (O::RemainderUnsigned, &[dividend, divisor])
                if dividend.is_natural() && divisor.is_natural() =>
            {
                dividend.remainders(divisor)
            }
            (_, &[left, right]) => Self::exact(operation, left, right).unwrap_or(Self::ALL),
            _ => Self::ALL,
        }
    }

    /// A remainder lies between zero and the dividend, and is smaller than the divisor.
    fn remainders(self, divisor: Self) -> Self {
        let largest =
            divisor.low.unsigned_abs().max(divisor.high.unsigned_abs()).saturating_sub(1) as i64;
        self.union(Self::only(0)).intersection(Self { low: -largest, high: largest })
    }
}
