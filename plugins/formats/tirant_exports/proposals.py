"""Lines for a job, guessed from names. They are shown to the user, and never acted on."""

import json
import re
from collections.abc import Collection, Mapping, Sequence

from tirant.plugin import FORCE, fold
from tirant_exports.exports import UNKNOWN
from tirant_exports.headers import title_of, unit_of
from tirant_exports.unread import AXIAL, sort_of

_COLUMNS = {
    "id": r"id|bar.*|member.*|mem|ele?m.*|frame|beam|stab.*|name|nom|poutre",
    "case": r".*(case|comb|load|lastfall).*|cas.*|l/?c",
    "ULS": r"n|n[xu]|ned|p|fx|f1|.*(axial|normal).*",
    "M_y": r"my.*|m3.*|moment-?y",
    "M_z": r"mz.*|m2.*|moment-?z",
    "V_y": r"[vqf]y.*|v3.*|shear-?y",
    "V_z": r"[vqf]z.*|v2.*|shear-?z",
    "M_x": r"m[xt]|t|torsion|torque",
}
_STATES = {
    "QP": r"qp|quasi|qpr",
    "SLS": r"sls|els|gzg|sgu|serv|char(?![a-z])|ch?ara[ck]t|fr[eé]q",
    "ULS": r"uls|elu|gzt|sgn|ult|strength|lrfd",
}
_ACTIONS = {
    "G": r"dead|s?dl|sw|self.?weight|perm\w*|pp|poids|g",
    "Q": r"live|ll|imposed|exploitation|q",
    "S": r"snow|sl|sn|neige|s",
    "W": r"wind[xy]?|wl?[xy]?|vent",
    "T": r"temp\w*|therm\w*",
}


def columns_line(headers: Sequence[str]) -> str:
    """The `columns` of a table of an unknown layout."""
    free = {header: title_of(header, terse=False) for header in headers}
    guessed: dict[str, str | list[str]] = {}
    for key, pattern in _COLUMNS.items():
        fitting = [header for header, title in free.items() if re.fullmatch(pattern, title.key)]
        if key == "ULS":
            fitting += [header for header, title in free.items() if unit_of(title.unit, FORCE)]
        if fitting or key in ("id", "ULS"):
            guessed[key] = header = fitting[0] if fitting else UNKNOWN
            title = free.pop(header, None)
            axial = [title] if title and key == "ULS" else []
            if others := [own for own in free if sort_of(free[own], axial) == AXIAL]:
                guessed[key] = [header, *others]
    return f"columns = {inline(guessed)}"


def state_of(case: str) -> str | None:
    """The limit state that a name suggests."""
    return next((key for key, words in _STATES.items() if _starts_a_word(words, case)), None)


def action_of(case: str) -> str | None:
    """The action that a name suggests, if it suggests one alone and no combination."""
    found = [key for key, words in _ACTIONS.items() if _starts_a_word(f"({words})(?![a-z])", case)]
    is_combined = state_of(case) or re.search(r"\d[.,]\d|\+\s*\w|(?i:comb|env)", case)
    return found[0] if len(found) == 1 and not is_combined else None


def states_line(combinations: Sequence[str], every: Sequence[str], service: Collection[str]) -> str:
    """The `cases` that sorts some of `every` case by limit state. `service` are known to be SLS."""
    names: dict[str, list[str]] = {}
    for case in combinations:
        names.setdefault(state_of(case) or ("SLS" if case in service else "ULS"), []).append(case)
    table = {key: _shortened(names[key], every) for key in reversed(_STATES) if key in names}
    return f"cases = {inline(table)}"


def actions_line(load_cases: Sequence[str]) -> str:
    """The `cases` that maps some load cases to actions. Those left over stand under `?`."""
    names: dict[str, list[str]] = {}
    for case in load_cases:
        names.setdefault(action_of(case) or quoted_text(UNKNOWN), []).append(case)
    table = {
        key: " + ".join(own) if key in ("G", "Q") else own[0] if len(own) == 1 else own
        for key, own in names.items()
    }
    return f"cases = {inline(table)}"


def inline(table: Mapping[str, str | list[str]]) -> str:
    """A table as TOML writes it on one line."""
    return "{ " + ", ".join(f"{key} = {quoted_text(value)}" for key, value in table.items()) + " }"


def quoted_text(value: str | list[str]) -> str:
    """Text, or a list of it, in TOML."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _starts_a_word(words: str, case: str) -> bool:
    return re.search(f"(?<![a-z])(?:{words})", case.lower()) is not None


def _shortened(own: list[str], every: Sequence[str]) -> str | list[str]:
    """One pattern in place of a list, if it stands for the same cases."""
    start = re.match(r"\D*", own[0])
    prefix = start[0].rstrip() if start else ""
    if len(own) > 1 and own == [case for case in every if fold(case).startswith(fold(prefix))]:
        return f"{prefix}*"
    return own[0] if len(own) == 1 else own
