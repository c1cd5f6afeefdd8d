use satisfies::as_;

fn main() {
    trait Marked {}
    impl Marked for u8 {}
    as_!(1u8, Marked);
}
