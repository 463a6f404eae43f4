"""How parts of one strain share a force and a change of temperature."""

from collections.abc import Sequence

from tirant.plugin import (
    Area,
    Expansion,
    Force,
    Length,
    Ratio,
    Stress,
    TemperatureChange,
    formula,
)


@formula("A")
def remaining_area(A_gross: Area, A_inside: Sequence[Area]) -> Area:
    """Area, less the parts inside."""
    return A_gross - sum(A_inside)


@formula("A")
def total_area(A: Sequence[Area]) -> Area:
    """Area of all the parts."""
    return sum(A)


@formula("EA")
def axial_rigidity(E: Sequence[Stress], A: Sequence[Area]) -> Force:
    """Axial rigidity."""
    return sum(E_i * A_i for E_i, A_i in zip(E, A, strict=True))


@formula("N_eq")
def thermal_force(
    E: Sequence[Stress], A: Sequence[Area], alpha: Sequence[Expansion], Delta_T: TemperatureChange
) -> Force:
    """Force that would stretch the bar as much as the temperature does."""
    return sum(E_i * A_i * alpha_i for E_i, A_i, alpha_i in zip(E, A, alpha, strict=True)) * Delta_T


@formula("epsilon")
def common_strain(N: Force, EA: Force) -> Ratio:
    """Strain of every part."""
    return N / EA


@formula("epsilon")
def common_thermal_strain(N: Force, N_eq: Force, EA: Force) -> Ratio:
    """Strain of every part, with the change of temperature."""
    return (N + N_eq) / EA


@formula("sigma")
def part_stress(E: Stress, epsilon: Ratio) -> Stress:
    """Stress in the part."""
    return E * epsilon


@formula("sigma")
def part_thermal_stress(
    E: Stress, epsilon: Ratio, alpha: Expansion, Delta_T: TemperatureChange
) -> Stress:
    """Stress in the part, with the change of temperature."""
    return E * (epsilon - alpha * Delta_T)


@formula("N")
def part_force(sigma: Stress, A: Area) -> Force:
    """Force in the part."""
    return sigma * A


@formula("elongation")
def composite_elongation(epsilon: Ratio, L: Length) -> Length:
    """Elongation."""
    return epsilon * L


@formula("N_most")
def greatest_force(A: Sequence[Area], sigma_adm: Sequence[Stress]) -> Force:
    """Force with every part at its limit, which no moduli can better."""
    return sum(A_i * sigma_i for A_i, sigma_i in zip(A, sigma_adm, strict=True))
