//! `flat`, and keys that leave rows out.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};

struct Command {
    name: &'static str,
    aliases: &'static [&'static str],
    pins: [u16; 2],
}

impl Command {
    const fn aliases(&self) -> &[&str] {
        self.aliases
    }
}

const REMOVE: Command = Command { name: "remove", aliases: &["rm", "del"], pins: [0, 1] };
const QUIT: Command = Command { name: "quit", aliases: &[], pins: [2, 3] };
const DROP: Command = Command { name: "drop", aliases: &["dr"], pins: [4, 5] };
const COMMANDS: &[Command] = &[REMOVE, QUIT, DROP];

#[test]
fn the_rows_of_all_lists_are_one_list() {
    #[must_satisfy(flat(unique(|unit| unit.0)))]
    const GROUPS: &[&[(&str, u8)]] = &[
        &[("metre", 0), ("link", 1)],
        &[],
        &[("gram", 2), ("stone", 3)], // The rows of a third list.
    ];
    //~ "stone" ~> "link" ~ `GROUPS[2][1].0` repeats the "link" of `GROUPS[0][1].0`, and so fails
    assert_satisfies!(const GROUPS, flat(len(4) & indexed(|unit| unit.1) & sum(6, |unit| unit.1)));
    //~ len(4) ~> len(3) ~ its length is 4
    //~ 6 ~> 7 ~ the sum is 6
    //~ indexed(|unit| unit.1) ~> sorted(|unit| unit.0) ~ `GROUPS[0][1].0` is
    assert_satisfies!(const [[1u8, 2], [4, 8]], flat(disjoint_bits() & covers(1 | 8) & !len(0)));
    //~ 4, 8 ~> 3, 8 ~ `[1][0]` is 3, and shares bit 0
    //~ 1 | 8 ~> 1 | 9 ~ has no row for 9
    satisfies!({ low: [1, 2], high: [3, 4] }, Record<_, [u8; 2]> & flat(unique()));
    //~ 3, 4 ~> 3, 1 ~ .high[1]`
}

#[test]
fn a_key_gives_the_list_of_a_row() {
    assert_satisfies!(const COMMANDS, flat(unique(), |command| command.aliases));
    //~ unique ~> sorted ~ `COMMANDS[0].aliases[1]` is
    //~ .aliases ~> .name ~ `flat` needs an array or a slice from each row, and this is `str`
    //~ , |command| command.aliases ~> ~ and this is `Command`
    //~ COMMANDS ~> QUIT ~ this rule is for arrays, slices and tables
    //~ unique() ~> 1.. ~ as in `[[1..]]`
    //~ unique(), ~> ~ `flat` needs
    assert_satisfies!(const COMMANDS, flat(indexed(), |c| &c.pins) & flat(len(3), |c| c.aliases()));
    //~ COMMANDS ~> [REMOVE, DROP] ~ `[1].pins[0]` is 4, and not 2
    target! { type Pins = flat(unique(), |command: &Command| command.pins); }
    //~ command.pins ~> pins_of(command) ~ can name only its row
    assert_satisfies!(const COMMANDS, Pins!);
    //~ COMMANDS ~> [QUIT, QUIT] ~ and 1 more: `[1].pins[1]`
}

#[test]
fn a_number_is_read_in_the_type_that_it_gets() {
    let _: [[u16; 2]; 1] = satisfies!([[1u16, 17]], flat(unique(|row| *row << 4)));
    //~ 17 ~> 4097 ~ repeats
}

#[test]
fn a_value_is_looked_up_in_many_lists() {
    const BANKS: [[u16; 2]; 2] = [[1, 2], [7, 8]];
    target! { type Alias = one_of(flat(COMMANDS, |command| command.aliases)); }
    satisfies!((7, "dr"), (one_of(flat(BANKS)), Alias!));
    //~ 7 ~> 5 ~ no row of `flat(BANKS)` is 5\nthe choices are 1, 2, 7, 8
    //~ "dr" ~> "quit" ~ no row of `flat(COMMANDS)` is "quit"
    //~ BANKS ~> BANKS[0] ~ `flat` needs an array or a slice from each row
    //~ BANKS ~> ~ takes a constant list of lists
    //~ BANKS ~> |bank, ~ takes a constant list of lists
    satisfies!(2, one_of(flat([[(1, 2)], [(3, 4)]]), |pair| pair.1));
    //~ 2, ~> 3, ~ no `1` in
}

#[test]
fn a_condition_leaves_rows_out() {
    enum Kind {
        Unit,
        Prefix,
    }
    const UNITS: [(&str, Kind); 4] =
        [("T", Kind::Unit), ("m", Kind::Unit), ("T", Kind::Unit), ("m", Kind::Prefix)];
    assert_satisfies!(const UNITS, unique(|u| if u.0 == "T" { None } else if u.1 != Kind::Prefix { Some(u.0) } else { None }));
    //~ "T" ~> "t" ~ the key of `UNITS[2]` repeats
    //~ != Kind::Prefix ~> != Kind::Prefix || true ~ the key of `UNITS[3]` repeats
    //~ u.1 != Kind::Prefix ~> u.1 != UNITS[3].1 ~ cannot be checked
    target! { type Named = [Command] & unique(|c| if c.name != "quit" { Some(c.name) } else { None }); }
    assert_satisfies!(const [QUIT, QUIT, DROP], Named!);
    //~ QUIT, DROP ~> DROP, DROP ~ repeats
}
