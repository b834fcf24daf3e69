"""Pairs of tactics over t, u and v that differ by one small edit, so that many are equivalent."""
import random

LEAVES = ["t", "u", "v", "t", "u", "t", "idtac", "fail", "fail 1", "split", "intro", "gfail", "constructor"]
FORMS = ["({}; {})", "({} + {})", "({} || {})", "first [ {} | {} ]", "solve [ {} | {} ]", "(try {})", "(progress {})",
         "(once {})", "(repeat {})", "(do 2 {})", "(exactly_once {})", "[> {} .. ]", "({}; [ {} .. ])",
         "(tryif {} then {} else {})", "first [ {} ]", "match goal with _ => {} | _ => {} end",
         "multimatch goal with |- _ /\\ _ => {} | _ => {} end", "(assert_fails {})", "(only 1: {})"]
WRAPPERS = ["(idtac; {})", "({}; idtac)", "(do 1 {})", "[> {} .. ]", "(once {})", "(progress {})", "first [ {} ]",
            "(fail + {})", "(try {})"]


def tree(rng, size):
    if size <= 1:
        return rng.choice(LEAVES), []
    form = rng.choice(FORMS)
    count = form.count("{}")
    return form, [tree(rng, (size - 1) // count + rng.randint(0, 1)) for _ in range(count)]


def edited(rng, node):
    form, parts = node
    if parts and rng.random() < 0.6:
        index = rng.randrange(len(parts))
        return form, parts[:index] + [edited(rng, parts[index])] + parts[index + 1:]
    alike = [other for other in FORMS if other.count("{}") == len(parts) and other != form]
    if alike and rng.random() < 0.4:
        return rng.choice(alike), parts
    return rng.choice(WRAPPERS), [node]


def text(node):
    form, parts = node
    return form.format(*map(text, parts)) if parts else f"({form})"


def pairs(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        left = tree(rng, rng.randint(2, 5))
        yield text(left), text(edited(rng, left))
