//! The error for a call of what is no rule, with the rule that means the same.

use super::api;
use super::description::RULES;
use crate::error::Error;
use crate::lists::CollectVec;
use crate::near::nearest;
use crate::tokens::{Token, print_type, without_comma};
use proc_macro2::TokenTree;

/// Names from other libraries, and what to write. A `#` stands for the argument.
const SYNONYMS: &[(&[&str], &str)] = &[
    (&["max", "at_most", "le", "lte"], "..=#"),
    (&["min", "at_least", "ge", "gte"], "#.."),
    (&["lt", "less_than", "below"], "..#"),
    (&["max_len", "max_length", "maxlen"], "len(..=#)"),
    (&["min_len", "min_length", "minlen"], "len(#..)"),
    (&["max_size"], "size(..=#)"),
    (&["non_empty", "not_empty", "nonempty"], "len(1..)"),
    (&["is_empty", "empty"], "len(0)"),
    (&["non_zero", "nonzero"], "not(0)"),
    (&["length", "count"], "len(#)"),
    (&["range", "in_range"], "#"),
    (&["distinct", "unique_by", "unique_by_key"], "unique(#)"),
    (&["is_sorted", "ascending", "sorted_by_key"], "sorted(#)"),
    (&["divisible_by", "is_multiple_of", "aligned_to"], "multiple_of(#)"),
    (&["is_power_of_two"], "power_of_two()"),
    (&["regex", "pattern"], "matches(#)"),
    (&["member_of", "in_list"], "one_of(#)"),
    (&["total"], "sum(#)"),
    (&["all", "each", "every", "for_each", "items", "elements"], "[#]"),
    (&["flatten", "flat_map"], "flat(#)"),
];

pub fn error(name: &TokenTree, arguments: &[TokenTree]) -> Error {
    let names = [&RULES.iter().map(|it| it.name).collect_vec()[..], &api::NAMES].concat();
    let word = name.to_string();
    let completed = || names.iter().copied().find(|it| word.len() > 2 && it.starts_with(&word));
    let advice = match (synonym(&word, arguments), nearest(&word, &names).or_else(completed)) {
        (Some(target), _) => format!("; write `{target}`"),
        (None, Some(near)) if word != "contravariant" => format!("; did you mean `{near}`?"),
        (None, _) => {
            format!(
                "\nthe rules are {}",
                names.iter().map(|it| format!("`{it}`")).collect_vec().join(", ")
            )
        }
    };
    let message = format!(
        "there is no rule `{name}`{advice}\n\
         for the value that a function of your own gives, write its path, as in `self::{name}(..)`"
    );
    Error::new(name.span(), message)
}

fn synonym(name: &str, arguments: &[TokenTree]) -> Option<String> {
    let (_, template) = SYNONYMS.iter().find(|(names, _)| names.contains(&name))?;
    let is_bound = template.contains("..") && template.contains('#');
    let has_one = !arguments.is_empty() && !without_comma(arguments).iter().any(|it| it.is(','));
    (has_one || !is_bound && !matches!(*template, "#" | "[#]"))
        .then(|| template.replace('#', &print_type(without_comma(arguments))))
}
