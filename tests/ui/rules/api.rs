use satisfies::{assert_satisfies, must_satisfy};

#[must_satisfy(!std::fmt::Debug)]
#[derive(Debug)]
struct Secret<T>(T);

#[must_satisfy(lacks(clone))]
#[derive(Clone)]
struct Ticket;

#[must_satisfy(invariant('id))]
struct Brand<'id>(&'id ());

#[must_satisfy(-> size(..=256))]
async fn poll() {
    let buffer = [0u8; 4096];
    async {}.await;
    let _ = buffer.len();
}

mod kit {
    pub fn reset() {}
}

assert_satisfies!(type String, lacks(trim));
assert_satisfies!(mod kit, lacks(reset));

fn main() {}
