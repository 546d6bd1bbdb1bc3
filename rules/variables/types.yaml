# What the program supplies of a pump type.
format: 1
variables:
  # ---- The pump type; its figures are in types/. "low" and "high" bound the usual range,
  # "least" and "most" are the outer limits.
  type.id: {kind: text, label: type}
  type.family: {kind: text, label: family, choices: [rotodynamic, displacement]}
  type.chosen: {kind: flag, label: the duty admits the type, default: true}
  type.flow.least: {kind: flow, label: least flow}
  type.flow.low: {kind: flow, label: usual lowest flow}
  type.flow.high: {kind: flow, label: usual highest flow}
  type.flow.most: {kind: flow, label: greatest flow}
  type.head.low: {kind: head, label: usual lowest head}
  type.head.high: {kind: head, label: usual highest head}
  type.head.most: {kind: head, label: greatest head}
  type.pressure.high: {kind: pressure, label: usual highest pressure}
  type.pressure.most: {kind: pressure, label: greatest pressure}
  type.power.high: {kind: power, label: usual highest hydraulic power}
  type.unlubricated.high: {kind: pressure, label: usual highest pressure without lubrication}
  type.unlubricated.most: {kind: pressure, label: greatest pressure without lubrication}
  type.viscosity.low: {kind: viscosity, label: usual lowest viscosity}
  type.viscosity.high: {kind: viscosity, label: usual highest viscosity}
  type.viscosity.most: {kind: viscosity, label: greatest viscosity}
  type.solids.high: {kind: fraction, label: usual highest solids share}
  type.solids.most: {kind: fraction, label: greatest solids share}
  type.solids.size: {kind: diameter, label: largest solids passed}
  type.solids.abrasive: {kind: text, label: with abrasives, choices: [good, fair, poor, unfit], default: poor}
  type.solids.fibrous: {kind: text, label: with fibres, choices: [good, fair, poor, unfit], default: unfit}
  type.solids.cuts: {kind: flag, label: cuts solids, default: false}
  # One size of the type, from which the passage of the others is scaled.
  type.passage.sphere: {kind: diameter, label: solids passed by a stated size}
  type.passage.flow: {kind: flow, label: flow of that size}
  type.lift.high: {kind: head, label: usual highest lift}
  type.lift.most: {kind: head, label: greatest lift}
  type.turndown.high: {kind: number, label: usual turndown}
  type.turndown.most: {kind: number, label: greatest turndown}
  type.temperature.least: {kind: temperature, label: least temperature}
  type.temperature.low: {kind: temperature, label: usual lowest temperature}
  type.temperature.high: {kind: temperature, label: usual highest temperature}
  type.temperature.most: {kind: temperature, label: greatest temperature}
  type.efficiency.low: {kind: fraction, label: efficiency of small sizes}
  type.efficiency.high: {kind: fraction, label: efficiency of large sizes}
  type.shear: {kind: text, label: shear, choices: [low, medium, high], default: high}
  type.pulsation: {kind: text, label: pulsation, choices: [none, low, medium, high], default: none}
  type.accuracy: {kind: fraction, label: metering accuracy}
  type.self_priming: {kind: flag, label: primes itself, default: false}
  type.dry_running: {kind: flag, label: runs dry, default: false}
  type.also_self_priming: {kind: flag, label: also built to prime itself, default: false}
  type.dry_if_flushed: {kind: flag, label: runs dry with a flushed or oil-bath seal, default: false}
  type.hygienic: {kind: flag, label: built in hygienic form, default: false}
  type.sealless: {kind: text, label: built without a shaft seal, choices: [always, optional, never], default: never}
  type.api: {kind: flag, label: built to an API standard, default: false}
  type.reciprocating: {kind: flag, label: reciprocating, default: false}
  type.valves: {kind: flag, label: has check valves, default: false}
  type.needs_relief: {kind: flag, label: its pressure climbs against a shut valve, default: false}
  type.for_solids: {kind: flag, label: built for solids, default: false}
  type.drive.electric: {kind: flag, label: electric drive, default: true}
  type.drive.air: {kind: flag, label: air drive, default: false}
  type.drive.engine: {kind: flag, label: engine drive, default: false}
  type.drive.steam: {kind: flag, label: steam drive, default: false}
  # dry: beside the liquid; immersed: in it; can: in a barrel of its own; ejector: dry, with a jet in the liquid
  type.mounting: {kind: text, label: mounting, choices: [dry, immersed, can, ejector], default: dry}
  type.also_immersed: {kind: flag, label: also built to stand in the liquid, default: false}
  type.wet_motor: {kind: flag, label: its motor is in the liquid, default: false}
  type.fits_well: {kind: flag, label: fits down a well, default: false}
  type.also_downhole: {kind: flag, label: also built to hang in a well, default: false}
  type.also_piped: {kind: flag, label: also built with a suction flange, default: false}
  type.in_line: {kind: flag, label: stands in the run of the pipe, default: false}
  type.open_trough: {kind: flag, label: lifts in an open trough, default: false}
  type.column: {kind: flag, label: starts with air in its column or casing, default: false}
  type.stiff_rotor: {kind: flag, label: has a stiff rotor in a centre-line mounted casing, default: false}
  type.ruined_dry: {kind: flag, label: is ruined by minutes of dry running, default: false}
  type.depth: {kind: length, label: usual deepest setting}
  type.cost: {kind: number, label: first cost against an end-suction pump}
  type.sizing.top_speed: {kind: speed, label: highest speed}
  type.sizing.filling_speed: {kind: speed, label: speed up to which it fills on 1000 cSt}
  type.sizing.geared: {kind: flag, label: runs through a gearbox, default: false}
  type.sizing.stage_head: {kind: head, label: usual highest head of a stage}
  type.sizing.stage_pressure: {kind: pressure, label: usual highest pressure of a stage}
  type.sizing.least_stages: {kind: number, label: fewest stages, default: 1}
  type.sizing.most_stages: {kind: number, label: most stages, default: 1}
  type.sizing.eyes: {kind: number, label: impeller eyes, default: 1}
  type.sizing.lowest_nq: {kind: number, label: usual lowest specific speed}
  type.sizing.highest_nq: {kind: number, label: usual highest specific speed}
  type.sizing.suction_speed: {kind: number, label: suction specific speed that can be had, default: 213}
  type.sizing.efficiency_constant: {kind: number, label: constant of the efficiency formula}
  type.sizing.cylinders: {kind: number, label: usual cylinders}
  type.sizing.double_acting: {kind: flag, label: usually double-acting, default: false}

  # ---- Where most pumps of the type are sold: a narrower band than the usual range
  type.common.flow.low: {kind: flow, label: commonest flows from}
  type.common.flow.high: {kind: flow, label: commonest flows to}
  type.common.head.low: {kind: head, label: commonest heads from}
  type.common.head.high: {kind: head, label: commonest heads to}
  type.common.pressure.low: {kind: pressure, label: commonest pressures from}
  type.common.pressure.high: {kind: pressure, label: commonest pressures to}

  # ---- How well the type meets a demand. An ability that a type does not state is not judged.
  type.able.slurry: {kind: text, label: with dense solids, choices: [good, fair, poor, unfit]}
  type.able.paste: {kind: text, label: with pastes, choices: [good, fair, poor, unfit]}
  type.able.hazard: {kind: text, label: with toxic or flammable liquids, choices: [good, fair, poor, unfit]}
  type.able.corrosion: {kind: text, label: with corrosive chemicals, choices: [good, fair, poor, unfit]}
  type.able.boiling: {kind: text, label: with liquefied gases, choices: [good, fair, poor, unfit]}
  type.able.gas: {kind: text, label: with gas in the liquid, choices: [good, fair, poor, unfit]}
  type.able.molten: {kind: text, label: with liquids that must stay hot, choices: [good, fair, poor, unfit]}

  # ---- How usual a choice the type is for a job, within its own range of sizes: 10 is what the
  # trade reaches for first, 5 is seen now and then. Once a type states one job, the others are 0.
  type.built_for.water: {kind: number, label: usual for clean water}
  type.built_for.dirty_water: {kind: number, label: usual for dirty water}
  type.built_for.sewage: {kind: number, label: usual for raw sewage}
  type.built_for.fibres: {kind: number, label: usual for fibrous waste}
  type.built_for.stock: {kind: number, label: usual for paper stock}
  type.built_for.thin_sludge: {kind: number, label: usual for thin sludge}
  type.built_for.thick_sludge: {kind: number, label: usual for thick sludge}
  type.built_for.paste: {kind: number, label: usual for pastes}
  type.built_for.slurry: {kind: number, label: usual for slurries}
  type.built_for.laden: {kind: number, label: usual for thick liquids with solids}
  type.built_for.viscous: {kind: number, label: usual for viscous liquids}
  type.built_for.delicate: {kind: number, label: usual for delicate liquids}
  type.built_for.oil: {kind: number, label: usual for oils}
  type.built_for.fuel: {kind: number, label: usual for fuels and solvents}
  type.built_for.liquefied_gas: {kind: number, label: usual for liquefied gases}
  type.built_for.chemical: {kind: number, label: usual for thin chemicals}
  type.built_for.thin_food: {kind: number, label: usual for thin foods}
  type.built_for.thick_food: {kind: number, label: usual for thick or delicate foods}
  type.built_for.melt: {kind: number, label: usual for thin melts}
  type.built_for.dosing: {kind: number, label: usual for dosing}
  type.built_for.process: {kind: number, label: usual for API process plant}
  type.built_for.fire: {kind: number, label: usual for fire protection}
  type.built_for.buildings: {kind: number, label: usual for building circuits}
  type.built_for.boiler_feed: {kind: number, label: usual for boiler feed}

  # ---- A first sizing of the type for the duty
  estimate.speed: {kind: speed, label: likely speed}
  estimate.stages: {kind: number, label: likely stages}
  estimate.specific_speed: {kind: number, label: specific speed}
  estimate.direct_specific_speed: {kind: number, label: specific speed of one stage on a two-pole motor}
  estimate.efficiency: {kind: fraction, label: expected efficiency}
  estimate.npsh_required: {kind: head, label: likely NPSH required}
  estimate.least_npsh: {kind: head, label: NPSH required with an inducer at the slowest workable speed}
  estimate.viscosity_parameter: {kind: number, label: viscosity parameter B}
  estimate.slowness: {kind: number, label: top speed over likely speed}
  estimate.preference: {kind: number, label: points from preferences}

  # ---- What the checks found, for scoring
  checks.cautions: {kind: number, label: cautions}
  checks.unknowns: {kind: number, label: open points}
  checks.shortfall: {kind: number, label: sum of the failed margins}
