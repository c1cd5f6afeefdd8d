//! A library whose own macros use `satisfies`, for callers that do not depend on it.

pub use satisfies;

pub trait Plugin {}

impl Plugin for u8 {}

satisfies::target! {
    pub type Port = u16 is 1024..;
}

#[macro_export]
macro_rules! plugin {
    ($plugin:expr, $port:expr) => {
        $crate::satisfies::satisfies!(
            { plugin: $plugin, port: $port },
            { plugin: $crate::Plugin, port: $crate::Port! }
        )
    };
}
