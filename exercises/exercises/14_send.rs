// A future can move to another thread only if all that it holds across an `.await` is `Send`. An
// assertion checks that of a call, and does not run it.

use satisfies::assert_satisfies;
use std::task::{Context, Poll, Waker};

// TODO: Make the future `Send`. It must still wait for `saved`.
pub async fn shout(saved: impl Future<Output = ()>) -> String {
    let text = std::rc::Rc::new("saved");
    saved.await;
    text.to_uppercase()
}

// The checks start here. Change nothing below this line.

fn poll_once(future: impl Future<Output = String>) -> Poll<String> {
    std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}

fn main() {
    assert_satisfies!(shout(std::future::ready(())), Send);

    assert_eq!(poll_once(shout(std::future::pending())), Poll::Pending);
    assert_eq!(poll_once(shout(std::future::ready(()))), Poll::Ready("SAVED".to_owned()));
}
