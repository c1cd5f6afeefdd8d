//! A column of object literals: the struct that they share, and the type of each of its fields.

use super::uneven_rows::{self, RowKeys};
use super::{Fold, Level, Need, slices};
use crate::lists::CollectVec;
use crate::plan::check::empty;
use crate::plan::{Layout, Plan, Presence, Step, Table};
use crate::resolve::{Type, TypeForm};
use crate::syntax::{Form, Key};
use crate::tokens::{Token, Tokens, any_token, leading};
use std::rc::Rc;

impl Fold<'_, '_> {
    pub(super) fn objects(&mut self, objects: &mut [&mut Plan], level: Level) -> Option<Type> {
        let (layout, mut alike) = self.with_one_layout(objects, level)?;
        let at = alike[0].node.at;
        let laid = &self.checker.layouts.all[layout];
        let is_optional = sometimes_absent(laid, &alike);
        let columns = columns_of(laid, &mut alike);
        let types = self.types_of_fields(layout, columns);

        let mut known = Vec::new();
        let fields = &mut self.checker.layouts.all[layout].fields;
        for ((field, mut ty), is_optional) in fields.iter_mut().zip(types).zip(is_optional) {
            if is_optional {
                let ids = &mut *self.checker.ids;
                field.is_sometimes_absent = true;
                ty = ty.map(|ty| Type::new(TypeForm::Option(ty), at, ids));
            }
            field.note_type(ty.as_ref(), self.need);
            field.may_hold_struct |= ty.as_ref().is_some_and(may_hold_struct);
            known.extend(ty);
        }
        let is_known = known.len() == fields.len();
        is_known.then(|| Type::new(TypeForm::Object(layout, known), at, self.checker.ids))
    }

    /// The first layout, and the literals that have it. Each of the others is settled by itself.
    fn with_one_layout<'p>(
        &mut self,
        objects: &'p mut [&mut Plan],
        level: Level,
    ) -> Option<(usize, Vec<&'p mut Plan>)> {
        let is_anonymous = objects.iter().all(|it| it.demands.converted_struct.is_none());
        let keys = if objects.len() > 1 && is_anonymous {
            uneven_rows::even_out(objects, self.checker.ids)
        } else {
            RowKeys::Same
        };
        let level = if self.need == Need::Types { level } else { Level::Inner };
        let mut layout = None;
        let mut alike = Vec::new();
        for object in objects {
            object.layout = self.layout_of(object, level, keys);
            if object.layout.is_none() {
                self.each_part(object);
            } else if layout.is_none() || layout == object.layout {
                layout = object.layout;
                alike.push(&mut **object);
            } else {
                self.objects(&mut [object], Level::Inner);
            }
        }
        Some((layout?, alike))
    }

    fn types_of_fields(
        &mut self,
        layout: usize,
        mut columns: Vec<Vec<&mut Plan>>,
    ) -> Vec<Option<Type>> {
        let is_table = self.checker.layouts.all[layout].table.is_some();
        let ids = &mut *self.checker.ids;
        if is_table && self.need == Need::Groups {
            slices::in_table(merged(&mut columns));
        } else if is_table && merged(&mut columns).iter().any(|it| empty::needs_sibling(it, ids)) {
            // In `{ a: None, b: Some(1u8) }` only `b` can give `a` a type, so all the values share one.
            let count = columns.len();
            return vec![self.column_named("value", &mut merged(&mut columns)); count];
        }
        let mut types = Vec::new();
        for mut column in columns {
            // The values of a table share their struct, so it is named after none of its keys.
            let key = column.first().and_then(|it| it.node.key.as_ref()).filter(|_| !is_table);
            let name = key.map_or_else(|| "value".to_owned(), Key::field);
            types.push(self.column_named(&name, &mut column));
        }
        types
    }

    /// The structs in it get `name` in their own names.
    fn column_named(&mut self, name: &str, column: &mut [&mut Plan]) -> Option<Type> {
        let outer = self.path.len();
        self.path += &format!("__{name}");
        let ty = self.column(column, None, Level::Inner);
        self.path.truncate(outer);
        ty
    }

    /// `None` for a literal that is built as the user's struct.
    fn layout_of(&mut self, object: &mut Plan, level: Level, keys: RowKeys) -> Option<usize> {
        let rows_differ = keys == RowKeys::Differ;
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
                .iter()
                .filter(|it| !matches!(it, Step::Variants(it) if Rc::ptr_eq(it, lookup)))
                .cloned()
                .collect_vec();
        }
        let mut fields: Vec<(&Key, &[Tokens])> = Vec::new();
        for part in &object.parts {
            if !part.demands.is_dropped {
                fields.push((part.node.key.as_ref()?, &part.node.attributes));
            }
        }
        let is_table = lookup.is_some() || object.demands.table_values.is_some() && !rows_differ;
        let place = self.checker.layouts.of_literal(attributes, &fields, lookup, level);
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
        let written = ty.written();
        let arguments = &written[leading(written, |it| !it.is('<')).len()..];
        let starts_with_self = written.first().is_some_and(|it| it.is_word("Self"));
        let has_lifetime = any_token(arguments, &mut |level, index| level[index].is('\''));
        ty.has_holes || starts_with_self || has_lifetime || self.checker.scope.reaches(arguments)
    }
}

/// For each field, whether some row lacks its key.
fn sometimes_absent(layout: &Layout, rows: &[&mut Plan]) -> Vec<bool> {
    let mut is_absent = vec![false; layout.fields.len()];
    for part in rows.iter().flat_map(|it| &it.parts) {
        if let Some(place) = part.node.key.as_ref().and_then(|key| layout.place_of(key)) {
            is_absent[place] |= matches!(part.presence, Presence::Absent(_));
        }
    }
    is_absent
}

/// The values of each field, and after those each value that `as_!` leaves out.
fn columns_of<'p>(layout: &Layout, rows: &'p mut [&mut Plan]) -> Vec<Vec<&'p mut Plan>> {
    let mut columns: Vec<Vec<&mut Plan>> = layout.fields.iter().map(|_| Vec::new()).collect_vec();
    for part in Plan::parts_of(rows) {
        match part.node.key.as_ref().and_then(|key| layout.place_of(key)) {
            Some(_) if matches!(part.presence, Presence::Absent(_)) => {}
            Some(place) => columns[place].push(part),
            None => columns.push(vec![part]),
        }
    }
    columns
}

fn may_hold_struct(ty: &Type) -> bool {
    match &*ty.form {
        TypeForm::Array(inner, _)
        | TypeForm::Option(inner)
        | TypeForm::Reference(inner)
        | TypeForm::Slice(inner) => may_hold_struct(inner),
        TypeForm::Tuple(elements) => elements.iter().any(may_hold_struct),
        TypeForm::Written { .. }
        | TypeForm::Primitive
        | TypeForm::Inferred
        | TypeForm::Bytes(_)
        | TypeForm::CText
        | TypeForm::Object(..)
        | TypeForm::OfConstant(_)
        | TypeForm::Part(..) => ty.known.may_be_struct(),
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
