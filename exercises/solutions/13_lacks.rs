// `lacks` says that a type has no such method. Its path shows where the method must still exist.

use satisfies::assert_satisfies;

pub struct Draft;
pub struct Sent;

pub struct Letter<State> {
    pub text: String,
    pub state: State,
}

impl Letter<Draft> {
    pub fn edit(&mut self, line: &str) {
        self.text.push_str(line);
    }

    pub fn send(self) -> Letter<Sent> {
        Letter { text: self.text, state: Sent }
    }
}

// The checks start here. Change nothing below this line.

assert_satisfies!(type Letter<Sent>, lacks(Letter::<Draft>::edit));

fn main() {
    let mut letter = Letter { text: String::new(), state: Draft };
    letter.edit("Wish you were here.");
    assert_eq!(letter.send().text, "Wish you were here.");
}
