//! Keys whose values have the types of a struct's fields: a struct expression, a literal that is
//! built as a struct, and a literal with a `..base`.

use super::{Check, Checker, Mode, object, opaque};
use crate::lists::CollectVec;
use crate::plan::Step;
use crate::plan::check::mistakes::key_mismatch::Matched;
use crate::resolve::{Kind, Property, Shape, Subject};
use crate::syntax::{Form, Key};
use std::rc::Rc;

pub fn check_fields(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject) {
    let target = check.target.clone();
    let keys = subject.keys();
    let at = subject.node.at;
    let is_literal = matches!(subject.node.form, Form::Object { .. });
    let base = subject.base();
    if matches!(&*target.kind, Kind::Shape(shape) if shape.record_values.is_some()) {
        let names = keys.iter().filter(|it| !it.is_odd).cloned().collect_vec();
        check.demands.steps.append(&mut names.iter().filter_map(Step::written_key).collect_vec());
    }
    let targets = match &*target.kind {
        Kind::Shape(shape @ Shape { record_values: Some(_), .. })
            if base.is_some() && shape.properties.iter().any(|it| it.is_optional) =>
        {
            return opaque::check_by_type(checker, check, subject, Mode::Opaque);
        }
        Kind::Shape(shape) if base.is_some() || !is_literal && shape.record_values.is_none() => {
            // A struct expression may have more keys, as any value may.
            let shape = Shape {
                is_open: shape.is_open || !is_literal && shape.record_values.is_none(),
                ..shape.clone()
            };
            let mut matched = Matched::new(&keys, &shape);
            let absent = std::mem::take(&mut matched.absent);
            matched.report_unknown(check, &absent);
            let source = base.unwrap_or(subject);
            let mut rest = Check::new(&target);
            for property in
                absent.iter().filter(|it| !it.is_optional || base.is_some() && !it.target.is_any())
            {
                // In `Row { id: 1 }` against `{ di: u8 }` there is no base to blame, so blame the
                // `di`.
                let span = base.map_or(property.key.span, |it| it.node.at.start);
                let key = Key {
                    invites_advice: base.is_none() && target.name.is_none(),
                    ..property.key.clone()
                };
                let property = Property { key, ..Property::clone(property) };
                opaque::add_key(checker, &mut rest, source, Mode::Opaque, &property, span);
            }
            match base {
                Some(_) => check.add_part(keys.len(), Rc::new(rest)),
                None => check.include(&rest),
            }
            if let Some(keys) = base.and_then(|_| opaque::listed_keys(&shape)) {
                check.ask(Step::Table(keys));
            }
            matched.targets()
        }
        Kind::Record(record) if base.is_some() => {
            // The whole table is checked once it is built. But a wrong literal in it, as in `{ a:
            // 0, ..BASE }` against `Record<_, 1..>`, gets an error of its own.
            for (place, part) in subject.parts.iter().enumerate().take(keys.len()) {
                let part = checker.check(part, &record.values, Mode::TypeFromContext);
                if !part.errors.is_empty() {
                    return check.add_part(place, part);
                }
            }
            return opaque::check_by_type(checker, check, subject, Mode::Opaque);
        }
        _ if base.is_some() => return check.refuse(at, opaque::unlisted_keys(&target)),
        _ if is_literal => object::match_literal(check, &keys, at, checker.ids),
        _ => object::match_keys(check, &keys, at, checker.ids),
    };
    for (place, target) in targets.iter().enumerate() {
        if let Some(target) = target {
            check.add_part(
                place,
                checker.check(&subject.parts[place], target, Mode::TypeFromContext),
            );
        }
    }
}
