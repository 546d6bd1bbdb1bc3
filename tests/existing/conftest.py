"""A throttled pump, for which every figure can be found by hand."""

import pytest

# OLD makes 50 - Q^2 / 1000 m, and is 80 % efficient at 100 m3/h. NEW makes 25 m there, at 84 %.
TABLE = (
    "model,type,speed [rpm],impeller [mm],min_impeller [mm],price,"
    "flow [m3/h],head [m],efficiency [%],npshr [m]\n"
) + "".join(
    f"{model},end_suction,2900,{impeller},{flow},{top - flow**2 / 1000:g},"
    f"{best * flow / 100 * (2 - flow / 100):g},{2 + flow**2 / 5000:g}\n"
    for model, impeller, top, best in (("OLD", "200,160,0", 50, 80), ("NEW", "170,,4000", 35, 84))
    for flow in range(0, 161, 10)
)
# At 100 m3/h and 40 m it takes 13.596 kW, which a motor of 90 % draws 15.107 kW for.
READING = {"flow": "100 m3/h", "head": "40 m", "input_power": "15.107 kW"}
EXISTING = {
    "model": "OLD",
    "motor": {"power": "18.5 kW", "efficiency": "90 %"},
    "costs": {"trim": 800, "drive": 3000},
}
DUTY = {
    "flow": "100 m3/h",
    "head": "25 m",
    "static_head": "5 m",
    "suction": {"level": "2 m"},
    "pumps": {"control": "throttled"},
    "site": {"frequency": "50 Hz"},
    "economics": {
        "hours_per_year": 5000,
        "energy_price": 0.1,
        "years": 10,
        "installation_cost": 2000,
    },
}


@pytest.fixture(scope="session")
def assessed(run_selection):
    """The result for these readings, with other keys of the existing pump and of the duty."""

    def run(*readings, existing=(), table=TABLE, **duty):
        written = EXISTING | {"readings": list(readings) or [READING]} | dict(existing)
        return run_selection(DUTY | duty | {"existing": written}, table)

    return run


@pytest.fixture(scope="session")
def two_pumps():
    return TABLE
