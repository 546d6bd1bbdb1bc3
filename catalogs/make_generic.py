"""Write the generic catalogs: typical sizes that show what to expect and cannot be ordered.

Run `python -m catalogs.make_generic` after a change; a test holds the files to it.

End-suction sizes are the nominal duty points of ISO 2858 and EN 733, known second-hand, with two
smaller and two larger flows added. Best efficiency is the floor of Regulation (EU) 547/2012 at
MEI 0.40, so real pumps should do as well or better. NPSH required at the best point is
0.3 (Q n^2)^(2/3), from "Pumps Selection". All other sizes, every curve's shape and the
standard builds are estimates.

A saved result names its catalog files by content, so a new range goes into a new file.
"""

import csv
import io
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from catalogs.generic_builds import MAKER, Row, standard_build
from catalogs.generic_displacement import RATED, RATED_FOR_PRESSURE, air_diaphragm_rows, rating_rows
from selector.hydraulics.performance import efficiency_floor, specific_speed

# Poles: rpm at 50 and 60 Hz
SPEEDS = {2: (2900, 3500), 4: (1450, 1750), 6: (970, 1170), 8: (730, 880)} | {
    poles: (round(5900 / poles), round(7080 / poles)) for poles in (10, 12, 14, 16, 20, 24, 30)
}
SHARES = (0, 0.3, 0.6, 0.8, 1.0, 1.2, 1.5)  # of the best-efficiency flow
STEEP_SHARES = (0, 0.3, 0.6, 0.8, 1.0, 1.15, 1.3)  # of a curve that soon falls to little head
TRIMS = (1.0, 0.9, 0.8)
DEEPEST_TRIM = 0.77
# Nominal impeller in mm: head in m at 2900 rpm. At 1450 rpm it is a quarter.
NOMINAL_HEADS = {125: 20, 160: 32, 200: 50, 250: 80, 315: 125, 400: 200, 500: 320}
# (inlet, outlet, m3/h at 2900 rpm, smallest and largest impeller)
END_SUCTION = (
    (32, 20, 3.2, 125, 160),
    (40, 25, 6.3, 125, 200),
    (50, 32, 12.5, 125, 250),
    (65, 40, 25, 125, 315),
    (80, 50, 50, 125, 315),
    (100, 65, 100, 125, 315),
    (125, 80, 160, 160, 400),
    (125, 100, 250, 200, 400),
    (150, 125, 400, 250, 400),
    (200, 150, 630, 250, 400),
    (250, 200, 1000, 315, 500),
    (300, 250, 1600, 315, 500),
)


@dataclass(frozen=True)
class Size:
    """A pump by its best-efficiency point at 50 Hz."""

    name: str
    type: str
    poles: int
    flow: float  # m3/h
    head: float  # m, of a stage
    constant: float  # C of the efficiency formula
    stages: int = 1
    impeller: float | None = None  # mm; without one the pump is not trimmed
    rise: float = 0.16  # from the best point to shut-off
    extra: tuple[tuple[str, object], ...] = ()
    trims: tuple[float, ...] = TRIMS  # with only the full impeller listed, it trims to DEEPEST_TRIM
    shares: tuple[float, ...] = SHARES
    eyes: int = 1
    belted: bool = False  # its speed does not hang on the mains


@dataclass(frozen=True)
class Range:
    """Sizes of one type on a grid of best-efficiency points at 50 Hz."""

    prefix: str
    type: str
    grid: dict[float, tuple[float, ...]]  # m3/h: heads of the whole pump in m
    constant: float
    highest_nq: float  # each size turns as fast as this and `highest_npsh` allow
    highest_npsh: float = 4.5  # m
    fewest_poles: int = 2
    stage_nq: float | None = None  # with one, it has as many stages as give about this
    rise: float = 0.2
    temperature: float = 120  # degC
    passage: float = 0  # mm for each sqrt(m3/h)
    trimmed: bool = True
    more: dict[str, object] = field(default_factory=dict)  # other fields of its sizes


# Heads are a trim apart and flows about a preferred region apart, to leave few gaps with few sizes.
DRY_MOUNTED = (
    Range("IL", "inline", {
        1.2: (3, 5.5, 9), 3.5: (4, 7, 12), 9: (4.5, 8, 13, 21), 22: (6, 10, 16, 26, 42),
        55: (8, 13, 21, 33, 52), 130: (11, 18, 28, 45), 300: (15, 24, 38),
    }, 132.3, 65),
    Range("SC", "split_case", {
        300: (24, 38, 60, 95, 140), 600: (18, 28, 44, 68, 105, 150),
        1200: (18, 28, 44, 68, 105, 150), 2400: (18, 28, 44, 68, 105, 150), 5000: (20, 31, 48, 75),
    }, 126.5, 55, 6, temperature=100, more={"eyes": 2}),
    Range("HM", "horizontal_multistage", {
        15: (220, 340, 520), 36: (220, 340, 520, 800), 85: (160, 240, 360, 540, 800, 1200),
        200: (160, 240, 360, 520, 740, 1100), 450: (200, 300, 460, 700, 1050),
    }, 130.5, 45, 7, stage_nq=22, temperature=180),
    Range("VH", "vertical_multistage", {14: (250,), 35: (240, 340), 90: (200, 290)}, 134, 60, 4.5,
        stage_nq=26, rise=0.3),
    Range("RT", "regenerative_turbine", {
        1.5: (35, 60, 105), 4: (35, 60, 105, 180), 10: (60, 105, 180),
    }, 135, 20, rise=1.1, temperature=150, trimmed=False, more={"shares": STEEP_SHARES}),
    Range("SP", "self_priming", {
        12: (11, 18, 30), 30: (11, 18, 30, 48), 70: (9, 15, 24, 38), 160: (10, 16, 26, 42),
        380: (14, 23, 36),
    }, 141, 55, 2.5, rise=0.35, temperature=70, passage=9.6),
    Range("SL", "slurry", {
        25: (14, 23, 37), 65: (14, 23, 37, 58), 160: (14, 23, 37, 58, 88),
        350: (19, 31, 50, 80), 750: (19, 31, 50, 80), 1600: (23, 37, 58), 3400: (31, 50),
    }, 135, 38, 4.5, 4, temperature=100, passage=3.5, more={"belted": True}),
    Range("NC", "non_clog", {
        90: (9, 15, 24), 220: (10, 16, 26, 42), 550: (12, 19, 30, 48), 1300: (12, 19, 30, 48),
    }, 134, 70, 4, 4, rise=0.4, temperature=70, passage=9.6),
    Range("MG", "sealless_centrifugal", {
        3: (14, 23, 37), 8: (16, 26, 42, 66), 20: (16, 26, 42, 66), 50: (20, 32, 52, 82),
        120: (26, 42, 66),
    }, 136, 50, 3.5, temperature=150),
)  # fmt: skip
IMMERSED = (
    Range("VC", "vertical_can", {
        25: (70, 115, 185, 300), 60: (70, 115, 185, 300), 150: (70, 115, 185, 300),
        380: (70, 115, 185, 300), 900: (70, 115, 185),
    }, 129.5, 60, 3.5, stage_nq=35, rise=0.3, temperature=200),
    Range("VS", "vertical_sump", {
        6: (11, 18, 30), 15: (11, 18, 30, 48), 40: (11, 18, 30, 48), 100: (13, 21, 34, 54),
        240: (18, 30),
    }, 134, 50, passage=3),
    Range("AF", "axial_flow", {
        1200: (2.5, 4, 6), 2200: (2.5, 4, 6), 4000: (2.5, 4, 6), 7500: (2.5, 4, 6.5),
        14000: (2.5, 4, 6.5), 26000: (4, 6.5),
    }, 129, 230, 7, 4, rise=1.1, temperature=60, passage=2.3, trimmed=False,
        more={"shares": STEEP_SHARES}),
    Range("SD", "submersible_drainage", {
        5: (5, 9, 16), 13: (7, 12, 20, 33), 35: (9, 15, 25, 42), 90: (13, 22, 37, 60),
        230: (18, 30, 50),
    }, 142, 70, 6, rise=0.5, temperature=40, passage=2, trimmed=False),
    Range("SS", "submersible_sewage", {750: (7, 11), 1500: (8, 13, 21, 33)}, 135, 110, 5, 4,
        rise=0.5, temperature=40, passage=9.6),
    Range("GR", "grinder", {6: (10, 17, 28), 13: (12, 20, 33, 48)}, 148, 60, rise=0.45,
        temperature=40),
)  # fmt: skip
PORTS = (25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1400, 2000)
CASINGS = (10, 16, 25, 40, 63, 100, 160, 250)  # bar


def diameter_for(head: float, poles: int, coefficient: float) -> int:
    """The impeller, in mm, whose tip speed u gives this head as coefficient x u^2 / 2g."""
    return round(math.sqrt(2 * 9.81 * head / coefficient) / math.pi / SPEEDS[poles][0] * 60000)


def end_suction() -> Iterator[Size]:
    for inlet, outlet, flow, smallest, largest in END_SUCTION:
        for nominal, head in NOMINAL_HEADS.items():
            ports = ("suction_size [mm]", inlet), ("discharge_size [mm]", outlet)
            extra = (
                *ports,
                ("max_pressure [bar]", 25 if head > 80 else 16),
                ("max_temperature [degC]", 120),
            )
            for poles, ratio, constant in ((2, 1, 130.27), (4, 0.5, 128.07)):
                made = (6 < flow <= 250 and nominal <= 315) or flow < 6 if poles == 2 else flow > 6
                if made and smallest <= nominal <= largest:
                    point = flow * ratio, head * ratio**2
                    name = f"ES {inlet}-{outlet}-{nominal}"
                    yield Size(
                        name,
                        "end_suction",
                        poles,
                        *point,
                        constant,
                        1,
                        round(nominal * 1.06),
                        extra=extra,
                    )


def other_impellers() -> Iterator[Size]:
    hot = ("max_temperature [degC]", 120), ("max_pressure [bar]", 40)
    for flow, head in ((1.5, 4.5), (3, 5), (6, 6), (12, 8), (22, 11), (42, 18), (80, 21)):
        for stages in (2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25):
            if head * stages <= 200:
                yield Size(
                    f"VM {flow:g}-{stages}",
                    "vertical_multistage",
                    2,
                    flow,
                    head,
                    133.95,
                    stages,
                    rise=0.3,
                    extra=hot,
                )
    for flow, head in ((2, 4.2), (5, 4.2), (10, 4.5), (18, 7.5), (32, 7.5), (60, 8), (120, 18)):
        for stages in (3, 5, 7, 9, 12, 15, 19, 24, 30):
            yield Size(
                f"SW {flow:g}-{stages}", "submersible_well", 2, flow, head, 128.79, stages, rise=0.4
            )
    for flow, head in ((70, 5), (120, 7), (200, 9), (350, 14), (600, 20), (1000, 27), (1800, 38)):
        for stages in (1, 2, 3, 4, 6):
            impeller = diameter_for(head, 4, 0.78)
            yield Size(
                f"VT {flow:g}-{stages}",
                "vertical_turbine",
                4,
                flow,
                head,
                128.07,
                stages,
                impeller,
                0.4,
            )
    for poles, flow, head in (
        (4, 500, 9),
        (4, 600, 13),
        (6, 1000, 8),
        (6, 1200, 13),
        (8, 2200, 9),
        (8, 4000, 13),
    ):
        passage = (("max_solids_size [mm]", 80),)
        impeller = diameter_for(head, poles, 0.6)
        yield Size(
            f"MF {flow:g}-{head:g}", "mixed_flow", poles, flow, head, 127, 1, impeller, 0.6, passage
        )
    for outlet, flow, heads in (
        (100, 55, (7, 11, 17)),
        (100, 110, (8, 13, 20, 30)),
        (150, 210, (9, 14, 22, 34)),
        (200, 400, (12, 19, 30, 45)),
        (300, 800, (18, 28, 42)),
    ):
        for head in heads:
            extra = (
                ("max_solids_size [mm]", 80 if outlet == 100 else 100),
                ("suction_size [mm]", outlet),
                ("discharge_size [mm]", outlet),
                ("max_temperature [degC]", 40),
            )
            impeller = diameter_for(head, 4, 0.8)
            yield Size(
                f"SS {outlet}-{flow:g}-{head:g}",
                "submersible_sewage",
                4,
                flow,
                head,
                136,
                1,
                impeller,
                0.5,
                extra,
            )


def npsh_required(flow: float, speed: float) -> float:
    """At the best point, for m3/h through one eye and rpm."""
    return float(max(0.3 * (flow / 3600 * (speed / 60) ** 2) ** (2 / 3), 1.2))


def sizes_of(family: Range) -> Iterator[Size]:
    for flow, heads in family.grid.items():
        for head in heads:
            poles, stages = _layout(family, flow, head)
            impeller = diameter_for(head / stages, poles, 1.15 - family.rise)
            port = next(mm for mm in PORTS if flow / 3600 / (math.pi * mm**2 / 4e6) <= 3.5)
            extra: Row = {"max_temperature [degC]": family.temperature}
            if family.passage:
                passage = min(round(family.passage * math.sqrt(flow)), max(port // 2, 80))
                port = max(port, 100) if passage >= 76 else port
                extra["max_solids_size [mm]"] = min(passage, port)
            extra |= {"suction_size [mm]": port, "discharge_size [mm]": port}
            if family.trimmed:
                # At 60 Hz it makes 1.46 times the head; the rest is room for suction pressure.
                shutoff = head * (1 + family.rise) * 1.46 / 10.2
                extra["max_pressure [bar]"] = next(bar for bar in CASINGS if bar >= shutoff + 6)
            yield Size(
                f"{family.prefix} {flow:g}-{head:g}",
                family.type,
                poles,
                flow,
                head / stages,
                family.constant,
                stages,
                impeller if family.trimmed else None,
                family.rise,
                tuple(extra.items()),
                trims=(1.0,),
                **family.more,
            )


def _layout(family: Range, flow: float, head: float) -> tuple[int, int]:
    """The poles and stages of a size."""
    through_eye = flow / family.more.get("eyes", 1)
    for poles, (speed, _) in SPEEDS.items():
        nq = float(specific_speed(speed / 60, through_eye / 3600, head))
        stages = max(round((family.stage_nq / nq) ** (4 / 3)), 2) if family.stage_nq else 1
        slow_enough = npsh_required(through_eye, speed) <= family.highest_npsh
        if poles >= family.fewest_poles and slow_enough and nq <= family.highest_nq:
            return poles, min(stages, 14)
    raise ValueError(f"no speed suits {family.prefix} {flow:g}-{head:g}")


def curve_rows(size: Size) -> Iterator[Row]:
    for frequency, speed in zip(
        ("",) if size.belted else (50, 60), SPEEDS[size.poles], strict=False
    ):
        ratio = speed / SPEEDS[size.poles][0]
        flow, head = size.flow * ratio, size.head * ratio**2
        nq = float(specific_speed(speed / 60, flow / size.eyes / 3600, head))
        # The formula holds for nq 6 to 80 and from 6 m3/h; outside, its nearest edge is used.
        best = float(efficiency_floor(min(max(nq, 6), 60), max(flow, 6) / 3600, size.constant))
        best *= min(flow / 6, 1) ** 0.2
        npsh = npsh_required(flow / size.eyes, speed)
        once: Row = {"generic": "yes", **dict(size.extra), **standard_build(size.type)}
        if size.impeller and size.trims != TRIMS:
            once["min_impeller [mm]"] = round(size.impeller * DEEPEST_TRIM)
        for trim in size.trims if size.impeller else TRIMS[:1]:
            whole_head = head * size.stages * trim**2
            for share in size.shares:
                yield {
                    "maker": MAKER,
                    "model": f"{size.name}/{speed}",
                    "type": size.type,
                    "frequency [Hz]": frequency,
                    "speed [rpm]": speed,
                    "stages": size.stages,
                    "impeller [mm]": round(size.impeller * trim) if size.impeller else "",
                    "flow [m3/h]": f"{flow * trim * share:.4g}",
                    "head [m]": f"{whole_head * _head_share(share, size.rise):.4g}",
                    "efficiency [%]": f"{100 * best * trim**0.25 * share * (2 - share):.1f}",
                    "npshr [m]": f"{npsh * (0.6 + 0.4 * (share * trim) ** 2.5):.2f}",
                    **once,
                }
                once = {}


def _head_share(share: float, rise: float) -> float:
    """Steep curves are straighter than a parabola; flat ones fall faster past the best point."""
    return float(1 + rise * (1 - share ** (2.8 if rise < 0.2 else 2 if rise < 0.35 else 1.6)))


def catalogs() -> dict[str, str]:
    """File name -> content."""
    tables = {
        "generic-end-suction.csv": [row for size in end_suction() for row in curve_rows(size)],
        "generic-other-rotodynamic.csv": [
            row for size in other_impellers() for row in curve_rows(size)
        ],
        "generic-displacement.csv": list(rating_rows(RATED)),
        "generic-high-pressure.csv": list(rating_rows(RATED_FOR_PRESSURE)),
        "generic-air-diaphragm.csv": list(air_diaphragm_rows()),
    } | {
        name: [row for family in ranges for size in sizes_of(family) for row in curve_rows(size)]
        for name, ranges in (
            ("generic-dry-mounted.csv", DRY_MOUNTED),
            ("generic-immersed.csv", IMMERSED),
        )
    }
    files = {}
    for name, rows in tables.items():
        text = io.StringIO()
        writer = csv.DictWriter(
            text, list({key: None for row in rows for key in row}), lineterminator="\n"
        )
        writer.writeheader()
        writer.writerows(rows)
        files[name] = text.getvalue()
    return files


if __name__ == "__main__":
    for file_name, content in catalogs().items():
        Path(__file__).with_name(file_name).write_text(content, encoding="utf-8", newline="")
