"""The outer diameter and the least bore, from sizes that may be outer, inner or nominal."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...model.text import Text
from .fields import Reading

OUTER, PLAIN, NOMINAL, INNER, GWSW_WIDTH = "outer_diameter_mm", "plain_mm", "nominal_mm", "inner_mm", "gwsw_width_mm"
SIZE_KINDS = (OUTER, PLAIN, NOMINAL, INNER, GWSW_WIDTH)
LEAST_BORE = "least_bore_mm"
_ROUNDING = 0.01

# Outer diameters in mm by DN, as the trade's tables of EN 10220 (steel) and EN 545 (iron) have them.
_STEEL = {15: 21.3, 20: 26.9, 25: 33.7, 32: 42.4, 40: 48.3, 50: 60.3, 65: 76.1, 80: 88.9, 100: 114.3, 125: 139.7}
_STEEL |= {150: 168.3, 200: 219.1, 250: 273, 300: 323.9, 350: 355.6, 400: 406.4, 450: 457, 500: 508, 600: 610}
_STEEL |= {700: 711, 750: 762, 800: 813, 900: 914, 1000: 1016, 1050: 1067, 1200: 1219, 1400: 1422, 1600: 1626}
_IRON: dict[int, float] = {40: 56, 50: 66, 60: 77, 65: 82, 80: 98, 100: 118, 125: 144, 150: 170, 200: 222, 250: 274}
_IRON |= {300: 326, 350: 378, 400: 429, 450: 480, 500: 532, 600: 635, 700: 738, 800: 842, 900: 945, 1000: 1048}
_IRON |= {1100: 1152, 1200: 1255, 1400: 1462, 1500: 1565, 1600: 1668}
_STANDARD_SIZES = {"steel": _STEEL, "ductile_iron": _IRON, "grey_iron": _IRON}
_DN_OF_INCHES = {0.5: 15, 0.75: 20, 1.25: 32, 1.5: 40, 2.5: 65, 3.0: 80}  # else 25 to the inch


def about_equal(first: float, second: float) -> bool:
    return abs(first - second) <= _ROUNDING * max(abs(first), abs(second))


def size_of(sizes: Mapping[str, float], pipe: Mapping[str, Any]) -> Reading:
    """`sizes` are by their kind; `pipe` has the material, wall, shape and height, as far as they are known."""
    material, sizes = pipe.get("material", ""), dict(sizes)
    is_plastic = material.startswith(("PE", "PVC"))
    widest_mm, height_mm = max(sizes.values()), pipe.get("height_mm")
    is_oblong = height_mm is not None and not any(about_equal(height_mm, size) for size in sizes.values())
    if is_oblong or pipe.get("shape") == "other":
        largest_mm = max(widest_mm, height_mm or 0)
        note = Text("The pipe is not round. Its largest size, {size} mm, is taken as its diameter.", size=largest_mm)
        return Reading({OUTER: largest_mm, LEAST_BORE: largest_mm, "shape": "other"}, (note,))

    for vague, kind in (
        (GWSW_WIDTH, OUTER if is_plastic else INNER if material == "concrete" else NOMINAL),
        (PLAIN, NOMINAL if _plain_is_nominal(sizes, material, is_plastic) else OUTER),
    ):
        if (size_mm := sizes.pop(vague, None)) and not about_equal(sizes.setdefault(kind, size_mm), size_mm):
            return _contradiction(sizes[kind], size_mm)
    outer_mm, bore_mm = sizes.get(OUTER), sizes.get(INNER) or sizes.get(NOMINAL)
    if bore_mm is None:
        return Reading({OUTER: outer_mm})
    if outer_mm is not None:
        if bore_mm > outer_mm * (1 + _ROUNDING) or bore_mm < outer_mm * 0.6:
            return _contradiction(outer_mm, bore_mm)
        is_outer_again = is_plastic and about_equal(outer_mm, bore_mm)
        return Reading({OUTER: outer_mm} if is_outer_again else {OUTER: outer_mm, LEAST_BORE: bore_mm})
    outer_mm = _outer_mm(sizes, pipe, is_plastic)
    note = Text(
        "{size} mm is an inner or nominal size: the bore is at least that, and the outer diameter is taken as "
        "{outer} mm.",
        size=bore_mm,
        outer=outer_mm,
    )
    return Reading({OUTER: outer_mm, LEAST_BORE: bore_mm}, (note,))


def _plain_is_nominal(sizes: Mapping[str, float], material: str, is_plastic: bool) -> bool:
    """A field that is just called diameter has the outer one, unless another field or the material shows otherwise."""
    if PLAIN not in sizes or is_plastic:
        return False
    if OUTER in sizes:
        standard_mm = _standard_outer_mm(material, sizes[PLAIN]) or 0.0
        return not about_equal(sizes[PLAIN], sizes[OUTER]) and about_equal(standard_mm, sizes[OUTER])
    made_mm = _standard_outer_mm(material, sizes[PLAIN])
    is_never_made = made_mm is not None and not about_equal(made_mm, sizes[PLAIN])
    return sizes[PLAIN] in (sizes.get(NOMINAL), sizes.get(INNER)) or (is_never_made and len(sizes) == 1)


def _outer_mm(sizes: Mapping[str, float], pipe: Mapping[str, Any], is_plastic: bool) -> float:
    size_mm, material = sizes.get(NOMINAL) or sizes[INNER], pipe.get("material", "")
    standard_mm = _standard_outer_mm(material, size_mm)
    if NOMINAL in sizes and (standard_mm or is_plastic):
        return standard_mm or size_mm
    if "wall_mm" in pipe or "sdr" in pipe:
        return round(size_mm + 2 * float(pipe.get("wall_mm") or size_mm / (pipe["sdr"] - 2)), 6)
    return standard_mm or size_mm


def _standard_outer_mm(material: str, nominal_mm: float) -> float | None:
    table, inches = _STANDARD_SIZES.get(material, {}), round(nominal_mm / 25.4, 6)
    dn = _DN_OF_INCHES.get(inches, 25 * inches) if 4 * inches % 1 == 0 else nominal_mm
    # Registers also put the outer diameter itself under the nominal size.
    fitting = [outer for size, outer in table.items() if size == dn]
    fitting += [outer for outer in table.values() if abs(outer - nominal_mm) < 1]
    return float(fitting[0]) if fitting else None


def _contradiction(first_mm: float, second_mm: float) -> Reading:
    text = Text(
        "The fields give sizes of {first} and {second} mm, which do not fit one pipe. Correct one of them.",
        first=first_mm,
        second=second_mm,
    )
    return Reading(problem=text)
