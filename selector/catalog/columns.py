"""The columns of a catalog, and the names that makers give them."""

from selector.tables.fields import Field, Vocabulary
from selector.units import GRAVITY, TEST_WATER_DENSITY

PASCALS_PER_METRE = TEST_WATER_DENSITY * GRAVITY

_HEAD = ("head", "pressure")
_PRESSURE = ("pressure", "head")
_VISCOSITY = ("viscosity", "dynamic_viscosity")


def _field(
    name: str,
    kinds: str | tuple[str, ...],
    synonyms: str = "",
    *,
    named_by_unit: bool = False,
    preferred: str = "",
    adding: str = "",
) -> Field:
    kinds = (kinds,) if isinstance(kinds, str) else kinds
    others, first, parts = (
        tuple(filter(None, text.split(", "))) for text in (synonyms, preferred, adding)
    )
    return Field(name, kinds, others, named_by_unit, first, parts)


FIELDS = (
    _field("maker", "text", "supplier, maker name"),
    _field("model", "text", "name, pump, model name, product name, designation, size, bezeichnung, "
           "bomba, pumpe, model code, modelo codigo, "
           "frame size, nenngrosse, baugrosse, typenbezeichnung, tamano, tamanho"),
    _field("variant", "text", "angle, blade angle"),  # becomes part of the model's name
    _field("type", "text", "category, pumpentyp"),
    _field("speed", "speed", "n, rpm, rotational speed, rated speed, nominal speed, motor speed",
           named_by_unit=True),
    _field("frequency", "frequency", "f, hz, mains frequency, supply frequency",
           named_by_unit=True),
    _field("stages", "number", "stage count"),
    _field("impeller", "diameter", "impeller diameter, diameter, d2, trim, impeller size, rotor, "
           "impeller trim, laufraddurchmesser, implr"),
    _field("suction_size", "diameter", "suction, suction diameter, suction port"),
    # Before flow: "discharge" is a flow only where its unit says so.
    _field("discharge_size", "diameter", "discharge, discharge diameter, discharge port"),
    _field("viscosity", _VISCOSITY),
    _field("flow", "flow", "volume flow, volumetric flow, delivery, discharge, output",
           named_by_unit=True),
    _field("head", _HEAD, "dynamic head, differential head, delivery head, wysokosc podnoszenia, "
           "basma yuksekligi, dopravni vyska, vertical lift, pumping head", named_by_unit=True),
    _field("pressure", _PRESSURE, "p, dp, delta p, differential pressure, discharge pressure, "
           "back pressure, pressure rise, differenzdruck", named_by_unit=True),
    _field("efficiency", "fraction", "hydraulic efficiency"),
    _field("power", "power", "p, p2, bhp, power p2, shaft power, shaft power p2, brake power, "
           "absorbed power, power absorbida, power absorvida, wellenleistung, leistungsbedarf",
           named_by_unit=True),
    _field("input_power", "power", "p1, power p1, input power p1, electric power, "
           "electrical power, leistungsaufnahme"),
    _field("npshr", _HEAD, "npsh, npsh3, npsh 3, npsh r, npsh required, npshreq, npsherf, "
           "npsh wert"),
    _field("air_flow", "air_flow", "air, air consumption"),
    _field("max_flow", "flow", "max discharge, max delivery, rated flow, nominal flow, max output, "
           "flow range, qn, nennforderstrom, nennfordermenge"),
    _field("min_flow", "flow", "mcsf, min continuous flow"),
    _field("max_head", _HEAD, "shutoff head, shut off head, max delivery head, head range, "
           "pressure cierre, max head cierre"),
    _field("min_head", _HEAD),
    _field("max_pressure", _PRESSURE, "max p, pressure rating, max working pressure, "
           "max operating pressure, max discharge pressure, max back pressure, mawp, hochstdruck, "
           "max betriebsdruck, pressure range",
           # Beside one of these, the maximum is a peak that may last only seconds.
           preferred="rated pressure, max continuous pressure, continuous pressure, dauerdruck, "
           "betriebsdruck"),
    # A printed point that the curve must meet
    _field("duty_flow", "flow", "design flow, bep flow, flow at bep"),
    _field("duty_head", _HEAD, "rated head, nominal head, design head, bep head, head at bep, hn, "
           "nennforderhohe"),
    _field("max_speed", "speed", "max n, max stroke, max stroke frequency, stroke frequency, "
           "speed range, drehzahlbereich, hochstdrehzahl"),
    _field("min_speed", "speed", "min n"),
    _field("min_impeller", "diameter", "min impeller diameter, min diameter"),
    _field("displacement", "displacement", "vg, displ, cilindrada, desplazamiento, deslocamento, "
           "hubvolumen, fordervolumen, verdrangungsvolumen, displacement per revolution, "
           "flow per rev, flow per revolution, output per rev"),
    _field("turndown", "ratio", "turndown ratio, turn down"),
    _field("max_viscosity", _VISCOSITY, "viscosity range"),
    _field("max_temperature", "temperature", "max t, max liquid temperature, temperature range"),
    _field("min_temperature", "temperature", "min t, min liquid temperature"),
    _field("max_solids_size", "diameter", "max solids, solids size, solids handling, free passage, "
           "solids passage, max particle size, sphere size, kugeldurchgang, solids diameter, "
           "pass solids diameter, max solids diameter, paso solids, passagem solids, "
           "paso solids en suspension, paso solids suspension"),
    _field("max_lift", _HEAD, "suction lift, max suction lift, max suction, max suction head"),
    _field("materials", "text", "wetted materials, wetted parts, materials of construction",
           adding="material class, casing material, body material, impeller material, "
           "rotor material, shaft material"),
    _field("built_to", "text", "standard, standards, design standard, built for, norm, norma, "
           "certification, certifications, approvals", adding="flange class, flange rating"),
    _field("seal", "text", "seal type, shaft seal, sealing, shaft sealing, seal arrangement, "
           "mechanical seal, wellendichtung, sello, selo",
           adding="seal plan, flush plan, piping plan, api plan"),
    _field("cylinders", "number", "plungers, pistons"),
    _field("action", "text", "acting"),
    _field("price", "money", "list price, unit price, cost"),
    _field("lead_time", "lead_time", "delivery time, lieferzeit"),
    _field("weight", "mass", "mass, net weight"),
    _field("length", "length"),
    _field("width", "length"),
    _field("height", "length"),
    _field("motor_power", "power", "motor, motor rating, motor size, rated power, nominal power, "
           "motorleistung, power moteur, power motore, output, motor output, nennleistung"),
    _field("bore", "diameter", "plunger diameter, piston diameter"),
    _field("stroke_length", "diameter", "stroke"),
    _field("rod_diameter", "diameter"),
    _field("pitch_diameter", "diameter"),
    _field("gear_module", "diameter"),
    _field("gear_width", "diameter"),
    _field("eccentricity", "diameter"),
    _field("rotor_diameter", "diameter"),
    _field("stator_pitch", "diameter"),
    _field("volumetric_efficiency", "fraction", "vol efficiency"),
    _field("generic", "flag"),
    _field("source_file", "text"),
    _field("source_page", "text"),
    _field("unread_limits", "text"),
    _field("left_out", "text"),
)  # fmt: skip
VOCABULARY = Vocabulary(FIELDS)

# Texts that add up: a model has all that its rows say. Of any other text it has just one.
LISTS = ("built_to", "source_file", "source_page", "unread_limits", "left_out")
DESCRIPTIONS = ("materials", "seal", "action", "generic")
TEXTS = ("maker", "model", "type", "variant", *DESCRIPTIONS, *LISTS)
KEYS = ("speed", "frequency", "stages", "impeller", "viscosity")  # say which curve a row is on
MEASURES = ("flow", "head", "pressure", "efficiency", "power", "input_power", "npshr", "air_flow")
# Figures of a whole pump. Of the measures, three can also stand alone, without a flow.
SINGLE_MEASURES = ("efficiency", "npshr", "power")
FIGURES = (
    *(f.name for f in FIELDS if f.name not in (*TEXTS, *KEYS, *MEASURES)),
    "max_dynamic_viscosity",
    *SINGLE_MEASURES,
)


def kind_of(name: str) -> str:
    """The kind of quantity that a column holds once it is read."""
    if name == "max_dynamic_viscosity":
        return "dynamic_viscosity"
    kind = VOCABULARY.fields[name].kinds[0]
    return "number" if kind == "ratio" else kind


def is_limit(name: str) -> bool:
    return name.startswith(("max_", "min_")) or name == "turndown"
