# The figures behind a type's first sizing, and what follows from it at this duty's size.
format: 1
parameters:
  default_frequency: {value: 50 Hz, kind: frequency, source: estimate, why: "For types and typical sizes, where the duty gives no sign of 60 Hz."}
  usual_npsh: {value: 9 m, kind: head, source: estimate, why: "Cold water from an open tank; it picks a type's likely speed when NPSH is not known."}
  immersed_depth: {value: 1 m, kind: head, source: estimate, why: "For the first sizing of a type that sits in the liquid."}
  efficiency_lowest_nq: {value: 10, kind: number, source: estimate, why: "The formula reaches down to 6, but there it falls far below the pumps that are sold."}
  efficiency_best_nq: {value: 45, kind: number, source: estimate, why: "Above it, mixed and axial impellers keep the efficiency that the formula's radial ones lose."}
  efficiency_lowest_flow: {value: 6 m3/h, kind: flow, source: eu-547}
  efficiency_highest_flow: {value: 2500 m3/h, kind: flow, source: estimate}
  efficiency_least: {value: 15 %, kind: fraction, source: estimate, why: "The formula goes to zero and below in the corner of its range."}
  efficiency_nq_exponent: {value: 0.5, kind: number, source: estimate, why: "How efficiency falls below the formula's range."}
  efficiency_flow_exponent: {value: 0.2, kind: number, source: estimate}
  solids_speed: {value: 1800 rpm, kind: speed, source: estimate, why: "Rags and grit call for a slower, wider impeller, where one can make the head."}
  inducer_npsh: {value: 50 %, kind: fraction, source: estimate, why: "What is left of an impeller's NPSH required behind an inducer."}
  idling_pressure: {value: 0.5 bar, kind: pressure, source: estimate, why: "A displacement pump's own friction, which counts most at low pressure."}
  passage_slack: {value: 1.3, kind: number, source: estimate, why: "An impeller one size too large can still serve, with this much more passage."}
  slowed_passage_slack: {value: 2.5, kind: number, source: estimate, why: "A displacement pump can be chosen much larger and run slowly."}
  pit_cost: {value: 1.7, kind: number, source: estimate, why: "An immersed pump needs a pit or a tank built to carry it."}
  stage_cost: {value: 3 %, kind: fraction, source: estimate}
  low_specific_speed: {value: 7, kind: number, source: estimate, why: "Below it, one impeller on a two-pole motor wastes over half its power."}
  very_low_specific_speed: {value: 2, kind: number, source: estimate}

tables:
  slowest_speed:
    takes: flow
    gives: speed
    between: step
    points: {0 m3/h: 1400 rpm, 40 m3/h: 850 rpm, 400 m3/h: 700 rpm, 1500 m3/h: 470 rpm, 6000 m3/h: 290 rpm, 20000 m3/h: 150 rpm}
    source: estimate
    why: "Slow motors and impellers are built only in large sizes."
  slowest_staged_speed:
    takes: flow
    gives: speed
    between: step
    points: {0 m3/h: 1400 rpm, 600 m3/h: 850 rpm, 3000 m3/h: 470 rpm, 15000 m3/h: 290 rpm}
    source: estimate
    why: "The same for more than two stages."
  process_efficiency:
    takes: flow
    gives: fraction
    points: {2 m3/h: 22 %, 10 m3/h: 35 %, 20 m3/h: 45 %, 50 m3/h: 60 %, 150 m3/h: 73 %, 500 m3/h: 82 %, 2500 m3/h: 88 %}
    source: estimate
    why: "The most that a process pump reaches at its rated flow: its clearances are wider, and the small ones run well left of their best point."

formulas:
  mains_frequency:
    kind: frequency
    label: mains frequency, stated or taken
    equals: "first(frequency, nema_frequency if (us_units if motor_series == 'unstated' else motor_series == 'nema') else default_frequency)"
  immersed:
    kind: flag
    label: sits in the liquid
    equals: >
      type.mounting == 'immersed' or not known(pump.layout)
      and (type.also_immersed and open_source and not from_well or type.also_downhole and from_well)
  from_well: {kind: flag, label: the source is a well, equals: "first(source == 'well', false)"}
  single_stage_struggles: {kind: flag, label: too little flow for the head, equals: "estimate.direct_specific_speed < low_specific_speed"}
  spares_impeller: {kind: flag, label: the solids call for a slow impeller, equals: "stringy or abrasive or settling_slurry or liquid.sludge"}
  type_npsh: {kind: head, label: NPSH available, equals: "npsh_available if draws else npsh_immersed + immersed_depth"}
  heavy_solids: {kind: flag, label: the solids take head from an impeller, equals: "settling_slurry or abrasive and not liquid.sludge"}
  solids_efficiency: {kind: fraction, label: share of an impeller's efficiency that the solids leave, equals: "max(solids_head_ratio, least_head_ratio) if heavy_solids else 1"}
  type_nema_size: {kind: power, label: the NEMA motor, equals: "nema_size(motor_needed)"}
  relative_cost:
    kind: number
    label: first cost against an end-suction pump
    equals: >
      type.cost * (pit_cost if immersed and not open_source else 1)
      * (1 + stage_cost * (estimate.stages - type.sizing.least_stages)) * estimate.slowness ** 0.25
  type_passage: {kind: diameter, label: the solids passage, equals: "sphere_to_pass if abs(type.solids.size / sphere_to_pass - 1) <= nominal_size_tolerance else type.solids.size"}
  # The bore goes with the root of the flow; large pumps get more vanes, so their passage grows more slowly.
  sized_passage:
    kind: diameter
    label: solids passed at this size
    equals: "min(type.solids.size, type.passage.sphere * min((pump_flow / type.passage.flow) ** 0.5, (pump_flow / type.passage.flow) ** 0.33))"
  oversized_passage: {kind: diameter, label: solids passed by the largest size that can serve, equals: "sized_passage * (passage_slack if rotodynamic else slowed_passage_slack)"}
  flow_remove:
    kind: number
    label: factor by which the flow is outside the type's commonest
    equals: >
      max(1, first(type.common.flow.low, type.flow.low, pump_flow) / pump_flow,
      pump_flow / min(first(type.common.flow.high, type.flow.high), type.flow.high))
  head_remove:
    kind: number
    label: factor by which the head is outside the type's commonest
    equals: >
      max(1, first(type.common.head.low / pump_head, type.common.pressure.low / differential_pressure, 1),
      first(pump_head / type.common.head.high, differential_pressure / type.common.pressure.high, 1))
