//! It still checks: change `sync::Arc` to `rc::Rc`.

use std::sync::Arc as Shared;

#[satisfies::must_satisfy(-> Send)]
async fn count(words: &str) -> usize {
    let words = Shared::new(words.to_owned());
    async {}.await;
    words.split(' ').count()
}

fn main() {
    println!("the future takes {} bytes", size_of_val(&count("a b")));
}
