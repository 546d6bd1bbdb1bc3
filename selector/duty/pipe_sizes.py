"""From a pipe's size, material and wall, as each trade names them, to its bore."""

import math
import re
from dataclasses import dataclass, replace

from selector.duty.library import Library
from selector.duty.notes import Notes
from selector.duty.pipe_library import PipeMaterialEntry
from selector.duty.pipe_names import WALL_WORDS
from selector.duty.system_models import Pipe
from selector.units import INCH, UnitError, parse_number, parse_quantity

# Nominal pipe size in inches -> DN. From 4 in upwards, DN is 25 for each inch.
NOMINAL_SIZES: dict[float, int] = {
    **{0.125: 6, 0.25: 8, 0.375: 10, 0.5: 15, 0.75: 20, 1: 25, 1.25: 32, 1.5: 40},
    **{2: 50, 2.5: 65, 3: 80},
    **{inches: 25 * inches for inches in (4, 5, 6, 8, *range(10, 38, 2), 40, 42, 48)},
}
_PLASTIC_SIZES = (
    *(12, 16, 20, 25, 32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315),
    *(355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1200, 1400, 1600),
)
_NAMED_BY_OUTSIDE = 14  # from this many inches, an iron pipe size is the outside diameter
_NUMBER = r"\d+(?:[.,]\d+)?"
_SIZE = re.compile(
    rf"(?P<before>nps|dn|nb|nd|nw|od|de|da|d|ø)?\s*(?P<number>(?:\d+[ -])?\d+/\d+|{_NUMBER})"
    r"(?:[ -]*(?P<unit>mm|inch(?:es)?|in\.?|\"|''|”|″)(?![a-z]))?"
    r"(?:\s*(?P<after>nps|n\.?b\.?|dn|o\.?d\.?)(?![a-z]))?[\s,]*(?P<wall>.*)"
)
_RATIO = re.compile(rf"s?dr[ -]*({_NUMBER})")
_PRESSURE_CLASS = re.compile(rf"pn[ -]*({_NUMBER})")
_THICKNESS = re.compile(rf"[x×*]\s*({_NUMBER})\s*(?:mm)?")
_SERIES = re.compile(r"\b(ips|dips|[cd]iod|c ?90[059]|cts)\b")
_CLASS = re.compile(r"(?:CLASS|PC|CL)(\d{3})")
_TUBE_CLASSES = {"LIGHT": "LIGHT", "MEDIUM": "MEDIUM", "HEAVY": "HEAVY"}
_TUBE_CLASSES |= {"CLASSA": "LIGHT", "CLASSB": "MEDIUM", "CLASSC": "HEAVY"}
_SCHEDULES = {"STANDARD": "STD", "XH": "XS", "EXTRASTRONG": "XS", "XXH": "XXS"}
_SCHEDULES |= {name: f"BS1387{tube}" for name, tube in _TUBE_CLASSES.items()}


@dataclass(frozen=True)
class Size:
    """A size as it is written: in inches, or in millimetres."""

    number: float
    inches: bool
    mark: str  # "outside" or "bore", where the text says which it means
    wall: str  # what follows the size

    @property
    def metres(self) -> float:
        return self.number * (INCH if self.inches else 0.001)

    @property
    def key(self) -> str:
        """Its name in the rules' tables."""
        return f"{self.number:g} in" if self.inches else f"{self.number:g} mm"


@dataclass(frozen=True)
class Wall:
    """Whatever a duty says of a pipe's wall."""

    thickness: float | None = None
    ratio: float | None = None
    pressure_class: float | None = None  # bar
    series: str = ""
    name: str = ""  # a schedule or class


@dataclass(frozen=True)
class Section:
    """A pipe's bore, its wall (NaN if not known) and its pressure class."""

    bore: float
    wall: float
    rating: float = math.nan


def read_size(text: str) -> Size:
    """Read '6 in', 'NPS 6', 'DN 150', '50 NB', '2" Sch 40', '110 mm SDR 17' or '110 x 6.6'."""
    plain = text.strip().lower().replace("½", " 1/2").replace("¼", " 1/4").replace("¾", " 3/4")
    found = _SIZE.fullmatch(re.sub(r"\s+", " ", plain).strip())
    marks = (
        {each.replace(".", "") for each in found.group("before", "after") if each}
        if found
        else set()
    )
    if not found or not (marks or found["unit"] or _THICKNESS.match(found["wall"])):
        raise UnitError(f"'{text}' is not a pipe size such as 6 in, DN 150 or 110 mm")
    inches = found["unit"] != "mm" if found["unit"] else "nps" in marks
    number = parse_quantity(f"{found['number']} {'in' if inches else 'mm'}", "diameter").value
    outside = marks & {"od", "de", "da", "d", "ø"} or _THICKNESS.match(found["wall"])
    mark = "outside" if outside else "bore" if marks & {"nb", "nw", "nd", "nps"} else ""
    return Size(round(number / (INCH if inches else 0.001), 6), inches, mark, found["wall"])


def wider_sizes(text: str, material: PipeMaterialEntry | None) -> list[str]:
    """The larger sizes of the same kind, written as this one is."""
    size = read_size(text)
    if size.mark == "outside" and _THICKNESS.match(size.wall):
        return []
    unit, sizes = ("in", [*NOMINAL_SIZES]) if size.inches else ("mm", [*NOMINAL_SIZES.values()])
    if material and not size.inches and size.key in material.outside:
        sizes = [float(key.split()[0]) for key in material.outside if key.endswith("mm")]
    elif material and material.sized_by == "outside" and not size.inches and size.mark != "bore":
        sizes = [*_PLASTIC_SIZES]
    mark = {"outside": "OD", "bore": "" if size.inches else "NB", "": ""}[size.mark]
    larger = (f"{each:g} {unit} {mark} {size.wall.upper()}" for each in sizes if each > size.number)
    return [" ".join(each.split()) for each in larger]


def section_of(
    pipe: Pipe, material: PipeMaterialEntry | None, library: Library, notes: Notes
) -> Section:
    """Settle a pipe's bore and wall, noting what is taken for granted."""
    size = read_size(pipe.size) if pipe.size else None
    wall = _wall_of(pipe, size, material)
    if size is None:
        bore = pipe.diameter.value if pipe.diameter else math.nan
        by_ratio = bore / (wall.ratio - 2) if wall.ratio else math.nan
        section = Section(bore, wall.thickness or by_ratio)
    else:
        section = _Sizer(pipe.size or "", size, wall, material, library, notes).section()
    as_tube = re.search(r"(?i)\btub(e|ing)\b|sanitary|hygienic", pipe.material or "")
    if size and as_tube and not (size.mark or wall.name or (material and material.walls)):
        notes.add(
            f"The {pipe.size} size is read as a pipe's. Tube is narrower: give its bore as "
            "diameter, or write OD before the size and give its wall.",
            prominent=True,
        )
    if not section.bore > 0:
        raise UnitError("the wall leaves no bore; check the figures and their units")
    return replace(section, rating=1e5 * (wall.pressure_class or math.nan))


def _wall_of(pipe: Pipe, size: Size | None, material: PipeMaterialEntry | None) -> Wall:
    words = size.wall if size else "", pipe.schedule or "", *WALL_WORDS.findall(pipe.material or "")
    text = " ".join(dict.fromkeys(each.lower() for each in words))

    def taken(pattern: re.Pattern[str], given: float | None, scale: float = 1.0) -> float | None:
        nonlocal text
        written = {parse_number(each) * scale for each in pattern.findall(text)} | {given} - {None}
        text = pattern.sub("", text)
        if len(written) > 1:
            raise UnitError("its wall is given twice, and differently")
        return next(iter(written), None)

    in_inches = size is not None and size.inches
    thickness = taken(
        _THICKNESS, pipe.wall.value if pipe.wall else None, INCH if in_inches else 1e-3
    )
    ratio, pressure_class = taken(_RATIO, pipe.sdr or pipe.dr), taken(_PRESSURE_CLASS, pipe.pn)
    series = "".join(_SERIES.findall(text)).replace(" ", "")
    name = re.sub(r"[^A-Z0-9]", "", _SERIES.sub("", text).upper())
    name = re.sub(r"^(SCHEDULE|SCHED|SCH|TYPE|PRESSURE)", "", name)
    stress = material.design_stress if material else None
    if material and material.class_stress and (number := _CLASS.fullmatch(name)):
        # In inches a class is a pressure; in millimetres it is a grade of the material.
        if in_inches:
            name, stress = "", material.class_stress
            pressure_class = parse_quantity(f"{number[1]} psi", "pressure").value / 1e5
        elif number[1] in material.grades:
            name, stress = "", material.grades[number[1]]
    if sum(map(bool, (thickness, ratio, name))) > 1:
        raise UnitError("its wall is given twice, and differently")
    if pressure_class and stress and not (thickness or ratio or name):
        ratio = 2 * stress.value / (1e5 * pressure_class) + 1
    if ratio is not None and ratio < 4:
        raise UnitError(f"a wall ratio of {ratio:.3g} cannot be right")
    return Wall(thickness, ratio, pressure_class, series, name)


@dataclass(frozen=True)
class _Sizer:
    text: str
    size: Size
    wall: Wall
    material: PipeMaterialEntry | None
    library: Library
    notes: Notes

    def section(self) -> Section:
        size, wall, material = self.size, self.wall, self.material
        sized_by = material.sized_by if material else "outside" if wall.ratio else "schedule"
        if material and material.walls and (listed := self._listed(material)):
            return listed
        if wall.name:
            return self._scheduled(wall.name)
        if size.mark == "outside" and wall.thickness:
            return Section(size.metres - 2 * wall.thickness, wall.thickness)
        if sized_by == "outside":
            return self._plastic()
        if size.mark == "outside":
            raise UnitError(f"'{self.text}' is an outside diameter, so it needs a wall")
        if sized_by == "bore":
            self.notes.add(f"The size of the {self.text} pipe is taken as its bore.")
            return Section(size.metres, wall.thickness or math.nan)
        standard = self._scheduled("STD")
        outside = standard.bore + 2 * standard.wall
        if thickness := wall.thickness or (wall.ratio and outside / wall.ratio):
            return Section(outside - 2 * thickness, thickness)
        bore = standard.bore, "diameter"
        self.notes.add(f"The {self.text} pipe is taken as standard wall steel, ", bore, ".")
        return standard

    def _listed(self, material: PipeMaterialEntry) -> Section | None:
        """Ductile iron and copper have sizes of their own."""
        key, unit = self.size.key, INCH if self.size.inches else 0.001
        walls = {name: sizes[key] for name, sizes in material.walls.items() if key in sizes}
        named = [
            name
            for name in walls
            if self.wall.name in ("", re.sub(r"\W", "", name.upper()).removeprefix("TYPE"))
        ]
        if walls and not named and self.wall.name not in _schedules():
            raise UnitError(
                f"the walls listed for this {self.text} pipe are {', '.join(walls)}; "
                "give one of them, its wall, or the bore as diameter"
            )
        if not named:
            return None
        outside = material.outside[key] * unit
        by_ratio = self.wall.ratio and outside / self.wall.ratio
        thickness = self.wall.thickness or by_ratio or walls[named[0]] * unit
        lining = material.lining.get(key, 0.0) * unit
        section = Section(outside - 2 * (thickness + lining), thickness)
        taken = "" if self.wall.name or self.wall.thickness or by_ratio else f" as {named[0]}"
        self.notes.add(
            f"The {self.text} pipe is taken{taken} with a bore of ",
            (section.bore, "diameter"),
            " inside its lining." if lining else ".",
        )
        return section

    def _plastic(self) -> Section:
        size, wall, parameters = self.size, self.wall, self.library.parameters
        usual = (self.material and self.material.usual_ratio) or parameters["usual_plastic_ratio"]
        outside, series = self._plastic_outside()
        thickness = wall.thickness or outside / (wall.ratio or usual)
        allowance = parameters["inch_wall_allowance" if size.inches else "metric_wall_allowance"]
        bore = outside - 2 * thickness * (1 if wall.thickness else 1 + allowance)
        named = f" ({series})" if series else ""
        measures = (outside, "diameter"), f" outside{named}, with a bore of ", (bore, "diameter")
        if wall.thickness or wall.ratio:
            self.notes.add(f"The {self.text} plastic pipe is ", *measures, ".")
        else:
            self.notes.add(
                f"The {self.text} plastic pipe has no wall given, so it is taken as "
                f"SDR {usual:g}: ",
                *measures,
                ". Its wall can change its friction by half; give its sdr, pn or schedule.",
                prominent=True,
            )
        return Section(bore, thickness)

    def _plastic_outside(self) -> tuple[float, str]:
        """The outside diameter, and the series that it is of."""
        size, series, material = self.size, self.wall.series, self.material
        if size.mark == "outside" or not (size.inches or size.mark == "bore"):
            if not size.inches and size.number not in _PLASTIC_SIZES:
                self.notes.add(
                    f"Metric plastic pipe is named by its outside diameter, and {self.text} is "
                    "not a usual one. If it is the bore, give it as diameter.",
                    prominent=True,
                )
            return size.metres, ""
        inches = self._nominal_inches()
        key = f"{inches:g} in"
        if series == "cts":
            return (inches + 0.125) * INCH, "copper tube size"
        if not series and material and key in material.outside:
            return material.outside[key] * INCH, ""
        iron = self.library.pipe_materials["ductile_iron"].outside
        as_iron = material and (
            material.cast_iron_sizes or self.wall.ratio in material.cast_iron_ratios
        )
        if series not in ("", "ips") and key not in iron:
            raise UnitError(
                f"no {self.text} pipe of that series is listed; give the bore as diameter"
            )
        as_iron = key in iron and series != "ips" and bool(series or as_iron)
        if as_iron:
            outside, name = iron[key] * INCH, "cast iron size, CIOD"
        else:
            standard = self._scheduled("STD") if inches < _NAMED_BY_OUTSIDE else None
            outside = standard.bore + 2 * standard.wall if standard else inches * INCH
            name = "iron pipe size, IPS"
        both = material and material.two_series_from
        if both and not series and key in iron and inches * INCH >= both.value - 1e-6:
            other = (inches if as_iron else iron[key]) * INCH
            self.notes.add(
                f"The {self.text} pipe is taken at an outside diameter of ",
                (outside, "diameter"),
                f" ({name}). That size is also made at ",
                (other, "diameter"),
                f"; for that, write {'IPS' if as_iron else 'CIOD'} after the size.",
                prominent=True,
            )
        return outside, name

    def _nominal_inches(self) -> float:
        for inches, millimetres in NOMINAL_SIZES.items():
            if self.size.number == (inches if self.size.inches else millimetres):
                return inches
        raise UnitError(f"'{self.text}' is not a nominal pipe size; give the bore as diameter")

    def _scheduled(self, name: str) -> Section:
        plain = re.sub(r"^(BS1387|IS1239|EN10255)", "", name)
        name, inches = _SCHEDULES.get(plain, name), self._nominal_inches()
        sizes, bores, _, walls = _schedules().get(name, ((),) * 4)
        # A few of the tables go by DN, and the rest by inches.
        by_dn = name.startswith("BS1387") or name.endswith("F441SI")
        wanted = NOMINAL_SIZES[inches] if by_dn else inches
        if wanted not in sizes:
            cause = f"no {self.text} pipe of schedule {name} is listed; give the bore as diameter"
            raise UnitError(cause)
        row = list(sizes).index(wanted)
        return Section(bores[row] / 1000, walls[row] / 1000)


def _schedules() -> dict[str, tuple[list[float], ...]]:
    """Name -> sizes, bores, outside diameters and walls."""
    from fluids.piping import schedule_lookup

    return dict(schedule_lookup)
