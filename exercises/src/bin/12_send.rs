//! A value is `Send` if it may move to another thread, and a future is if all that it holds across an `.await` is.
//!
//! `Rc` counts its owners with no lock. Use its sibling in `std::sync`.

use std::rc::Rc as Shared;

#[satisfies::must_satisfy(-> Send)]
async fn count(words: &str) -> usize {
    let words = Shared::new(words.to_owned());
    async {}.await;
    words.split(' ').count()
}

fn main() {
    println!("the future takes {} bytes", size_of_val(&count("a b")));
}
