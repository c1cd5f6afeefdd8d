#!/usr/bin/env python3
"""Count the compiler's instructions, which unlike its time are the same from run to run.

Usage: python3 benches/growth.py [check] [conditions] [growth] [--only WORD]

Needs valgrind. Prints Markdown tables. docs/performance.md describes the method.
"""

import argparse
import json
import re
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

from compile_time import SATISFIES, WORK, measure, project
from inputs import GROWTH, each

CHECKS: int = 500


@cache
def compiler() -> list[str]:
    """The command that checks its input, with the dependencies already built."""
    folder = project("count", [SATISFIES, 'static_assertions = "=1.1.0"'])
    build = ["cargo", "check", "-q", "--target-dir", "target", "--message-format=json"]
    messages = map(json.loads, subprocess.check_output(build, cwd=folder).splitlines())
    artifacts = {it["target"]["name"]: it["filenames"][0] for it in messages if "filenames" in it}
    sysroot = subprocess.check_output(["rustc", "--print", "sysroot"], text=True).strip()
    externs = [f"--extern={name}={artifacts[name]}" for name in ["satisfies", "static_assertions"]]
    options = ["--edition=2024", "--crate-type=lib", "--emit=metadata=-", "-Aunused"]
    folders = sorted({f"-L{Path(it).parent}" for it in artifacts.values()})
    return [f"{sysroot}/bin/rustc", "-", *options, *folders, *externs]


def crate(source: str) -> bytes:
    return f"use satisfies::*; {source}".encode()


def instructions(source: str) -> int:
    counter = ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"]
    run = subprocess.run(counter + compiler(), input=crate(source), capture_output=True)
    count = re.search(rb"I\s+refs:\s+([\d,]+)", run.stderr)
    if run.returncode != 0 or count is None:
        raise SystemExit(run.stderr.decode()[:2000])
    return int(count[1].replace(b",", b""))


def peak_megabytes(source: str) -> float:
    return measure(compiler(), WORK, crate(source)).megabytes


def added(cost_of: Callable[[str], float], baseline: str, sources: list[str]) -> list[float]:
    compiler()
    with ThreadPoolExecutor(2) as pool:
        nothing, *costs = pool.map(cost_of, [baseline, *sources])
    return [cost - nothing for cost in costs]


def check(_only: str) -> None:
    """A check of a value needs a `const` item around it, which counts as part of its cost."""
    prelude = """
        pub struct Wide;
        pub const fn with<T, F: FnOnce(T)>(value: T, f: F) -> T { core::mem::forget(f); value }
    """ + each(CHECKS, "pub struct S@; impl From<S@> for Wide { fn from(_: S@) -> Wide { Wide } }", "")
    bounded = "{ const fn keep<T: Send + Sync>(value: T) -> T { value } keep }"
    forms = {
        "`assert_impl_all!`, bounds": "static_assertions::assert_impl_all!(S@: Send, Sync);",
        "`assert_satisfies!(type ..)`, bounds": "assert_satisfies!(type S@, Send + Sync);",
        "`assert_satisfies!(type ..)`, a type": "assert_satisfies!(type S@, Wide);",
        "`satisfies!`, bounds": "const _: S@ = satisfies!(S@, Send + Sync);",
        "`satisfies!`, a type": "const _: S@ = satisfies!(S@, Wide);",
        "`assert_impl_all!`, three bounds": "static_assertions::assert_impl_all!(S@: Send, Sync, core::marker::Unpin);",
        "`assert_satisfies!(type ..)`, three bounds": "assert_satisfies!(type S@, Send + Sync + core::marker::Unpin);",
        "`satisfies!`, three bounds": "const _: S@ = satisfies!(S@, Send + Sync + core::marker::Unpin);",
        "by hand: the `const` item with no check": "const _: S@ = S@;",
        "by hand: with a bounded function": f"const _: S@ = ({bounded})(S@);",
        "by hand: with a closure that checks nothing": "const _: S@ = with(S@, |_| ());",
    }
    counts = added(instructions, prelude, [prelude + each(CHECKS, it, "\n") for it in forms.values()])
    print("| one check | instructions | ratio |\n|---|--:|--:|")
    for name, count in zip(forms, counts):
        print(f"| {name} | {count / CHECKS / 1e6:.2f} M | {count / counts[0]:.2f} |")


def conditions(_only: str) -> None:
    prelude = "pub const LIMIT: usize = 1000;" + each(CHECKS, "pub const A@: usize = ~; pub struct S@(u64);", "")
    print("| one condition | `assert!` | `assert_satisfies!` | ratio |\n|---|--:|--:|--:|")
    for condition in ["A@ < LIMIT", "size_of::<S@>() <= 8", "A@ > 0 && A@ <= LIMIT", "!LIMIT.is_power_of_two()"]:
        forms = [f"const _: () = assert!({condition});", f"assert_satisfies!(const {condition});"]
        plain, ours = added(instructions, prelude, [prelude + each(CHECKS, it, "\n") for it in forms])
        counts = f"{plain / CHECKS / 1e6:.2f} M | {ours / CHECKS / 1e6:.2f} M | {ours / plain:.1f}"
        print(f"| `{condition.replace('@', '')}` | {counts} |", flush=True)


def growth(only: str) -> None:
    print("| input | size | instructions | at ten times | growth | memory | at ten times |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name, (size, make) in GROWTH.items():
        if only in name:
            sources = [make(size), make(10 * size)]
            small, large = added(instructions, "", sources)
            counts = f"{small / 1e6:,.0f} M | {large / 1e6:,.0f} M | {large / small:.1f}"
            memory = " | ".join(f"{it:.0f} MB" for it in added(peak_megabytes, "", sources))
            print(f"| {name} | {size:,} | {counts} | {memory} |", flush=True)


def main() -> None:
    benchmarks: dict[str, Callable[[str], None]] = {"check": check, "conditions": conditions, "growth": growth}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="")
    parser.add_argument("names", nargs="*", metavar="benchmark")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(benchmarks):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    for name in arguments.names or benchmarks:
        benchmarks[name](arguments.only)
        print()


if __name__ == "__main__":
    main()
