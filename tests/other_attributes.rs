//! `#[must_satisfy]` above and below attributes that rewrite a function. What it refuses there is
//! in `tests/ui/attribute`.

use satisfies::must_satisfy;

#[must_satisfy(-> Send + Future<Output = u8>)]
#[tracing::instrument]
async fn above(byte: u8) -> u8 {
    byte
}

#[tracing::instrument]
#[must_satisfy(-> Send + Future<Output = u8>)]
async fn below(byte: u8) -> u8 {
    byte
}

#[async_trait::async_trait]
trait Service: Sync {
    #[must_satisfy(-> Send + Future<Output = u8>)]
    async fn call(&self) -> u8 {
        3
    }
}

impl Service for () {}

#[tokio::test]
async fn the_functions_still_run() {
    assert_eq!([above(1).await, below(2).await, ().call().await], [1, 2, 3]);
}
