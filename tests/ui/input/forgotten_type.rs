use satisfies::assert_satisfies;

fn main() {
    struct Client { id: u8 }
    assert_satisfies!(Client, Clone);
    assert_satisfies!(Vec<u8>, Send);
}
