#!/usr/bin/env python3
"""Measure checks beside the loops that they replace, and at ten times their size.

Usage: python3 benches/loops.py [--rounds N] [--only WORD]

Prints a Markdown table. docs/performance.md describes the method.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass

from compile_time import cargo_check
from inputs import each, fields


@dataclass
class Pair:
    name: str
    ours: str
    other: str


def scattered(count: int) -> list[int]:
    """The numbers below `count`, in no order."""
    return [n * 7919 % count for n in range(count)]


def loop(body: str, rows: str = "ROWS") -> str:
    return f"const _: () = {{ let mut i = 0; while i < {rows}.len() {{ let r = &{rows}[i]; {body} i += 1; }} }};"


def grown(name: str, size: int, make: Callable[[int], str]) -> Pair:
    return Pair(f"{name}, {10 * size:,} against {size:,}", make(10 * size), make(size))


def translations(count: int) -> str:
    texts = fields(count, '"text @"')
    return f"satisfies! {{ pub const EN = {texts} satisfies Record<_, &str & len(1..)>; }}"


def translations_in_function(count: int) -> str:
    texts = fields(count, '"text @"')
    return f"pub fn f() {{ satisfies!({texts}, Record<_, len(1..)>); }}"


def unique_numbers(ty: str, spell: Callable[[int], str]) -> Callable[[int], str]:
    def make(count: int) -> str:
        values = ", ".join(map(spell, scattered(count)))
        return f"const ROWS: [{ty}; {count}] = [{values}]; assert_satisfies!(const ROWS, unique());"

    return make


def wide_struct(count: int) -> str:
    declaration = f"pub struct Config {fields(count, 'u16')} const ONE: u16 = 1;"
    return f"{declaration} #[must_satisfy({fields(count, '1..')})] const C: Config = Config {fields(count, 'ONE')};"


def long_join(count: int) -> str:
    return f"const N: u32 = 1 << 20; assert_satisfies!(const N, {each(count, 'not(@)', ' & ')});"


def guard_with_or() -> Pair:
    rows = "#[derive(Clone, Copy)] struct P { a: u32, b: u32 } const ROWS: &[P] = &[P { a: 1, b: 2 }; 20_000];"
    guard = "r.a == 0 || r.b == 0 || r.a < r.b"
    ours = f"assert_satisfies!(const ROWS, [_ is r if {guard}]);"
    return Pair("a guard with `\\|\\|` on 20,000 rows, against a loop", rows + ours, rows + loop(f"assert!({guard});"))


def short_lists() -> Pair:
    row = f"[{each(16, '@')}]"
    tables = each(10, f"const T@: [[u8; 16]; 32] = [{', '.join([row] * 32)}];", "")
    inner = "let mut j = 1; while j < r.len() { assert!(r[j - 1] < r[j]); j += 1; }"
    ours = each(10, "assert_satisfies!(const T@, [sorted() & unique()]);", "")
    name = "`[sorted() & unique()]` on ten `[[u8; 16]; 32]`, against two loops"
    return Pair(name, tables + ours, tables + each(10, loop(inner, "T@"), ""))


def struct_rows(count: int, row: Callable[[int], str]) -> str:
    return f"pub const ROWS: &[Row] = &[{', '.join(map(row, scattered(count)))}];"


def range_and_guard(kind: str, spell: str) -> Pair:
    items = "pub struct Row { id: u32, low: u16, high: u16 } const BASE: u32 = 1;"
    rows = struct_rows(2000, lambda n: f"Row {{ id: {spell}{n + 1}, low: {n}, high: {n + 1} }}")
    ours = "#[must_satisfy([{ id: 1..=9999 } is r if r.low < r.high])]"
    other = loop("assert!(1 <= r.id && r.id <= 9999 && r.low < r.high);")
    return Pair(f"a range and a guard on 2,000 rows of {kind}, against a loop", items + ours + rows, items + rows + other)


def unique_ids() -> Pair:
    items = "pub struct Row { id: u32, name: &'static str }"
    rows = struct_rows(1000, lambda n: f'Row {{ id: {n}, name: "row {n}" }}')
    other = "#[allow(long_running_const_eval)]" + loop("let mut j = 0; while j < i { assert!(ROWS[j].id != r.id); j += 1; }")
    return Pair("`unique` on 1,000 rows, against two loops", f"{items} #[must_satisfy(unique(|r| r.id))] {rows}", items + rows + other)


def two_lists(count: int) -> str:
    zones = ", ".join(f"Zone {{ id: {n} }}" for n in range(count))
    rows = struct_rows(count, lambda n: f"Row {{ zone: {n} }}")
    return f"pub struct Zone {{ id: u32 }} pub struct Row {{ zone: u32 }} const ZONES: &[Zone] = &[{zones}]; {rows}"


def members(count: int) -> str:
    return two_lists(count) + "assert_satisfies!(const ROWS, [{ zone: one_of(ZONES, |z| z.id) }]);"


def members_and_loops() -> Pair:
    other = "#[allow(long_running_const_eval)]" + loop("let mut j = 0; while ZONES[j].id != r.zone { j += 1; }")
    return Pair("`one_of` for 1,000 values and 1,000 keys, against two loops", members(1000), two_lists(1000) + other)


def pairs() -> list[Pair]:
    return [
        guard_with_or(),
        short_lists(),
        range_and_guard("literals", ""),
        range_and_guard("constants", "BASE + "),
        unique_ids(),
        members_and_loops(),
        grown("values and keys of `one_of`", 1000, members),
        grown("keys of a table with a rule on each value", 40, translations),
        grown("the same in a function", 40, translations_in_function),
        grown("`unique()` on `f64`s near 1.7e12", 100, unique_numbers("f64", lambda n: f"{1_700_000_000_000 + n}.0")),
        grown("`unique()` on `u128`s with equal halves", 100, unique_numbers("u128", lambda n: str(n << 64 | n))),
        grown("fields of a struct against ranges", 40, wide_struct),
        grown("rules in a join", 40, long_join),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", default="")
    arguments = parser.parse_args()
    print("| `cargo check` of | CPU time | against | ratio |\n|---|--:|--:|--:|")
    for pair in pairs():
        if arguments.only in pair.name:
            sources = {"ours": f"use satisfies::*; {pair.ours}", "other": f"use satisfies::*; {pair.other}"}
            ours, other = (it.seconds for it in cargo_check(sources, arguments.rounds).values())
            print(f"| {pair.name} | {ours:.2f} s | {other:.2f} s | {ours / other:.2f} |", flush=True)


if __name__ == "__main__":
    main()
