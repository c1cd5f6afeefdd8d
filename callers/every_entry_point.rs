// Every entry point and kind of target, in Rust that each edition accepts. Callers include it.

use core::fmt::{Debug, Display};

/// A trait that is named bare.
pub trait Marked {}

impl Marked for u8 {}

/// The keys of a record.
#[derive(Clone, Copy, Debug)]
#[must_satisfy(Copy + Send + !Display)]
pub enum Env {
    /// A developer's machine.
    Dev,
    /// The real thing.
    Prod,
}

/// A struct that literals are checked against.
#[derive(Clone, Copy, Debug)]
#[must_satisfy({ port: u32, name: Display })]
pub struct Server<'a> {
    /// Where it listens.
    pub port: u16,
    /// What it is called.
    pub name: &'a str,
}

impl Server<'_> {
    /// The port, plus an offset.
    #[must_use]
    #[must_satisfy(-> u32)]
    pub const fn shifted(&self, offset: u16) -> u16 {
        self.port + offset
    }
}

#[must_satisfy(1..=64)]
const JOBS: u8 = 8;

#[must_satisfy(Fn(u8) -> u8)]
#[must_satisfy(-> Copy)]
const fn double(number: u8) -> u8 {
    number * 2
}

#[must_satisfy(-> Clone)]
fn up_to(limit: u8) -> impl Iterator<Item = u8> + Clone {
    0..limit
}

target! {
    /// A level of logging.
    pub type Level = "debug" | "info" satisfies &str;
    /// The settings of a service.
    pub type Settings = { level: Level!, jobs: Jobs!, ports: Record<Env, u16>, tag?: Marked };
    type Jobs = u8 is n if n.is_power_of_two();
    type Small = 1..=JOBS satisfies 0..100;
    type Shown = Display + Copy satisfies Display;
    type Parsed = Result<_, ()>;
}

satisfies! {
    /// Checked against a named shape.
    pub const SETTINGS = { level: "info", jobs: JOBS, ports: { dev: 8080, prod: 443 } }
        satisfies Settings!;
    /// Checked against a struct.
    pub static MAIN = { port: 80u16, name: "main" } satisfies Server<'static>;
    const WEIGHTS = [1, 2] satisfies [u8 is 1..];
}

/// A struct with a const parameter.
#[derive(Clone, Copy, Debug)]
pub struct Lanes<const N: usize>;

impl<const N: usize> Lanes<N> {
    /// The number of the last lane.
    #[must_satisfy(..8)]
    pub const LAST: usize = N - 1;
}

// Here syn has none of its optional features.
assert_satisfies!(type Lanes<2>, == Lanes<{ if JOBS > 0 { 2 } else { 1 } }>);
assert_satisfies!(type str, Debug + !Copy);
assert_satisfies!(type u8, Marked);
assert_satisfies!(type Env, Copy);
assert_satisfies!(type for<'a, T: Sync> &'a T, Send);

fn values() -> u32 {
    let byte = satisfies!(double(1), u32);
    let byte = satisfies!(satisfies!(byte, Marked), Send + !Iterator);
    let byte = satisfies!(satisfies!(byte, == u8), &str | Display);
    let count = satisfies!(|number| number.count_ones() * 2, fn(u8) -> u32);
    let small = satisfies!(JOBS - 1, Small!);
    let parsed = satisfies!(Ok(small), Parsed!);
    assert_satisfies!(parsed, Copy);
    assert_satisfies!(SETTINGS, { level: Level!, ports: { dev: u16 is 1.. } });
    count(byte) + as_!(parsed.unwrap_or(0), u32) + as_!(up_to(2).count(), u32)
}

fn literals() -> u32 {
    let name = "a";
    let server = satisfies!({ port: 1, name, #[cfg(any())] off: 0 }, Server<'_>);
    let server = satisfies!({ port: server.port }, Partial<Server<'_>>);
    let built = as_!({ port: server.port, name }, Server<'_>);
    let picked = as_!(built, { port: u32 });
    let list = satisfies!([{ Dev: (1, 'a') }], [Partial<Record<Env, (u8, char)>>]);
    let converted = as_!({ dev: 1u8, prod: WEIGHTS[1] }, Record<Env, u32>);
    let _shown = as_!(list[0].get(Env::Dev).is_some(), Shown!);
    picked.port + converted[Env::Prod] + as_!(as_!(MAIN, Server<'_>).shifted(1), u32)
}

target! {
    type Ordered = { least: u8, most: u8 } is pair if pair.least <= pair.most;
}

satisfies! {
    /// Built as its written type.
    pub const SPARE: Server<'static> = { port: 81, name: "spare" } satisfies { port: 1..=4 * 100, .. };
    const LIMITS = { range: { least: 1, most: 2 }, pin: Some(3), peers: &[{ id: 1 }] }
        satisfies { range: Ordered!, pin: Option<u8 is 1..>, peers: &[{ id: u8 }] };
    const WIDER = { range: { most: 9, ..LIMITS.range }, pin: None, ..LIMITS } satisfies { range: Ordered!, .. };
}

assert_satisfies!(const SPARE.port, 1.., "zero means any port");
assert_satisfies!(const SPARE.port, 9 * 9);
assert_satisfies!(const JOBS, _ is JOBS);
assert_satisfies!(const JOBS.is_power_of_two());
assert_satisfies!(const JOBS.is_power_of_two(), "it is used as a mask");
assert_satisfies!(const JOBS > 1 && (SPARE.name == MAIN.name || SPARE.port > MAIN.port));
assert_satisfies!(const TURN != Turn::Left);

/// An enum that a condition can read.
#[derive(Clone, Copy, Debug, satisfies::table::Key)]
#[repr(u8)]
pub enum Turn {
    /// One way.
    Left = 1,
    /// The other.
    Right,
}

const TURN: Turn = Turn::Right;

fn structs() -> bool {
    let server = satisfies!(Server { port: 2, ..SPARE }, { port: 1.., name: &str });
    let server = satisfies!({ port: 3, ..server }, Server<'_>);
    server.port == 3 && ROUTES.each_ref()[1].cached && STEPS[0].help.is_none() && WIDER.pin.is_none() && WIDER.peers[0].id == LIMITS.range.least
}

target! {
    type Route = { path: &str } & { cached: bool = false, jobs: u8 = JOBS };
}

satisfies! {
    /// A table with keys that are no names.
    pub const ROUTES = { "/": { path: "a" }, 404: { path: "b", cached: true } } satisfies Record<_, Route!>;
    const STEPS = [{ id: 1u8 }, { id: 2, help: "a" }] satisfies _;
}

assert_satisfies!(const ROUTES, Record<_, { jobs: 1.. }>);

target! {
    type Path = starts_with('/') & chars(not(' ')) & len(1..=8) | "*";
    type Turns = [Turn] & covers(Turn) & indexed(|turn| *turn as u8 - Turn::Left as u8);
}

#[must_satisfy([Path!] & unique() & sorted(|path| (path.len(), *path)))]
const PATHS: &[&str] = &["*", "/", "/feed"];

assert_satisfies!(const [Turn::Left, Turn::Right], Turns!);
assert_satisfies!(const PATHS, disjoint(|path| path.len()..path.len()));
assert_satisfies!(const LIMITS.range, { least: _, most: power_of_two() } & disjoint_bits());
assert_satisfies!(const ROUTES, unique(|route| route.path));

const SHARES: [u8; 2] = [60, 40];

assert_satisfies!(const "/feed", one_of(PATHS), concat!("see ", stringify!(PATHS)));
assert_satisfies!(const SHARES, sum(100) & sorted(|share| core::cmp::Reverse(*share)) & len(1 << 1));
assert_satisfies!(const (1..SHARES.len()).all(|i| SHARES[i] < SHARES[i - 1]) && SHARES == [60, 40]);
assert_satisfies!(const [b"ab", b"ac"], [starts_with(b"a")] & unique());
assert_satisfies!(const [('a', 'f'), ('0', '9')], disjoint(|class| class.0..=class.1));
assert_satisfies!(type Turn, Copy & size(1) & align(multiple_of(1)));

satisfies! {
    const LABELS = { port: "Port", name: "Name" } satisfies Record<keyof Server<'_>, &str>;
    const UNNAMED = { port: 1u16 } satisfies Omit<Server<'_>, "name">;
}

assert_satisfies!(const "port", keyof Server<'_>);
assert_satisfies!(const UNNAMED.port > 0 && LABELS.port != LABELS.name);

target! {
    /// A port that may be left out.
    type Spare = None | Some(> 1023 & != 8080);
    /// Any way but back.
    type Forward = Turn::Left | Turn::Right;
}

assert_satisfies!(const (Some(2000_u16), Turn::Left, 0_u8), (Spare!, Forward! & != Turn::Right, ..));
assert_satisfies!(const PATHS, [starts_with('*' | '/') & !ends_with("x")] & |paths| paths.len() > 1);
assert_satisfies!(const SHARES.iter().any(|share| *share > 50) && Turn::Left != Turn::Right);
assert_satisfies!(const SHARES, not([< 50]));
assert_satisfies!(const SHARES, len(<= 15));
assert_satisfies!(type Turn, != u8);
assert_satisfies!(const [SHARES, [1, 2]], flat(unique() & len(4)) & [[one_of(flat([SHARES, [1, 2]]))]]);
assert_satisfies!(const PATHS, unique(|path| if *path == "*" { None } else { Some(*path) }));

/// A token that is tied to one arena.
#[must_satisfy(invariant('id) & covariant('a) & !Copy)]
#[derive(Debug)]
pub struct Brand<'id, 'a, T>(core::marker::PhantomData<fn(&'id ()) -> &'id ()>, pub &'a T);

assert_satisfies!(type Turn, lacks(Back) & lacks(Brand::<u8>::reverse));
assert_satisfies!(mod self, lacks(reverse) & lacks(Reverse));

impl<T> Brand<'_, '_, T> {
    /// Only a brand has this.
    pub const fn reverse() {}
}

/// Its type shows no `T` that is `Send`.
#[must_satisfy(-> !Send)]
#[must_satisfy(!Fn(*const u8))]
pub const fn pinned<T: Copy + Sync>(value: &T) -> *const T
where
    Option<T>: Copy,
{
    value
}

assert_satisfies!(const str::trim, Fn(&str) -> _ + !Fn(u8));
assert_satisfies!(type for<T> Brand<'_, '_, T>, !Clone);

impl Turn {

    /// Checked by a copy, as it does not mention its `impl`.
    #[must_satisfy(-> Send)]
    #[must_use]
    pub fn count() -> impl Copy {
        2_u8
    }

    /// Measured beside a method.
    #[must_satisfy(-> size(..=8))]
    #[must_use]
    pub fn hidden(self) -> impl Copy {
        self
    }
}

/// Runs it all. The answer is 538.
#[must_use]
pub fn total() -> u32 {
    values() + literals() + u32::from(!structs()) + u32::from(*SETTINGS.ports.at(Env::Prod))
}
