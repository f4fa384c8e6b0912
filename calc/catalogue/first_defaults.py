"""The defaults of release 0.1.0. They never change.

Its case files (format 1) call three things "assumed": a default, an assumption of the run, and either of them after
an edit by hand. Only a default is filled in afresh, and its value is what tells it from the others.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ..model.inputs import Origin, Values

# By the last part of the path.
_CONSTANTS = {
    "edition": 2020,
    "density_kg_m3": 1000,
    "temperature_change_k": 10,
    "angle_deg": 90,
    "importance_factor": 0.75,
    "yield_strength_mpa": 235,
    "wall_tolerance_percent": 10,
    "traffic": "II",
    "construction_settlement_mm": 25,
    "differential_settlement_mm": 50,
    "backfill_modulus_mpa": 2,
    "backfill_compaction": 0.075,
    "entry_angle_deg": 15,
    "exit_angle_deg": 15,
    "near_ends_m": 30,
    "rod_diameter_mm": 53,
    "rollers": False,
    "ballast_fraction": 0,
    "pull_factor": 1.4,
    "weight_kn_m3": 11.5,
    "yield_stress_pa": 15,
    "viscosity_pa_s": 0.04,
    "pilot_loss": 0.3,
    "reaming_loss": 0.2,
    "pull_back_loss": 0.2,
    "wall_loss_mm": 0,
    "allowed_rotation_deg": 5,
    "settlement_distance_m": 2.5,
    "road_class": "regional",
    "road_distance_m": 0,
}
# These followed from other inputs, and no run could assume them.
_BY_RULE = re.compile(
    r"(restrained|toe_left_m|toe_right_m|continuous|joint_spacing_m|lowest_level_m|radius_m|hole_diameter_mm|l_min)$"
)
_SOIL_NUMBERS = (
    "dry_weight_kn_m3",
    "wet_weight_kn_m3",
    "modulus_mpa",
    "friction_angle_deg",
    "cohesion_kpa",
    "undrained_strength_kpa",
    "bedding_min_n_mm3",
    "bedding_mean_n_mm3",
)
_UNKNOWN_SOIL = (19, 19, None, 30, 2.5, 200, 0.004, 0.006)
_SOILS = {
    "sand": (19, 21, 75, 30, 0, None),
    "loam": (21, 21, 5, 27.5, 0, 50),
    "clay": (19, 19, 4, 17.5, 0, 25),
    "peat": (12, 12, 0.5, 15, 1, 10),
    "sand_loose": (18, 20, 45, 30, 0, None),
    "sand_medium": (19, 21, 75, 32.5, 0, None),
    "sand_dense": (19, 21, 75, 35, 0, None),
    "loam_soft": (20, 20, 3, 27.5, 0, 50),
    "loam_medium": (21, 21, 5, 27.5, 1, 100),
    "loam_stiff": (21, 21, 5, 27.5, 2.5, 200),
    "clay_soft": (17, 17, 2, 17.5, 0, 25),
    "clay_medium": (19, 19, 4, 17.5, 5, 50),
    "clay_stiff": (19, 19, 4, 17.5, 13, 100),
    "sandy_clay_soft": (18, 18, 3, 22.5, 0, 40),
    "sandy_clay_medium": (20, 20, 5, 22.5, 5, 80),
    "sandy_clay_stiff": (20, 20, 5, 22.5, 13, 120),
    "peat_soft": (12, 12, 0.5, 15, 1, 10),
    "peat_preloaded": (12, 12, 0.5, 15, 2.5, 20),
}


def was_filled_in(path: str, values: Values, origins: Mapping[str, Origin]) -> bool:
    """For an assumed or derived value of a format 1 case."""
    if origins[path] is Origin.DERIVED or _BY_RULE.search(path):
        return True
    if path == "installation.least_cover_m":
        cover = "installation.cover_m"
        return values[path] == 1 and origins.get(cover) is Origin.ASSUMED and was_filled_in(cover, values, origins)
    return bool(values[path] == _default(path, values, origins))


def _default(path: str, values: Values, origins: Mapping[str, Origin]) -> Any:
    parent, _, name = path.rpartition(".")
    method = values.get("installation.method")
    if parent.endswith(".soil"):
        return _soil_default(parent, name, values, origins)
    if ".sections." in path:
        return values.get(f"installation.{name}")
    if name == "method":
        return "in_service" if values.get("pipe.material") in ("asbestos_cement", "grey_iron") else "open_trench"
    if name == "support_angle_deg":
        return 120 if method == "drilled" or parent == "installation.jacked" else 70
    if path == "installation.cover_m":
        return 1 + max(values.get(f"dike.height_{side}_m", 0.0) for side in ("left", "right"))
    if name == "cover_m":
        return max(values.get(f"installation.{part}cover_m", 0.0) for part in ("", "jacked."))
    return _CONSTANTS.get(name)


def _soil_default(soil: str, name: str, values: Values, origins: Mapping[str, Origin]) -> Any:
    if values.get("installation.method") == "in_service":
        # Its numbers came from the kind, but on the map also from a sounding.
        return "sand" if name == "kind" else None if "dike.on_map" in values else values[f"{soil}.{name}"]
    kind_was_given = (
        origins.get(f"{soil}.kind") is not Origin.ASSUMED or origins.get(f"{soil}.modulus_mpa") is Origin.ASSUMED
    )
    if name == "kind":
        return None if kind_was_given else "clay"
    row = _SOILS.get(values.get(f"{soil}.kind", ""), ()) if kind_was_given else _UNKNOWN_SOIL
    return dict(zip(_SOIL_NUMBERS, row)).get(name)
