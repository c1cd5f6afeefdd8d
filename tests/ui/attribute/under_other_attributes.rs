use satisfies::must_satisfy;

#[must_satisfy(-> Copy)]
#[tracing::instrument]
async fn traced() {}

#[async_trait::async_trait]
trait Service {
    async fn call(&self);
}

#[async_trait::async_trait]
impl Service for u8 {
    #[must_satisfy(-> Send)]
    async fn call(&self) {}
}

fn main() {}
