#!/usr/bin/env python3
"""Measure what `satisfies` costs a build, side by side with the alternatives.

Usage: python3 benches/compile_time.py [--rounds N] [checks] [literals] [rules] [lookup] [cold]

Prints Markdown tables. docs/performance.md describes the method.
"""

import argparse
import os
import random
import shutil
import statistics
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
WORK: Path = ROOT / "target" / "compile-time"
CHECKS: int = 2000
SIZES: list[int] = [10, 100, 1000]
SATISFIES: str = f'satisfies = {{ path = "{ROOT}" }}'


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def above(self, baseline: "Cost") -> "Cost":
        return Cost(self.seconds - baseline.seconds, self.megabytes - baseline.megabytes)


def measure(command: list[str], folder: Path, given: bytes = b"") -> Cost:
    """The CPU time of a command and all that it starts, and the peak memory of the largest."""
    process = subprocess.Popen(command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
    assert process.stdin is not None
    with process.stdin as stdin:
        stdin.write(given)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise SystemExit(f"{' '.join(command)} failed in {folder}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def side_by_side(runs: dict[str, Callable[[], Cost]], rounds: int) -> dict[str, Cost]:
    """Medians over rounds that each run every variant, so that drift hits all alike."""
    samples = [{name: run() for name, run in runs.items()} for _ in range(rounds)]
    return {
        name: Cost(
            statistics.median(sample[name].seconds for sample in samples),
            statistics.median(sample[name].megabytes for sample in samples),
        )
        for name in runs
    }


def project(name: str, dependencies: list[str]) -> Path:
    folder = WORK / name
    (folder / "src").mkdir(parents=True, exist_ok=True)
    manifest = ["[package]", f'name = "{name}"', 'edition = "2024"', "[workspace]", "[dependencies]"]
    (folder / "Cargo.toml").write_text("\n".join(manifest + dependencies) + "\n")
    (folder / "src" / "lib.rs").write_text("")
    shutil.copy(ROOT / "Cargo.lock", folder)
    return folder


def cargo_check(sources: dict[str, str], rounds: int) -> dict[str, Cost]:
    """Checks each source from scratch, with its dependencies already built."""
    folder = project("check", [SATISFIES, 'static_assertions = "=1.1.0"', 'anony = "=0.6.2"'])
    command = ["cargo", "check", "--quiet", "--target-dir", "target"]
    measure(command, folder)

    def run(source: str) -> Cost:
        shutil.rmtree(folder / "target" / "debug" / "incremental", ignore_errors=True)
        (folder / "src" / "lib.rs").write_text(f"#![allow(unused)]\n{source}")
        return measure(command, folder)

    return side_by_side({name: lambda it=it: run(it) for name, it in sources.items()}, rounds)


def many(statement: str, prelude: str = "") -> str:
    """One check on each of many types, ten to a function. `{value}` has the type `{ty}`."""
    lines = ["pub struct Item<const N: usize>;", "pub struct Wide;", prelude]
    lines.append("impl<const N: usize> From<Item<N>> for Wide { fn from(_: Item<N>) -> Wide { Wide } }")
    for first in range(0, CHECKS, 10):
        numbers = range(first, first + 10)
        body = (statement.format(value=f"Item::<{n}>", ty=f"Item<{n}>") for n in numbers)
        lines.append(f"pub fn f{first}() {{ {' '.join(body)} }}")
    return "\n".join(lines)


def checks(rounds: int) -> None:
    sources = {"none": many("let _ = {value};")}
    kinds = {"bounds": ("Send + Sync", "Send + Sync"), "type": ("Wide", "Into<Wide>")}
    for kind, (target, bounds) in kinds.items():
        helper = f"const fn helper<T: {bounds}>(value: T) -> T {{ value }}"
        traits = bounds.replace(" +", ",")
        assertion = f"let _ = {{value}}; static_assertions::assert_impl_all!({{ty}}: {traits});"
        sources |= {
            f"{kind} | `assert_impl_all!`": many(assertion),
            f"{kind} | `satisfies!`": many(f"let _ = satisfies::satisfies!({{value}}, {target});"),
            f"{kind} | `assert_satisfies!(type ..)`": many(
                f"let _ = {{value}}; satisfies::assert_satisfies!(type {{ty}}, {target});"
            ),
            f"{kind} | helper function": many("let _ = helper({value});", helper),
        }
    costs = cargo_check(sources, rounds)
    baseline = costs.pop("none")
    print(f"| target | {CHECKS:,} checks by | added CPU time | ratio | added memory |\n|---|---|--:|--:|--:|")
    for name, total in costs.items():
        cost = total.above(baseline)
        reference = costs[f"{name.split()[0]} | `assert_impl_all!`"].above(baseline)
        ratio = cost.seconds / reference.seconds
        print(f"| {name} | {cost.seconds:.2f} s | {ratio:.2f} | {cost.megabytes:.0f} MB |")


def literal_sources(keys: int) -> dict[str, str]:
    kinds = [("u16", "{}"), ("&'static str", '"text {}"'), ("bool", "true")]
    fields = [(f"key{n}", *kinds[n % 3]) for n in range(keys)]
    types = ", ".join(f"{key}: {ty}" for key, ty, _ in fields)
    values = ", ".join(f"{key}: {value.format(n)}" for n, (key, _, value) in enumerate(fields))
    calls = ", ".join(f"{key}: u64::pow({n}, 2)" for n, (key, _, _) in enumerate(fields))
    struct = f"pub struct Config {{ {types} }}"
    derived = f"#[derive(Debug, Clone, Copy, PartialEq)] {struct}"

    def source(expression: str, items: str = "") -> str:
        return f"{items} pub fn f() {{ let _ = {expression}; }}"

    def check(literal: str, target: str) -> str:
        return f"satisfies::satisfies!({{ {literal} }}, {target})"

    return {
        "struct written out": source(f"Config {{ {values} }}", derived),
        "`satisfies!`, literals, against a shape": source(check(values, f"{{ {types} }}")),
        "`satisfies!`, literals, against a struct": source(check(values, "Config"), struct),
        "anony, literals": source(f"anony::r#struct! {{ {values} }}"),
        "`satisfies!`, calls, against a record": source(check(calls, "Record<_, u64>")),
        "anony, calls": source(f"anony::r#struct! {{ {calls} }}"),
    }


def literals(rounds: int) -> None:
    by_size = {size: literal_sources(size) for size in SIZES}
    sources = {f"{name} {size}": it for size in SIZES for name, it in by_size[size].items()}
    costs = cargo_check({"none": ""} | sources, rounds)
    print("| object literal | " + " | ".join(f"{size:,} keys" for size in SIZES) + " |\n|---|--:|--:|--:|")
    for name in by_size[SIZES[0]]:
        added = [costs[f"{name} {size}"].above(costs["none"]) for size in SIZES]
        cells = (f"{cost.seconds * 1000:,.0f} ms, {cost.megabytes:,.0f} MB" for cost in added)
        print(f"| {name} | {' | '.join(cells)} |")


def regions(count: int, target: str = "") -> str:
    """Rows in no order, with distinct ids, distinct names and ranges that do not overlap."""
    numbers = random.Random(count).sample(range(count), count)
    row = 'Row {{ id: {0}, name: "flash/region-{0}", start: {1}, size: 16 }}'
    written = ", ".join(row.format(n, 16 * n) for n in numbers)
    attribute = f"#[satisfies::must_satisfy({target})]" if target else ""
    struct = "pub struct Row { id: u32, name: &'static str, start: u32, size: u32 }"
    return f"{struct} {attribute} pub const ROWS: &[Row] = &[{written}];"


TWO_LOOPS: str = """
const _: () = {
    let mut i = 0;
    while i < ROWS.len() {
        let mut j = 0;
        while j < i { assert!(ROWS[i].id != ROWS[j].id); j += 1; }
        i += 1;
    }
};
"""


def rules(rounds: int) -> None:
    both = "unique(|r| r.name) & disjoint(|r| r.start..r.start + r.size)"
    sources = {
        "no check | 1,000": regions(1000),
        "two loops over integers, by hand | 1,000": regions(1000) + TWO_LOOPS,
        "`unique` on integers | 1,000": regions(1000, "unique(|r| r.id)"),
        "`unique` on strings, and `disjoint` | 1,000": regions(1000, both),
        "no check | 10,000": regions(10_000),
        "`unique` on strings, and `disjoint` | 10,000": regions(10_000, both),
    }
    print("| check | rows | CPU time | memory |\n|---|--:|--:|--:|")
    for name, cost in cargo_check(sources, rounds).items():
        print(f"| {name} | {cost.seconds:.2f} s | {cost.megabytes:.0f} MB |")


LOOKUP: str = """
use satisfies::table::Table;
use std::hint::black_box;
use std::time::Instant;

/// Nanoseconds for one lookup, of keys in a scrambled order.
fn time(keys: &[String], find: impl Fn(&str) -> Option<u32>) -> f64 {
    let (start, mut sum) = (Instant::now(), 0u32);
    for _ in 0..500 {
        for key in keys {
            sum = sum.wrapping_add(find(black_box(key)).unwrap());
        }
    }
    black_box(sum);
    start.elapsed().as_nanos() as f64 / (500 * keys.len()) as f64
}
"""


def timed_lookups(size: int) -> str:
    """A block that prints the size, the time of our lookup and that of phf."""
    keys = [f"type/{n * 7919 % 10007}" for n in range(size)]
    order = ", ".join(f'"{key}"' for key in random.Random(size).choices(keys, k=4096))
    ours = ", ".join(f'"{key}": {n}' for n, key in enumerate(keys))
    theirs = ", ".join(f'"{key}" => {n}' for n, key in enumerate(keys))
    return f"""{{
        satisfies::satisfies! {{ static OURS = {{ {ours} }} satisfies Record<_, u32>; }}
        static PHF: phf::Map<&str, u32> = phf::phf_map! {{ {theirs} }};
        let keys = [{order}].map(String::from);
        let ours = time(&keys, |it| OURS.get(it).copied());
        let phf = time(&keys, |it| PHF.get(it).copied());
        println!("{size} {{ours}} {{phf}}");
    }}"""


def lookup(rounds: int) -> None:
    """`Table::get` beside phf at run time, in an optimised build."""
    folder = project("lookup", [SATISFIES, 'phf = { version = "0.13", features = ["macros"] }'])
    body = "".join(map(timed_lookups, SIZES))
    (folder / "src" / "main.rs").write_text(f"{LOOKUP} fn main() {{ {body} }}")
    command = ["cargo", "run", "--release", "--quiet", "--target-dir", "target"]
    runs = [subprocess.check_output(command, cwd=folder, text=True).splitlines() for _ in range(rounds)]
    print("| keys | `Table::get` | phf | ratio |\n|--:|--:|--:|--:|")
    for lines in zip(*runs):
        columns = zip(*(map(float, line.split()) for line in lines))
        keys, ours, phf = map(statistics.median, columns)
        print(f"| {keys:,.0f} | {ours:.1f} ns | {phf:.1f} ns | {ours / phf:.2f} |")


def cold(rounds: int) -> None:
    features = ["full", "parsing", "printing", "proc-macro"]
    syn = f'syn = {{ version = "3", default-features = false, features = {features} }}'
    # As the dependencies of a procedural macro, so that they get the same profile.
    alone = project("alone", [syn, 'quote = "1"', 'proc-macro2 = "1"', "[lib]", "proc-macro = true"])
    folders = {
        "syn with `full`, quote and proc-macro2": project("without", [f'alone = {{ path = "{alone}" }}']),
        "`satisfies`": project("with", [SATISFIES]),
    }

    def run(folder: Path) -> Cost:
        shutil.rmtree(folder / "target", ignore_errors=True)
        subprocess.run(["cargo", "fetch", "--quiet"], cwd=folder, check=True)
        # Cargo builds no package from a registry incrementally, but would ours, which is a path.
        command = ["env", "CARGO_INCREMENTAL=0", "cargo", "build", "--quiet", "--target-dir", "target"]
        return measure(command, folder)

    costs = side_by_side({name: lambda it=it: run(it) for name, it in folders.items()}, rounds)
    reference = next(iter(costs.values()))
    print("| cold build of | CPU time | ratio |\n|---|--:|--:|")
    for name, cost in costs.items():
        print(f"| {name} | {cost.seconds:.1f} s | {cost.seconds / reference.seconds:.2f} |")


def main() -> None:
    benchmarks: dict[str, Callable[[int], None]] = {
        it.__name__: it for it in [checks, literals, rules, lookup, cold]
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("names", nargs="*", metavar="benchmark")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(benchmarks):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    for name in arguments.names or benchmarks:
        benchmarks[name](arguments.rounds)
        print(flush=True)


if __name__ == "__main__":
    main()
