//! `lacks(name)`. Rust cannot ask whether a name exists. So each probe declares a decoy of that name
//! that any real one would beat or clash with, and requires the decoy's type, which is `Proven`.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::base::wording::{Wording, as_last_lines, escaped, require_proven};
use crate::emit::probe::bounds::{Admitter, admitter};
use crate::emit::probe::search;
use crate::emit::ty::spelling;
use crate::lists::CollectVec;
use crate::plan::{Absence, Answer, ApiCheck};
use crate::resolve::Requirement;
use crate::syntax::{Value, guess};
use crate::tokens::{SpanRange, Token, generated_span, print_type, stream};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

/// How many types a method call is tried on: the type itself, and those behind `Deref`.
const MOST_RECEIVERS: usize = 10;

pub fn from_type(cx: &Context<'_>, check: &ApiCheck, name: &Ident) -> TokenStream {
    let private = &cx.private;
    let name = &as_decoy(name);
    let own = own_items(cx, check, name);
    let methods = methods(cx, check, name);
    if check.ty.is_self() {
        // Only an `impl` could look for a variant with fields, and none can name this `Self`. So it
        // must be a struct, with no parameters.
        let has_no_parameters =
            cx.never_run(&quote!(let _ = [(); { let _: fn() -> _ = #private::slot::<Self>; 0 }];));
        let is_struct = quote_spanned!(generated_span(check.ty.at.start)=> let Self { .. } = #private::slot::<Self>().place(););
        return quote!({
            trait MustBeLacking { const #name: #private::Proven = #private::Proven; }
            impl<__Any: ?::core::marker::Sized> MustBeLacking for __Any {}
            #has_no_parameters
            #is_struct
            let __variant = #private::of::<#private::Proven>();
            #own
            #methods
        });
    }
    let ty = spelling::with_static_lifetimes(cx, &check.ty);
    let ty = quote!(#private::Pointee<fn(&'static ()) -> *const (#ty)>);
    let field = check.sees_fields.then(|| field(cx, check, name, &ty));
    // As a value, a variant with fields gives way to the constant. As a pattern, it beats the type.
    quote!({
        #field
        trait MustBeLacking {
            type #name;
            const #name: #private::Proven = #private::Proven;
            const __CHECK: fn();
        }
        impl MustBeLacking for #ty {
            type #name = #private::Proven;
            const __CHECK: fn() = || {
                let __variant = #private::slot();
                match __variant.value() { Self::#name { .. } => {} _ => {} }
                let __variant = __variant.content();
                #own
                #methods
            };
        }
    })
}

/// Statements that look for a field. Rust passes over a private one, and goes on through `Deref`. So a
/// false `where` clause, which `for<'a>` makes legal, lends the type a `Deref` to the decoy.
fn field(cx: &Context<'_>, check: &ApiCheck, name: &Ident, ty: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let required = require_absent(cx, check, name, ", as a field", &[quote!(__field)]);
    quote! {
        struct __Decoy { #name: #private::Proven }
        fn __field(__it: &#ty) where for<'__false> #ty: ::core::ops::Deref<Target = __Decoy> {
            let __field = #private::Slot::content(#private::slot_of(&raw const (*__it).#name));
            #required
        }
    }
}

/// Statements that look for `Self::name`. They leave in `__receiver` the first type to try a call on,
/// which is `__End` after a failure, so that there is one error.
fn own_items(cx: &Context<'_>, check: &ApiCheck, name: &Ident) -> TokenStream {
    let private = &cx.private;
    let required = require_absent(cx, check, name, "", &[quote!(__found)]);
    quote! {
        let __item = #private::slot_of(&Self::#name).content();
        let __found = __variant.found().__if_absent(__item, __variant);
        #required
        struct __End;
        impl __End { fn #name(&mut self) -> #private::Proven { #private::Proven } }
        let __receiver = __found.found().__if_absent(#private::slot::<Self>(), #private::slot::<__End>());
    }
}

/// Statements that call the name on each type that a call would try. The decoy takes `&mut self`,
/// which is tried last.
fn methods(cx: &Context<'_>, check: &ApiCheck, name: &Ident) -> TokenStream {
    let private = &cx.private;
    let results: Vec<Ident> =
        (0..MOST_RECEIVERS).map(|it| format_ident!("__result{}", it)).collect_vec();
    let call = quote!((*__receiver.place_mut()).#name());
    let outcomes: Vec<TokenStream> = results.iter().map(|it| quote!(#it)).collect_vec();
    let required = require_absent(cx, check, name, ", as a method", &outcomes);
    let wording = Wording {
        message: format!(
            "`lacks` follows `Deref` at most {} times, and this type goes on",
            MOST_RECEIVERS - 1
        ),
        label: "check the types behind it by themselves".to_owned(),
        notes: &[],
    };
    let is_at_end = quote!(__receiver.content().search().ask::<#private::IsSame, __End, __End, _>().__must().next().outcome());
    let of_owner = check.owner.as_ref().map(|it| lacks_trait(cx, check, name, it));
    let has_ended = require_proven(cx, &[is_at_end], &wording, check.ty.at, check.at);
    quote!({
        use #private::{KnownResult as _, OpenResult as _};
        trait MustBeLacking { fn #name(&mut self) -> #private::Proven { #private::Proven } }
        impl<__Any: ?::core::marker::Sized> MustBeLacking for __Any {}
        #of_owner
        #(
            let #results = (#call,).__settled();
            let __receiver = __receiver.receiver::<__End, _>().__next();
        )*
        #required
        #has_ended
    })
}

/// A statement that fails if a call could reach `owner`, were that trait imported. A reference counts
/// unless every reference has the trait, as with `Clone`.
fn lacks_trait(
    cx: &Context<'_>,
    check: &ApiCheck,
    name: &Ident,
    owner: &Requirement,
) -> TokenStream {
    let private = &cx.private;
    let Admitter { items, name: question, tie } = admitter(cx, owner);
    let lacks = search::ask(&question, &tie, Answer::No);
    let has = search::ask(&question, &tie, Answer::Yes);
    let by_value = vec![&lacks; MOST_RECEIVERS];
    let by_reference = [quote!(&), quote!(&mut)].map(|reference| {
        quote!({
            let __search = __search.enter(#private::slot::<#reference Self>()) #lacks.next();
            __search.leave(__search.enter(#private::slot::<#reference __End>()) #has.next()).next()
        })
    });
    let how = format!(", from `{}`", escaped(&owner.to_string()));
    let required = require_absent(cx, check, name, &how, &[quote!(__outcome)]);
    quote!({
        #items
        let __search = #private::slot::<Self>().search();
        #(let __search = __search.leave(#by_reference);)*
        #(
            let __search = __search.leave(__search.enter(__receiver) #by_value.next());
            let __receiver = __receiver.receiver::<__End, _>().__next();
        )*
        let __outcome = __search.next().outcome();
        #required
    })
}

fn require_absent(
    cx: &Context<'_>,
    check: &ApiCheck,
    name: &Ident,
    how: &str,
    outcomes: &[TokenStream],
) -> TokenStream {
    let ty = escaped(&check.ty.name());
    let wording = Wording {
        message: format!("`{ty}` has `{name}`{how}{}", as_last_lines(&check.reason)),
        label: format!("required to lack `{name}`"),
        notes: &[],
    };
    let outcomes = outcomes.iter().map(|it| respanned(it.clone(), check.ty.at.start)).collect_vec();
    require_proven(cx, &outcomes, &wording, check.ty.at, check.at)
}

/// A glob in an inner block beats a decoy in an outer one, as a type or as a value.
pub fn from_module(cx: &Context<'_>, path: &[TokenTree], absence: &Absence) -> TokenStream {
    let private = &cx.private;
    let name = &as_decoy(&absence.name);
    let wording = Wording {
        message: format!("`{}` has `{name}`{}", print_type(path), as_last_lines(&absence.reason)),
        label: format!("required to lack `{name}`"),
        notes: &[],
    };
    let at = SpanRange::from(path);
    // The decoy, or a child that the glob brings, may have the name that the path starts with.
    let can_be_shadowed = !path[0].is_one_of(&["crate", "self", "super"]);
    let mut path = path.to_vec();
    spelling::in_edition_2018(&mut path);
    let path = stream(&path);
    let (alias, module) = if can_be_shadowed {
        (quote!(use #path as __module;), quote!(__module))
    } else {
        (quote!(), path)
    };
    let macros = macros(cx, &module, absence);
    let required =
        require_proven(cx, &[respanned(quote!(__found), at.start)], &wording, at, absence.at);
    quote!({
        #alias
        let __found = {
            type #name = #private::Proven;
            const #name: #private::Proven = #private::Proven;
            {
                use #module::*;
                let __type = #private::of::<#name>();
                __type.found().__if_absent(#private::slot_of(&#name).content(), __type)
            }
        };
        #required
        #macros
    })
}

/// Statements that fail if `module` exports a macro. Here a glob does not beat the decoy, and rustc
/// finds the name ambiguous.
fn macros(cx: &Context<'_>, module: &TokenStream, absence: &Absence) -> TokenStream {
    let private = &cx.private;
    let mut name = absence.name.clone();
    name.set_span(generated_span(absence.at.start));
    // Attributes and derives share their names, and the compiler's own would be ambiguous too.
    let attribute = (!guess::is_builtin_attribute(&name.to_string())).then(|| {
        quote!({ use #private::AllowSerde as #name; { use #module::*; #[derive(#name)] enum __Derived {} } })
    });
    quote!({ macro_rules! #name { () => {} } { use #module::*; #name! {} } } #attribute)
}

/// A statement that fails unless `path` is a value.
pub fn witness(cx: &Context<'_>, path: &Value) -> TokenStream {
    let private = &cx.private;
    let path = stream(&path.tokens);
    cx.never_run(&quote!(#private::abandon(&#path);))
}

/// The name under the macro's own span. There no lint remarks on its case, and rustc suggests no edit.
fn as_decoy(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site());
    name
}
