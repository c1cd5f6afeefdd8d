//! The laws of docs/architecture.md, on generated pairs of value and target.
//!
//! Every program is a function of its own, one to a line, so that one run of the compiler judges a
//! whole batch. `LAW_BATCHES` asks for a longer run.

mod api;
mod conditions;
mod constants;
mod generate;
mod leaves;
mod model;
mod rules;
mod secrets;
mod source;
mod spellings;
#[path = "../support/mod.rs"]
mod support;

use constants::Around;
use generate::Random;
use model::{INTEGERS, Presence, RowForm, Spelling, TYPES, Target, Value, fits};
use source::declarations;

const TRIALS: usize = 200;

/// The body of a function, and whether it must compile. `None` if it may or may not.
type Trial = (String, Option<bool>);

/// Calls `judge` with the trials of each seed.
fn for_each_batch<T>(
    make: impl Fn(&mut Random) -> Option<T> + Sync,
    judge: impl Fn(Vec<T>) -> String + Sync,
) {
    let batches = std::env::var("LAW_BATCHES").map_or(4, |count| count.parse().unwrap());
    support::check_all(&(0..batches).collect::<Vec<u64>>(), |&seed| {
        let mut random = Random::new(seed);
        let wrong =
            judge(std::iter::repeat_with(|| make(&mut random)).flatten().take(TRIALS).collect());
        if wrong.is_empty() { Ok(()) } else { Err(format!("seed {seed}:\n{wrong}")) }
    });
}

/// The first body is on line 2.
fn program<'a>(bodies: impl Iterator<Item = &'a String>) -> String {
    let functions = bodies.enumerate().map(|(index, body)| format!("\nfn f{index}() {{ {body} }}"));
    source::prelude() + &functions.collect::<String>()
}

/// The first error of each body. One error can hide another, so the rest are compiled again.
/// Those that are accepted must have no warning.
fn first_errors(bodies: &[&String]) -> Vec<Option<String>> {
    let mut found = vec![None; bodies.len()];
    let blank = String::new();
    loop {
        let rest = bodies.iter().zip(&found).map(|(body, error)| match error {
            None => *body,
            Some(_) => &blank,
        });
        let (errors, warnings) = support::check_with_warnings(&program(rest));
        if errors.is_empty() {
            assert!(
                warnings.is_empty(),
                "{}",
                support::rendered(&warnings[..warnings.len().min(3)])
            );
            return found;
        }
        for error in errors {
            assert!(error.line > 1, "{}", error.rendered);
            found[error.line - 2].get_or_insert(error.words);
        }
    }
}

fn assert_law(make: impl Fn(&mut Random) -> Option<Trial> + Sync) {
    for_each_batch(make, |trials| {
        let errors = first_errors(&trials.iter().map(|it| &it.0).collect::<Vec<_>>());
        let mut wrong = String::new();
        let mut accepted = 0;
        for ((body, verdict), error) in trials.iter().zip(errors) {
            accepted += usize::from(error.is_none());
            if verdict.is_some_and(|it| it != error.is_none()) {
                let found = error.as_deref().unwrap_or("accepted").replace('\n', "; ");
                wrong += &format!("{body}\n    {found}\n");
            }
        }
        assert!(accepted > TRIALS / 8, "only {accepted} compile, which shows little");
        wrong
    });
}

fn is_bare(value: &Value) -> bool {
    matches!(value, Value::Small(_, Spelling::Bare))
}

fn is_object(value: &Value) -> bool {
    matches!(value, Value::Object(_) | Value::Row(RowForm::Spread, ..))
}

fn is_union(target: &Target) -> bool {
    // A slice is written with one.
    matches!(target, Target::Union(_) | Target::Slice(_))
}

/// Whether a pair that fits may still be refused, as "Unions" in docs/limits.md says.
fn is_past_a_limit(value: &Value, target: &Target) -> bool {
    // A bare number takes the type of the first member that is asked about it.
    let is_claimed_twice = value.has(is_bare) && !is_bare(value);
    let needs_literal = value.has(|it| matches!(it, Value::Row(..)));
    let cannot_be_asked = target.has(|it| match it {
        Target::Shape { properties, .. } => properties.iter().any(|it| it.1 == Presence::Defaulted),
        // A pointer may be the one uncommon coercion that is tried.
        Target::Type(ty) | Target::Alias(ty) => ["*const u8", "&String"].contains(&ty.name),
        _ => matches!(it, Target::EnumRecord(_)),
    });
    target.has(is_union) && (is_claimed_twice || needs_literal || cannot_be_asked)
}

#[test]
fn a_pair_gets_one_verdict_everywhere() {
    assert_law(|random| {
        let value = random.value(2);
        let target = random.target(&value);
        let is_constant = !value.has(|it| matches!(it, Value::Vec(_)));
        let spells_types = !value.has(|it| {
            use Value::{None, Row, Small, Typed};
            matches!(it, Typed(_) | Row(..) | None | Small(_, Spelling::Bare | Spelling::Indexed))
        });
        let body = match (random.below(12), value.written_type()) {
            (0, _) => format!("assert_satisfies!({value}, {target});"),
            (1, _) => format!("satisfies!({{ key: {value} }}, {{ key: {target} }});"),
            (2, _) => format!("satisfies!([{value}], [{target}]);"),
            (3, _) => format!("target! {{ type T = {target}; }} satisfies!({value}, T!);"),
            (4, _) if !value.has(is_object) => format!("pass!({value}, {target});"),
            (5, _) if is_constant => {
                format!("const _: () = std::mem::forget(satisfies!({value}, {target}));")
            }
            (6 | 7, _) if is_constant && spells_types => {
                format!("satisfies! {{ const C = {value} satisfies {target}; }}")
            }
            (7 | 8, Some(ty)) => {
                format!("satisfies! {{ const C: {ty} = {value} satisfies {target}; }}")
            }
            (9 | 10, Some(ty)) => format!("#[must_satisfy({target})] const C: {ty} = {value};"),
            (11, _) => format!(r#"satisfies!({value}, {target}, "why");"#),
            _ => format!("satisfies!({value}, {target});"),
        };
        let fits = fits(&value, &target);
        let verdict = (!fits || !is_past_a_limit(&value, &target)).then_some(fits);
        Some((declarations(&[&target]) + &body, verdict))
    });
}

#[test]
fn a_condition_gets_the_verdict_that_rust_would_give() {
    assert_law(|random| {
        let (condition, holds) = conditions::condition(random, 3);
        let body = match random.below(4) {
            0 => format!("assert_satisfies!(const {condition});"),
            1 => format!(r#"assert_satisfies!({condition}, "why");"#),
            2 => format!("satisfies!((), () is _ if {condition});"),
            _ => format!("target! {{ type T = u8 is _ if {condition}; }} satisfies!(1, T!);"),
        };
        Some((body, Some(holds)))
    });
}

#[test]
fn a_check_adds_no_warning_to_code_that_had_none() {
    assert_law(|random| {
        let guard = conditions::with_no_warning(random);
        let check = match random.below(5) {
            0 => format!("#[must_satisfy(_ is f if {guard})] const C: Fifo = FIFO;"),
            1 => format!("let _ = satisfies!(FIFO, Fifo is f if {guard});"),
            2 => format!(
                "target! {{ type T = Fifo is f if {guard}; }} assert_satisfies!(const FIFO, T!);"
            ),
            3 => format!(
                "struct Port; impl Port {{ const OWN: Fifo = FIFO; \
                 #[must_satisfy(_ is f if {guard})] const C: Fifo = Self::OWN; }}"
            ),
            _ => format!("assert_satisfies!(const {});", guard.replace("f.", "FIFO.")),
        };
        let plain = format!(
            "const fn plain(f: Fifo) -> u8 {{ match f {{ f if {guard} => f.used, _ => 0 }} }}"
        );
        let forbidden = "#[forbid(arithmetic_overflow, unconditional_panic)]";
        Some((format!("{forbidden} fn strict() {{ {plain} {check} }}"), Some(true)))
    });
}

#[test]
fn a_rule_gets_the_verdict_that_the_standard_library_would_give() {
    assert_law(|random| {
        let rules::Pair { value, ty, target, holds } = rules::pair(random);
        let body = match random.below(7) {
            0 => format!("assert_satisfies!(const {value}, {target});"),
            1 => format!("const C: {ty} = {value}; satisfies!(C, {target});"),
            2 => format!("#[must_satisfy({target})] const C: {ty} = {value};"),
            3 => format!("target! {{ type T = {target}; }} satisfies!({value}, T!);"),
            4 => format!("satisfies!({{ key: {value} }}, {{ key: {target} }});"),
            5 => format!("const C: [{ty}; 1] = [{value}]; satisfies!(C, [{target}]);"),
            _ => format!("pass!({value}, {target});"),
        };
        Some((body, Some(holds)))
    });
}

#[test]
fn a_short_form_gets_the_verdict_of_what_it_means() {
    for_each_batch(
        |random| Some(spellings::pair(random)),
        |pairs| {
            let [short, long] = [0, 1]
                .map(|side| first_errors(&pairs.iter().map(|it| &it[side]).collect::<Vec<_>>()));
            let accepted = long.iter().filter(|it| it.is_none()).count();
            assert!((TRIALS / 4..TRIALS * 3 / 4).contains(&accepted), "{accepted} compile");
            let differs = |place: &usize| short[*place].is_some() != long[*place].is_some();
            let describe = |place: usize| {
                format!(
                    "{:?}\n    {:?}\n",
                    pairs[place],
                    short[place].as_ref().or(long[place].as_ref())
                )
            };
            (0..TRIALS).filter(differs).map(describe).collect()
        },
    );
}

#[test]
fn the_keys_of_a_struct_are_those_of_its_shape() {
    const FORMS: [(&str, &[&str], bool); 6] = [
        (r#"Pick<@, "a">"#, &["a"], false),
        (r#"Omit<@, "a">"#, &["b"], false),
        (r#"Partial<Omit<@, "b">>"#, &["a"], true),
        ("Record<keyof @, _>", &["a", "b"], false),
        ("Partial<Record<keyof @, _>>", &["a", "b"], true),
        (r#"Record<Exclude<keyof @, "a">, _>"#, &["b"], false),
    ];
    assert_law(|random| {
        let (form, wanted, is_partial) = random.pick(&FORMS);
        let whole = random.pick(&["Row", "{ a: u8, b: &str }"]);
        let mut fields = vec![("a", "1"), ("b", "TEXT"), ("c", "1")];
        fields.retain(|it| wanted.contains(&it.0) != random.one_in(4));
        let fits = fields.iter().all(|it| wanted.contains(&it.0))
            && (is_partial || fields.len() == wanted.len());
        let value: String = fields.iter().map(|(key, value)| format!("{key}: {value},")).collect();
        let target = form.replace('@', whole);
        let body = if random.one_in(2) {
            format!("satisfies!({{ {value} }}, {target});")
        } else {
            format!("target! {{ type T = {target}; }} satisfies!({{ {value} }}, T!);")
        };
        Some((body, Some(fits)))
    });
}

#[test]
fn a_check_is_never_lost_in_the_forms_around_it() {
    /// A value, its target and its type, around those of a part.
    const FORMS: [[&str; 3]; 12] = [
        ["[@]", "[@]", "[@; 1]"],
        ["[@; 2]", "[@; 2]", "[@; 2]"],
        ["(@, 1u8)", "(@, _)", "(@, u8)"],
        ["Some((@,))", "Option<(@,) | { never: _ }>", "Option<(@,)>"],
        ["&[@]", "&[@ | { never: _ }]", "&[@]"],
        ["Holder { held: @, mark: 1 }", "{ held: @ }", "Holder<@>"],
        ["Holder { held: @, mark: 1 }", "{ held: @, mark: 1.. } & Copy", "Holder<@>"],
        ["Holder { mark: 2, ..holder(@) }", "{ held: @ }", "Holder<@>"],
        ["holder(@)", "{ held: @ }", "Holder<@>"],
        ["[@]", "[@] & len(1)", "[@; 1]"],
        ["{ key: @ }", "{ key: @ }", ""],
        ["{ key: @ }", "Record<_, @>", ""],
    ];
    const LEAVES: [[&str; 2]; 5] = [
        ["== u8", "== bool"],
        ["impl Copy", "!Copy"],
        ["(1..)", "(9..)"],
        ["(u8 is n if n > 1)", "(u8 is n if n > 9)"],
        ["power_of_two()", "multiple_of(3)"],
    ];
    assert_law(|random| {
        let fits = random.one_in(2);
        let leaf = random.pick(&LEAVES)[usize::from(!fits)];
        let mut all = [random.pick(&["2u8", "SMALL[2]"]), leaf, "u8"].map(str::to_owned);
        for _ in 0..=random.below(3) {
            let form = random.pick(&FORMS);
            // An object literal has no type to write, and stands only in another literal.
            if all[2].is_empty() && form[0].contains("older") {
                return None;
            }
            let has_type = !all[2].is_empty();
            all = [0, 1, 2].map(|it| form[it].replace('@', &all[it]));
            all[2].retain(|_| has_type);
        }
        let [value, target, ty] = all;
        let body = match random.below(if ty.is_empty() { 3 } else { 6 }) {
            0 => format!("satisfies!({value}, {target});"),
            1 => format!("assert_satisfies!({value}, {target});"),
            2 => format!("target! {{ type T = {target}; }} satisfies!({value}, T!);"),
            3 => format!("#[must_satisfy({target})] const ALL: {ty} = {value};"),
            4 => format!("#[must_satisfy({target})] static ALL: {ty} = {value};"),
            _ => format!("satisfies! {{ const ALL: {ty} = {value} satisfies {target}; }}"),
        };
        Some((body, (!fits).then_some(false)))
    });
}

/// The exceptions to the first and the fourth law: `Option<u16>` is one Rust type, and narrowing
/// speaks only of literals.
#[test]
fn two_pairs_get_two_verdicts() {
    let compiles = |body: &str| support::check(&program([body.to_owned()].iter())).is_empty();
    assert!(!compiles("satisfies!(Some(1u8), Option<u16>);"));
    assert!(compiles("target! { type W = u16; } satisfies!(Some(1u8), Option<W!>);"));

    assert!(compiles("target! { type T = { a: u8 } satisfies Record<_, u8>; }"));
    assert!(compiles("satisfies!(row(1, TEXT), { a: u8 });"));
    assert!(!compiles("satisfies!(row(1, TEXT), Record<_, u8>);"));
}

#[test]
fn what_fits_a_target_fits_a_union_with_it() {
    assert_law(|random| {
        let value = random.value(2);
        let mut members = vec![random.of_same_form(&value), random.other_member(&value)];
        let is_trial = fits(&value, &members[0]) && !value.has(|it| matches!(it, Value::None));
        members.rotate_left(random.below(2));
        let union = Target::Union(members);
        let body = format!("{} satisfies!({value}, {union});", declarations(&[&union]));
        (is_trial && !is_past_a_limit(&value, &union)).then_some((body, Some(true)))
    });
}

#[test]
fn the_value_checked_is_the_value_returned() {
    assert_law(|random| {
        let value = random.value(1);
        let target = random.target(&value);
        let names = declarations(&[&target]);
        if is_bare(&value) {
            // Used as one type, the number must fit as that type.
            let ty = &TYPES[random.below(INTEGERS)];
            let is_about_values = target.has(|it| {
                matches!(it, Target::Range(..) | Target::Computed(_) | Target::AtLeast { .. })
            });
            let fits_as_used =
                fits(&Value::Typed(ty), &target) || fits(&value, &target) && is_about_values;
            let body = format!("{names} let _: {} = satisfies!({value}, {target});", ty.name);
            return Some((body, (!fits_as_used).then_some(false)));
        }
        let is_plain_rust = !value.has(is_bare) && !value.has(is_object);
        if !fits(&value, &target) || !is_plain_rust || is_past_a_limit(&value, &target) {
            return None;
        }
        let body = match &target {
            Target::Type(ty) | Target::Alias(ty) if random.one_in(2) => {
                format!("let _: {} = as_!({value}, {target});", ty.name)
            }
            _ => {
                format!("same(&mut satisfies!({value}, {target}), &mut {value});")
            }
        };
        Some((names + &body, Some(true)))
    });
}

#[test]
fn what_fits_the_narrower_target_fits_the_wider() {
    assert_law(|random| {
        let value = random.value(2);
        let (narrow, wide) = (random.narrowest(&value), random.target(&value));
        let names = declarations(&[&narrow, &wide]);
        let body = format!("{names} target! {{ type T = {narrow} satisfies {wide}; }}");
        // `{ a, ..base }` is more than a `Row`: it may have no key that the target lacks.
        let is_spread = value.has(|it| matches!(it, Value::Row(RowForm::Spread, ..)));
        (!is_spread).then(|| (body, (!fits(&value, &wide)).then_some(false)))
    });
}

#[test]
fn what_comes_back_is_what_was_written_and_each_part_runs_once() {
    let make = |random: &mut Random| {
        random.spellings = &[Spelling::Counted, Spelling::Counted, Spelling::Indexed];
        let value = random.value(2);
        let target = random.target(&value);
        // A borrowed list of calls lasts only as long as the statement, as with `identity`.
        let body = format!(
            "{} match satisfies!({value}, {target}) {{ it => {{ {} }} }} \
             assert_eq!(COUNTED.take(), {:?} as [u8; {}]);",
            declarations(&[&target]),
            value.assertions("it"),
            value.counted(),
            value.counted().len(),
        );
        (fits(&value, &target) && !is_past_a_limit(&value, &target)).then_some(body)
    };
    for_each_batch(make, |bodies| {
        let calls: String = (0..TRIALS).map(|index| format!("f{index}();")).collect();
        support::run(&format!("{} fn main() {{ {calls} }}", program(bodies.iter())))
    });
}

#[test]
fn what_no_check_reads_has_no_say() {
    assert_law(|random| {
        let holds = random.one_in(2);
        let around = constants::around(random);
        let checked = constants::checked(random, holds);
        let (declaration, whole) = constants::beside_bystander(random, &checked, around);
        Some((declaration + &constants::placed(random, &whole, around), Some(holds)))
    });
}

#[test]
fn a_constant_has_one_verdict_however_it_is_spelled() {
    assert_law(|random| {
        let holds = random.one_in(2);
        let around = constants::around(random);
        let checked = constants::checked(random, holds);
        Some((constants::placed(random, &checked, around), Some(holds)))
    });
}

#[test]
fn every_leaf_counts() {
    assert_law(|random| {
        let seed = random.below(1 << 30) as u64;
        let depth = random.below(3);
        let mut passing = leaves::Builder::new(seed, None);
        passing.checked(depth);
        let false_leaf = (!random.one_in(3)).then(|| random.below(passing.leaves));
        let checked = leaves::Builder::new(seed, false_leaf).checked(depth);
        let body = if random.one_in(4) {
            format!("assert_satisfies!(const {}, {});", checked.value, checked.target)
        } else {
            constants::placed(random, &checked, Around::Nothing)
        };
        // A union may be refused, as "Unions" in docs/limits.md says.
        let has_union = checked.target.contains("9..") || checked.target.contains("&str");
        Some((body, (false_leaf.is_some() || !has_union).then_some(false_leaf.is_none())))
    });
}

#[test]
fn every_check_on_an_api_can_fail() {
    assert_law(|random| {
        let is_broken = random.one_in(2);
        Some((api::program(random, is_broken), Some(!is_broken)))
    });
}

#[test]
fn an_error_quotes_no_text_that_the_check_does_not_spell() {
    for_each_batch(
        |random| Some(secrets::failing_check(random)),
        |bodies| {
            let errors = first_errors(&bodies.iter().collect::<Vec<_>>());
            let mut wrong = String::new();
            for (body, error) in bodies.iter().zip(errors) {
                let error = error.unwrap_or_default();
                let leaks = secrets::TELLTALES.iter().any(|it| error.contains(it));
                if leaks || !error.contains("evaluation") {
                    wrong += &format!("{body}\n    {error}\n");
                }
            }
            wrong
        },
    );
}
