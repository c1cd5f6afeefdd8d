//! The four laws of docs/architecture.md, on generated pairs of value and target.
//!
//! Every program is a function of its own, one to a line, so that one run of the compiler judges a
//! whole batch. `LAW_BATCHES` asks for a longer run.

mod generate;
mod model;
#[path = "../support/mod.rs"]
mod support;

use generate::Random;
use model::{INTEGERS, Spelling, TYPES, Target, Value, fits};

/// The body of a function, and whether it must compile. `None` if it may or may not.
type Trial = (String, Option<bool>);

fn assert_law(make: impl Fn(&mut Random) -> Option<Trial> + Sync) {
    const TRIALS: usize = 200;
    let batches = std::env::var("LAW_BATCHES").map_or(4, |count| count.parse().unwrap());
    support::check_all(&(0..batches).collect::<Vec<u64>>(), |&seed| {
        let mut random = Random(seed);
        let trials: Vec<Trial> =
            std::iter::repeat_with(|| make(&mut random)).flatten().take(TRIALS).collect();
        let lines = trials
            .iter()
            .enumerate()
            .map(|(index, (body, _))| format!("\nfn f{index}() {{ {body} }}"));
        let errors = support::check(&(model::prelude() + &lines.collect::<String>()));
        let (mut wrong, mut accepted) = (String::new(), 0);
        for ((body, verdict), line) in trials.iter().zip(2..) {
            let error = errors.iter().find(|error| error.line == line);
            accepted += usize::from(error.is_none());
            if verdict.is_some_and(|it| it != error.is_none()) {
                wrong += &format!(
                    "seed {seed}: {body}\n    {}\n",
                    error.map_or("accepted", |it| &it.words).replace('\n', "; ")
                );
            }
        }
        assert!(accepted > TRIALS / 8, "only {accepted} compile, which shows little");
        if wrong.is_empty() { Ok(()) } else { Err(wrong) }
    });
}

fn is_bare(value: &Value) -> bool {
    matches!(value, Value::Small(_, Spelling::Bare))
}

fn is_object(value: &Value) -> bool {
    matches!(value, Value::Object(_))
}

/// A bare number takes the type of the first member that is asked about it, whatever else that
/// member then fails on. So the model is only sure of one that several members cannot claim.
fn is_claimed_twice(value: &Value, target: &Target) -> bool {
    value.has(is_bare) && !is_bare(value) && target.to_string().contains('|')
}

#[test]
fn a_pair_gets_one_verdict_everywhere() {
    assert_law(|random| {
        let value = random.value(2);
        let target = random.target(&value);
        let spells_types = !value.has(|it| {
            is_bare(it) || matches!(it, Value::Typed(_) | Value::Small(_, Spelling::Indexed))
        });
        let body = match random.below(8) {
            0 => format!("satisfies!({value}, {target});"),
            1 => format!("assert_satisfies!({value}, {target});"),
            2 => format!("satisfies!({{ key: {value} }}, {{ key: {target} }});"),
            3 => format!("satisfies!([{value}], [{target}]);"),
            4 => format!("target! {{ type T = {target}; }} satisfies!({value}, T!);"),
            5 if !value.has(is_object) => format!("pass!({value}, {target});"),
            6 if spells_types => format!("satisfies! {{ const C = {value} satisfies {target}; }}"),
            _ => format!("const _: () = std::mem::forget(satisfies!({value}, {target}));"),
        };
        let fits = fits(&value, &target);
        Some((body, (!fits || !is_claimed_twice(&value, &target)).then_some(fits)))
    });
}

#[test]
fn what_fits_a_target_fits_a_union_with_it() {
    assert_law(|random| {
        let value = random.value(2);
        let mut members = vec![random.of_same_form(&value), random.other_member(&value)];
        let is_trial = fits(&value, &members[0]);
        members.rotate_left(random.below(2));
        let union = Target::Union(members);
        (is_trial && !is_claimed_twice(&value, &union))
            .then(|| (format!("satisfies!({value}, {union});"), Some(true)))
    });
}

#[test]
fn the_value_checked_is_the_value_returned() {
    assert_law(|random| {
        let value = random.value(1);
        let target = random.target(&value);
        if is_bare(&value) {
            // Used as one type, the number must fit as that type.
            let ty = &TYPES[random.below(INTEGERS)];
            let fits_as_used = fits(&Value::Typed(ty), &target)
                || fits(&value, &target) && target.to_string().contains("..");
            return Some((
                format!("let _: {} = satisfies!({value}, {target});", ty.name),
                (!fits_as_used).then_some(false),
            ));
        }
        if !fits(&value, &target) || value.has(is_bare) || value.has(is_object) {
            return None;
        }
        let body = match &target {
            Target::Type(ty) | Target::Alias(ty) if random.one_in(2) => {
                format!("let _: {} = as_!({value}, {target});", ty.name)
            }
            _ => {
                format!("let mut it = satisfies!({value}, {target}); same(&mut it, &mut {value});")
            }
        };
        Some((body, Some(true)))
    });
}

#[test]
fn what_fits_the_narrower_target_fits_the_wider() {
    assert_law(|random| {
        let value = random.value(2);
        let (narrow, wide) = (random.narrowest(&value), random.target(&value));
        Some((
            format!("target! {{ type T = {narrow} satisfies {wide}; }}"),
            (!fits(&value, &wide)).then_some(false),
        ))
    });
}
