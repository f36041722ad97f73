"""Pretensions and holes of NSR-10 Tables F.2.10.3-1 and F.2.10.3-3, for inch and metric bolts."""

import numpy as np

from xlcfs.elementwise import where
from xlcfs.results import Force, Length, Mask
from xlcfs.units import INCH

NEAR = 0.06  # mm: 19.1 is 3/4 in, but 16 is not 5/8 in
_DIAMETERS = np.array([*(np.arange(4, 13) * INCH / 8), 16, 20, 22, 24, 27, 30, 36])
_BY_SIZE = np.argsort(_DIAMETERS)
_MIDWAY = (_DIAMETERS[_BY_SIZE[:-1]] + _DIAMETERS[_BY_SIZE[1:]]) / 2
PRETENSION_KN = {
    "A325": np.array([53, 84, 125, 173, 227, 249, 316, 378, 458, 91, 142, 176, 205, 267, 326, 475]),
    "A490": np.array([67, 107, 156, 218, 285, 356, 454, 538, 658, 114, 179, 221, 257, 334, 408, 595]),
}
_PRETENSION = {grade: 1000.0 * kN for grade, kN in PRETENSION_KN.items()}


def pretension(grade: str, d: Length) -> Force:
    """NaN for a bolt that the tables lack."""
    if grade not in PRETENSION_KN:
        return np.nan * d
    nearest = _BY_SIZE[_MIDWAY.searchsorted(d)]
    return where(abs(d - _DIAMETERS[nearest]) <= NEAR, _PRETENSION[grade][nearest], np.nan)


def is_metric(d: Length) -> Mask:
    """M16 or larger: not a whole number of eighths of an inch."""
    eighth = INCH / 8
    return (d >= 16 - NEAR) & (np.abs(d - np.round(d / eighth) * eighth) > NEAR)


def metric_hole(d: Length) -> Length:
    return d + np.where(d < 24 - NEAR, 2.0, 3.0)


def oversize_hole(d: Length, metric: Mask) -> Length:
    """The largest. A diameter between two rows takes the clearance of the smaller."""
    size = d + NEAR
    in_mm = np.select([size < 22, size < 27], [4.0, 6.0], 8.0)
    inch = np.select([size < 5 / 8 * INCH, size < INCH, size < 9 / 8 * INCH], [INCH / 8, 3 * INCH / 16, INCH / 4], 8.0)
    return d + np.where(metric, in_mm, inch)
