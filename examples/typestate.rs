//! A typestate API with its checks. Give a sent letter an `edit`, and this does not build.

use satisfies::assert_satisfies;

mod post {
    use satisfies::must_satisfy;
    use std::marker::PhantomData;

    pub struct Draft;
    pub struct Sent;

    #[must_satisfy(!Clone, "a copy of a draft could be sent twice")]
    pub struct Letter<State> {
        text: String,
        state: PhantomData<State>,
    }

    impl Letter<Draft> {
        pub fn new() -> Self {
            Self { text: String::new(), state: PhantomData }
        }

        pub fn edit(&mut self, line: &str) {
            self.text.push_str(line);
        }

        pub fn send(self) -> Letter<Sent> {
            seal(self)
        }
    }

    impl<State> Letter<State> {
        pub fn text(&self) -> &str {
            &self.text
        }
    }

    fn seal<From, To>(letter: Letter<From>) -> Letter<To> {
        Letter { text: letter.text, state: PhantomData }
    }
}

use post::{Draft, Letter, Sent};

// Each path is a witness: rename `edit`, and the check fails too.
assert_satisfies!(type Letter<Sent>, lacks(Letter::<Draft>::edit) & lacks(Letter::<Draft>::send));
assert_satisfies!(type Letter<Sent>, lacks(Letter::<Draft>::new), "only `send` makes one");
assert_satisfies!(mod post, lacks(seal), "it would turn any state into any other");

fn main() {
    let mut letter = Letter::new();
    letter.edit("Wish you were here.");
    println!("{}", letter.send().text());
}
