use satisfies::assert_satisfies;

enum Mode { Fast, Safe }
const MODE: Mode = Mode::Fast;
const SAFE: Mode = Mode::Safe;
const SMALL: u8 = 3;
const WIDE: u16 = 300;

assert_satisfies!(const SMALL);
assert_satisfies!(const SMALL <= WIDE);
assert_satisfies!(const MODE != SAFE);
assert_satisfies!(const SMALL > 1, "it is {}", SMALL);

fn main() {
    let ready = true;
    assert_satisfies!(ready);
}
