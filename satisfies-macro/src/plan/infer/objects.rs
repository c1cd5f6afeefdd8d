//! A column of object literals: the struct that they share, and the type of each of its fields.

use super::{Fold, Need, slices, uneven_rows};
use crate::mapping::Mapping;
use crate::plan::check::empty;
use crate::plan::{Plan, Presence, Step, Table};
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Form, Key};
use crate::tokens::{Token, Tokens, any_token, leading};
use std::rc::Rc;

impl Fold<'_, '_> {
    pub(super) fn objects(&mut self, objects: &mut [&mut Plan], is_root: bool) -> Option<Type> {
        let mut alike: Vec<&mut Plan> = Vec::new();
        let mut layout = None;
        let is_anonymous = objects.iter().all(|it| it.demands.converted_struct.is_none());
        let differ =
            objects.len() > 1 && is_anonymous && uneven_rows::even_out(objects, self.checker.ids);
        for object in objects {
            object.layout = self.layout_of(object, is_root && self.need == Need::Types, differ);
            if object.layout.is_some() && layout.is_none_or(|it| object.layout == Some(it)) {
                layout = object.layout;
                alike.push(object);
                continue;
            }
            if object.layout.is_some() {
                self.objects(&mut [object], false);
            } else {
                self.each_part(object);
            }
        }
        let layout = layout?;
        let at = alike[0].node.at;
        let laid = &self.checker.layouts.all[layout];
        let mut columns: Vec<Vec<&mut Plan>> = laid.fields.mapped(|_| Vec::new());
        let mut is_optional = vec![false; columns.len()];
        for row in alike {
            for part in &mut row.parts {
                match part.node.key.as_ref().and_then(|key| laid.place_of(key)) {
                    Some(place) if matches!(part.presence, Presence::Absent(_)) => {
                        is_optional[place] = true
                    }
                    Some(place) => columns[place].push(part),
                    None => columns.push(vec![part]),
                }
            }
        }
        let mut types = Vec::new();
        let is_table = laid.table.is_some();
        let ids = &mut *self.checker.ids;
        if is_table && self.need == Need::Groups {
            slices::in_table(merged(&mut columns));
        } else if is_table && merged(&mut columns).iter().any(|it| empty::needs_sibling(it, ids)) {
            // Only another value of the table can give it a type, so they all share one.
            types = vec![None; columns.len() - 1];
            let mut all = Vec::new();
            for mut column in columns {
                all.append(&mut column);
            }
            columns = vec![all];
        }
        let shared = types.len();
        for mut column in columns {
            let outer = self.path.len();
            let key = column.first().and_then(|it| it.node.key.as_ref());
            // The values of a table share their struct, so it is named after none of its keys.
            self.path += &format!(
                "__{}",
                key.filter(|_| !is_table).map_or_else(|| "value".to_owned(), Key::field)
            );
            types.push(self.column(&mut column, None, false));
            self.path.truncate(outer);
        }
        if shared > 0 {
            types = vec![types[shared].clone(); shared + 1];
        }
        let mut known = Vec::new();
        let ids = &mut *self.checker.ids;
        let fields = &mut self.checker.layouts.all[layout].fields;
        for ((field, mut ty), is_optional) in fields.iter_mut().zip(types).zip(is_optional) {
            if is_optional {
                field.is_sometimes_absent = true;
                ty = ty.map(|ty| Type::new(TypeForm::Option(ty), at, ids));
            }
            field.note_type(ty.as_ref(), self.need == Need::Types);
            field.may_hold_struct |= ty.as_ref().is_some_and(may_hold_struct);
            known.extend(ty);
        }
        let is_known = known.len() == self.checker.layouts.all[layout].fields.len();
        is_known.then(|| Type::new(TypeForm::Object(layout, known), at, self.checker.ids))
    }

    /// `None` for a literal that is built as the user's struct.
    fn layout_of(&mut self, object: &mut Plan, is_root: bool, rows_differ: bool) -> Option<usize> {
        let Form::Object { attributes } = &object.node.form else { return None };
        if object.demands.converted_struct.is_some() {
            return None;
        }
        let mut lookup = None;
        for step in &object.demands.steps {
            match step {
                Step::Variants(variants) if rows_differ || self.is_generic(&variants.ty) => {
                    object.demands.table_values = None
                }
                Step::Variants(variants) => lookup = lookup.or_else(|| Some(variants.clone())),
                _ => {}
            }
        }
        // The lookup checks the keys, and a second check would repeat its errors.
        if let Some(lookup) = &lookup {
            object.demands.steps = object
                .demands
                .steps
                .filtered(|it| !matches!(it, Step::Variants(it) if Rc::ptr_eq(it, lookup)));
        }
        let mut fields: Vec<(&Key, &[Tokens])> = Vec::new();
        for part in &object.parts {
            if !part.demands.is_dropped {
                fields.push((part.node.key.as_ref()?, &part.node.attributes));
            }
        }
        let is_table = lookup.is_some() || object.demands.table_values.is_some() && !rows_differ;
        let place = self.checker.layouts.of_literal(attributes, &fields, lookup, is_root);
        self.checker.layouts.name(place, &self.path);
        if is_table {
            let values = object
                .demands
                .table_values
                .as_ref()
                .filter(|_| fields.is_empty())
                .and_then(|it| it.named_type(self.checker.ids));
            let values = values.filter(|ty| {
                !ty.syntax().is_some_and(|it| self.checker.scope.reaches(&it.written))
            });
            self.checker.layouts.all[place].table = Some(Table { values });
        }
        Some(place)
    }

    /// Whether `ty` may mention outer generics, which the `impl` of a lookup could not see.
    fn is_generic(&self, ty: &Type) -> bool {
        let written = ty.syntax().map_or(&[][..], |it| &it.written);
        let arguments = &written[leading(written, |it| !it.is('<')).len()..];
        ty.has_holes
            || written.first().is_some_and(|it| it.is_word("Self"))
            || self.checker.scope.reaches(arguments)
            || any_token(arguments, &mut |level, index| level[index].is('\''))
    }
}

fn may_hold_struct(ty: &Type) -> bool {
    match &*ty.form {
        TypeForm::Array(inner, _)
        | TypeForm::Option(inner)
        | TypeForm::Reference(inner)
        | TypeForm::Slice(inner) => may_hold_struct(inner),
        TypeForm::Tuple(elements) => elements.iter().any(may_hold_struct),
        _ => ty.known.may_be_struct(),
    }
}

fn merged<'a>(columns: &'a mut [Vec<&mut Plan>]) -> Vec<&'a mut Plan> {
    let mut all = Vec::new();
    for column in columns {
        for plan in column {
            all.push(&mut **plan);
        }
    }
    all
}
