"""The standard build that each generic size states. All are estimates."""

Row = dict[str, object]

MAKER = "Generic"
# Materials and seal, where a type is not usually of cast iron with a single mechanical seal.
BUILDS = {
    "vertical_multistage": ("stainless steel; FKM", "single mechanical"),
    "submersible_well": ("stainless steel; NBR", "single mechanical"),
    "lobe": ("stainless steel; FKM", "single mechanical"),
    "sealless_centrifugal": ("stainless steel; SiC; PTFE", "sealless"),
    "slurry": ("high chrome iron", "packed gland"),
    "progressing_cavity": ("cast iron; NBR stator", "single mechanical"),
    "plunger": ("steel; ceramic plungers; NBR", "packed gland"),
    "metering_diaphragm": ("PVDF; PTFE; ceramic", "sealless"),
    "air_diaphragm": ("aluminium; NBR", "sealless"),
    "double_disc": ("cast iron; NBR", "sealless"),
    "peristaltic_hose": ("NBR hose", "sealless"),
    **dict.fromkeys(
        ("submersible_sewage", "submersible_drainage", "grinder"), ("cast iron; NBR", "dual")
    ),
}


def standard_build(pump_type: str) -> Row:
    materials, seal = BUILDS.get(pump_type, ("cast iron; FKM", "single mechanical"))
    return {"materials": materials, "seal": seal}
