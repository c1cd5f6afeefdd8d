//! Random conditions.

use crate::generate::Random;

type Holds = fn(&usize, &usize) -> bool;

/// A condition, and whether it holds.
pub fn condition(random: &mut Random, depth: usize) -> (String, bool) {
    const OPERATORS: [(&str, Holds); 6] = [
        ("==", usize::eq),
        ("!=", usize::ne),
        ("<", usize::lt),
        ("<=", usize::le),
        (">", usize::gt),
        (">=", usize::ge),
    ];
    if depth > 0 && !random.one_in(4) {
        let (one, other) = (condition(random, depth - 1), condition(random, depth - 1));
        return match random.below(3) {
            0 => (format!("({}) && ({})", one.0, other.0), one.1 && other.1),
            1 => (format!("{} || {}", one.0, other.0), one.1 || other.1),
            _ => (format!("!({})", one.0), !one.1),
        };
    }
    // Each is a way to write the number `@` that keeps its order, but the last has none.
    const SIDES: [&str; 6] =
        ["SMALL[@]", "SMALL[@] + 1", "@.5", "row(0, \"@\").b", "seconds(@)", "Digit::D@"];
    let (left, right, side) = (random.below(3), random.below(3), random.pick(&SIDES));
    let (operator, holds) = OPERATORS[random.below(if side == SIDES[5] { 2 } else { 6 })];
    let side = |number: usize| side.replace('@', &number.to_string());
    (format!("{} {operator} {}", side(left), side(right)), holds(&left, &right))
}
