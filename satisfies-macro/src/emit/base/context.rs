//! What all of one expansion has in common.

use crate::emit::base::pieces::respanned;
use crate::environment::unique_number;
use crate::error::Error;
use crate::ids::Ids;
use crate::plan::{Callee, Code, Layouts, Output, Work};
use crate::resolve::{Answers, Call, Fragment, Origin, Owner, Resolved, Type};
use crate::syntax::Key;
use crate::tokens::{any_token, has_hex, is_input_of_call, stream, unshadowing};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::cell::{Cell, OnceCell, RefCell};

pub struct Context<'a> {
    pub krate: TokenStream,
    /// The path of the probes.
    pub private: TokenStream,
    pub call: &'a Call,
    pub errors: &'a [Error],
    pub fragments: &'a [Fragment],
    pub owners: &'a [Owner],
    pub layouts: &'a Layouts,
    /// The defaults that no literal takes.
    pub defaults: &'a [Code],
    pub input: &'a [TokenTree],
    pub answers: &'a Answers,
    pub key_names: &'a [String],
    /// The strings in the input and in its named targets, once an error may need them.
    pub spelled: OnceCell<Vec<u8>>,
    has_calls: OnceCell<bool>,
    has_hex: OnceCell<bool>,
    input_text: OnceCell<String>,
    /// Which of the fragments the expansion has so far.
    pub used: Vec<Cell<bool>>,
    /// The fields that targets name, and that the expansion does not mention so far.
    pub unmentioned_fields: RefCell<Vec<(Type, Key)>>,
    /// Which of the named targets' types it reaches through an alias.
    pub aliased_types: RefCell<Vec<Origin>>,
    /// Which of the owners those aliases need.
    pub held_owners: Vec<Cell<bool>>,
    /// Sets this expansion's items apart from others in the user's scope.
    pub number: usize,
    /// Whether some value in a constant is kept from needing a conversion.
    pub refuses_conversions: Cell<bool>,
    /// How the check of what a function returns gets at that type.
    pub callee: Callee,
    /// The items that must stand beside that function, since they need its `Self`.
    pub beside: RefCell<Vec<TokenStream>>,
    shared_items: RefCell<TokenStream>,
    shared_keys: RefCell<Ids>,
    names_made: Cell<usize>,
    literal_name: OnceCell<String>,
}

impl<'a> Context<'a> {
    pub fn new(
        krate: TokenStream,
        resolved: &'a Resolved,
        output: &'a Output,
        input: &'a [TokenTree],
        answers: &'a Answers,
    ) -> Self {
        Self {
            private: quote!(#krate::__private),
            krate,
            call: &resolved.call,
            errors: &resolved.errors,
            fragments: &resolved.fragments,
            owners: &resolved.owners,
            layouts: &output.layouts,
            defaults: &output.defaults,
            input,
            answers,
            key_names: &resolved.key_names,
            spelled: OnceCell::new(),
            has_calls: OnceCell::new(),
            has_hex: OnceCell::new(),
            input_text: OnceCell::new(),
            used: vec![Cell::new(false); resolved.fragments.len()],
            unmentioned_fields: RefCell::new(resolved.named_fields.clone()),
            aliased_types: RefCell::default(),
            held_owners: vec![Cell::new(false); resolved.owners.len()],
            number: unique_number(),
            refuses_conversions: Cell::new(false),
            callee: if let Work::Returned(work) = &output.work {
                work.callee
            } else {
                Callee::None
            },
            beside: RefCell::default(),
            shared_items: RefCell::default(),
            shared_keys: RefCell::default(),
            names_made: Cell::new(0),
            literal_name: OnceCell::new(),
        }
    }

    /// Whether the input has calls of `satisfies!` inside itself.
    pub fn has_calls(&self) -> bool {
        *self.has_calls.get_or_init(|| {
            self.input_text().contains("satisfies") && any_token(self.input, &mut is_input_of_call)
        })
    }

    /// Whether the input has a number in hex.
    pub fn has_hex(&self) -> bool {
        *self.has_hex.get_or_init(|| self.input_text().contains("0x") && has_hex(self.input))
    }

    /// For a long table, a look at this is far quicker than one at each token.
    pub fn input_text(&self) -> &str {
        self.input_text.get_or_init(|| stream(self.input).to_string())
    }

    /// Notes that a fragment is emitted. Returns the named target that stores it, if one does.
    pub fn note_use(&self, origin: Origin) -> Option<usize> {
        if origin.owner.is_none() {
            self.used[origin.number].set(true);
        }
        origin.owner
    }

    /// The items that [`Self::shared_item`] has defined so far.
    pub fn take_shared_items(&self) -> TokenStream {
        self.shared_items.take()
    }

    /// The name of an item in the preamble, which is defined the first time that `key` is seen.
    pub fn shared_item(
        &self,
        prefix: &str,
        key: String,
        define: &dyn Fn(&Ident) -> TokenStream,
    ) -> Ident {
        let is_new = self.shared_keys.borrow_mut().is_new(key.clone());
        let name = format_ident!("{}{}", prefix, self.shared_keys.borrow_mut().id(key));
        self.shared_items.borrow_mut().extend(is_new.then(|| define(&name)));
        name
    }

    /// A name for an item that lands in the user's scope, beside those of other expansions.
    pub fn unique_name(&self, name: &str, span: Span) -> Ident {
        Ident::new(&format!("{name}_{}", self.number), span)
    }

    pub fn fresh_name(&self, prefix: &str) -> Ident {
        format_ident!("{}{}", prefix, self.names_made.replace(self.names_made.get() + 1))
    }

    pub fn literal_name(&self) -> &str {
        self.literal_name.get_or_init(|| unshadowing("ObjectLiteral", self.input_text()))
    }

    /// The path of the probes, for code whose errors should point at `span`.
    pub fn private_at(&self, span: Span) -> TokenStream {
        respanned(self.private.clone(), span)
    }

    /// A statement that is type-checked and never run.
    pub fn never_run(&self, statements: &TokenStream) -> TokenStream {
        let private = &self.private;
        quote!(#private::never_run(|| { #statements });)
    }

    /// A call of the macro for one part of this call.
    pub fn request(&self, entry: &str, input: &TokenStream) -> TokenStream {
        let Self { private, krate, .. } = self;
        let entry = format_ident!("{}", entry);
        quote!(#private::expand! { #entry (#krate) { #input } })
    }
}
