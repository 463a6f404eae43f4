"""Moduli and torsion constants, against the finite elements of the package sectionproperties."""

from math import hypot

import pytest

from beams import held
from tirant_materials import Bar

library = pytest.importorskip("sectionproperties.pre.library")
analysis = pytest.importorskip("sectionproperties.analysis")


def meshed(geometry, *, warping=True):
    geometry.create_mesh(mesh_sizes=[geometry.calculate_area() / 80])
    section = analysis.Section(geometry)
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    if warping:
        section.calculate_warping_properties()
    return section


def constants(name, **fields):
    """The section, and the values of a strut that is bent about both axes."""
    fields |= {"braced": False, "laterally_restrained": False, "length": 2000}
    values = held(name, -1e3, M_y=2e6, M_z=1e6, **fields).values
    return Bar(id="M", section=name, cold_formed=fields.get("cold_formed")).section, values


def offset(fe):
    return hypot(*(a - b for a, b in zip(fe.get_sc(), fe.get_c(), strict=True)))


@pytest.mark.parametrize("name", ["IPE 200", "HEA 200", "HEB 400"])
def test_an_I(name):
    s, values = constants(name)
    fe = meshed(library.i_section(d=s.h, b=s.b, t_f=s.t_f, t_w=s.t_w, r=s.r, n_r=10))
    assert (values["W_pl_y"], values["W_pl_z"]) == pytest.approx(fe.get_s(), rel=0.006)
    assert values["I_t"] == pytest.approx(fe.get_j(), rel=0.03)
    assert values["I_w"] == pytest.approx(fe.get_gamma(), rel=0.03)
    sized = Bar(id="M", section={"h": s.h, "b": s.b, "t_w": s.t_w, "t_f": s.t_f, "r": s.r}).section
    expected = (fe.get_area(), *fe.get_ic()[:2])
    assert (sized.area, sized.I_y, sized.I_z) == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("name", "cold_formed", "r_out", "r_in"),
    [
        ("RHS 200x100x8", False, 12, 8),
        ("RHS 120x60x5", True, 10, 5),
        ("RHS 200x100x8", True, 20, 12),
    ],
)
def test_a_box(name, cold_formed, r_out, r_in):
    s, values = constants(name, cold_formed=cold_formed)
    fe = meshed(library.rectangular_hollow_section(s.h, s.b, s.t_w, r_out, 14, r_in=r_in))
    assert (values["A"], s.I_y) == pytest.approx((fe.get_area(), fe.get_ic()[0]), rel=0.002)
    assert (values["W_pl_y"], values["W_pl_z"]) == pytest.approx(fe.get_s(), rel=0.002)
    assert values["I_t"] == pytest.approx(fe.get_j(), rel=0.02)


def test_a_round_tube():
    s, values = constants("CHS 114.3x5")
    fe = meshed(library.circular_hollow_section(s.h, s.t_w, 128), warping=False)
    assert values["W_pl_y"] == pytest.approx(fe.get_s()[0], rel=0.002)


@pytest.mark.parametrize("name", ["L 80x8", "L 100x65x7"])
def test_an_angle(name):
    s, values = constants(name)
    fe = meshed(library.angle_section(d=s.h, b=s.b, t=s.t_w, r_r=s.r, r_t=s.r / 2, n_r=8))
    assert (values.get("c_b", values["c_h"]), values["c_h"]) == pytest.approx(fe.get_c(), rel=0.006)
    assert 0.84 < values["I_t"] / fe.get_j() < 0.97
    assert values["I_u"] == pytest.approx(fe.get_ip()[0], rel=0.005)
    offsets = (values["y_0"], values.get("z_0", 0))
    assert offsets == pytest.approx(tuple(map(abs, fe.get_sc_p())), abs=0.05 * offset(fe))
    assert values["W_el_y"] < min(fe.get_zp())


@pytest.mark.parametrize("name", ["UPE 200", "UPE 100"])
def test_a_channel_with_parallel_flanges(name):
    s, values = constants(name)
    fe = meshed(library.channel_section(d=s.h, b=s.b, t_f=s.t_f, t_w=s.t_w, r=s.r, n_r=8))
    assert 0.84 < values["I_t"] / fe.get_j() < 0.95
    assert 0.85 < values["I_w"] / fe.get_gamma() < 1
    assert 1 < values["y_0"] / offset(fe) < 1.1
    assert 0.9 * values["c"] < fe.get_c()[0] < values["c"]
    assert values["W_el_z"] < min(fe.get_z()[2:])


def test_a_channel_with_sloping_flanges():
    s, values = constants("UPN 200")
    fe = meshed(library.tapered_flange_channel(s.h, s.b, s.t_f, s.t_w, s.r, 6, 4.57, 8))
    assert 0.84 < values["I_t"] / fe.get_j() < 0.97
    assert 0.8 < values["I_w"] / fe.get_gamma() < 1
    assert values["y_0"] > offset(fe)
    assert 0.9 * values["c"] < fe.get_c()[0] * 1.01


def test_an_I_with_sloping_flanges():
    s, values = constants("IPN 200")
    fe = meshed(library.tapered_flange_i_section(s.h, s.b, s.t_f, s.t_w, s.r, 4.5, 7.97, 8))
    assert 0.85 < values["I_t"] / fe.get_j() < 1.01
    assert 0.95 < values["I_w"] / fe.get_gamma() < 1.03
