use satisfies::as_;

fn main() {
    as_!(1, u8 | u16);
}
