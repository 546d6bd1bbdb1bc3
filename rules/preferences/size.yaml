# Reasons for or against a type, by the size of the duty. `suits` asks for abilities and `when` for the
# duty, so a new type gets its reasons with no new rule. Each reason is shown, and its points add up to
# one term of the score. All points are estimates; `source` is for the reason.
format: 1
parameters:
  stock_cost: {value: 1.2, kind: number, source: estimate, why: "Up to this first cost, against an end-suction pump, a type is a stock item."}
  mixed_flow_nq: {value: 50, kind: number, source: estimate, why: "A type whose specific speeds start here has mixed-flow impellers."}
  propeller_nq: {value: 120, kind: number, source: estimate, why: "A type whose specific speeds start here has propellers."}
  jetting_pressure: {value: 1000 bar, kind: pressure, source: estimate, why: "A type that reaches this as a rule is built for pressure above all."}

formulas:
  one_impeller: {kind: flag, label: has one impeller, equals: "rotodynamic and type.sizing.most_stages == 1"}
  staged: {kind: flag, label: always has several stages, equals: "rotodynamic and type.sizing.least_stages > 1"}

preferences:
  - id: prefer.usual
    suits: usual_for_job >= common_choice
    points: 1
    why: It is among the usual types for a job of this kind.
    source: estimate
    examples: [{given: {type.id: slurry, settling_slurry: true}, expect: fires}]
  # ---- Where one plain impeller serves, it leads
  - id: prefer.plain
    suits: one_impeller and draws and type.cost <= stock_cost and not type.in_line
    when: (job.water or job.fuel or job.chemical or job.thin_food) and not single_stage_struggles and pump_flow <= large_flow and not open_source
    points: 8
    why: A plain centrifugal serves this duty, and is the cheapest to buy and keep.
    source: estimate
    examples: [{given: {type.id: end_suction, job.water: true, single_stage_struggles: false, pump_flow: 50 m3/h}, expect: fires}]
  - id: prefer.process
    suits: one_impeller and draws and type.built_for.process >= first_choice and not type.sizing.geared
    when: api_process and flows_freely and not open_source and pump_head <= type.head.high and pump_flow <= large_flow
    points: 10
    why: The overhung process pump is the default of process plants; other types need a reason.
    source: estimate
    examples: [{given: {type.id: end_suction, api_process: true, viscosity: 1 cSt, pump_head: 60 m, pump_flow: 20 m3/h}, expect: fires}]
  - id: prefer.process_inline
    suits: type.in_line and type.api
    when: api_process and flows_freely and pump_flow <= sizeable_flow and pump_head <= high_head
    points: 2
    why: It saves plot space on a light process duty.
    source: estimate
    examples: [{given: {type.id: inline, api_process: true, viscosity: 1 cSt, pump_head: 60 m, pump_flow: 20 m3/h}, expect: fires}]
  - id: prefer.building
    suits: type.built_for.buildings >= first_choice
    when: service == 'hvac'
    points: 4
    why: Building circuits are served by stock pumps that suit the pipework.
    source: estimate
    examples: [{given: {type.id: inline, service: hvac}, expect: fires}]
  - id: prefer.circulator
    suits: type.in_line and one_impeller
    when: pump_flow <= modest_flow and (first(service == 'hvac', false) or job.water and pump_head <= low_head and not (open_source or priming or api_process))
    points: 14
    why: A small circuit's pump can hang in the pipe.
    source: estimate
    examples: [{given: {type.id: inline, service: hvac, pump_flow: 10 m3/h}, expect: fires}]
  - id: prefer.needless_displacement
    suits: displacement and not type.open_trough and (job.water or first(usual_for_liquid < first_choice, true))
    when: plain_duty and flows_freely and not (liquefied_gas or paste or gassy or priming or from_well) and pump_flow > tiny_flow and first(estimate.direct_specific_speed > very_low_specific_speed, true) and differential_pressure < very_high_pressure
    points: -10
    why: Nothing in this duty calls for displacement, with its pulsation or relief valve and its wearing parts.
    source: estimate
    examples: [{given: {type.id: lobe, viscosity: 1 cSt, pump_flow: 50 m3/h, differential_pressure: 3 bar}, expect: fires}]
  - id: prefer.needless_solids
    suits: type.for_solids and not type.open_trough
    when: not (dirty or runoff or job.melt or liquid.shear_sensitive) and not (priming and type.self_priming)
    points: -6
    why: Its solids handling is not needed here, and costs efficiency.
    source: estimate
    examples: [{given: {type.id: slurry}, expect: fires}]
  - id: prefer.needless_sealless
    suits: rotodynamic and type.sealless == 'always'
    when: not (containment or needs.sealless or aggressive or liquefied_gas)
    points: -6
    why: Nothing here calls for a sealless drive.
    source: estimate
    examples: [{given: {type.id: sealless_centrifugal}, expect: fires}]
  - id: prefer.household
    suits: type.mounting == 'ejector'
    when: not open_source and not priming
    points: -14
    why: Its poor efficiency is only worth having for a lift.
    source: estimate
    examples: [{given: {type.id: jet}, expect: fires}]
  # ---- Flow and head
  - id: prefer.large_flow
    suits: type.sizing.eyes > 1 and draws
    when: (job.water or job.fuel) and pump_flow >= sizeable_flow
    points: 8
    why: A large flow suits a double-suction impeller, which is more efficient and needs less NPSH.
    source: estimate
    examples: [{given: {type.id: split_case, job.water: true, pump_flow: 400 m3/h}, expect: fires}]
  - id: prefer.very_large_flow
    suits: type.built_for.water >= common_choice and type.common.flow.high >= very_large_flow and type.common.head.high > raised_head
    when: job.water and pump_flow >= large_flow and pump_head > moderate_head
    points: 6
    why: Waterworks of this size are built around this type.
    source: estimate
    examples: [{given: {type.id: split_case, job.water: true, pump_flow: 4000 m3/h, pump_head: 60 m}, expect: fires}]
  - id: prefer.small_high
    suits: staged and type.in_line
    when: thin_and_clean and not api_process and pump_flow <= modest_flow and (single_stage_struggles or pump_head >= raised_head)
    points: 8
    why: Several small stages make this head more efficiently than one impeller.
    source: estimate
    examples: [{given: {type.id: vertical_multistage, thin_and_clean: true, pump_flow: 8 m3/h, single_stage_struggles: true}, expect: fires}]
  - id: prefer.booster
    suits: staged and type.in_line
    when: service in ['potable_water', 'boiler_feed', 'jockey'] and pump_flow <= modest_flow and pump_head >= moderate_head
    points: 8
    why: It is the stock pump for boosting and for small boilers.
    source: estimate
    examples: [{given: {type.id: vertical_multistage, service: potable_water, pump_flow: 20 m3/h, pump_head: 50 m}, expect: fires}]
  - id: prefer.high_head
    suits: staged and not type.in_line
    when: flows_freely and pump_head > high_head and pump_flow > small_flow
    points: 8
    why: The head is in the field of multistage pumps.
    source: pumps-selection
    examples: [{given: {type.id: horizontal_multistage, viscosity: 1 cSt, pump_head: 400 m, pump_flow: 100 m3/h}, expect: fires}]
  - id: prefer.very_high_head
    suits: staged and not type.in_line
    when: flows_freely and pump_head > very_high_head and pump_flow > modest_flow
    points: 6
    why: No other rotodynamic type makes such a head at this flow so simply.
    source: estimate
    examples: [{given: {type.id: horizontal_multistage, viscosity: 1 cSt, pump_head: 700 m, pump_flow: 400 m3/h}, expect: fires}]
  - id: prefer.boiler
    suits: type.built_for.boiler_feed >= first_choice
    when: service == 'boiler_feed' and pump_head > raised_head
    points: 4
    why: It is a usual boiler feed pump.
    source: estimate
    examples: [{given: {type.id: horizontal_multistage, service: boiler_feed, pump_head: 300 m}, expect: fires}]
  - id: prefer.geared
    suits: type.sizing.geared
    when: single_stage_struggles and pump_head > high_head and pump_flow <= modest_flow and (api_process or (containment or pump_head > very_high_head) and viscosity < fuel_film_from)
    points: 20
    why: Gearing raises the specific speed, so that one small impeller makes the head at this low flow.
    source: estimate
    examples: [{given: {type.id: high_speed, single_stage_struggles: true, pump_head: 300 m, pump_flow: 15 m3/h, api_process: true}, expect: fires}]
  - id: prefer.heavy_process
    suits: type.stiff_rotor
    when: pump_flow > type.flow.low and (api_process and pump_head > high_head or temperature > hot_from and (api_process or not liquid.watery))
    points: 16
    why: A hot or high-head process duty needs a stiff rotor between bearings.
    source: estimate
    examples: [{given: {type.id: between_bearings, api_process: true, pump_flow: 150 m3/h, pump_head: 280 m}, expect: fires}]
  - id: prefer.regenerative
    suits: rotodynamic and type.sizing.lowest_nq < very_low_specific_speed
    when: thin_and_clean and not api_process and single_stage_struggles and pump_flow <= small_flow
    points: 8
    why: It makes a high head at a flow too small for an ordinary impeller.
    source: estimate
    examples: [{given: {type.id: regenerative_turbine, thin_and_clean: true, single_stage_struggles: true, pump_flow: 3 m3/h}, expect: fires}]
  - id: prefer.near_boiling
    suits: rotodynamic and type.able.boiling == 'good' and type.able.gas != 'poor'
    when: (liquefied_gas or short_of_npsh) and pump_flow <= type.flow.high and not api_process
    points: 8
    why: It needs little NPSH and carries vapour along.
    source: roth
    examples: [{given: {type.id: regenerative_turbine, liquefied_gas: true, pump_flow: 3 m3/h}, expect: fires}]
  - id: prefer.can
    suits: in_can
    when: nearly_clean and not open_source and (short_of_npsh or liquefied_gas and not known(npsh_available) or closed_source and liquid.watery and first(npsh_available < tight_npsh * 2, false)) and pump_head > moderate_head
    points: 16
    why: Its barrel supplies the NPSH that a liquid near boiling lacks.
    source: estimate
    examples: [{given: {type.id: vertical_can, short_of_npsh: true, pump_head: 120 m}, expect: fires}]
  - id: prefer.can_booster
    suits: in_can
    when: nearly_clean and not open_source and pump_flow >= sizeable_flow and (pump_head > high_head or pump_head > moderate_head and first(source == 'pipe' and job.water, false))
    points: 14
    why: It gives a vertical turbine's efficiency without a wet well.
    source: estimate
    examples: [{given: {type.id: vertical_can, pump_head: 200 m, pump_flow: 3000 m3/h}, expect: fires}]
  - id: prefer.propeller
    suits: type.sizing.lowest_nq >= propeller_nq
    when: pump_head <= type.head.high and pump_flow >= type.flow.low and (pump_head <= low_head or pump_flow >= very_large_flow)
    points: 10
    why: A propeller does best at a large flow and a low head.
    source: ludwigson-vertical
    examples: [{given: {type.id: axial_flow, pump_head: 5 m, pump_flow: 4000 m3/h}, expect: fires}]
  - id: prefer.mixed
    suits: mixed_flow_nq <= type.sizing.lowest_nq < propeller_nq
    when: pump_head <= type.head.high and pump_flow >= type.flow.low and first(open_source or runoff or service == 'irrigation' or pump_flow >= very_large_flow, false)
    points: 10
    why: A large flow at moderate head is the mixed-flow impeller's best range.
    source: estimate
    examples: [{given: {type.id: mixed_flow, pump_head: 11 m, pump_flow: 600 m3/h, open_source: true}, expect: fires}]
  - id: prefer.high_pressure
    suits: type.reciprocating and type.pressure.high >= jetting_pressure
    when: not dirty and not oily and (differential_pressure >= very_high_pressure and pump_flow <= modest_flow or differential_pressure >= high_pressure and estimate.direct_specific_speed < very_low_specific_speed)
    points: 10
    why: At high pressure and low flow nothing else is as efficient.
    source: estimate
    examples: [{given: {type.id: plunger, differential_pressure: 400 bar, pump_flow: 5 m3/h}, expect: fires}]
  - id: prefer.pressure_alternative
    suits: type.reciprocating and type.pressure.high >= very_high_pressure
    when: differential_pressure >= very_high_pressure and pump_flow <= modest_flow
    points: 4
    why: A reciprocating pump keeps its efficiency at any pressure.
    source: estimate
    examples: [{given: {type.id: piston, differential_pressure: 140 bar, pump_flow: 5 m3/h}, expect: fires}]
  - id: prefer.hydraulics
    suits: rotary and type.built_for.oil >= common_choice and type.pressure.most >= very_high_pressure * 3
    when: job.oil and differential_pressure >= hydraulics_from and pump_flow <= modest_flow
    points: 8
    why: It is built for hydraulic power.
    source: estimate
    examples: [{given: {type.id: axial_piston, job.oil: true, differential_pressure: 200 bar, pump_flow: 5 m3/h}, expect: fires}]
  - id: prefer.trickle
    suits: displacement and type.flow.low < tiny_flow / 100
    when: pump_flow < tiny_flow / 10 and not metering
    points: 6
    why: The flow is too small for an impeller.
    source: estimate
    examples: [{given: {type.id: peristaltic_tube, pump_flow: 20 L/h}, expect: fires}]
