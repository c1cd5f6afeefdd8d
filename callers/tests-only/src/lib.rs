//! A library that has `satisfies` as a dev-dependency alone. `.ci/callers` shows that its plain
//! build has no trace of it.

#[cfg_attr(test, satisfies::must_satisfy(Send + !Clone))]
pub struct Client(pub u8);

impl Client {
    #[cfg_attr(test, satisfies::must_satisfy(-> Send & size(..=64)))]
    pub async fn fetch(&self) -> u8 {
        self.0
    }
}

#[cfg(test)]
satisfies::assert_satisfies!(type Client, lacks(reset));
