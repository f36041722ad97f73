"""Critical loads, signature curves and buckled shapes. Each analysis is cached by the direction of its load."""

from functools import lru_cache

import numpy as np

from xlcfs.analysis.finite_strip.identify import BRACED, Critical, distortional_mode, identify
from xlcfs.analysis.finite_strip.loading import Load, Springs, gross, loaded, sheeted_flanges
from xlcfs.analysis.finite_strip.mesh import Points, extent, folds, rounded, square
from xlcfs.analysis.finite_strip.pure_modes import distortional_space
from xlcfs.analysis.finite_strip.roots import curve, lowest_modes
from xlcfs.analysis.finite_strip.strips import FREEDOMS, Strips, X, Y, unloaded
from xlcfs.results import Array
from xlcfs.sections.open_shape import OpenShape
from xlcfs.text import Text

__all__ = ["Critical", "clear_caches", "critical", "default_lengths", "mode_shape", "signature"]

_NO_SPRINGS = Springs()
_SIXTY_STEPS = np.linspace(0, 1, 60)
_DRAWN_SHARE = 0.1  # the largest movement of a drawn mode, over the extent of the section
_NO_FLANGE = Text(
    "No level flange is in compression, so the springs are left out.",
    "Ningún ala horizontal está comprimida, así que se omiten los resortes.",
)

_identified = lru_cache(maxsize=8192)(identify)


def _direction(load: Load) -> tuple[Load, float]:
    """The load scaled to a largest part of 1, and its size."""
    size = float(max(map(abs, load[:3]))) or 1.0
    P, Mx, My = (float(f"{part / size:.12g}") for part in load[:3])
    return Load(P, Mx, My, bool(load.restrained) or not (Mx or My)), size


def _strips(shape: OpenShape, load: Load, E: float, springs: Springs) -> Strips:
    return loaded(shape, rounded(shape), load, E, springs)


@lru_cache(maxsize=8192)
def _factor_at(shape: OpenShape, load: Load, E: float, springs: Springs, Lm: float) -> float:
    found = distortional_mode(_strips(shape, load, E, springs), Lm)
    return found[0] if found else 0.0


def critical(
    shape: OpenShape, load: Load, mode: str, E: float, springs: Springs = _NO_SPRINGS, Lm: float | None = None
) -> Critical | None:
    """The "local" or "distortional" buckling of a shape, or None where it has no such mode under this load.

    Restraints at Lm shorten a longer distortional wave, and never lower its factor.
    """
    (load, size), E = _direction(load), float(E)
    candidates = _identified(shape, load, E, springs)[mode]
    if Lm and mode == "distortional":
        candidates = [
            Critical(max(one.factor, _factor_at(shape, load, E, springs, float(Lm))), float(Lm), BRACED)
            if Lm < one.half_wavelength
            else one
            for one in candidates
        ]
    if not candidates:
        return None
    factor, length, route = min(candidates)
    if any(springs) and not sheeted_flanges(shape, load):
        route = route.then(_NO_FLANGE)
    return Critical(factor / size, length, route)


def default_lengths(shape: OpenShape) -> Array:
    """Sixty half-wavelengths, from short of local buckling to well into global buckling."""
    shortest, longest = max(0.1 * extent(shape), 3 * shape.t), 50 * extent(shape)
    return shortest * (longest / shortest) ** _SIXTY_STEPS


@lru_cache(maxsize=256)
def _curve(shape: OpenShape, load: Load, E: float, springs: Springs, lengths: bytes) -> Array:
    return curve(_strips(shape, load, E, springs), np.frombuffer(lengths))


def signature(shape: OpenShape, load: Load, lengths: Array, E: float, springs: Springs = _NO_SPRINGS) -> Array:
    """The lowest factor at each half-wavelength: infinite if nothing buckles, NaN if it is too long to resolve."""
    load, size = _direction(load)
    return _curve(shape, load, float(E), springs, np.asarray(lengths, dtype=float).tobytes()) / size


@lru_cache(maxsize=256)
def mode_shape(
    shape: OpenShape, load: Load, found: Critical, E: float, springs: Springs = _NO_SPRINGS
) -> tuple[Points, Points]:
    """The nodes, and where a mode from `critical` takes them, scaled for drawing."""
    strips, length = _strips(shape, _direction(load)[0], E, springs), found.half_wavelength
    braced = distortional_mode(strips, length) if found.route == BRACED else None
    mode = (braced or next(lowest_modes(strips, np.array([length]))))[1].reshape(-1, FREEDOMS)
    moves = mode[:, X] + 1j * mode[:, Y]
    # A mode has no sign of its own: the first node that moves far goes away from the middle.
    first = int(np.argmax(np.abs(moves) > 0.9 * np.abs(moves).max()))
    outward = (moves[first].conjugate() * (strips.nodes[first] - strips.nodes.mean())).real
    return strips.nodes, strips.nodes + moves * np.copysign(_DRAWN_SHARE * extent(shape) / np.abs(moves).max(), outward)


def clear_caches() -> None:
    for cached in (
        _identified,
        _factor_at,
        _curve,
        mode_shape,
        folds,
        rounded,
        square,
        gross,
        unloaded,
        distortional_space,
    ):
        cached.cache_clear()
