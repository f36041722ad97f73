"""Effective widths of flat elements (B2 to B4). Compression is positive."""

from typing import NamedTuple

import numpy as np

from xlcfs.elementwise import maximum, minimum, where
from xlcfs.results import Array, Length, Mask, Ratio, Stress, Values

STIFFENED, UNSTIFFENED = 4.0, 0.43  # k under uniform compression: B2.1, B3.1


class Width(NamedTuple):
    k: Values
    slenderness: Ratio
    b: Length


def slenderness(w: Length, t: Length, f: Stress, k: Values, E: float) -> Ratio:
    """λ of B2.1-4, with μ = 0.3 in B2.1-5."""
    return 1.052 * (w / t) * np.sqrt(f / (k * E))


def reduction_factor(slender: Ratio) -> Ratio:
    """ρ of B2.1-1 to B2.1-3: 1 up to λ = 0.673, where the formula itself gives 1.0002."""
    slender = maximum(slender, 0.673)
    return minimum((1 - 0.22 / slender) / slender, 1.0)


def plate(w: Length, t: Length, f: Stress, k: Values, E: float) -> Width:
    """B2.1 with any buckling coefficient."""
    slender = slenderness(w, t, f, k, E)
    return Width(k, slender, reduction_factor(slender) * w)


def with_round_holes(w: Length, dh: Length, slender: Ratio, gain: float) -> Length:
    """B2.2-1 and B2.2-2, where `gain` is the factor on dh/(w·λ)."""
    buckled = w * (1 - 0.22 / slender - 0.8 * dh / w + gain * dh / (w * slender)) / slender
    return np.where(slender <= 0.673, w - dh, minimum(buckled, w - dh))


WEB_JUMP = -0.236  # f2/f1 at which b2 changes its equation


class GradientWidth(NamedTuple):
    k: Ratio
    slenderness: Ratio
    be: Length
    b1: Length
    b2: Length
    lost: Length  # lies between b1 and b2


def stiffened_gradient(
    w: Length, t: Length, f1: Stress, f2_f1: Ratio, deep: Mask, E: float, half_at_jump: bool = False
) -> GradientWidth:
    """B2.3. `f2_f1` is signed, so ψ is its size; `deep` marks ho/bo > 4."""
    spread = 1 - f2_f1  # 1 + ψ with tension at one edge, 1 − ψ without
    k = 4 + 2 * spread * (spread * spread + 1)  # B2.3-2, B2.3-8
    _, slender, be = plate(w, t, f1, k, E)
    b1 = be / (2 + spread)  # B2.3-3, B2.3-6, B2.3-9
    compressed_share = 1 / maximum(spread, 1.0)
    half = f2_f1 <= WEB_JUMP if half_at_jump else f2_f1 < WEB_JUMP
    shallow_b2 = where(half, be / 2, be - b1)  # B2.3-4, B2.3-5, B2.3-10
    b2 = where(deep, be * compressed_share - b1, shallow_b2)  # B2.3-7, B2.3-10
    return GradientWidth(k, slender, be, b1, b2, maximum(w * compressed_share - b1 - b2, 0.0))


def falling_to_free_edge(w: Length, t: Length, f1: Stress, psi: Ratio, E: float) -> Width:
    """B3.2-2: an unstiffened element wholly in compression, greatest at its supported edge."""
    return plate(w, t, f1, 0.578 / (psi + 0.34), E)


def rising_to_free_edge(w: Length, t: Length, f1: Stress, f2_f1: Ratio, E: float) -> Width:
    """B3.2-3 to B3.2-5: the greatest compression is at the free edge. `f2_f1` is signed."""
    k = 0.57 - 0.21 * f2_f1 + 0.07 * f2_f1**2
    slender = slenderness(w, t, f1, k, E)
    # B3.2-4 is Winter's formula in λ/(1 + ψ).
    return Width(k, slender, reduction_factor(slender / (1 + maximum(-f2_f1, 0.0))) * w)


class EdgeStiffened(NamedTuple):
    S: Ratio
    Ia: Array
    Is: Array
    RI: Ratio
    n: Ratio
    k: Ratio


def edge_stiffened(w: Length, t: Length, f: Stress, D: Length, d: Length, theta: Array, E: float) -> EdgeStiffened:
    """B4: a uniformly compressed flange with a simple lip. Ia = 0 where w/t ≤ 0.328 S, and then b = w."""
    S = 1.28 * np.sqrt(E / f)  # B4-7
    relative = w / t / S
    excess = maximum(relative - 0.328, 0.0)
    Ia = t**4 * minimum(399 * excess * excess * excess, 115 * relative + 5)  # B4-8
    Is = d**3 * t * np.sin(theta) ** 2 / 12  # B4-10
    RI = np.fmin(Is / Ia, 1.0)  # B4-9
    n = maximum(0.582 - relative / 4, 1 / 3)  # B4-11
    # Table B4-1: 4.82 − 5 D/w is 3.57 at D/w = 0.25. Past 0.8 the value serves only flanges that need no lip.
    k = (4.82 - 5 * minimum(maximum(D / w, 0.25), 0.8)) * RI**n + 0.43
    return EdgeStiffened(S, Ia, Is, RI, n, k)
