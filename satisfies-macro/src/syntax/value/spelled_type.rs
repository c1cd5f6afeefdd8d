//! What the tokens of a value say about its type.

use crate::syntax::{Known, Literal, Type, Value, guess, is_keyword};
use crate::tokens::{
    Token, angle_length, any_token, ends_with_pair, find_outside_angles, leading, starts_with_pair,
};
use proc_macro2::{Delimiter, TokenTree};
use std::rc::Rc;

/// A type that a value spells out.
pub enum Spelled {
    Primitive(Known),
    /// `b"GIF"`, with its length.
    Bytes(usize),
    /// `c"name"`
    CText,
    /// The type in `Path { .. }` or `x as T`.
    Written(Rc<Type>),
}

/// An expression of numbers with no suffix, whose type is whatever its use makes it.
#[derive(Clone, Copy, PartialEq)]
pub enum OpenNumber {
    /// Its value is the same in every type that can hold it.
    Integer { needs_u128: bool },
    /// A lone float literal.
    Float,
    /// Its value depends on its type, as with `!0`, `1 << 31` and `0.1 + 0.2`.
    InDoubt { is_float: bool },
}

impl Spelled {
    /// That of `Path { .. }`.
    pub fn of_struct(path: &[TokenTree]) -> Option<Self> {
        Self::written(guess::struct_type(path)?)
    }

    fn written(ty: &[TokenTree]) -> Option<Self> {
        Type::parse(ty).ok().filter(|ty| !ty.has_holes).map(|ty| Self::Written(Rc::new(ty)))
    }
}

impl OpenNumber {
    pub fn can_be(self, ty: Known) -> bool {
        match self {
            Self::Float | Self::InDoubt { is_float: true } => matches!(ty, Known::Float(_)),
            _ => matches!(ty, Known::Integer(_)),
        }
    }

    /// The type that it has if nothing gives it another.
    pub fn default_type(self) -> Known {
        if self.can_be(Known::Float("f64")) { Known::Float("f64") } else { Known::Integer("i32") }
    }

    /// The types to try a copy as. Any that holds an integer compares it alike, while a float may
    /// pass at one width and fail at the other.
    pub fn stand_ins(self) -> &'static [Known] {
        match self {
            Self::Integer { needs_u128: true } => &[Known::Integer("u128")],
            Self::Integer { .. } | Self::InDoubt { is_float: false } => &[Known::Integer("i128")],
            Self::Float | Self::InDoubt { .. } => &[Known::Float("f64"), Known::Float("f32")],
        }
    }
}

impl Value {
    pub fn spelled_type(&self) -> Option<Spelled> {
        if let Some(literal) = &self.literal {
            return literal.own_type().map(Spelled::Primitive);
        }
        let tokens = self.bare_tokens();
        let ty = match &tokens[..] {
            [TokenTree::Literal(literal)] => {
                return match syn::Lit::new(literal.clone()) {
                    syn::Lit::CStr(_) => Some(Spelled::CText),
                    syn::Lit::ByteStr(bytes) => Some(Spelled::Bytes(bytes.value().len())),
                    _ => None,
                };
            }
            [path @ .., TokenTree::Group(fields)] if fields.delimiter() == Delimiter::Brace => {
                guess::struct_type(path)?
            }
            _ => cast_type(&tokens)?,
        };
        Spelled::written(ty)
    }

    pub fn open_number(&self) -> Option<OpenNumber> {
        let mut has_float = false;
        let mut needs_u128 = false;
        let mut depends_on_width = false;
        let is_closed = any_token(&self.tokens, &mut |level, index| match &level[index] {
            TokenTree::Group(group) => {
                group.delimiter() == Delimiter::Bracket || group.stream().is_empty()
            }
            token @ TokenTree::Punct(_) => {
                depends_on_width |= starts_with_pair(&level[index..], '<', '<') || token.is('!');
                !token.is_any_of("+-*/%&|^!<>") || gives_no_number(level, index)
            }
            token => match Literal::read(std::slice::from_ref(token)) {
                Some(Literal::Integer { negative, magnitude, suffix: None }) => {
                    let is_negative = negative || index == 1 && level[0].is('-');
                    needs_u128 |= magnitude > i128::MAX.unsigned_abs() && !is_negative;
                    false
                }
                Some(Literal::Float { suffix: None, .. }) => {
                    has_float = true;
                    false
                }
                _ => true,
            },
        });
        match (is_closed, has_float) {
            (true, _) => None,
            (_, true) if Literal::read(&self.bare_tokens()).is_some() => Some(OpenNumber::Float),
            _ if has_float || depends_on_width => Some(OpenNumber::InDoubt { is_float: has_float }),
            _ => Some(OpenNumber::Integer { needs_u128 }),
        }
    }

    /// [`Self::bits_of_shifts`] for a number such as `1 << 4 | 1`, where nothing else depends on its type.
    pub fn bits_of_plain_shifts(&self) -> Option<u128> {
        let is_in_doubt = any_token(&self.tokens, &mut |level, index| {
            level[index].is('!')
                || starts_with_pair(&level[index..], '<', '<') && !is_plain_shift(level, index)
        });
        let has_shifts = self.open_number() == Some(OpenNumber::InDoubt { is_float: false });
        (has_shifts && !is_in_doubt).then(|| self.bits_of_shifts())
    }

    /// At most how many bits the result of one of its `<<` has. rustc does not report lost bits.
    pub fn bits_of_shifts(&self) -> u128 {
        let number = |token: Option<&TokenTree>| match Literal::read(std::slice::from_ref(token?))?
        {
            Literal::Integer { magnitude, .. } => Some(magnitude),
            _ => None,
        };
        let mut most = 0;
        any_token(&self.tokens, &mut |level, index| {
            if starts_with_pair(&level[index..], '<', '<') {
                // In `BASE << 4`, take `BASE` to have 32 bits.
                let bits = number(level[..index].last()).map_or(32, |it| 128 - it.leading_zeros());
                most = most
                    .max(number(level.get(index + 2)).unwrap_or(64).saturating_add(bits.into()));
            }
            false
        });
        most
    }
}

/// Whether `tokens` are a path as an expression would spell it.
pub fn is_path(tokens: &[TokenTree]) -> bool {
    let is_foreign = |index: usize| {
        let may_start = index == 0 || ends_with_pair(&tokens[..index], ':', ':');
        let is_name = tokens[index].word().is_some_and(|word| !is_keyword(&word));
        !(tokens[index].is(':') || may_start && (is_name || tokens[index].is('<')))
    };
    !tokens.is_empty() && find_outside_angles(tokens, &is_foreign).is_none()
}

/// The `T` of `x as T`, where that is the whole expression.
fn cast_type(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    let cast = tokens.iter().rposition(|token| token.is_word("as"))?;
    let prefixes = leading(tokens, |it| it.is_any_of("-!&*")).len();
    let operand = &tokens[prefixes..cast];
    // `a < b as u8` is a comparison, and `a << b as u8` has the type of `a`.
    let mut index = 0;
    while let Some(token) = operand.get(index) {
        index += match token {
            _ if token.is('<') && (index == 0 || operand[index - 1].is(':')) => {
                angle_length(&operand[index..])
            }
            _ if token.is_any_of("<>=|&") || token.is_joined('.') => return None,
            _ => 1,
        };
    }
    Some(&tokens[cast + 1..])
}

/// Whether the token at `index` is a lone `<` or `>`, or a leading `&`.
fn gives_no_number(tokens: &[TokenTree], index: usize) -> bool {
    let is_lone = |angle: char| {
        tokens[index].is(angle)
            && !starts_with_pair(&tokens[index..], angle, angle)
            && !ends_with_pair(&tokens[..=index], angle, angle)
    };
    is_lone('<') || is_lone('>') || index == 0 && tokens[0].is('&')
}

/// Whether the `<<` at `index` is between two numbers, and nothing beside them binds tighter.
fn is_plain_shift(level: &[TokenTree], index: usize) -> bool {
    let is_number = |at: usize| matches!(level.get(at), Some(TokenTree::Literal(_)));
    let is_apart = |at: usize| level.get(at).is_none_or(|it| it.is_any_of("|&^"));
    let is_left_plain = index > 0 && is_number(index - 1) && (index == 1 || is_apart(index - 2));
    let is_right_plain = is_number(index + 2) && is_apart(index + 3);
    is_left_plain && is_right_plain
}
