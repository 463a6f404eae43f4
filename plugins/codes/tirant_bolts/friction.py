"""A joint that carries its load by friction."""

from tirant.plugin import SLS, Calculation, Force, Incomplete, Message, Ratio, check, formula
from tirant_bolts.joints import FrictionJoint
from tirant_bolts.parameters import slip_safety_factor
from tirant_bolts.tightening import describe_bolt, preload_limit, stated_preload, tightest

_STRONGEST = {"bolts.size": "M64", "bolts.class": "12.9"}
_NO_PRELOAD = Message("Friction depends on the preload: give preload.")


@formula("F_adm")
def admissible_load(mu: Ratio, F_p: Force, n: Ratio, m: Ratio, S: Ratio) -> Force:
    """Admissible load, for n bolts and m interfaces."""
    return mu * F_p * n * m / S


@formula("F_p_req")
def required_preload(N: Force, S: Ratio, mu: Ratio, n: Ratio, m: Ratio) -> Force:
    """Preload required of each bolt."""
    return N * S / (mu * n * m)


@check("bolts.slip", FrictionJoint)
def slip(joint: FrictionJoint, calc: Calculation) -> None:
    """Slip."""
    mu, n, m, S = joint.friction, joint.bolts.count, joint.interfaces, calc[slip_safety_factor]
    F_p = stated_preload(joint, calc)
    F_adm = None if F_p is None else calc(admissible_load, mu, F_p, n, m, S)
    calc(required_preload, calc.largest_force(SLS), S, mu, n, m)
    if F_adm is None:
        raise Incomplete(_NO_PRELOAD)
    if calc.is_compressed(SLS):
        calc.verify(calc.compression(SLS), F_adm)
    calc.verify(calc.tension(SLS), F_adm)


@check("bolts.friction-joint.preload", FrictionJoint, clause="VDI 2230")
def preload(joint: FrictionJoint, calc: Calculation) -> None:
    """Tightening."""
    size, grade = joint.bolts.size, joint.bolts.class_
    if size is None or grade is None:
        needs = {"bolts.size": size, "bolts.class": grade}
        best = {name: _STRONGEST[name] for name, value in needs.items() if value is None}
        calc.not_checked(*best, at_best=best)
        if joint.thread_friction is not None:
            calc.warn(Message("thread_friction counts only with bolts.size and bolts.class."))
        return
    F_M_zul = preload_limit(joint, calc, describe_bolt(calc, size, grade))
    F_p = stated_preload(joint, calc)
    if F_p is None:
        if "F_p_req" in calc.values and calc.values["F_p_req"] > 0:
            calc.not_checked("preload", at_best={"preload": calc.values["F_p_req"]})
        raise Incomplete(_NO_PRELOAD)
    calc.verify(tightest(calc, F_p), F_M_zul)
