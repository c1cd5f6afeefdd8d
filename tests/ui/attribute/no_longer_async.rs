use satisfies::must_satisfy;

#[must_satisfy(-> Send)]
#[tokio::main(flavor = "current_thread")]
async fn above() {}

#[tokio::main(flavor = "current_thread")]
#[must_satisfy(-> Send)]
async fn below() {}

fn main() {}
