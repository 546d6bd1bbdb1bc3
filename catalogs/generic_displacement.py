"""The generic sizes of displacement pumps. All are estimates."""

import math
from collections.abc import Iterator

from catalogs.generic_builds import MAKER, Row, standard_build

# name, type, m3/h, bar, rpm, efficiency %, NPSH m, solids as mm for each sqrt(m3/h), degC
RATED = (
    ("LB", "lobe", (1.5, 4, 10, 25, 60, 150), 12, 700, 55, 2.5, 4, 150),
    ("PC", "progressing_cavity", (0.1, 0.4, 1.5, 4, 10, 25, 60, 150), 12, 500, 60, 2.5, 6, 100),
    ("IG", "internal_gear", (1, 3, 8, 20, 50, 120), 14, 1450, 62, 2.5, 0, 200),
    ("DD", "double_disc", (8, 20, 45, 100), 3.5, 400, 50, 2, 5, 80),
    ("HP", "peristaltic_hose", (0.1, 0.4, 1.5, 5, 15, 45), 10, 60, 50, 1, 3, 80),
    ("MD", "metering_diaphragm", (0.002, 0.006, 0.15, 0.4, 1, 3), 10, 150, 50, 3, 0, 50),
)
RATED_FOR_PRESSURE = (
    ("PL100", "plunger", (0.3, 1, 3, 8, 20, 50, 120), 100, 400, 87, 4, 0, 120),
    ("PL350", "plunger", (0.3, 1, 3, 8, 20, 50), 350, 400, 88, 5, 0, 120),
    ("PL1200", "plunger", (1, 3, 8), 1200, 400, 88, 8, 0, 60),
    ("EG20", "external_gear", (0.03, 0.1, 0.4, 1.5, 5, 15, 45), 20, 1450, 60, 2.5, 0, 200),
    ("EG250", "external_gear", (0.3, 0.8, 2, 5, 12), 250, 1450, 82, 4, 0, 80),
    ("AP", "axial_piston", (0.8, 2, 5, 12, 25), 350, 1450, 87, 5, 0, 80),
    ("TS40", "three_screw", (1.5, 4, 10, 25, 60, 150, 350), 40, 1450, 72, 3, 0, 150),
    ("TS120", "three_screw", (4, 10, 25, 60), 120, 2900, 75, 4.5, 0, 120),
    ("VN", "vane", (2, 6, 18, 50, 130), 20, 650, 70, 1, 0, 110),
    ("PC48", "progressing_cavity", (1.5, 4, 10, 25, 60), 48, 300, 60, 2.5, 6, 100),
)


def air_diaphragm_rows() -> Iterator[Row]:
    """On air at 7 bar. Flow falls to nothing as the liquid's pressure nears that of the air."""
    for flow, passage in ((1, 1.5), (3, 2.5), (10, 4), (24, 6), (55, 10)):
        once: Row = {
            "generic": "yes",
            "max_pressure [bar]": 8.6,
            "max_solids_size [mm]": passage,
            "max_temperature [degC]": 80,
            **standard_build("air_diaphragm"),
        }
        for pressure in (0, 2, 4, 6):
            share = 1 - pressure / 7
            yield {
                "maker": MAKER,
                "model": f"AD {flow:g}",
                "type": "air_diaphragm",
                "pressure [bar]": pressure,
                "flow [m3/h]": f"{flow * share:.3g}",
                "air_flow [m3/h]": f"{8 * flow * share:.3g}",  # what it sweeps, as free air
                "npshr [m]": 3,
                **once,
            }
            once = {}


def rating_rows(ranges: tuple[tuple, ...]) -> Iterator[Row]:
    for name, kind, flows, pressure, speed, efficiency, npsh, passage, temperature in ranges:
        for flow in flows:
            yield {
                "maker": MAKER,
                "model": f"{name} {flow:g}",
                "type": kind,
                "generic": "yes",
                "max_flow [m3/h]": flow,
                "max_pressure [bar]": pressure,
                "max_speed [rpm]": speed,
                "efficiency [%]": efficiency,
                "npshr [m]": npsh,
                "max_solids_size [mm]": f"{passage * math.sqrt(flow):.2g}" if passage else "",
                "max_temperature [degC]": temperature,
                **standard_build(kind),
            } | ({"cylinders": 3, "action": "single"} if kind == "plunger" else {})
