#![doc = include_str!("links.md")]
#![doc = include_str!("../README.md")]
#![no_std]
#![warn(missing_docs)]

pub use satisfies_core::{as_, satisfies};

/// Checks a value against a [target](guide::targets), and gives it back with its own type.
///
/// For moves, drops, temporaries, `?`, `.await` and `const`, it behaves as
/// [`identity`](core::convert::identity).
///
/// ```
/// # use satisfies::satisfies;
/// let host: &str = satisfies!("localhost", String);
/// let trim = satisfies!(|text| text.trim(), Fn(&str) -> &str);
/// let server = satisfies!({ host, port: 8080 }, { host: &str, port: u16 is 1024.. });
/// assert_eq!((trim(" a "), server.port), ("a", 8080));
/// ```
///
/// ```compile_fail
/// # use satisfies::satisfies;
/// satisfies!({ port: 80 }, { port: u16 is 1024.. });
/// ```
///
/// # Constants
///
/// With braces it declares [constants and statics](guide::literals) that have no type written.
///
/// ```
/// # use satisfies::satisfies;
/// satisfies! {
///     pub const LIMITS = { jobs: 8, retries: 3 } satisfies Record<_, u8 is 1..=64>;
/// }
/// assert_eq!(LIMITS.jobs, 8u8);
/// ```
#[macro_export]
macro_rules! satisfies {
    ($($input:tt)*) => {
        $crate::__private::expand! { satisfies ($crate) { $($input)* } }
    };
}

/// Converts a value to a [target](guide::targets)'s type.
///
/// It takes all that [`satisfies!`] takes for that type, and all that `as` takes, by the first
/// route that fits: the same type, a primitive cast, [`Into`], any other coercion or cast. All but
/// `Into` work in a `const`. As with `as`, a cast may lose data.
///
/// Bounds give an opaque `impl Bounds`. A struct, shape, array or tuple is converted part by part.
/// A shape keeps only its own keys. A struct takes no key that it lacks, as a macro cannot list its
/// fields, and `..base` fills it in.
///
/// ```
/// # use satisfies::as_;
/// #[derive(Default)]
/// struct Server { host: String, port: u16, workers: usize }
///
/// assert_eq!(as_!(300i32, u8), 44);
/// let server = as_!({ host: "localhost", port: 8080, ..Server::default() }, Server);
/// assert_eq!(as_!(server, { port: u32 }).port, 8080u32);
/// ```
///
/// It never invents a missing field, and refuses a target that names no one type.
///
/// ```compile_fail
/// # use satisfies::as_;
/// as_!({ host: "localhost" }, { host: String, port: u16 });
/// ```
#[macro_export]
macro_rules! as_ {
    ($($input:tt)*) => {
        $crate::__private::expand! { as_ ($crate) { $($input)* } }
    };
}

/// Checks a value or a type against a [target](guide::targets), and does nothing else. A constant
/// `bool` needs no target, and a string at the end is the reason that a failure gives.
///
/// A value is neither moved nor run, and the call is an expression of type `()`. With `type`, the
/// call is an item, the type may be unsized, and `for<T>` means for every such `T`.
///
/// ```
/// # use satisfies::assert_satisfies;
/// assert_satisfies!(type str, Sync + !Clone);
/// assert_satisfies!(type for<T: Send> Vec<T>, Send);
/// assert_satisfies!(const size_of::<u64>(), <= 8); // an item, as the two above are
/// assert_satisfies!(const usize::BITS >= u32::BITS, "an id is used as an index");
///
/// let name = String::from("Ada");
/// assert_satisfies!(name.into_bytes(), == Vec<u8>);
/// assert_eq!(name, "Ada");
/// ```
///
/// ```compile_fail
/// # use satisfies::assert_satisfies;
/// assert_satisfies!(type for<T> Vec<T>, Send);
/// ```
///
/// With `mod`, it checks what a module [lacks](guide::testing).
#[macro_export]
macro_rules! assert_satisfies {
    ($($input:tt)*) => {
        $crate::__private::expand! { assert_satisfies ($crate) { $($input)* } }
    };
}

/// Names a [target](guide::targets), which is then used as `Name!`.
///
/// The name behaves as an item does: it has a visibility and docs, `use` imports it, and the names
/// inside it resolve where it is declared. A trailing `satisfies Other` checks that all that fits
/// this target also fits the other.
///
/// ```
/// # use satisfies::{satisfies, target};
/// target! {
///     pub type Logging = { level: Level!, file?: &str };
///     pub type Level = "debug" | "info" | "warn";
///     pub type Quiet = "warn" satisfies Level!;
/// }
/// satisfies!({ level: "info" }, Logging!);
/// ```
///
/// ```compile_fail
/// # use satisfies::target;
/// target! {
///     type Level = "debug" | "info" | "warn";
///     type Quiet = "warn" | "error" satisfies Level!;
/// }
/// ```
#[macro_export]
macro_rules! target {
    ($($input:tt)*) => {
        $crate::__private::expand! { target ($crate) { $($input)* } }
    };
}

/// Checks the item under it against a [target](guide::targets). The item means what it did, and
/// rustdoc shows its target.
///
/// | on | it checks |
/// |---|---|
/// | a struct, enum, union or alias | the type, for every choice of its generics |
/// | a struct, with a target that has keys | its fields, as if they were a literal's |
/// | a function | the function, as a value |
/// | a function or inherent method, with `-> Target` | what it returns; for `async`, the future |
/// | a const or static | its type and its value; for a `static mut`, only its type |
///
/// Add `crate = path` if this crate is not `::satisfies` to you.
///
/// ```
/// # use satisfies::must_satisfy;
/// #[must_satisfy(Send + !Clone)]
/// struct Pool<T: Send>(Vec<T>);
///
/// impl<T: Send> Pool<T> {
///     #[must_satisfy(-> Send)]
///     async fn take(&mut self) -> Option<T> { self.0.pop() }
/// }
///
/// #[must_satisfy(1..=64)]
/// const JOBS: u8 = 8;
/// ```
///
/// ```compile_fail
/// # use satisfies::must_satisfy;
/// #[must_satisfy(Send)]
/// struct Pool<T>(Vec<T>);
/// ```
///
/// [Limits](guide::limits) lists the places where it cannot check.
pub use satisfies_macro::must_satisfy;

/// Records as tables: walk them, and look them up by a string.
///
/// ```
/// use satisfies::satisfies;
/// use satisfies::table::{Key, Table};
///
/// #[derive(Debug, Key, PartialEq)]
/// enum Env { Dev, Prod }
///
/// satisfies! {
///     const TYPES = { "text/html": 1, "image/png": 2 } satisfies Record<_, u8>;
///     const PORTS = { prod: 443, dev: 8080 } satisfies Record<Env, u16>;
/// }
///
/// assert_eq!(TYPES.get("image/png"), Some(&2));
/// assert_eq!(PORTS.iter().next(), Some((Env::Dev, &8080)));
/// ```
///
/// See [tables](guide::literals).
pub mod table {
    pub use satisfies_core::table::{Iter, Key, Keys, StrKey, Table, Values};

    /// Lets a [`Table`] give an enum's variants back as its keys, and lets a check compare and show
    /// them. No variant may have fields.
    ///
    /// If the crate goes by another name, add `#[key(crate = path)]`.
    pub use satisfies_macro::Key;

    #[doc(hidden)]
    pub use crate::__private;
}

/// The manual.
///
/// | guide | read it to |
/// |---|---|
/// | [`constants`](guide::constants) | put ranges, shapes and rules on your configuration and your lists |
/// | [`testing`](guide::testing) | replace compile-fail tests and static_assertions |
/// | [`tour`](guide::tour) | come from TypeScript |
/// | [`literals`](guide::literals) | write constants and lookup tables with no struct |
///
/// | reference | it has |
/// |---|---|
/// | [`targets`](guide::targets), [`rules`](guide::rules), [`grammar`](guide::grammar) | what each form means, and how it is written |
/// | [`errors`](guide::errors) | confusing compiler errors, and their fixes |
/// | [`limits`](guide::limits) | what it cannot do, and what to write instead |
/// | [`performance`](guide::performance), [`compatibility`](guide::compatibility) | figures; toolchains, versions, lints and editors |
#[cfg(any(doc, doctest))]
pub mod guide {
    macro_rules! pages {
        ($($name:ident: $page:expr,)*) => {$(
            #[doc = include_str!("links.md")]
            #[doc = $page]
            pub mod $name {}
        )*};
    }

    pages! {
        compatibility: include_str!("../docs/compatibility.md"),
        constants: include_str!("../docs/constants.md"),
        errors: include_str!("../docs/errors.md"),
        grammar: include_str!("../docs/grammar.md"),
        limits: include_str!("../docs/limits.md"),
        literals: include_str!("../docs/literals.md"),
        performance: include_str!("../docs/performance.md"),
        rules: include_str!("../docs/rules.md"),
        targets: include_str!("../docs/targets.md"),
        testing: include_str!("../docs/testing.md"),
        tour: include_str!("../docs/tour.md"),
    }
}

/// What expansions refer to. Nothing here is public interface.
#[doc(hidden)]
pub mod __private {
    pub use satisfies_core::probe::*;
    pub use satisfies_macro::{
        AllowSerde, ReportCfg, Unadvised, expand, in_a_trait_use_assert_satisfies_on_a_call,
    };
}
