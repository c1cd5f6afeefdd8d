#!/usr/bin/env python3
"""Measure what `satisfies` costs, side by side with the same work done by hand.

Usage: python3 benches/costs.py [checks] [cold] [lookup] [--only WORD] [--rounds N]

Needs valgrind. Prints Markdown tables. docs/performance.md describes the method.
"""

import argparse
import json
import os
import re
import resource
import shutil
import statistics
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
WORK: Path = ROOT / "target" / "costs"
SATISFIES: str = f'satisfies = {{ path = "{ROOT}" }}'


@dataclass
class Feature:
    """Each text is Rust, in which `@` stands for the number of the copy."""

    name: str
    items: str
    ours: str
    by_hand: str
    copies: int = 100


def each(count: int, template: str, separator: str = "\n") -> str:
    return separator.join(template.replace("@", str(number)) for number in range(count))


def of_constant(name: str, items: str, target: str, by_hand: str, copies: int = 100) -> Feature:
    """`items` declare `C@`, and `by_hand` are statements about it."""
    other = f"#[allow(long_running_const_eval)] const _: () = {{ {by_hand} }};"
    return Feature(name, items, f"assert_satisfies!(const C@, {target});", other, copies)


def of_type(name: str, target: str, by_hand: str) -> Feature:
    return Feature(name, "pub struct S@(u64);", f"assert_satisfies!(type S@, {target});", by_hand)


def condition(text: str) -> Feature:
    items = "const C@: usize = @; const MOST@: usize = 500; pub struct S@(u64);"
    by_hand = f"const _: () = assert!({text});"
    return Feature(f"`{text.replace('@', '')}`", items, f"assert_satisfies!(const {text});", by_hand)


def loop(body: str, rows: str = "C@", first: int = 0) -> str:
    return f"let mut i = {first}; while i < {rows}.len() {{ let r = &{rows}[i]; {body} i += 1; }}"


def on_values() -> list[Feature]:
    number = "const C@: u32 = 8 * (@ + 1);"
    text = 'const C@: &str = "service-name";'
    long_text = f'const C@: &str = "{"lorem-ipsum-" * 1000}end";'
    server = "pub struct S@ { port: u16, jobs: u8 } const C@: S@ = S@ { port: 8080, jobs: 4 };"
    in_ranges = "assert!(C@.port >= 1024); assert!(1 <= C@.jobs && C@.jobs <= 64);"
    is_lower = loop("assert!(matches!(*r, b'a'..=b'z' | b'-'));", "C@.as_bytes()")
    has_end = "let mut b = C@.as_bytes(); while !matches!(b, [b'e', b'n', b'd', ..]) { b = b.split_at(1).1 }"
    return [
        of_constant("a range", number, "1..=9999", "assert!(1 <= C@ && C@ <= 9999);"),
        of_constant("a shape of two ranges", server, "{ port: 1024.., jobs: 1..=64 }", in_ranges),
        of_constant("a guard", number, "u32 is n if n % 8 == 0", "assert!(C@ % 8 == 0);"),
        of_constant("`multiple_of`", number, "multiple_of(8)", "assert!(C@ % 8 == 0);"),
        of_constant("`len`", text, "len(1..=20)", "assert!(1 <= C@.len() && C@.len() <= 20);"),
        of_constant("`matches`, against a loop", text, 'matches("[a-z-]+")', is_lower),
        of_constant("`chars`, on 12,000 bytes", long_text, "chars('a'..='z' | '-')", is_lower, 3),
        of_constant("`contains`, on 12,000 bytes", long_text, 'contains("end")', has_end, 3),
        condition("C@ < MOST@"),
        condition("size_of::<S@>() <= 8"),
    ]


def table(count: int, is_sorted: bool) -> str:
    ids = range(count) if is_sorted else (number * 7919 % count for number in range(count))
    rows = ", ".join(f"R@ {{ id: {it}, most: {it + 1} }}" for it in ids)
    return f"pub struct R@ {{ id: u32, most: u32 }} const C@: &[R@] = &[{rows}];"


def on_rows() -> list[Feature]:
    rows = table(1000, is_sorted=False)
    in_order = loop("assert!(C@[i - 1].id <= r.id);", first=1)
    distinct = loop("let mut j = 0; while j < i { assert!(C@[j].id != r.id); j += 1; }")
    found = loop("let mut j = 0; while C@[j].id != r.id { j += 1; }")
    unique = of_constant("`unique`, on 1,000 rows", rows, "unique(|r| r.id)", distinct, 1)
    pieces = ", ".join(f"C@.split_at({it}).1.split_at(25).0" for it in range(0, 1000, 25))
    lists = f"const LISTS@: &[&[R@]] = &[{pieces}];"
    flat = "assert_satisfies!(const LISTS@, flat(unique(|r| r.id)));"
    guard = "r.id == 0 || r.id < r.most"
    return [
        of_constant("a range, on 1,000 rows", rows, "[{ id: ..1000 }]", loop("assert!(r.id < 1000);"), 3),
        of_constant("a guard, on 1,000 rows", rows, f"[_ is r if {guard}]", loop(f"assert!({guard});"), 3),
        of_constant("`sorted`, on 100 rows", table(100, is_sorted=True), "sorted(|r| r.id)", in_order, 10),
        unique,
        replace(unique, name="`flat(unique)`, on 40 lists of 25", items=rows + lists, ours=flat),
        of_constant("`one_of`, 1,000 in 1,000", rows, "[{ id: one_of(C@, |r| r.id) }]", found, 1),
    ]


def on_types() -> list[Feature]:
    decoy = "struct Absent; trait Decoy { const NEW: Absent = Absent; } impl Decoy for S@ {}"
    keep = "{ const fn keep<T: Send + Sync>(value: T) -> T { value } keep }"
    literal = "pub fn f@() { satisfies!({ port: 80, tls: true }, { port: u16, tls: bool }); }"
    derived = "#[derive(Debug, Clone, Copy, PartialEq)] struct S { port: u16, tls: bool }"
    return [
        of_type("`Send + Sync`", "Send + Sync", "static_assertions::assert_impl_all!(S@: Send, Sync);"),
        of_type("`!Copy`", "!Copy", "static_assertions::assert_not_impl_any!(S@: Copy);"),
        of_type("`size`", "size(..=8)", "static_assertions::const_assert!(size_of::<S@>() <= 8);"),
        of_type("`lacks`", "lacks(NEW)", f"const _: () = {{ {decoy} let _: Absent = S@::NEW; }};"),
        Feature(
            "`satisfies!` with bounds",
            "pub struct S@;",
            "const _: S@ = satisfies!(S@, Send + Sync);",
            f"const _: S@ = ({keep})(S@);",
        ),
        Feature("an object literal", "", literal, f"pub fn f@() {{ {derived} S {{ port: 80, tls: true }}; }}"),
    ]


def project(name: str, dependencies: list[str]) -> Path:
    folder = WORK / name
    (folder / "src").mkdir(parents=True, exist_ok=True)
    manifest = ["[package]", f'name = "{name}"', 'edition = "2024"', "[workspace]", "[dependencies]"]
    (folder / "Cargo.toml").write_text("\n".join(manifest + dependencies) + "\n")
    (folder / "src" / "lib.rs").write_text("")
    shutil.copy(ROOT / "Cargo.lock", folder)
    return folder


def compiler() -> list[str]:
    """The command that checks its input, with the dependencies already built."""
    with_regex = f'satisfies = {{ path = "{ROOT}", features = ["regex"] }}'
    folder = project("checks", [with_regex, 'static_assertions = "=1.1.0"'])
    build = ["cargo", "check", "-q", "--target-dir", "target", "--message-format=json"]
    messages = map(json.loads, subprocess.check_output(build, cwd=folder).splitlines())
    artifacts = {it["target"]["name"]: it["filenames"][0] for it in messages if "filenames" in it}
    sysroot = subprocess.check_output(["rustc", "--print", "sysroot"], text=True).strip()
    externs = [f"--extern={name}={artifacts[name]}" for name in ["satisfies", "static_assertions"]]
    options = ["--edition=2024", "--crate-type=lib", "--emit=metadata=-", "-Aunused"]
    folders = sorted({f"-L{Path(it).parent}" for it in artifacts.values()})
    return [f"{sysroot}/bin/rustc", "-", *options, *folders, *externs]


def instructions(command: list[str], source: str) -> int:
    counter = ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"]
    run = subprocess.run(counter + command, input=f"use satisfies::*; {source}".encode(), capture_output=True)
    count = re.search(rb"I\s+refs:\s+([\d,]+)", run.stderr)
    if run.returncode != 0 or count is None:
        raise SystemExit(run.stderr.decode()[:2000])
    return int(count[1].replace(b",", b""))


def added_millions(command: list[str], feature: Feature, check: str) -> float:
    """What one more copy of `check` adds. The first also pays for loading what it needs."""
    items = each(feature.copies + 1, feature.items)
    first, every = (instructions(command, items + each(count, check)) for count in [1, feature.copies + 1])
    return (every - first) / feature.copies / 1e6


def checks(options: argparse.Namespace) -> None:
    command = compiler()
    print("| check | by hand | `satisfies` | ratio |\n|---|--:|--:|--:|")
    for feature in on_values() + on_rows() + on_types():
        if options.only in feature.name:
            with ThreadPoolExecutor(2) as pool:
                both = [pool.submit(added_millions, command, feature, it) for it in [feature.by_hand, feature.ours]]
            by_hand, ours = (it.result() for it in both)
            print(f"| {feature.name} | {by_hand:,.1f} | {ours:,.1f} | {ours / by_hand:.2f} |", flush=True)


def cold_seconds(folder: Path, is_incremental: bool) -> float:
    shutil.rmtree(folder / "target", ignore_errors=True)
    subprocess.run(["cargo", "fetch", "--quiet"], cwd=folder, check=True)
    environment = os.environ | {"CARGO_INCREMENTAL": str(int(is_incremental))}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(["cargo", "build", "--quiet", "--target-dir", "target"], cwd=folder, env=environment, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def cold(options: argparse.Namespace) -> None:
    features = ["full", "parsing", "printing", "proc-macro"]
    syn = f'syn = {{ version = "3", default-features = false, features = {features} }}'
    # As the dependencies of a procedural macro, so that they get the same profile.
    alone = project("alone", [syn, 'quote = "1"', 'proc-macro2 = "1"', "[lib]", "proc-macro = true"])
    ours = project("with", [SATISFIES])
    # Cargo builds a path dependency incrementally, and no package from a registry.
    builds = {
        "syn with `full`, quote and proc-macro2": (project("without", [f'alone = {{ path = "{alone}" }}']), False),
        "`satisfies`, as from a registry": (ours, False),
        "`satisfies`, as a path dependency": (ours, True),
    }
    rounds = [[cold_seconds(*it) for it in builds.values()] for _ in range(options.rounds)]
    medians = [statistics.median(it) for it in zip(*rounds)]
    print("| cold build of | CPU time | ratio |\n|---|--:|--:|")
    for name, seconds in zip(builds, medians):
        print(f"| {name} | {seconds:.1f} s | {seconds / medians[0]:.2f} |")


LOOKUP: str = """
use satisfies::table::Table;
use std::hint::black_box;
use std::time::Instant;

/// Nanoseconds for one lookup.
fn time(find: impl Fn(&str) -> Option<u32>) -> f64 {
    let keys: Vec<String> = (0..4096).map(|it| format!("type/{}", it * 7919 % 100)).collect();
    let start = Instant::now();
    for key in keys.iter().cycle().take(2_000_000) {
        black_box(find(black_box(key)).unwrap());
    }
    start.elapsed().as_nanos() as f64 / 2e6
}

fn main() {
    println!("{} {}", time(|it| OURS.get(it).copied()), time(|it| PHF.get(it).copied()));
}
"""


def lookup(options: argparse.Namespace) -> None:
    """`Table::get` beside phf at run time, on 100 keys in an optimised build."""
    folder = project("lookup", [SATISFIES, 'phf = { version = "0.13", features = ["macros"] }'])
    keys, arms = (each(100, f'"type/@"{it} @', ", ") for it in [":", " =>"])
    tables = f"""
        satisfies::satisfies! {{ static OURS = {{ {keys} }} satisfies Record<_, u32>; }}
        static PHF: phf::Map<&str, u32> = phf::phf_map! {{ {arms} }};
    """
    (folder / "src" / "main.rs").write_text(LOOKUP + tables)
    command = ["cargo", "run", "--release", "--quiet", "--target-dir", "target"]
    rounds = [map(float, subprocess.check_output(command, cwd=folder).split()) for _ in range(options.rounds)]
    ours, phf = map(statistics.median, zip(*rounds))
    print(f"`Table::get` takes {ours:.1f} ns, and phf {phf:.1f} ns.")


def main() -> None:
    benchmarks: dict[str, Callable[[argparse.Namespace], None]] = {it.__name__: it for it in [checks, cold, lookup]}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="the checks that have this in their names")
    parser.add_argument("--rounds", type=int, default=5, help="of the benchmarks that are timed")
    parser.add_argument("names", nargs="*", metavar="benchmark")
    options = parser.parse_args()
    if unknown := set(options.names) - set(benchmarks):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    for name in options.names or benchmarks:
        benchmarks[name](options)
        print(flush=True)


if __name__ == "__main__":
    main()
