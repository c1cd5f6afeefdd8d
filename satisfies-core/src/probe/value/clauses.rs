//! The clauses of a condition or a guard. Each says whether it holds, and if not, why.

use super::{Index, List};
use crate::probe::{Choice, Constant, Gate, HasVariants, No, Note, OfEnum, Report, Sides, Yes};
use core::cmp::Ordering;

#[derive(Clone, Copy)]
pub enum Operator {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// What is written in a comparison. The source of a side is empty if it is a literal.
#[derive(Clone, Copy)]
pub struct Comparison<'a> {
    pub source: &'a str,
    pub sides: [&'a str; 2],
    pub operator: Operator,
    pub is_negated: bool,
}

/// The side of a comparison that is no literal, where the other is an integer: its bits in two's
/// complement, and whether it is positive.
pub struct ShownInteger(pub u128, pub bool);

impl ShownInteger {
    const fn constant(self) -> Constant<'static> {
        Constant::integer(self.0, self.1)
    }

    /// Fails the build, for a comparison that is all of a condition. The error is on the call.
    #[track_caller]
    pub const fn __fail(self, clause: &str, name: &str, notes: &[Note<'_>]) {
        let why = &mut Report::writing(notes);
        why.show_integer(self, clause, name);
        why.fail_condition(notes);
    }
}

impl Comparison<'_> {
    /// A check of a comparison that is all of a condition, with the error on the call.
    #[track_caller]
    pub const fn __require(self, left: Constant<'_>, right: Constant<'_>, notes: &[Note<'_>]) {
        if !matches!(self.verdict(left, right), Ok(true)) {
            let why = &mut Report::writing(notes);
            why.compare(self, left, right);
            why.fail_condition(notes);
        }
    }

    /// The error says why there is none.
    const fn verdict(self, left: Constant<'_>, right: Constant<'_>) -> Result<bool, &'static str> {
        use Operator::*;
        match (left, self.operator) {
            (Constant::Other, _) => Err(
                "a constant can compare only numbers, chars, strings, durations, and enums with \
                 `#[derive(satisfies::table::Key)]`\n\
                 `==` and `!=` also take lists of integers, chars, bools or strings\n\
                 for anything else compare a field, or write `matches!(..)`; \
                 for a reference, write `*`",
            ),
            (Constant::Variant(_), Less | LessOrEqual | Greater | GreaterOrEqual) => {
                Err("an enum takes only `==` and `!=`; for its order, compare it `as isize`")
            }
            _ => {
                let holds = matches!(
                    (self.operator, left.compare(right)),
                    (Less | LessOrEqual | NotEqual, Some(Ordering::Less))
                        | (Equal | LessOrEqual | GreaterOrEqual, Some(Ordering::Equal))
                        | (Greater | GreaterOrEqual | NotEqual, Some(Ordering::Greater))
                        | (NotEqual, None)
                );
                Ok(holds != self.is_negated)
            }
        }
    }
}

impl Report {
    pub const fn is_false(&mut self, clause: &str) -> bool {
        if self.is_writing {
            self.details.push("\n");
            self.details.push_code(clause);
            self.details.push(" is false");
        }
        false
    }

    pub const fn show_integer(&mut self, integer: ShownInteger, clause: &str, name: &str) -> bool {
        self.is_false(clause);
        if !name.is_empty() {
            self.details.push(": ");
            self.details.push_named(name, integer.constant());
        }
        false
    }

    pub const fn compare(
        &mut self,
        comparison: Comparison<'_>,
        left: Constant<'_>,
        right: Constant<'_>,
    ) -> bool {
        let obstacle = match comparison.verdict(left, right) {
            Ok(false) if self.is_negated && (left.is_nan() || right.is_nan()) => {
                "a side is NaN, which is neither a pass nor a failure"
            }
            Ok(holds) => return holds || self.show_sides(comparison, left, right),
            Err(obstacle) => obstacle,
        };
        self.is_undecided = true;
        if self.is_writing {
            self.details.push("\n");
            self.details.push_code(comparison.source);
            self.details.push_all(&[" cannot be checked: ", obstacle]);
        }
        false
    }

    pub const fn show_sides(
        &mut self,
        comparison: Comparison<'_>,
        left: Constant<'_>,
        right: Constant<'_>,
    ) -> bool {
        if !self.is_writing {
            return false;
        }
        self.is_false(comparison.source);
        if let (Constant::List(left), Constant::List(right)) = (left, right) {
            return self.show_difference(left, right);
        }
        let [first, second] = if let Constant::Other = left { [""; 2] } else { comparison.sides };
        if !first.is_empty() {
            self.details.push(": ");
            self.details.push_named(first, left);
        }
        if !second.is_empty() {
            self.details.push(if first.is_empty() { ": " } else { ", and " });
            self.details.push_named(second, right);
        }
        false
    }

    const fn show_difference(&mut self, left: List<'_>, right: List<'_>) -> bool {
        if let Some(index) = left.first_difference(right) {
            let [one, other] = [Constant::List(left), Constant::List(right)];
            if self.details.hides(one) || self.details.hides(other) {
                self.details.push(": they differ at `");
                self.details.push_index(Index::Row(index));
                self.details.push("`");
                return false;
            }
            self.details.push(": at `");
            self.details.push_index(Index::Row(index));
            self.details.push("` they have ");
            self.details.push_constant(left.element(index));
            self.details.push(" and ");
            self.details.push_constant(right.element(index));
        } else if left.length() != right.length() {
            self.details.push(": their lengths are ");
            self.details.push_digits(left.length() as u128, 10);
            self.details.push(" and ");
            self.details.push_digits(right.length() as u128, 10);
        }
        false
    }

    /// Goes on after the clause that has failed in the body of `(a..b).all(|name| ..)`.
    pub const fn show_index(&mut self, index: ShownInteger, name: &str) {
        if self.is_writing {
            self.details.push("\nwhere ");
            self.details.push_named(name, index.constant());
        }
    }

    /// The same for `list.iter().all(|name| ..)`.
    pub const fn show_row(&mut self, row: usize, list: &str, name: &str) {
        if self.is_writing {
            self.details.push("\nwhere ");
            self.details.push_code(name);
            self.details.push_all(&[" is `", list]);
            self.details.push_index(Index::Row(row));
            self.details.push("`");
        }
    }

    pub const fn is_variant_of_option(&mut self, is_some: bool, wants_some: bool) -> bool {
        if self.is_writing && is_some != wants_some {
            self.details.push(if is_some { "\nit is `Some`" } else { "\nit is `None`" });
        }
        is_some == wants_some
    }

    /// For a constant that stands as a pattern, and has not matched as one. A string cannot.
    pub const fn is_same(
        &mut self,
        value: Constant<'_>,
        source: &str,
        other: Constant<'_>,
    ) -> bool {
        let is_same = matches!(value.compare(other), Some(Ordering::Equal));
        self.is_undecided |= value.is_nan();
        if !is_same {
            self.show(source, Some(other));
        }
        is_same
    }
}

impl<T: ?Sized> Sides<'_, T, ()> {
    pub const fn choose<Answer>(self) -> Choice<T, Answer> {
        Choice::NEW
    }
}

// A field of a packed struct cannot be borrowed, and an enum that is not `Copy` cannot be read by
// value. So the sides of `p.mode == q.mode` are written both ways, behind a gate for each.
impl<T: Copy> Choice<T, Yes> {
    pub const fn __by_value_or_by_method(self) -> (Gate<Yes>, Gate<No>) {
        (Gate::NEW, Gate::NEW)
    }
}

impl<T: HasVariants> Choice<T, OfEnum> {
    pub const fn __by_value_or_by_method(&self) -> (Gate<No>, Gate<Yes>) {
        (Gate::NEW, Gate::NEW)
    }
}

impl<T: ?Sized> Choice<T, No> {
    pub const fn __by_value_or_by_method(&mut self) -> (Gate<No>, Gate<No>) {
        (Gate::NEW, Gate::NEW)
    }
}

/// These two give `__constant` to any type, so that the call compiles behind a shut gate. A number
/// is taken by value: even there, rustc would refuse to borrow one in a packed struct.
pub trait UnreadValue: Copy {
    fn __constant(self, _: u128, _: f64) -> Constant<'static> {
        Constant::Other
    }
}

impl<T: Copy> UnreadValue for T {}

pub trait UnreadPlace {
    fn __constant(&mut self, _: u128, _: f64) -> Constant<'static> {
        Constant::Other
    }
}

impl<T: ?Sized> UnreadPlace for T {}
