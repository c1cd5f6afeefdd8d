use satisfies::target;

fn main() {
    target! {
        type Boxed<T> = Box<T>;
        type Own = Into<Self>;
        type Declared = impl<Item> Extend<Item>;
    }
}
