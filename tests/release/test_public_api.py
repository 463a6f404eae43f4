"""api.txt is a promise: a new name is pinned on purpose; a released one only gains options."""

from public_api import PINNED, surface

RELEASED = PINNED.parent / "format-1" / "api.txt"


def parsed(line):
    """The name, the arguments that go by position, and those that go by name."""
    if line.startswith("command "):
        _, name, *flags = line.split()
        return f"command {name}", [], {f"{flag}=…" for flag in flags}
    name, _, arguments = line.partition("(")
    positional, _, named = f", {arguments.removesuffix(')')}".partition(", *, ")
    return name, [a for a in positional.split(", ") if a], {a for a in named.split(", ") if a}


def still_serves(old, new):
    _, old_positional, old_named = parsed(old)
    _, positional, named = parsed(new)
    # An argument that was required may have become optional.
    named = {a.removesuffix("=…") if a.removesuffix("=…") in old_named else a for a in named}
    kept, gained = positional[: len(old_positional)], positional[len(old_positional) :]
    optional = all(a.endswith("=…") for a in (*gained, *named - old_named))
    return kept == old_positional and old_named <= named and (optional or "(" not in old)


def test_the_public_names_are_those_that_were_pinned():
    assert surface() == PINNED.read_text(encoding="utf-8").splitlines()


def test_every_released_name_argument_and_flag_is_still_there():
    today = {parsed(line)[0]: line for line in surface()}
    broken = [
        line
        for line in RELEASED.read_text(encoding="utf-8").splitlines()
        if not (now := today.get(parsed(line)[0])) or not still_serves(line, now)
    ]
    assert broken == []


def test_a_lost_moved_or_newly_required_argument_is_a_break():
    assert still_serves("f(a, b=…, *, c=…)", "f(a, b=…, d=…, *, e=…, c=…)")
    assert still_serves("f(*, a)", "f(*, a=…)")
    assert not still_serves("f(*, a=…)", "f(*, a)")
    assert not still_serves("f(a, b=…)", "f(a)")
    assert not still_serves("f(a, b)", "f(b, a)")
    assert not still_serves("f(a)", "f(a, *, b)")
    assert not still_serves("command check --json -o", "command check -o")
