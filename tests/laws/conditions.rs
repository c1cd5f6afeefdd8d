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
        let one = condition(random, depth - 1);
        let other = condition(random, depth - 1);
        return match random.below(3) {
            0 => (format!("({}) && ({})", one.0, other.0), one.1 && other.1),
            1 => (format!("{} || {}", one.0, other.0), one.1 || other.1),
            _ => (format!("!({})", one.0), !one.1),
        };
    }
    if random.one_in(6) {
        let end = random.below(5);
        let most = random.below(4);
        return (format!("(0..{end}).all(|i| SMALL[i] <= {most})"), (0..end).all(|it| it <= most));
    }
    // Each is a way to write the number `@` that keeps its order, but the last three have none.
    const SIDES: [&str; 8] = [
        "SMALL[@]",
        "SMALL[@] + 1",
        "@.5",
        "row(0, \"@\").b",
        "seconds(@)",
        "Digit::D@",
        "[1, SMALL[@]]",
        "b\"@\"",
    ];
    let left = random.below(3);
    let right = random.below(3);
    let side = random.pick(&SIDES);
    let (operator, holds) = OPERATORS[random.below(if SIDES[5..].contains(&side) { 2 } else { 6 })];
    let side = |number: usize| side.replace('@', &number.to_string());
    (format!("{} {operator} {}", side(left), side(right)), holds(&left, &right))
}

/// What [`with_no_warning`] needs.
pub const ITEMS: &str = r#"
    #[derive(Clone, Copy)]
    struct Fifo { used: u8, room: u16 }
    const FIFO: Fifo = Fifo { used: 1, room: 2 };
    const NO_PARTS: u8 = 0;
    macro_rules! kib { ($count:expr) => { $count * 1024 } }
"#;

/// A guard on `f` that `FIFO` passes, in which parentheses, blocks and dead code are all in order.
pub fn with_no_warning(random: &mut Random) -> String {
    const CLAUSES: [&str; 9] = [
        "(f.used as u16) < f.room",
        "f.room < (1 << 4)",
        "(f.room & 2) == (f.used as u16 * 2)",
        "{ f.used } + 1 > 1",
        "const { 2 * 3 } + 1 > f.room",
        "kib! { 1 } - 1 > f.room",
        "(f.used > 0) == (f.room > 0)",
        "!(f.used > 5 && f.room > 5)",
        "matches!(f.used, 1 | 2)",
    ];
    let first = random.pick(&CLAUSES);
    let second = random.pick(&CLAUSES);
    match random.below(6) {
        0 => format!("{first} && {second}"),
        1 => format!("{first} || panic!(\"why\")"),
        2 => format!("({first} || unreachable!()) && {second}"),
        3 => format!("NO_PARTS == 0 || f.used / NO_PARTS > 1 && {first}"),
        4 => format!("NO_PARTS > 0 && NO_PARTS - 1 < f.used || {first}"),
        _ => first.to_owned(),
    }
}
