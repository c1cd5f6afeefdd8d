//! Tokens as the user would have written them. `to_string` gives `Vec < u8 >`.

use super::{Token, comparison_length, contents, flatten_invisible_groups};
use proc_macro2::{Delimiter, Group, Spacing, TokenTree};

/// Groups deeper than this are shown as `..`.
const DEPTH_LIMIT: usize = 8;

const PREFIX_WORDS: &[&str] = &["as", "const", "dyn", "else", "if", "impl", "is", "mut", "type"];

pub fn print_type(tokens: &[TokenTree]) -> String {
    print(tokens, true, 0)
}

pub fn print_expression(tokens: &[TokenTree]) -> String {
    print(tokens, false, 0)
}

fn print(tokens: &[TokenTree], in_type: bool, depth: usize) -> String {
    let mut printer = Printer { in_type, is_target: in_type, depth, ..Printer::default() };
    let tokens = with_needed_groups(tokens);
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        rest = &rest[printer.push_next(rest)..];
    }
    printer.text.trim_end().to_owned()
}

/// Opens the invisible groups, but for those like the `$half` of `$half * 2` if that is `1 + 2`.
fn with_needed_groups(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut opened = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if token.group(Delimiter::None).is_none() {
            opened.push(token.clone());
            continue;
        }
        let inside = flatten_invisible_groups(std::slice::from_ref(token));
        let has_operator = inside
            .windows(2)
            .any(|it| !matches!(it[0], TokenTree::Punct(_)) && it[1].is_any_of("+-*/%"));
        let is_operand = tokens[..index].last().is_some_and(|it| it.is_any_of("-*/%"))
            || tokens.get(index + 1).is_some_and(|it| it.is_any_of("*/%"));
        if has_operator && is_operand { opened.push(token.clone()) } else { opened.extend(inside) }
    }
    opened
}

/// With each char that cannot be seen written as an escape.
fn visible(word: String) -> String {
    // Rust escapes a combining accent at the start of a string, and shows it after a letter.
    let shown = |it: char| {
        if it.is_ascii() {
            it.to_string()
        } else {
            format!("a{it}").escape_debug().skip(1).collect()
        }
    };
    if word.is_ascii() { word } else { word.chars().map(shown).collect() }
}

#[derive(Default)]
struct Printer {
    text: String,
    is_target: bool,
    /// As `is_target`, but for the length of a guard.
    in_type: bool,
    open_angles: usize,
    after_operand: bool,
    /// Between the bars of a closure.
    in_parameters: bool,
    depth: usize,
}

impl Printer {
    /// Returns how many tokens it printed.
    fn push_next(&mut self, tokens: &[TokenTree]) -> usize {
        match tokens {
            [quote, name, ..] if quote.is('\'') => {
                self.push_word(&format!("'{name}"), true);
                2
            }
            _ if self.may_start_target() && comparison_length(tokens) > 0 => {
                let operator = &tokens[..comparison_length(tokens)];
                operator.iter().for_each(|it| self.text += &it.to_string());
                self.text.push(' ');
                operator.len()
            }
            [TokenTree::Punct(_), ..] => {
                let operator = self.leading_operator(tokens);
                self.push_operator(&operator);
                operator.len()
            }
            [TokenTree::Group(group), ..] => {
                self.push_group(group);
                1
            }
            _ => {
                self.in_type &= !tokens[0].is_word("if");
                self.push_word(&visible(tokens[0].to_string()), !tokens[0].is_one_of(PREFIX_WORDS));
                1
            }
        }
    }

    fn may_start_target(&self) -> bool {
        let opens_generics = self.text.ends_with("::") || self.text.ends_with("impl ");
        self.in_type && !self.after_operand && self.open_angles == 0 && !opens_generics
    }

    fn leading_operator(&self, tokens: &[TokenTree]) -> String {
        const LONG: &[&str] =
            &["::", "->", "=>", "..", "..=", "==", "!=", "<=", ">=", "&&", "||", "<<", ">>"];
        let mut operator = String::new();
        for token in tokens {
            let TokenTree::Punct(punct) = token else { break };
            let longer = format!("{operator}{}", punct.as_char());
            if !operator.is_empty() && !LONG.contains(&longer.as_str()) {
                break;
            }
            operator = longer;
            if punct.spacing() == Spacing::Alone || self.is_angle(&operator) {
                break;
            }
        }
        operator
    }

    fn is_angle(&self, operator: &str) -> bool {
        match operator {
            "<" => self.in_type || self.open_angles > 0 || !self.after_operand,
            ">" => self.open_angles > 0,
            _ => false,
        }
    }

    fn push_word(&mut self, word: &str, is_operand: bool) {
        if self.after_operand {
            self.text.push(' ');
        }
        self.text.push_str(word);
        if !is_operand {
            self.text.push(' ');
        }
        self.after_operand = is_operand;
    }

    fn push_operator(&mut self, operator: &str) {
        let is_angle = self.is_angle(operator);
        let (before, after) = match operator {
            _ if is_angle => ("", ""),
            "," | ";" if !self.in_parameters => {
                self.in_type = self.is_target;
                ("", " ")
            }
            "," | ";" | ":" => ("", " "),
            "&" if self.in_type && self.text.ends_with('.') => (" ", " "),
            "::" | "." | ".." | "..=" | "?" | "!" => ("", ""),
            "|" if self.in_parameters => {
                self.in_parameters = false;
                self.in_type = false;
                ("", " ")
            }
            "|" if !self.after_operand && !self.text.ends_with('.') => {
                self.in_parameters = true;
                ("", "")
            }
            "==" | "|" | "->" if !self.after_operand && self.in_type => {
                (if self.text.ends_with('.') { " " } else { "" }, " ")
            }
            _ if self.after_operand => (" ", " "),
            _ => ("", ""),
        };
        self.text.extend([before, operator, after].iter().copied());
        match operator {
            "<" if is_angle => self.open_angles += 1,
            ">" if is_angle => self.open_angles -= 1,
            _ => {}
        }
        self.after_operand =
            matches!(operator, "?" | "!") && self.after_operand || operator == ">" && is_angle;
    }

    fn push_group(&mut self, group: &Group) {
        let inner = match self.depth {
            DEPTH_LIMIT => "..".to_owned(),
            _ => print(&contents(group), self.in_type, self.depth + 1),
        };
        match group.delimiter() {
            Delimiter::Brace if inner.is_empty() => self.push_word("{}", true),
            Delimiter::Brace => self.push_word(&format!("{{ {inner} }}"), true),
            Delimiter::Bracket => self.text.push_str(&format!("[{inner}]")),
            Delimiter::Parenthesis | Delimiter::None => self.text.push_str(&format!("({inner})")),
        }
        self.after_operand = true;
    }
}
