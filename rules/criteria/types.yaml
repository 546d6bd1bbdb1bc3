# Criteria on a type's range of sizes, and on what the duty asks of it by name.
format: 1
parameters:
  listed_fire_rating: {value: 5, kind: number, source: estimate, why: "From this rating for fire protection, a type is sold as a listed main pump."}

criteria:
  - id: type.chosen
    title: Not one of the chosen types
    judges: [types, pumps]
    topic: service
    when: not type.chosen
    require: type.chosen
    message: The duty considers only other types (pumps.types).
    why: The user has narrowed the choice.
    source: duty
    examples: [{given: {type.chosen: false}, expect: fail}]

  # ---- Capacity, head and pressure
  - id: type.flow.most
    title: Flow too large for the type
    judges: [types]
    topic: flow
    require: pump_flow <= type.flow.most
    message: The flow per pump is {value}; this type is built up to about {limit}.
    why: Nobody offers the type in a larger size.
    source: pumps-selection
    examples: [{given: {type.id: bellows, pump_flow: 50 m3/h}, expect: fail}, {given: {type.id: end_suction, pump_flow: 50 m3/h}, expect: pass}]
  - id: type.flow.usual
    judges: [types]
    topic: flow
    level: usual
    when: pump_flow <= type.flow.most
    require: pump_flow <= type.flow.high
    message: The flow per pump is {value}; the usual range ends at {limit}.
    why: Larger sizes are specials, from few makers.
    source: pumps-selection
    examples: [{given: {type.id: end_suction, pump_flow: 2000 m3/h}, expect: caution}]
  - id: type.flow.least
    title: Flow too small for the type
    judges: [types]
    topic: flow
    when: pump_flow < type.flow.low
    require: pump_flow >= type.flow.least
    message: The flow per pump is {value}; the smallest of this type need about {limit}.
    why: The smallest size would run far below its minimum flow.
    source: pumps-selection
    examples: [{given: {type.id: axial_flow, pump_flow: 2 m3/h}, expect: fail}]
  - id: type.flow.small
    judges: [types]
    topic: flow
    level: usual
    when: type.flow.least <= pump_flow < type.flow.low
    require: pump_flow >= type.flow.low
    message: The flow per pump is {value}; the usual range starts at {limit}.
    why: Smaller sizes are rare and inefficient.
    source: pumps-selection
    examples: [{given: {type.id: split_case, pump_flow: 40 m3/h}, expect: caution}]
  - id: type.head.most
    title: Head too high for the type
    judges: [types]
    topic: head
    when: known(type.head.most)
    require: pump_head <= type.head.most
    message: The head is {value}; this type reaches about {limit} at most.
    why: Tip speed and the number of stages bound the head.
    source: pumps-selection
    examples: [{given: {type.id: axial_flow, pump_head: 100 m}, expect: fail}]
  - id: type.head.usual
    judges: [types]
    topic: head
    level: usual
    when: known(type.head.high) and pump_head <= type.head.most
    require: pump_head <= type.head.high
    message: The head is {value}; the usual range ends at {limit}.
    why: Higher heads are specials, from few makers.
    source: pumps-selection
    examples: [{given: {type.id: end_suction, pump_head: 300 m}, expect: caution}]
  - id: type.head.low
    judges: [types]
    topic: head
    level: usual
    when: known(type.head.low) and pump_head < type.head.low
    require: pump_head >= type.head.low
    message: The head is {value}; this type is usually built for {limit} or more.
    why: A simpler type makes so little head.
    source: pumps-selection
    examples: [{given: {type.id: high_speed, pump_head: 20 m}, expect: caution}]
  - id: type.pressure.most
    title: Pressure too high for the type
    judges: [types]
    topic: pressure
    when: known(type.pressure.most)
    require: differential_pressure <= type.pressure.most
    message: The differential pressure is {value}; this type reaches about {limit} at most.
    why: Slip, shaft load or the flexing part bounds the pressure.
    source: ludwigson-displacement
    examples: [{given: {type.id: lobe, differential_pressure: 100 bar}, expect: fail}]
  - id: type.pressure.usual
    judges: [types]
    topic: pressure
    level: usual
    when: known(type.pressure.high) and differential_pressure <= type.pressure.most
    require: differential_pressure <= type.pressure.high
    message: The differential pressure is {value}; the usual range ends at {limit}.
    why: Higher pressures are specials, from few makers.
    source: ludwigson-displacement
    examples: [{given: {type.id: lobe, differential_pressure: 20 bar}, expect: caution}]
  - id: type.power.usual
    judges: [types]
    topic: power
    level: usual
    when: known(type.power.high) and pump_flow <= type.flow.most
    require: hydraulic_power <= type.power.high
    message: The hydraulic power is {value}; the usual range ends at {limit}.
    why: A type's greatest flow and greatest head are not reached together.
    source: estimate
    examples: [{given: {type.id: vertical_multistage, pump_flow: 300 m3/h, differential_pressure: 35 bar}, expect: caution}]
  - id: type.specific_speed.low
    judges: [types]
    topic: speed
    level: should
    when: rotodynamic and pump_head <= type.head.most and pump_flow >= type.flow.least
    require: estimate.specific_speed >= type.sizing.lowest_nq
    message: The specific speed is {value} at {estimate.speed}; this type works well from {limit}.
    why: Too little flow for the head makes a narrow impeller that mostly churns.
    source: estimate
    examples: [{given: {type.id: end_suction, pump_head: 200 m, pump_flow: 3 m3/h, estimate.specific_speed: 1.6}, expect: caution}]

  # ---- Control and needs
  - id: type.turndown.most
    title: Turndown too wide for the type
    judges: [types]
    topic: turndown
    when: flow_varies and not (on_and_off or low_flow_relieved)
    require: turndown <= type.turndown.most
    message: One pump must turn down {value} to 1; this type manages about {limit} to 1 at most.
    why: Below its least flow it overheats, stalls or loses control.
    source: ludwigson-displacement
    examples: [{given: {type.id: end_suction, flow_varies: true, variable_speed: true, turndown: 100}, expect: fail}]
  - id: type.turndown.usual
    judges: [types]
    topic: turndown
    level: should
    when: flow_varies and not (on_and_off or low_flow_relieved) and turndown <= type.turndown.most
    require: turndown <= type.turndown.high
    message: One pump must turn down {value} to 1; this type usually manages {limit} to 1.
    why: A wider range needs a bypass or more pumps.
    source: ludwigson-displacement
    examples: [{given: {type.id: end_suction, flow_varies: true, variable_speed: true, turndown: 5}, expect: caution}]
  - id: type.metering
    title: Cannot meter
    judges: [types, pumps]
    topic: service
    when: metering
    require: displacement and not type.open_trough
    message: Its flow changes with the back pressure, so it cannot meter.
    met: It displaces a set volume, so it can meter.
    why: A dose must not depend on the pressure.
    source: ludwigson-displacement
    examples: [{given: {type.id: end_suction, metering: true}, expect: fail}]
  - id: type.metering.accuracy
    judges: [types, pumps]
    topic: service
    level: should
    when: metering and displacement
    require: known(type.accuracy)
    message: It meters only roughly; it needs a flow meter to hold a dose.
    met: It meters to about {type.accuracy}.
    why: Slip or an uneven stroke blurs the dose.
    source: estimate
    examples: [{given: {type.id: air_diaphragm, metering: true}, expect: caution}]
  - id: type.hygiene
    title: Not hygienic
    judges: [types, pumps]
    topic: service
    when: hygienic
    require: type.hygienic
    message: It is not built in a hygienic form.
    met: The type is built in a hygienic form; order that form.
    why: Crevices and dead spaces cannot be cleaned in place.
    source: estimate
    examples: [{given: {type.id: slurry, hygienic: true}, expect: fail}]
  - id: type.dry_running
    title: Cannot run dry
    judges: [types, pumps]
    topic: service
    when: needs.dry_running and not type.dry_if_flushed
    require: type.dry_running
    message: It is damaged by running dry, which the duty asks for.
    met: It can run dry.
    why: Most pumps rely on the liquid to cool and lubricate them.
    source: duty
    examples: [{given: {type.id: progressing_cavity, needs.dry_running: true}, expect: fail}]
  - id: type.dry_running.seal
    judges: [types, pumps]
    topic: service
    level: usual
    when: needs.dry_running and type.dry_if_flushed
    require: type.dry_running
    message: It runs dry only with a flushed or oil-bath seal; confirm that with the maker.
    why: Its rotor touches nothing, but its seal faces need liquid.
    source: estimate
    examples: [{given: {type.id: lobe, needs.dry_running: true}, expect: caution}]
  - id: type.smooth_flow
    judges: [types, pumps]
    topic: service
    level: usual
    when: needs.smooth_flow
    require: type.pulsation != 'high' or discharge_dampener
    message: Its flow pulsates strongly; it gives smooth flow only behind a dampener.
    met: Its flow is smooth enough.
    why: The duty asks for smooth flow.
    source: pumps-selection
    examples: [{given: {type.id: piston, needs.smooth_flow: true}, expect: caution}]
  - id: type.sealless
    title: Has a shaft seal
    judges: [types, pumps]
    topic: service
    when: needs.sealless
    require: type.sealless != 'never'
    message: It has a shaft seal, and the duty asks for none.
    met: It is built without a shaft seal ({type.sealless}).
    why: A seal leaks sooner or later.
    source: duty
    examples: [{given: {type.id: plunger, needs.sealless: true}, expect: fail}]
  - id: type.api
    judges: [types, pumps]
    topic: service
    level: should
    when: api_process
    require: type.api
    message: The type is not built to an API standard.
    met: The type is built to an API standard; order that build.
    why: Process plants buy pumps to the API standards.
    source: estimate
    examples: [{given: {type.id: vertical_multistage, api_process: true}, expect: caution}]
