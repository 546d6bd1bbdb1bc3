"""Operating points against EPANET 2.2, on seeded random systems, within 1 %."""

import numpy as np
import pytest
from wntr.epanet.toolkit import ENepanet

FLOW, POWER = 8, 13  # EPANET's codes for a link's flow, and for a pump's kW


class Case:
    """A random system, written both as a duty and as an EPANET network."""

    def __init__(self, seed):
        self.random = random = np.random.default_rng(seed)
        self.darcy = seed % 2
        self.flow, self.head = random.uniform(40, 400), random.uniform(15, 80)
        self.static = round(self.head * random.uniform(0.6, 0.8), 2)
        self.branch, self.other_branch = self.pipe(10, 1), self.pipe(40, 0.8)
        self.main = self.pipe(12 * self.head, 1.5)

    def pipe(self, length, widening):
        bore = round(widening * 1000 * np.sqrt(self.flow / 3600 / 2 / 0.785))
        friction = (
            round(self.random.uniform(0.02, 0.3), 3)
            if self.darcy
            else int(self.random.uniform(110, 150))
        )
        return round(length), bore, friction, round(self.random.uniform(0, 5), 1)

    def pipe_keys(self, pipe, **more):
        length, bore, friction, k = pipe
        how = {"roughness": f"{friction} mm"} if self.darcy else {"hazen_williams": friction}
        return {"length": f"{length} m", "diameter": f"{bore} mm", "k": k, **how, **more}

    def duty(self, flow, lift=1, **pumps):
        pipes = [self.pipe_keys(self.branch, per_pump=True), self.pipe_keys(self.main)]
        discharge = {"level": f"{self.static * lift} m", "pipes": pipes}
        return {
            "flow": f"{flow:.6f} m3/h",
            "suction": {"level": "0 m"},
            "discharge": discharge,
            "pumps": pumps,
        }

    def curves(self):
        shares = np.linspace(0, 1.9, 24)
        heads = self.head * (1.3 - 0.05 * shares - 0.25 * shares**2)
        return {
            "Large": (self.flow * shares, heads),
            "Small": (self.flow * shares / 2, heads * 0.97),
        }

    def table(self):
        rows = (
            f"{name},end_suction,{q:.4f},{h:.4f}\n"
            for name, curve in self.curves().items()
            for q, h in zip(*curve, strict=True)
        )
        return "model,type,flow [m3/h],head [m]\n" + "".join(rows)

    def epanet(self, folder, pumps, series=False, lift=1):
        """The flows of pumps given as (model, speed, branch)."""
        lines = ["[RESERVOIRS]", "low 0", f"high {self.static * lift}", "[JUNCTIONS]", "header 0"]
        lines += [
            f"{end}{i} 0"
            for i in range(len(pumps))
            for end in ("out", "next")[: 1 + (series and i == 0)]
        ]
        lines += ["[PIPES]", "main header high {} {} {} {}".format(*self.main)]
        for i, (_, _, branch) in enumerate(pumps):
            lines.append(
                f"branch{i} out{i} {'next0' if series and i == 0 else 'header'} "
                + "{} {} {} {}".format(*branch)
            )
        lines.append("[PUMPS]")
        for i, (model, speed, _) in enumerate(pumps):
            lines.append(
                f"pump{i} {'next0' if series and i else 'low'} out{i} HEAD {model} SPEED {speed}"
            )
        lines += [
            "[CURVES]",
            *(
                f"{name} {q} {h}"
                for name, curve in self.curves().items()
                for q, h in zip(*curve, strict=True)
            ),
        ]
        lines += [
            "[OPTIONS]",
            "Units CMH",
            f"Headloss {'D-W' if self.darcy else 'H-W'}",
            "Accuracy 0.00001",
            "[END]",
        ]
        return solve(folder, lines, [f"pump{i}" for i in range(len(pumps))])


def solve(folder, lines, links, figure=FLOW):
    """The flows, or another figure, in these links of a network."""
    (folder / "network.inp").write_text("\n".join(lines))
    program = ENepanet()
    program.ENopen(*(str(folder / f"network.{ending}") for ending in ("inp", "rpt", "bin")))
    program.ENopenH()
    program.ENinitH(0)
    program.ENrunH()
    flows = [program.ENgetlinkvalue(program.ENgetlinkindex(link), figure) for link in links]
    program.ENcloseH()
    program.ENclose()
    return flows


@pytest.fixture(params=range(8))
def case(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # EPANET leaves scratch files where it runs
    return Case(request.param)


@pytest.mark.parametrize("count", [1, 2, 3])
def test_parallel(case, count, fit, tmp_path):
    points = fit(case.duty(case.flow, duty=count), case.table(), "Large").points
    one = ("Large", 1, case.branch)
    assert points["high_head"].flow_m3h == pytest.approx(
        case.epanet(tmp_path, [one] * count)[0], rel=0.01
    )
    assert points["runout"].flow_m3h == pytest.approx(case.epanet(tmp_path, [one])[0], rel=0.01)


def test_series(case, fit, tmp_path):
    duty = case.duty(case.flow, lift=2, duty=2, arrangement="series")
    expected = case.epanet(tmp_path, [("Large", 1, case.branch)] * 2, series=True, lift=2)[0]
    assert fit(duty, case.table(), "Large").points["high_head"].flow_m3h == pytest.approx(
        expected, rel=0.01
    )


def test_slowed(case, fit, tmp_path):
    duty = case.duty(1.2 * case.flow, duty=2, control="variable_speed")
    point = fit(duty, case.table(), "Large").points["rated"]
    assert point.speed_percent < 99
    flows = case.epanet(tmp_path, [("Large", point.speed_percent / 100, case.branch)] * 2)
    assert sum(flows) == pytest.approx(1.2 * case.flow, rel=0.01)


def test_unequal_pumps_on_unequal_branches(case, run_selection, tmp_path):
    small = {"model": "Small", "pipes": [case.pipe_keys(case.other_branch)]}
    lineup = run_selection(
        case.duty(case.flow, lineup=[{"model": "Large", "count": 2, "speed": "97 %"}, small]),
        case.table(),
    ).lineup
    large, other = ("Large", 0.97, case.branch), ("Small", 1, case.other_branch)
    everyone = next(
        each for each in lineup.cases if [point.running for point in each.points] == [2, 1]
    )
    expected = case.epanet(tmp_path, [large, large, other])[1:]
    assert [point.flow_m3h for point in everyone.points] == pytest.approx(expected, rel=0.01)
    assert lineup.firm_capacity_m3h == pytest.approx(
        sum(case.epanet(tmp_path, [large, other])), rel=0.01
    )


def test_draw_offs_and_valves(case, fit, tmp_path):
    """EPANET gets the draw-offs as demands, and the valve as a general one with its own curve."""
    shares = [1, *sorted(case.random.uniform(0.3, 0.95, 2), reverse=True)]
    runs = [case.pipe(6 * case.head, 1.3 * share**0.5) for share in shares]
    kv = round(case.flow * case.random.uniform(1.2, 3))
    duty = case.duty(case.flow)
    duty["discharge"] |= {
        "equipment": [{"name": "valve", "kv": kv}],
        "pipes": [
            case.pipe_keys(run, flow=f"{share * case.flow:.6f} m3/h")
            for run, share in zip(runs, shares, strict=True)
        ],
    }
    flow = fit(duty, case.table(), "Large").points["high_head"].flow_m3h
    nodes = ["n0", "n1", "n2", "high"]
    lines = ["[RESERVOIRS]", "low 0", f"high {case.static}", "[JUNCTIONS]", "out 0", "n0 0"]
    lines += [f"n{i} 0 {flow * (shares[i - 1] - shares[i])}" for i in (1, 2)]
    lines.append("[PIPES]")
    lines += [f"p{i} {nodes[i]} {nodes[i + 1]} " + "{} {} {} {}".format(*runs[i]) for i in range(3)]
    lines += ["[PUMPS]", "pump low out HEAD Large", "[VALVES]", "valve out n0 200 GPV kv"]
    lines += ["[CURVES]", *(f"Large {q} {h}" for q, h in zip(*case.curves()["Large"], strict=True))]
    lines += [f"kv {q} {10.197 * (q / kv) ** 2}" for q in np.linspace(0, 2 * case.flow, 60)]
    lines += ["[OPTIONS]", "Units CMH", f"Headloss {'D-W' if case.darcy else 'H-W'}", "[END]"]
    assert solve(tmp_path, lines, ["pump"]) == pytest.approx([flow], rel=0.01)


def test_energy_over_a_profile(case, run_selection, tmp_path):
    """EPANET runs the pumps at the table's speeds, and at full speed behind a flow control valve.

    It lowers the efficiency of a slowed pump a little, which we do not.
    """
    flows, heads = case.curves()["Large"]
    efficiencies = 82 * flows / case.flow * (2 - flows / case.flow)
    rows = zip(flows, heads, efficiencies, strict=True)
    table = "model,type,flow [m3/h],head [m],efficiency [%]\n" + "".join(
        f"Large,end_suction,{q:.4f},{h:.4f},{e:.4f}\n" for q, h, e in rows
    )
    shares = [100, *case.random.integers(30, 95, 4)]
    duty = case.duty(1.3 * case.flow, duty=2, control="variable_speed")
    duty["pumps"]["motor"] = {"efficiency": "100 %"}
    hours = case.random.integers(200, 1700, 5)
    profile = [{"flow": f"{s} %", "hours": int(h)} for s, h in zip(shares, hours, strict=True)]
    station = run_selection(duty | {"economics": {"profile": profile}}, table).station

    def kilowatts(running, speed, held=None):
        pumps = range(running)
        lines = ["[RESERVOIRS]", "low 0", f"high {case.static}", "[JUNCTIONS]", "header 0"]
        lines += ["past 0", *(f"out{i} 0" for i in pumps), "[PIPES]"]
        lines += [f"branch{i} out{i} header " + "{} {} {} {}".format(*case.branch) for i in pumps]
        lines += ["main past high {} {} {} {}".format(*case.main), "[VALVES]"]
        lines += [f"valve header past 5000 {f'FCV {held}' if held else 'TCV 0'}", "[PUMPS]"]
        lines += [f"pump{i} low out{i} HEAD head SPEED {speed}" for i in pumps]
        lines += ["[CURVES]", *(f"head {q} {h}" for q, h in zip(flows, heads, strict=True))]
        lines += [f"eff {q} {e}" for q, e in zip(flows, efficiencies, strict=True)]
        lines += ["[ENERGY]", *(f"PUMP pump{i} EFFIC eff" for i in pumps), "[OPTIONS]"]
        lines += ["Units CMH", f"Headloss {'D-W' if case.darcy else 'H-W'}"]
        lines += ["Specific Gravity 0.9982", "Accuracy 0.00001", "[END]"]
        return sum(solve(tmp_path, lines, [f"pump{i}" for i in pumps], POWER))

    slowed = sum(
        kilowatts(load.running, load.speed_percent / 100) * load.hours for load in station.load
    )
    assert sum(load.energy_kwh for load in station.load) == pytest.approx(slowed / 0.96, rel=0.015)
    duty["pumps"]["control"] = "throttled"
    valved = run_selection(duty | {"economics": {"profile": profile}}, table).station.load
    throttled = sum(kilowatts(load.running, 1, load.flow_m3h) * load.hours for load in valved)
    assert station.fixed_speed_energy_kwh == pytest.approx(throttled, rel=0.01)
