"""Turns a Python name into the symbol of a standard: `gamma_M2` into γ with the index M2."""

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π",
    "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
    "Delta": "Δ", "Sigma": "Σ", "Phi": "Φ",
}  # fmt: skip
_OVERBAR = "\u0304"


def split_symbol(name: str) -> tuple[str, str]:
    """The letter and the index: `N_u_Rd` gives N and `u,Rd`. A worded name stays whole.

    What follows a dot is a user's own label, as in `sigma.core`, and is kept as written.
    """
    own, _, label = name.partition(".")
    head, *indices = own.rstrip("_").split("_")
    letter = _GREEK.get(head, head)
    if len(letter) > 1:
        return own, label
    if indices[:1] == ["bar"]:
        letter, indices = letter + _OVERBAR, indices[1:]
    elif letter in "ΔΣ" and indices:
        letter, indices = letter + _GREEK.get(indices[0], indices[0]), indices[1:]
    return letter, ",".join([*indices, label] if label else indices)


def plain_symbol(name: str) -> str:
    """The symbol on one line of text: `N_u,Rd`."""
    letter, index = split_symbol(name)
    return f"{letter}_{index}" if index else letter
