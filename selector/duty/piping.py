"""Turn the duty's pipes and equipment into bores, roughnesses and loss coefficients."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from selector.duty import system_models as models
from selector.duty.library import Library
from selector.duty.liquid import LiquidState
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.duty.pipe_library import PipeMaterialEntry, find_fitting, find_material
from selector.duty.pipe_names import WALL_WORDS, with_material_apart
from selector.duty.pipe_sizes import section_of
from selector.errors import InputError, Problem, nearest
from selector.hydraulics.blending import ramp
from selector.hydraulics.friction import (
    LAMINAR_UP_TO,
    Pipe,
    bore_for_gradient,
    darcy_factor,
    velocity_head,
)
from selector.hydraulics.losses import Medium, reynolds_number
from selector.hydraulics.system import Side, SquareLoss
from selector.units import CONVENTIONAL_WATER_DENSITY, GRAVITY, Quantity, UnitError, parse_quantity

_KV_IN_CV = 0.865  # m3/h at 1 bar, for each US gpm at 1 psi
_HEAD_OF_A_BAR = 1e5 / (CONVENTIONAL_WATER_DENSITY * GRAVITY)


def material_of(pipe: models.Pipe, library: Library) -> tuple[str | None, PipeMaterialEntry | None]:
    """A pipe's material in the library, with its name there."""
    name = find_material(WALL_WORDS.sub(" ", pipe.material or ""), library.pipe_materials)
    return name, library.pipe_materials[name] if name else None


@dataclass(frozen=True)
class Piping:
    """Works out the sides of one duty."""

    duty: Duty
    library: Library
    liquid: LiquidState
    medium: Medium
    peak_flow: float
    in_parallel: int
    stated_at: Callable[[str], float]  # the station flow at which a dotted key's figures hold
    notes: Notes

    def sides(self) -> tuple[Side, Side]:
        """The suction and the discharge, raising the problems of both together."""
        sides, problems = [], list[Problem]()
        for key in ("suction", "discharge"):
            side = getattr(self.duty, key) or models.Side()
            try:
                pipes = self.pipes(f"{key}.pipes", side.pipes)
                sides.append(Side(pipes, (*self._others(key, side), *self._gauge(key, pipes))))
            except InputError as error:
                problems.extend(error.problems)
        if problems:
            raise InputError(*problems)
        return sides[0], sides[1]

    def pipes(self, key: str, pipes: tuple[models.Pipe, ...]) -> tuple[Pipe, ...]:
        """Work out the pipes at a dotted key, raising the problems of all of them together."""
        worked, problems, share = [], list[Problem](), 1.0
        side = "suction" if key.startswith("suction") else "discharge"
        for index, pipe in enumerate(pipes):
            name = f"{side} pipe {index + 1}" if len(pipes) > 1 else f"{side} pipe"
            try:
                share = self._share(pipe, key) if pipe.flow else share
                run = self._pipe(pipe, f"{name} ({pipe.name})" if pipe.name else name, share, key)
                worked.append(run)
            except UnitError as error:
                problems.extend(self.duty.refusal(f"{key}.{index}", str(error)).problems)
        if problems:
            raise InputError(*problems)
        return tuple(worked)

    def _share(self, pipe: models.Pipe, key: str) -> float:
        share = self.liquid.flow_of(pipe.flow) / self.stated_at(key)
        if share > 1.001 and not key.startswith("suction"):
            raise UnitError(
                "its flow is above the station's peak flow; where others feed the same main, "
                "give system_curve points from a model of the network"
            )
        self.notes.add("Each pipe is taken to carry the same share of the flow at every flow.")
        return share

    def _pipe(self, pipe: models.Pipe, name: str, share: float, key: str) -> Pipe:
        pipe = with_material_apart(pipe, self.library.pipe_materials)
        material_name, material = material_of(pipe, self.library)
        own_friction = any(getattr(pipe, each) for each in models.FRICTION_KEYS)
        if not (pipe.material or own_friction):
            raise UnitError(models.NO_FRICTION)
        if pipe.material and not material:
            if not own_friction:
                hint = nearest(pipe.material, self.library.pipe_materials)
                raise UnitError(
                    f"unknown material '{pipe.material}'{hint or '; give its roughness'}"
                )
            self.notes.add(
                f"The pipe material '{pipe.material}' is not known, so it sets no bore or wall.",
                prominent=pipe.size is not None,
            )
        if pipe.friction_rate:
            pipe = self._without_rate(pipe, pipe.friction_rate, name, share, key)
        section = section_of(pipe, material, self.library, self.notes)
        roughness = pipe.roughness.high.value if pipe.roughness else None
        if material and material_name and not own_friction:
            roughness, words = material.roughness.value, material_name.replace("_", " ")
            self.notes.add(f"New {words} pipe has a roughness of ", (roughness, "diameter"), ".")
        if roughness and roughness > section.bore / 4:
            raise UnitError("the roughness is over a quarter of the bore; check both units")
        floor = self._smooth_floor(pipe)
        roughness = 0.0 if floor else roughness
        fittings = [
            (count, find_fitting(each, self.library.fittings))
            for each, count in pipe.fittings.items()
        ]
        if fittings:
            self.notes.add("Fittings have typical loss coefficients.")
        run = Pipe(
            length=pipe.length.value,
            diameter=section.bore,
            k=pipe.k + sum(count * fitting.k for count, fitting in fittings),
            per_pump=pipe.per_pump,
            roughness=roughness,
            hazen_williams=pipe.hazen_williams.low if pipe.hazen_williams else None,
            friction_factor=pipe.friction_factor,
            darcy_share=floor or 1.0,
            laminar_k=sum(count * fitting.laminar_k for count, fitting in fittings),
            equivalent_length=pipe.equivalent_length.value if pipe.equivalent_length else 0.0,
            share=share,
            peak_flow=self.peak_flow * (1 / self.in_parallel if pipe.per_pump else share),
            name=name,
            material=material_name,
            wall=section.wall,
            modulus=material.modulus.value if material and material.modulus else math.nan,
            rating=section.rating,
        )
        self._warn(pipe, run, material)
        return replace(run, when_new=_when_new(pipe, run))

    def _without_rate(
        self, pipe: models.Pipe, rate: Quantity, name: str, share: float, key: str
    ) -> models.Pipe:
        """The same pipe with the Darcy factor that gives its friction rate, and with a bore."""
        flow = self.stated_at(key) * (1 / self.in_parallel if pipe.per_pump else share)
        gradient = self.liquid.head_of(rate)
        if pipe.diameter or pipe.size:
            bore = section_of(pipe, material_of(pipe, self.library)[1], self.library, Notes()).bore
        else:
            roughness = self.library.parameters["rate_roughness"]
            bore = bore_for_gradient(flow, gradient, self.liquid.viscosity, roughness)
            pipe = pipe.model_copy(update={"diameter": parse_quantity(f"{bore:.9f} m", "diameter")})
            self.notes.add(
                f"The {name} is taken to have a bore of ",
                (bore, "diameter"),
                ", at which steel pipe has its friction rate.",
            )
        self.notes.add(
            f"The {name} loses {rate.text} at ",
            (flow, "flow"),
            ", and with the square of flow elsewhere.",
        )
        factor = gradient * bore / float(velocity_head(flow, bore))
        return pipe.model_copy(update={"friction_factor": factor})

    def _smooth_floor(self, pipe: models.Pipe) -> float:
        """The share of a smooth pipe's loss that a pipe with a figure for water loses at least."""
        entry, limit = self.liquid.entry, self.library.parameters["hazen_williams_viscosity"]
        # A sludge too thin for a flow law keeps the floor that its law would bring.
        thickens = entry and entry.yield_stress_by_solids and not self.duty.liquid.yield_stress
        if thickens and (pipe.friction_factor or pipe.hazen_williams):
            share = 1.0
        else:
            share = ramp(self.liquid.viscosity, limit, 2 * limit) if pipe.hazen_williams else 0.0
        if share and pipe.hazen_williams:
            self.notes.add(
                "Hazen-Williams holds for water only, so each such pipe loses at least "
                f"{'' if share == 1 else f'{share:.0%} of '}what a smooth pipe does on this liquid."
            )
        return share

    def _warn(self, written: models.Pipe, pipe: Pipe, material: PipeMaterialEntry | None) -> None:
        if material and material.hottest and self.liquid.temperature > material.hottest.value:
            self.notes.add(
                f"The {pipe.name} is {written.material}, which serves to about ",
                (material.hottest.value, "temperature"),
                "; the liquid is hotter.",
                prominent=True,
            )
        if not (written.k or written.friction_factor):
            return
        reynolds = reynolds_number(pipe, pipe.peak_flow, self.medium)
        if reynolds < LAMINAR_UP_TO:
            self.notes.add(
                f"Flow in the {pipe.name} is laminar, where figures for water are far too small. "
                "Its k and friction factor are used as given; named fittings would be corrected.",
                prominent=True,
            )
        elif written.friction_factor and not self.medium.law:
            smooth = float(darcy_factor(reynolds, 0.0))
            if written.friction_factor < smooth * self.library.parameters["least_factor_share"]:
                doubt = (
                    f"The friction factor of the {pipe.name} is below the {smooth:.3g} of a smooth "
                    "pipe. It is read as Darcy's, which is four times Fanning's."
                )
                if written.friction_rate:
                    doubt = f"The friction rate of the {pipe.name} is below that of a smooth pipe."
                self.notes.add(doubt, prominent=True)

    def _others(self, key: str, side: models.Side) -> Iterator[SquareLoss]:
        liquid = self.liquid
        if loss := liquid.head_of(side.loss):
            yield SquareLoss("known_loss", f"{key} loss", loss / self.stated_at(f"{key}.loss") ** 2)
        for number, item in enumerate(side.equipment, start=1):
            kv = item.kv or (item.cv and item.cv * _KV_IN_CV)
            if kv:
                resistance = _HEAD_OF_A_BAR * (3600 / kv) ** 2
            else:
                own = self.stated_at(f"{key}.equipment") / (
                    self.in_parallel if item.per_pump else 1
                )
                resistance = (
                    liquid.head_of(item.loss)
                    / (liquid.flow_of(item.flow) if item.flow else own) ** 2
                )
            name = item.name or f"{key} equipment {number}"
            yield SquareLoss("equipment", name, resistance, item.per_pump, kv)

    def _gauge(self, key: str, pipes: tuple[Pipe, ...]) -> Iterator[SquareLoss]:
        """A gauge on a pipe reads only the static pressure, and leaves out the velocity head."""
        if not pipes or not self._has_gauge(key):
            return
        pipe, sign = (pipes[0], -1) if key == "suction" else (pipes[-1], 1)
        resistance = sign * velocity_head(pipe.flow_at(1.0, 1), pipe.diameter)
        self.notes.add(
            f"The {key} pressure is taken as a gauge's reading on the {pipe.name}, so that "
            "pipe's velocity head is added to it."
        )
        per_pump = pipe.per_pump and self.in_parallel > 1
        yield SquareLoss("velocity_head", f"velocity head at the {key} gauge", resistance, per_pump)

    def _has_gauge(self, key: str) -> bool:
        suction, discharge = self.duty.suction, self.duty.discharge
        from_pipe = suction.source == "pipe" and suction.pressure is not None
        if key == "suction" or discharge is None:
            return from_pipe
        if discharge.destination or discharge.closed_loop:
            return discharge.destination == "pipe" and not discharge.closed_loop
        exits = "exit" in discharge.pipes[-1].fittings
        return from_pipe and bool(suction.pipes and discharge.pressure) and not exits


def _when_new(written: models.Pipe, old: Pipe) -> Pipe | None:
    new = old
    if written.roughness:
        new = replace(old, roughness=written.roughness.low.value)
    if written.hazen_williams:
        new = replace(old, hazen_williams=written.hazen_williams.high)
    differs = (new.roughness, new.hazen_williams) != (old.roughness, old.hazen_williams)
    return new if differs else None
