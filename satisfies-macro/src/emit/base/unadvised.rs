//! A `match` that finds the missing keys of a record, without the advice to add an arm to it.
//!
//! rustc always gives that advice, at the last arm, but drops it if a derive has made that arm.

use crate::emit::base::context::Context;
use crate::tokens::{Token, contents, refilled, to_vec};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

/// The arm that ends such a `match`. It never matches.
pub fn last_arm() -> TokenStream {
    quote_spanned!(Span::mixed_site()=> ref __never if false => loop {},)
}

/// `item`, as the output of a derive.
pub fn item(cx: &Context<'_>, item: &TokenStream) -> TokenStream {
    let private = &cx.private;
    quote!(
        const _: () = {
            #[derive(#private::Unadvised)]
            #[unadvised(#item)]
            struct __Holder;
            let _ = __Holder;
        };
    )
}

/// Gives back the item in the attribute.
pub fn derive(holder: TokenStream) -> TokenStream {
    let attribute = to_vec(holder).iter().find_map(|it| it.group(Delimiter::Bracket).map(contents));
    match attribute.as_deref() {
        Some([_, TokenTree::Group(item)]) => with_own_arms(&contents(item)),
        _ => TokenStream::new(),
    }
}

/// rustc puts its advice after the last arm only if the arm before that is from the same macro, so
/// two are added.
fn with_own_arms(tokens: &[TokenTree]) -> TokenStream {
    let mut all = TokenStream::new();
    for token in tokens {
        all.extend(match token {
            TokenTree::Group(group) => refilled(group, with_own_arms(&contents(group))).into(),
            _ => token.to_token_stream(),
        });
    }
    if tokens.iter().any(|it| it.is_word("__never")) {
        all.extend(quote!(_ if false => loop {}, _ if false => loop {}));
    }
    all
}
