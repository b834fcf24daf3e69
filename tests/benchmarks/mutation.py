"""Small faults in the engines' C source: where they can be made, and which ones a seed chooses.

It reads the source as text, and counts on clang-format for its layout.
"""
import hashlib
import itertools
import pathlib
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

ROOT = pathlib.Path(__file__).resolve().parents[2]
ENGINES = ("natural", "machine", "reduction")
PARTS = ("classic", "backtracking", "ltac2", "common")

# Traces, the debugger, rule counters and the check of Lemma 1 have no bearing on an outcome.
BOOKKEEPING_FILE = re.compile(rf"trace|inspect|lemma|^(tree|show|derivation)\.|^(rules|{'|'.join(ENGINES)})\.c")
BOOKKEEPING_LINE = re.compile(
    r"^ +if \(.*\b(check_decomposition|checks_lemma)\b.*\n.*|"
    r"^.*(\b(by_rule|by_combinator|run_rule|claim\w*|check_decomposition|inspect\w*)\b|(\b|_)trace|\(void\))[^;{\n]*(,\n[^;{\n]*)*", re.M)
COMMENT_OR_STRING = re.compile(r'//.*|"(\\.|[^"\\\n])*"')
FUNCTION = re.compile(r"^\w[^\n(=;]*?(\w+)\([^;{]*\) \{\n(.*?)^\}", re.M | re.S)
STEP = re.compile(r"(?<=[;{}):e \n]\n) +(?!return\b|break\b|continue\b)(\*?\w+(?:[(.\[]|->|\+\+|--| [-+|]?= )[^;]*;)$", re.M)

Edit = tuple[int, int, str]  # the start and end of a piece of a function's body, and what replaces it
Item = TypeVar("Item")


@dataclass(frozen=True)
class Mutant:
    name: str  # ENGINE/FILE:FUNCTION:OPERATOR.N, for the operator's Nth place in the function
    path: pathlib.Path
    function: str
    operator: str
    start: int
    end: int
    replacement: str

    @property
    def engine(self) -> str:
        return self.path.parent.name

    @property
    def part(self) -> str:
        prefix = self.path.stem.split("_")[0]
        return "backtracking" if prefix == "stream" else prefix if prefix in PARTS else "common"

    def source(self) -> str:
        text = self.path.read_text()
        return text[:self.start] + self.replacement + text[self.end:]

    def change(self) -> str:
        before = self.path.read_text()[self.start:self.end]
        return " ".join(f"{before} => {self.replacement}".split())


# ---- Operators

def rewrite(body: str, pattern: str, template: str) -> Iterator[Edit]:
    for found in re.finditer(pattern, body):
        yield found.start(), found.end(), found.expand(template)


def calls(body: str, name: str) -> Iterator[tuple[int, int, str, list[str]]]:
    """The start, end, head and arguments of each call whose name fits the pattern."""
    for found in re.finditer(rf"\b(?:{name}) ?\(", body):
        depth, cuts = 0, [found.end() - 1]
        for at in range(cuts[0], len(body)):
            depth += (body[at] in "([{") - (body[at] in ")]}")
            if depth == 0 or (depth == 1 and body[at] == ","):
                cuts.append(at)
            if depth == 0:
                break
        yield found.start(), cuts[-1] + 1, found[0], [body[a + 1:b].strip() for a, b in itertools.pairwise(cuts)]


def wrong_level(body: str) -> Iterator[Edit]:
    yield from rewrite(body, r"\b((?:fails_at|fails)\(|(?:bottom|fail_at|return_failure)\(\w, )0\b", r"\g<1>1")
    yield from rewrite(body, r"&failure_zero\b", "NEW(d->arena, Failure, .level = 1)")
    yield from rewrite(body, r"\b(\w+(\(\w\))?(\.|->))+level\b(?! -?= |--)", r"(\g<0> + 1)")
    yield from rewrite(body, r"\b(\w+->)*options->\w+_level\b", r"(LevelRule)((\g<0> + 1) % 3)")
    yield from rewrite(body, r"\blevel - 1\b", "level")
    yield from rewrite(body, r"\blevel == 0\b", "level <= 1")


def dropped_step(body: str) -> Iterator[Edit]:
    for step in STEP.finditer(body):
        yield *step.span(1), ";"


def swapped_order(body: str) -> Iterator[Edit]:
    yield from rewrite(body, r"\b(\w+->)*options->\w+_order\b", r"(Order)!\g<0>")
    yield from rewrite(body, r"\bORDER_LEFT_TO_RIGHT\b", "ORDER_RIGHT_TO_LEFT")
    for start, end, head, arguments in calls(body, r"\w*(join|append|concat|either)\w*"):
        yield start, end, head + ", ".join(arguments[:-2] + arguments[:-3:-1]) + ")"
    pushes = [step for step in STEP.finditer(body) if re.match(r"\w*(push|delimit|filter)", step[1])]
    for first, second in itertools.pairwise(pushes):
        if first.end() + 1 == second.start():
            yield first.start(1), second.end(1), f"{second[1]} {first[1]}"


def missed_binding(body: str) -> Iterator[Edit]:
    # Each of these takes an arena or a derivation, and then the bindings that it extends.
    for start, end, _, arguments in calls(body, r"env_bind\w*|bind_all|substitute\w*|bindings_add|\w*environment_\w+"):
        if len(arguments) > 2:
            yield start, end, arguments[1]


def negated_condition(body: str) -> Iterator[Edit]:
    for start, end, _, arguments in calls(body, "if"):
        yield start, end, f"if (!({arguments[0]}))"


def altered_condition(body: str) -> Iterator[Edit]:
    # The bound of a counting loop is left alone: to pass it is a memory error, not a wrong rule.
    body = blank(re.compile(r"\bfor \(.*"), body)
    for old, new in ("&&", "||"), ("||", "&&"), ("<", "<="), ("<=", "<"), (">", ">="), (">=", ">"):
        yield from rewrite(body, rf"(?<= ){re.escape(old)}(?=\s)", new)


OPERATORS: dict[str, Callable[[str], Iterator[Edit]]] = {
    "level": wrong_level, "drop": dropped_step, "swap": swapped_order, "bind": missed_binding,
    "negate": negated_condition, "alter": altered_condition}


# ---- Finding and choosing

def blank(pattern: re.Pattern[str], text: str) -> str:
    return pattern.sub(lambda found: re.sub(r".", " ", found[0]), text)


def mutants_of(path: pathlib.Path) -> Iterator[Mutant]:
    code = blank(COMMENT_OR_STRING, path.read_text())
    wanted = blank(BOOKKEEPING_LINE, code)
    for function in FUNCTION.finditer(code):
        offset = function.start(2) - 2  # with the opening brace, which the first step follows
        for operator, find in OPERATORS.items():
            edits = sorted(edit for edit in find(code[offset:function.end(2)]) if wanted[offset + edit[0]] != " ")
            for number, (start, end, replacement) in enumerate(edits, 1):
                yield Mutant(f"{path.parent.name}/{path.name}:{function[1]}:{operator}.{number}",
                             path, function[1], operator, offset + start, offset + end, replacement)


def all_mutants() -> list[Mutant]:
    return [mutant for engine in ENGINES for path in sorted((ROOT / "semantics" / engine).glob("*.[ch]"))
            if not BOOKKEEPING_FILE.search(path.name) for mutant in mutants_of(path)]


def in_turn(groups: Iterable[Iterable[Item]]) -> Iterator[Item]:
    return (item for row in itertools.zip_longest(*groups) for item in row if item is not None)


def chosen_order(seed: int) -> list[Mutant]:
    """Every mutant. Engines, parts and operators take turns, so each prefix is a spread sample.

    The order comes from hashes of names, so an edit to an engine leaves most of it as it was.
    """
    def rank(name: str) -> bytes:
        return hashlib.sha256(f"{seed} {name}".encode()).digest()

    mutants = sorted(all_mutants(), key=lambda mutant: rank(mutant.name))

    def of_part(engine: str, part: str) -> Iterator[Mutant]:
        operators = sorted(OPERATORS, key=lambda operator: rank(f"{engine} {part} {operator}"))
        return in_turn([m for m in mutants if (m.engine, m.part, m.operator) == (engine, part, operator)]
                       for operator in operators)

    return list(in_turn(of_part(engine, part) for part in PARTS for engine in ENGINES))
