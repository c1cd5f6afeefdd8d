use satisfies::as_;

fn main() {
    as_!({ ..0..1, start: 1 }, std::ops::Range<u8>);
}
