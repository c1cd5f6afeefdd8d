use satisfies::as_;

fn main() {
    struct Raw;
    as_!(Raw, u8);
    as_!(1u8, String);
}
