"""Finds the places where one line of C++ can be made wrong, and writes each behind a switch."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

SWAPS: dict[str, list[tuple[str, str]]] = {
    "swap a direction": [
        ("next", "previous"),
        ("radial_next", "radial_previous"),
        ("leaving", "arriving"),
        ("before", "after"),
    ],
    "flip a side": [
        ("Side::front", "Side::back"),
        ("End::zero", "End::one"),
        ("Sense::forward", "Sense::backward"),
    ],
}
# A mutated check would be caught by its own false alarm. Storage and the lists of fields from which
# it is counted do nothing to a model.
EXEMPT_FUNCTION = re.compile(r"\S.*\b(check\w*|storage)\(.*\{$")
HEAD = r"(?:(?:if|for) \(.*\) )?"
WRITE = re.compile(HEAD + r"(?!return|static_assert|field\b)[\w.>\[\]-]+(\(.*\)[\w.\[\]]*)?( = .*|\(.*\));")
GUARD = re.compile(r"if \(.*\) return .*;")
STATEMENT = re.compile(r"(return|if|for) .*;")
# The value of a declaration, or of a function on one line.
VALUE = re.compile(r"(\s+const [^=(]* = |.*\) (?:const )?\{ return )([^{\[].*)(;| ?; \})")


@dataclass(frozen=True)
class Mutant:
    path: Path  # From the root of the project.
    line: int  # From 1.
    kind: str
    before: str
    after: str  # Empty if the line is dropped.

    def switched(self, number: int) -> str:
        """A line that acts as the mutant only while `number` is chosen."""
        test = f"::brepbench::mutation::is({number})"
        old, new = VALUE.fullmatch(self.before), VALUE.fullmatch(self.after)
        if old and new:
            return f"{old[1]}{test} ? ({new[2]}) : ({old[2]}){old[3]}"
        return f"if ({test}) {{ {self.after} }} else {{ {self.before} }}"

    def __str__(self) -> str:
        change = f"\n    + {self.after.strip()}" if self.after else ""
        return f"{self.path}:{self.line}: {self.kind}\n    - {self.before.strip()}{change}"


def swaps_in(line: str, start: int, vocabulary: str) -> Iterator[tuple[str, str]]:
    """Each kind and result of exchanging one word, from column `start` on, for its opposite."""
    for kind, pairs in SWAPS.items():
        for old, new in pairs + [pair[::-1] for pair in pairs]:
            is_member = r"" if "::" in old else r"(?<=\.)"
            for word in re.compile(rf"{is_member}\b{old}\b").finditer(line, start):
                if not is_member or f".{new}" in vocabulary:
                    yield kind, line[:word.start()] + new + line[word.end():]


def whole_lines(lines: list[str]) -> Iterator[tuple[int, str]]:
    """The lines that continue no other and lie in no exempt function, without their comments."""
    is_exempt = False
    previous = ""
    for number, line in enumerate(lines, 1):
        line = line.split("//")[0].rstrip()
        is_exempt = bool(EXEMPT_FUNCTION.match(line)) or (is_exempt and line != "}")
        has_else = number < len(lines) and lines[number].lstrip().startswith("else")
        is_whole = previous[-1:] in ("", ";", "{", "}") and line.count("(") == line.count(")")
        if is_whole and not is_exempt and not has_else and "constexpr" not in line:
            yield number, line
        previous = line


def mutants_of(root: Path, path: Path) -> Iterator[Mutant]:
    text = (root / path).read_text()
    for number, line in whole_lines(text.splitlines()):
        code = line.strip()
        is_write = line.startswith(" ") and WRITE.fullmatch(code) and code[0].islower()
        if is_write and not code.startswith("explicit") and " return " not in code:
            yield Mutant(path, number, "drop a write", line, "")
        elif GUARD.fullmatch(code):
            yield Mutant(path, number, "drop a guard", line, "")
        value = VALUE.fullmatch(line)
        if value or is_write or STATEMENT.fullmatch(code):
            for kind, after in swaps_in(line, value.start(2) if value else 0, text):
                yield Mutant(path, number, kind, line, after)
