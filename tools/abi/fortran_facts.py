"""What Fortran source relies on, read from the module file that gfortran writes.

A procedure is known by its required arguments, so that optional ones can be added after the others.
"""

import gzip
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

ATTRIBUTES = ("IN", "OUT", "INOUT", "ALLOCATABLE", "POINTER", "VALUE", "CONTIGUOUS")


class Symbol(NamedTuple):
    name: str
    attributes: list[str]
    components: list[Any]
    type: list[Any]
    arguments: list[str]
    # What follows depends on the flavour: a constant's value, a shape, a type's bindings.
    rest: list[Any]


def nested_lists(text: str) -> list[Any]:
    stack: list[list[Any]] = [[]]
    for token in re.findall(r"'(?:[^']|'')*'|[()]|[^\s()']+", text):
        if token == "(":
            stack.append([])
        elif token == ")":
            stack[-2].append(stack.pop())
        else:
            stack[-1].append(token.strip("'"))
    return stack[0]


class Module:
    def __init__(self, path: Path) -> None:
        _, _, self.generics, *_, table, names = nested_lists(gzip.decompress(path.read_bytes()).decode().split("\n", 1)[1])
        self.symbols = {}
        for start in range(0, len(table), 6):
            number, name, _, _, _, (attributes, components, *rest) = table[start : start + 6]
            type_spec, _, _, arguments, *rest = rest[1:] if components else rest
            self.symbols[number] = Symbol(name.lower(), attributes, components, type_spec, arguments, rest)
        self.public = {name.lower(): self.symbols[number] for name, number in zip(names[::3], names[2::3])}

    def facts(self) -> Iterator[str]:
        for name, symbol in self.public.items():
            if symbol.attributes[0] == "PARAMETER":
                yield f"fortran constant {name} = {symbol.rest[0][3]}"
            elif symbol.attributes[0] == "PROCEDURE" and "GENERIC" not in symbol.attributes:
                yield from self.procedure(name, symbol)
        for name, _, *numbers in self.generics:
            for symbol in (self.symbols[number] for number in numbers):
                is_type = symbol.attributes[0] == "DERIVED"
                yield from self.derived_type(name, symbol) if is_type else self.procedure(name, symbol)

    def derived_type(self, name: str, symbol: Symbol) -> Iterator[str]:
        yield f"fortran type {name}"
        for position, (_, component, type_spec, shape, _, _, attributes, access, *_) in enumerate(symbol.components, 1):
            if access != "PRIVATE":
                yield f"fortran type {name}, component {position}: {self.variable(component, type_spec, shape, attributes)}"
        bindings = dict(symbol.rest[2][1]) if symbol.rest[2] else {}
        for binding, (access, _, _, form, *_, target) in bindings.items():
            if access == "PUBLIC":
                targets = [bindings[specific][-1] for specific in target[1::2]] if form == "GENERIC" else [target]
                for number in targets:
                    yield from self.procedure(f"{name}%{binding}", self.symbols[number])

    def procedure(self, name: str, symbol: Symbol) -> Iterator[str]:
        arguments = [self.symbols[number] for number in symbol.arguments]
        texts = [self.variable(each.name, each.type, each.rest[0], each.attributes) for each in arguments]
        is_optional = ["OPTIONAL" in each.attributes for each in arguments]
        required = ", ".join(text for text, optional in zip(texts, is_optional) if not optional)
        result = f" -> {self.variable('result', symbol.type, symbol.rest[0], [])}" if "FUNCTION" in symbol.attributes else ""
        call = f"fortran {name}({required})"
        yield call + result
        yield from (f"{call} is {promise.lower()}" for promise in ("PURE", "ELEMENTAL") if promise in symbol.attributes)
        for position, (text, optional) in enumerate(zip(texts, is_optional), 1):
            if optional:
                yield f"{call} takes as argument {position}: {text}"

    def variable(self, name: str, type_spec: list[Any], shape: list[Any], attributes: list[str]) -> str:
        base, kind = type_spec[:2]
        if base == "CLASS":
            kind = self.symbols[kind].components[0][2][1]
        kind = self.symbols[kind].name if base in ("CLASS", "DERIVED") else kind
        rank = f"[{shape[0]}]" if shape else ""
        words = [word for word in ATTRIBUTES if word in attributes]
        return " ".join([f"{name}{rank}", f"{base}({kind})", *words]).lower()
