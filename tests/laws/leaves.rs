//! A value that passes a target of many leaves, of which any one can be made false.

use crate::constants::{Checked, spelled};
use crate::generate::Random;

/// Builds one pair. Two builders with one seed differ only in the leaf that is false.
pub struct Builder {
    random: Random,
    pub leaves: usize,
    false_leaf: Option<usize>,
}

impl Builder {
    pub fn new(seed: u64, false_leaf: Option<usize>) -> Self {
        Self { random: Random::new(seed), leaves: 0, false_leaf }
    }

    /// One of two targets, of which the first holds.
    fn leaf(&mut self, [holding, failing]: [&str; 2]) -> String {
        self.leaves += 1;
        if self.false_leaf == Some(self.leaves - 1) { failing } else { holding }.to_owned()
    }

    /// A join of targets for the number 4.
    fn of_four(&mut self) -> String {
        const LEAVES: [[&str; 2]; 7] = [
            ["1..", "5.."],
            ["..=MOST", "..MOST"],
            ["multiple_of(2)", "multiple_of(3)"],
            ["not(2)", "not(4)"],
            ["(_ is n if n > 3)", "(_ is n if n > 4)"],
            ["impl Copy", "!Copy"],
            ["(1 | 4)", "(1 | 3)"],
        ];
        let mut operands = Vec::new();
        for _ in 0..=self.random.below(3) {
            let choices = self.random.pick(&LEAVES);
            operands.push(self.leaf(choices));
        }
        operands.join(" & ")
    }

    fn number(&mut self) -> Checked {
        let mut value = format!("unchanged::<usize>({})", spelled(&mut self.random, 4));
        if self.random.one_in(4) {
            value = format!("satisfies!({value}, {})", self.of_four());
        }
        Checked { value, ty: "usize".to_owned(), target: self.of_four() }
    }

    pub fn checked(&mut self, depth: usize) -> Checked {
        if depth == 0 {
            return self.number();
        }
        let Checked { value, ty, target } = self.checked(depth - 1);
        let (value, ty, target) = match self.random.below(6) {
            0 => {
                let length = self.leaf(["len(1)", "len(2)"]);
                (format!("[{value}]"), format!("[{ty}; 1]"), format!("[{target}] & {length}"))
            }
            1 => (format!("Some({value})"), format!("Option<{ty}>"), format!("Option<({target})>")),
            2 => (
                format!("Holder {{ held: {value}, mark: 1 }}"),
                format!("Holder<{ty}>"),
                format!("{{ held: {target} }} & {{ mark: {} }}", self.leaf(["1", "2"])),
            ),
            // Only the compiler can tell these members apart, and one of them is a join.
            3 => {
                let first = self.leaf(["..=MOST", "..MOST"]);
                let second = self.leaf(["2..", "5.."]);
                (
                    format!("({value}, SIZE_4)"),
                    format!("({ty}, usize)"),
                    format!("(({target}, {first}) & (_, {second}) | ({target}, 9..))"),
                )
            }
            4 => {
                let member = self.leaf(["multiple_of(2)", "multiple_of(3)"]);
                (
                    format!("({value}, SIZE_4)"),
                    format!("({ty}, usize)"),
                    format!("({target}, &str | usize & {member})"),
                )
            }
            _ => (value, ty, target),
        };
        Checked { value, ty, target }
    }
}
