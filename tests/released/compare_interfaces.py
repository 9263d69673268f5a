"""Lists what a released set of headers offers and a newer set does not.

usage: compare_interfaces.py RELEASED_INCLUDE_FOLDER NEW_INCLUDE_FOLDER [COMPILER FLAG]...
"""

import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from clang.cindex import AccessSpecifier, Cursor, CursorKind, Diagnostic, Index, TranslationUnit

RECORDS = {CursorKind.CLASS_DECL, CursorKind.STRUCT_DECL, CursorKind.UNION_DECL,
           CursorKind.CLASS_TEMPLATE, CursorKind.ENUM_DECL}
UNNAMED = {CursorKind.CONSTRUCTOR, CursorKind.DESTRUCTOR, CursorKind.TEMPLATE_TYPE_PARAMETER,
           CursorKind.TEMPLATE_NON_TYPE_PARAMETER, CursorKind.TEMPLATE_TEMPLATE_PARAMETER}


@cache
def includes_of(folder: Path, header: str) -> list[str]:
    return re.findall(r"^#include <(brepbench/.+)>", (folder / header).read_text(), re.MULTILINE)


@cache
def reached_from(folder: Path, header: str) -> set[str]:
    reached, waiting = set(), [header]
    while waiting:
        if (current := waiting.pop()) not in reached:
            reached.add(current)
            waiting += includes_of(folder, current)
    return reached


def lost_includes(old: Path, new: Path, headers: list[str]) -> Iterator[str]:
    """A program may rely on what a header includes."""

    def successor(header: str) -> str:
        forwards = re.match(r"#pragma once\n\n#include <(.+)>\n(\n// For programs|$)",
                            (new / header).read_text())
        return forwards[1] if forwards else header

    for header in headers:
        for included in sorted(reached_from(old, header)):
            if successor(included) not in reached_from(new, header):
                yield f"{header} no longer includes {successor(included)}"


def records_behind(cursor: Cursor) -> Iterator[Cursor]:
    """The class or enum that a declaration defines, or is another name for."""
    if cursor.kind in RECORDS:
        yield cursor
    elif cursor.kind == CursorKind.TYPE_ALIAS_TEMPLATE_DECL:
        for child in cursor.walk_preorder():
            if child.kind == CursorKind.TEMPLATE_REF:
                yield from records_behind(child.referenced)
    elif cursor.kind == CursorKind.TYPE_ALIAS_DECL:
        yield from records_behind(cursor.underlying_typedef_type.get_canonical().get_declaration())
    elif cursor.kind == CursorKind.CXX_BASE_SPECIFIER:
        yield from records_behind(cursor.type.get_canonical().get_declaration())


def names_in(scope: Cursor, prefix: str, depth: int = 0) -> Iterator[str]:
    """The qualified names that a program can use. Members are listed under each alias too."""
    for child in scope.get_children():
        if child.access_specifier == AccessSpecifier.PRIVATE or child.kind in UNNAMED:
            continue
        if child.spelling == scope.spelling and child.kind == CursorKind.FUNCTION_TEMPLATE:
            continue  # It is a constructor.
        name = f"{prefix}::{child.spelling}"
        if child.kind == CursorKind.NAMESPACE:
            yield from names_in(child, name) if child.spelling else ()
        elif child.kind in (CursorKind.CXX_BASE_SPECIFIER, CursorKind.UNION_DECL):
            for record in records_behind(child):
                yield from names_in(record, prefix, depth)
        elif child.kind.is_declaration() and child.spelling:
            yield name
            for record in records_behind(child) if depth < 2 else ():
                if "/brepbench/" in str(record.location.file):
                    yield from names_in(record, name, depth + 1)


def names_of(folder: Path, headers: list[str], flags: list[str]) -> set[str]:
    source = "".join(f"#include <{header}>\n" for header in headers)
    unit = Index.create().parse("all.cpp", ["-std=c++20", f"-I{folder}", *flags],
                                [("all.cpp", source)], TranslationUnit.PARSE_SKIP_FUNCTION_BODIES)
    if errors := [str(each) for each in unit.diagnostics if each.severity >= Diagnostic.Error]:
        sys.exit("\n".join(errors))
    spaces = [child for child in unit.cursor.get_children() if child.spelling == "brepbench"]
    return {name for space in spaces for name in names_in(space, "brepbench")}


def main() -> int:
    old, new, flags = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:]
    headers = sorted(str(path.relative_to(old)) for path in old.rglob("*.hpp"))
    losses = [f"{header} is gone" for header in headers if not (new / header).exists()]
    if not losses:
        losses += lost_includes(old, new, headers)
        # The release has the headers of the results twice, and cannot include both copies.
        parsed = [header for header in headers if "/bench/results/" not in header]
        names = names_of(old, parsed, flags)
        losses += [f"{name} is gone" for name in sorted(names - names_of(new, parsed, flags))]
        print(f"compared {len(headers)} headers and {len(names)} names")
    print(*losses, sep="\n", end="\n" if losses else "")
    return 1 if losses else 0


if __name__ == "__main__":
    sys.exit(main())
