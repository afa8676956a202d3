"""What a compiled C program relies on: symbols, signatures, constants and struct layouts."""

import re
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from pycparser import c_ast, c_generator, c_parser

SYSTEM_TYPES = "typedef long ptrdiff_t; typedef unsigned long size_t;"


def output_of(*command: str | Path, text: str | None = None) -> str:
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout


def library_facts(library: Path) -> Iterator[str]:
    for soname in re.findall(r"soname: \[(.*)\]", output_of("readelf", "--dynamic", library)):
        yield f"soname {soname}"
    for name in output_of("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).split():
        yield f"symbol {name}"


class WithoutNames(c_ast.NodeVisitor):
    def visit_TypeDecl(self, node: c_ast.TypeDecl) -> None:
        node.declname = None


def type_text(node: c_ast.Node) -> str:
    WithoutNames().visit(node)
    return c_generator.CGenerator().visit(c_ast.Typename(None, [], None, node))


def header_facts(include: Path) -> Iterator[str]:
    """The legacy header includes the main one."""
    texts = [(include / name).read_text() for name in ("minspline.h", "minspline_legacy.h")]
    source = re.sub(r"(?m)^#include.*", "", "\n".join(texts))
    tree = c_parser.CParser().parse(SYSTEM_TYPES + output_of("cc", "-E", "-P", "-x", "c", "-", text=source))
    numbers = {f"constant {name}": name for name in re.findall(r"(?m)^#define (MINSPLINE_\w+) +[-(\d]", source)}
    for node in tree.ext[2:]:
        declaration = node.decl if isinstance(node, c_ast.FuncDef) else node
        inner = declaration.type.type if isinstance(declaration.type, c_ast.TypeDecl) else declaration.type
        if isinstance(inner, c_ast.Enum) and inner.values:
            numbers |= {f"constant {value.name}": value.name for value in inner.values.enumerators}
        elif isinstance(inner, c_ast.Struct) and inner.decls:
            numbers |= layout(inner)
        else:
            kind = "typedef" if isinstance(node, c_ast.Typedef) else "function"
            yield f"{kind} {declaration.name}: {type_text(declaration.type)}"
    yield from evaluate(numbers, include)


def layout(struct: c_ast.Struct) -> dict[str, str]:
    """A struct that starts with its size may grow at the end. Any other keeps its size."""
    name = f"struct {struct.name}"
    numbers = {} if struct.decls[0].name == "size" else {f"{name} size": f"sizeof({name})"}
    for field in struct.decls:
        numbers[f"{name}.{field.name}: {type_text(field.type)}, offset"] = f"offsetof({name}, {field.name})"
    return numbers


def evaluate(numbers: dict[str, str], include: Path) -> list[str]:
    """Has the compiler work out each expression."""
    lines = "".join(f'printf("{label} = %lld\\n", (long long)({value}));' for label, value in numbers.items())
    source = f"#include <minspline_legacy.h>\n#include <stdio.h>\nint main(void) {{ {lines} }}"
    with tempfile.TemporaryDirectory() as folder:
        output_of("cc", f"-I{include}", "-x", "c", "-", "-o", f"{folder}/facts", text=source)
        return output_of(f"{folder}/facts").splitlines()
