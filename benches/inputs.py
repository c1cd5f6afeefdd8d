"""The crates whose growth is measured. Each function makes the source of one, at a size."""

from collections.abc import Callable
from functools import partial


def each(count: int, template: str, separator: str = ", ") -> str:
    """`template` for each number below `count`, with that number for `@` and the next for `~`."""
    filled = (template.replace("@", str(n)).replace("~", str(n + 1)) for n in range(count))
    return separator.join(filled)


def checked(value: str, target: str) -> str:
    return f"pub fn f() {{ satisfies!({value}, {target}); }}"


def constant(name: str, value: str, target: str) -> str:
    return f"satisfies! {{ pub const {name} = {value} satisfies {target}; }}"


def fields(count: int, template: str, last: str = "") -> str:
    return f"{{ {each(count, 'k@: ' + template)}, {last} }}"


def chain(first: str, next_one: str, levels: int) -> str:
    """The targets `T0` to `T{levels}`, each made from the one before."""
    return f"target! {{ type T0 = {first}; {each(levels, f'type T~ = {next_one};', ' ')} }}"


def nested(innermost: str, template: str, levels: int) -> str:
    return fields(40, template, f"next: {nested(innermost, template, levels - 1)}") if levels else innermost


def written_levels(value: str, target: str, levels: int) -> str:
    return checked(nested("1", value, levels), nested("u8", target, levels))


def named_levels(value: str, target: str, levels: int) -> str:
    names = chain("u8", fields(40, target, "next: T@!"), levels)
    return names + checked(nested("1", value, levels), f"T{levels}!")


def doubling(first: str, next_one: str, value: str, other_members: str, levels: int) -> str:
    return chain(first, next_one, levels) + checked(value, f"T{levels}! {other_members}")


def many_names(count: int) -> str:
    names = f"target! {{ {each(count, 'type T@ = u16 is @..;', ' ')} }}"
    return names + checked(fields(count, "@"), fields(count, "T@!"))


def nested_checks(levels: int) -> str:
    return f"const ONE: u8 = 1; pub fn f() {{ {'satisfies!(' * levels}ONE{', 1..)' * levels}; }}"


def calls(count: int) -> str:
    return checked(fields(count, "u64::pow(@, 2)"), "Record<_, u64>")


def numbers(count: int) -> str:
    return f"pub struct Config {fields(count, 'u16')}" + checked(fields(count, "@"), "Config")


def generic_struct(count: int) -> str:
    declaration = f"struct Calls<{each(count, 'T@')}> {fields(count, 'T@')}"
    return declaration + f"pub fn f() {{ Calls {fields(count, 'u64::pow(@, 2)')}; }}"


def table(count: int) -> str:
    return constant("C", fields(count, '"text @"'), "Record<_, &str>")


def table_expression(count: int) -> str:
    return checked(fields(count, '"text @"'), "Record<_, &str>")


def defaults(count: int) -> str:
    return constant("C", f"[{each(count, '{ id: @ }')}]", "[{ id: u16, on: bool = true }]")


def spread(count: int) -> str:
    base = constant("A", fields(count, "1u16"), "_")
    return base + constant("B", fields(count, "2", "..A"), fields(count, "1.."))


def struct_expressions(count: int) -> str:
    rows = f"pub const C: &[Row] = &[{each(count, 'Row { id: 200@ }')}];"
    return "pub struct Row { id: u32 } #[must_satisfy([{ id: 1.. }])]" + rows


def array(count: int) -> str:
    return f"static C: [u16; {count}] = [7; {count}]; assert_satisfies!(const C, [1..=9]);"


RANGE: str = "(&str, std::ops::Range<u16>)"

# Each is measured at its size, and at ten times that.
GROWTH: dict[str, tuple[int, Callable[[int], str]]] = {
    "levels of 41 keys, written out": (3, partial(written_levels, "@", "u16")),
    "levels of 41 keys, each behind a name": (3, partial(named_levels, "@", "u16")),
    "levels of `Option<[u8; N]>`, written out": (1, partial(written_levels, "None", "Option<[u8; @]>")),
    "levels of `Option<[u8; N]>`, behind names": (1, partial(named_levels, "None", "Option<[u8; @]>")),
    "levels of `&str` and structs, written out": (1, partial(written_levels, '("", 0..@)', RANGE)),
    "levels of `&str` and structs, behind names": (1, partial(named_levels, '("", 0..@)', RANGE)),
    "names in one call": (30, many_names),
    "levels of `(A!, A!)`, in a union": (2, partial(doubling, "u8", "(T@!, T@!)", "true", "| bool")),
    "levels of `Partial<A!> \\| A!`": (
        2,
        partial(doubling, "{ a: u8 }", "Partial<T@!> | T@!", "{ a: 1 }", ""),
    ),
    "checks nested in checked values": (2, nested_checks),
    "calls against a record": (100, calls),
    "numbers against a struct": (100, numbers),
    "by hand: a generic struct of calls, with no `impl`": (100, generic_struct),
    "strings in a table, as a constant": (100, table),
    "strings in a table, as an expression": (100, table_expression),
    "rows that take a default": (100, defaults),
    "keys replaced in a base": (100, spread),
    "struct expressions in a list": (100, struct_expressions),
    "elements of a constant array": (20_000, array),
}
