#!/usr/bin/env python3
"""Count the compiler's instructions, which unlike its time are the same from run to run.

Usage: python3 benches/growth.py [check] [growth] [--only WORD]

Needs valgrind. Prints Markdown tables. docs/performance.md describes the method.
"""

import argparse
import json
import re
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from compile_time import SATISFIES, project

CHECKS: int = 500


@cache
def compiler() -> list[str]:
    """The command that checks its input, with the dependencies already built."""
    folder = project("count", [SATISFIES, 'static_assertions = "=1.1.0"'])
    messages = subprocess.check_output(["cargo", "check", "-q", "--target-dir", "target", "--message-format=json"], cwd=folder)
    artifacts = {it["target"]["name"]: it["filenames"][0] for it in map(json.loads, messages.splitlines()) if "filenames" in it}
    sysroot = subprocess.check_output(["rustc", "--print", "sysroot"], text=True).strip()
    externs = [f"--extern={name}={artifacts[name]}" for name in ["satisfies", "static_assertions"]]
    options = ["--edition=2024", "--crate-type=lib", "--emit=metadata=-", "-Aunused", f"-L{folder}/target/debug/deps"]
    return [f"{sysroot}/bin/rustc", "-", *options, *externs]


def instructions(source: str) -> int:
    counter = ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"]
    run = subprocess.run(counter + compiler(), input=f"use satisfies::*; {source}".encode(), capture_output=True)
    count = re.search(rb"I\s+refs:\s+([\d,]+)", run.stderr)
    if run.returncode != 0 or count is None:
        raise SystemExit(run.stderr.decode()[:2000])
    return int(count[1].replace(b",", b""))


def added(baseline: str, sources: list[str]) -> list[int]:
    compiler()
    with ThreadPoolExecutor(2) as pool:
        nothing, *counts = pool.map(instructions, [baseline, *sources])
    return [count - nothing for count in counts]


def each(count: int, template: str, separator: str = ", ") -> str:
    """`template` for each number below `count`, with that number for `@` and the next for `~`."""
    return separator.join(template.replace("@", str(n)).replace("~", str(n + 1)) for n in range(count))


def check(_only: str) -> None:
    """A check of a value needs a `const` item around it, which counts as part of its cost."""
    types = "pub struct Wide;" + each(CHECKS, "pub struct S@; impl From<S@> for Wide { fn from(_: S@) -> Wide { Wide } }", "\n")
    forms = {
        "`assert_impl_all!`, bounds": "static_assertions::assert_impl_all!(S@: Send, Sync);",
        "`assert_satisfies!(type ..)`, bounds": "assert_satisfies!(type S@, Send + Sync);",
        "`assert_satisfies!(type ..)`, a type": "assert_satisfies!(type S@, Wide);",
        "`satisfies!`, bounds": "const _: S@ = satisfies!(S@, Send + Sync);",
        "`satisfies!`, a type": "const _: S@ = satisfies!(S@, Wide);",
        "the `const` item with no check": "const _: S@ = S@;",
    }
    counts = added(types, [types + each(CHECKS, it, "\n") for it in forms.values()])
    print("| one check | instructions | ratio |\n|---|--:|--:|")
    for name, count in zip(forms, counts):
        print(f"| {name} | {count / CHECKS / 1e6:.2f} M | {count / counts[0]:.2f} |")


def nested(levels: int, is_named: bool) -> str:
    keys, values, value = each(40, "k@: u16"), each(40, "k@: @"), "1"
    target = "u8"
    for _ in range(levels):
        value, target = f"{{ {values}, next: {value} }}", f"{{ {keys}, next: {target} }}"
    names = "target! { type T0 = u8; " + each(levels, f"type T~ = {{ {each(40, 'k@: u16')}, next: T@! }};", " ") + " }"
    return (names if is_named else "") + f"pub fn f() {{ satisfies!({value}, {f'T{levels}!' if is_named else target}); }}"


def doubling(levels: int, first: str, next_one: str, check_of: str) -> str:
    names = f"target! {{ type T0 = {first}; " + each(levels, f"type T~ = {next_one};", " ") + " }"
    return names + "pub fn f() { " + check_of.replace("@", str(levels)) + " }"


def in_function(value: str, target: str) -> str:
    return f"pub fn f() {{ satisfies!({{ {value} }}, {target}); }}"


# Each makes a crate of a size, and is measured at that size and at ten times it.
GROWTH: dict[str, tuple[int, Callable[[int], str]]] = {
    "levels of 41 keys, written out": (3, lambda n: nested(n, False)),
    "levels of 41 keys, each behind a name": (3, lambda n: nested(n, True)),
    "names in one call": (
        30,
        lambda n: "target! { " + each(n, "type T@ = u16 is @..;", " ") + " }" + in_function(each(n, "k@: @"), "{ " + each(n, "k@: T@!") + " }"),
    ),
    "levels of `(A!, A!)`, in a union": (2, lambda n: doubling(n, "u8", "(T@!, T@!)", "satisfies!(true, T@! | bool);")),
    "levels of `Partial<A!> \\| A!`": (2, lambda n: doubling(n, "{ a: u8 }", "Partial<T@!> | T@!", "satisfies!({ a: 1 }, T@!);")),
    "checks nested in checked values": (2, lambda n: "const ONE: u8 = 1; pub fn f() { " + "satisfies!(" * n + "ONE" + ", 1..)" * n + "; }"),
    "calls against a record": (100, lambda n: in_function(each(n, "k@: u64::pow(@, 2)"), "Record<_, u64>")),
    "numbers against a struct": (100, lambda n: "pub struct Config { " + each(n, "k@: u16") + " }" + in_function(each(n, "k@: @"), "Config")),
    "strings in a table": (100, lambda n: "satisfies! { pub const C = { " + each(n, 'k@: "text @"') + " } satisfies Record<_, &str>; }"),
    "rows that take a default": (
        100,
        lambda n: "satisfies! { pub const C = [" + each(n, "{ id: @ }") + "] satisfies [{ id: u16, on: bool = true }]; }",
    ),
    "keys replaced in a base": (
        100,
        lambda n: "satisfies! { pub const A = { " + each(n, "k@: 1u16") + " } satisfies _; pub const B = { " + each(n, "k@: 2") + ", ..A } satisfies { " + each(n, "k@: 1..") + " }; }",
    ),
    "struct expressions in a list": (
        100,
        lambda n: "pub struct Row { id: u32 } #[must_satisfy([{ id: 1.. }])] pub const C: &[Row] = &[" + each(n, "Row { id: 200@ }") + "];",
    ),
    "elements of a constant array": (20_000, lambda n: f"static C: [u16; {n}] = [7; {n}]; assert_satisfies!(const C, [1..=9]);"),
}


def growth(only: str) -> None:
    print("| input | size | instructions | at ten times | growth |\n|---|--:|--:|--:|--:|")
    for name, (size, make) in GROWTH.items():
        if only in name:
            small, large = added("", [make(size), make(10 * size)])
            print(f"| {name} | {size:,} | {small / 1e6:,.0f} M | {large / 1e6:,.0f} M | {large / small:.1f} |", flush=True)


def main() -> None:
    benchmarks: dict[str, Callable[[str], None]] = {"check": check, "growth": growth}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="")
    parser.add_argument("names", nargs="*", metavar="benchmark")
    arguments = parser.parse_args()
    for name in arguments.names or benchmarks:
        benchmarks[name](arguments.only)
        print()


if __name__ == "__main__":
    main()
