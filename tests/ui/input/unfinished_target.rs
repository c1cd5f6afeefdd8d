use satisfies::{assert_satisfies, satisfies};

fn main() {
    satisfies!(1, ==);
    satisfies!(1, type);
    satisfies!(1, impl);
    satisfies!(1, impl 5);
    satisfies!(1, Vec<u8>>);
    satisfies!(1, ..);
    satisfies!(1, u8 is);
    satisfies!(1, u8 is 1 ^ 1);
    satisfies!(1, u8 is n if);
    satisfies!(1, *Name!);
    satisfies!(1, impl<const ON: bool> Copy);
    assert_satisfies!(type);
    assert_satisfies!(type u8);
}
