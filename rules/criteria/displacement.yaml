# Criteria for displacement catalog pumps.
format: 1
formulas:
  slowed: {kind: flag, label: the viscosity limits its speed, equals: "rotary and viscosity > slowing_from and not maker_covers_viscosity"}
  full_speed: {kind: speed, label: full speed, equals: "first(pump.speed, type.sizing.top_speed)"}
  running_speed: {kind: speed, label: speed at the rated flow, equals: "pump.rated_speed * full_speed"}
  type_filling_speed: {kind: speed, label: speed up to which the type fills, equals: "first(type.sizing.filling_speed * filling_ratio(viscosity), type.sizing.top_speed * viscous_speed(viscosity))"}
  filling_speed: {kind: speed, label: speed up to which it fills, equals: "type_filling_speed if known(pump.speed) else min(type_filling_speed, full_speed * viscous_speed(viscosity))"}
  # A pump on a thick liquid is geared down, and its range of speed counts from there.
  usable_share: {kind: fraction, label: share of full speed that the liquid allows, equals: "min(filling_speed / full_speed, 1) if first(slowed, false) else 1"}
  usable_capacity: {kind: flow, label: greatest flow on this liquid, equals: "pump.capacity * usable_share"}

criteria:
  - id: flow.capacity
    title: Too little flow at full speed
    topic: flow
    when: displacing and not first(differential_pressure > pump.table_pressure, false)
    require: pump.capacity >= pump_flow
    message: At full speed it gives {value}; the duty needs {limit}.
    why: Flow is displacement times speed, less slip.
    source: ludwigson-displacement
    examples: [{given: {type.id: metering_diaphragm, pump.capacity: 20 L/h, pump_flow: 10 gph}, expect: fail}]
  - id: pressure.table
    title: Pressure past the end of its table
    topic: pressure
    when: on_table
    require: differential_pressure <= pump.table_pressure
    message: The differential pressure is {value}; its table ends at {limit}.
    why: Past the maker's last figure nothing is promised.
    source: catalog
    examples: [{given: {pump.layout: displacement_curves, differential_pressure: 25 bar, pump.table_pressure: 22 bar}, expect: fail}]
  - id: pressure.rating
    title: Pressure rating too low
    topic: pressure
    when: displacing and (known(pressure_rating) or on_ratings)
    require: relief_pressure <= pressure_rating
    message: It must hold {value} ({working_pressure} and room for a relief valve); it is rated for {limit}.
    why: The relief valve must stay shut at the duty and still open below the rating.
    source: ludwigson-displacement
    examples:
      - {given: {type.id: metering_diaphragm, working_pressure: 150 psi, pump.max_pressure: 174 psi}, expect: pass}
      - {given: {type.id: metering_diaphragm, working_pressure: 140 psi, pump.max_pressure: 145 psi}, expect: fail}
      - {given: {type.id: piston, pump.cylinders: 2, working_pressure: 50 bar, pump.max_pressure: 57 bar}, expect: fail}
      - {given: {type.id: piston, pump.cylinders: 3, working_pressure: 50 bar, pump.max_pressure: 57 bar}, expect: pass}
  - id: pressure.cylinders_unknown
    topic: pressure
    level: usual
    when: displacing and power_pump and not known(pump.cylinders) and cylinders < smooth_cylinders and relief_pressure <= pressure_rating and known(pressure_rating)
    require: working_pressure * (1 + pulsing_relief_margin) <= pressure_rating
    message: With its type's usual cylinders it must hold {value}, for its relief valve to stay shut; it is rated for {limit}.
    why: The fewer the cylinders, the higher the peaks. The catalog does not give their number.
    source: relief-valves
    examples: [{given: {type.id: piston, cylinders: 2, working_pressure: 50 bar, pump.max_pressure: 57 bar}, expect: caution}]
  - id: pressure.table_room
    topic: pressure
    level: usual
    when: on_table and not known(pressure_rating) and differential_pressure <= pump.table_pressure
    require: relief_pressure <= pump.table_pressure
    message: With room for a relief valve it must hold {value}; no rating is given, and its table ends at {limit}.
    why: The table's end is the only pressure that the maker vouches for.
    source: estimate
    examples: [{given: {pump.layout: displacement_curves, differential_pressure: 21 bar, relief_pressure: 23 bar, pump.table_pressure: 22 bar}, expect: caution}]
  - id: pressure.pulsation
    topic: pressure
    level: usual
    when: displacing and type.reciprocating and type.needs_relief and known(peak_pressure) and known(pressure_rating)
    require: peak_pressure <= pressure_rating
    message: Each stroke peaks at about {value}, to accelerate the discharge line; it is rated for {limit}.
    why: A dampener at the outlet (discharge.dampener) takes the peaks away.
    source: estimate
    examples: [{given: {type.id: plunger, working_pressure: 8 bar, pump.discharge_acceleration: 48 m, weight: 13 kPa, pump.max_pressure: 10 bar}, expect: caution}]
  - id: data.volumetric_efficiency
    title: Lists more flow than it sweeps
    topic: data
    when: displacing and on_ratings and known(pump.volumetric_efficiency) and not pump.slip_estimated
    require: pump.volumetric_efficiency <= 1 + nominal_size_tolerance
    message: Its listed flow is {value} of what it sweeps, which is impossible.
    met: Its listed flow is {value} of what it sweeps.
    why: No pump delivers more than it displaces.
    source: centrifugal-displacement
    examples: [{given: {type.id: progressing_cavity, pump.layout: ratings, pump.volumetric_efficiency: 227 %}, expect: fail}]
  - id: flow.slip_estimated
    topic: flow
    level: usual
    when: displacing and pump.slip_estimated
    require: not pump.slip_estimated
    message: Its slip on this duty is estimated, not taken from the maker's table.
    why: Slip depends on clearances that only the maker knows.
    source: estimate
    examples: [{given: {type.id: lobe, pump.slip_estimated: true}, expect: caution}]
  - id: flow.slip_room
    topic: flow
    level: usual
    when: rotary and on_ratings and type.sealless != 'always' and not viscous and first(pump.rated_speed <= 1, false)
    require: pump.rated_speed <= default_volumetric_efficiency
    message: It runs at {value} of its listed flow; above {limit}, slip at the duty pressure may leave it short.
    why: A rotary pump's greatest flow is usually quoted at little pressure.
    source: estimate
    examples: [{given: {type.id: lobe, pump.layout: ratings, pump.rated_speed: 97 %}, expect: caution}]
  - id: flow.slip
    topic: flow
    level: should
    when: on_table and known(pump.volumetric_efficiency)
    require: pump.volumetric_efficiency >= least_volumetric_efficiency
    message: It delivers {value} of what it sweeps; below {limit}, its flow hangs on pressure and wear.
    why: Slip does not fall with speed, so a slow pump loses a larger share.
    source: estimate
    examples: [{given: {pump.layout: displacement_curves, pump.volumetric_efficiency: 50 %}, expect: caution}]
  - id: viscosity.table
    topic: viscosity
    level: usual
    when: on_table and known(pump.table_viscosity)
    require: viscosity <= pump.table_viscosity * table_viscosity_excess
    message: The viscosity is {value}; its table goes to {pump.table_viscosity}, and says little of power beyond {limit}.
    why: A thicker liquid takes more power and fills the pump more slowly.
    source: estimate
    examples: [{given: {pump.layout: displacement_curves, viscosity: 5000 cSt, pump.table_viscosity: 200 cSt}, expect: caution}]
  - id: turndown.least_flow
    title: Cannot turn down far enough
    topic: turndown
    when: displacing and known(pump.capacity) and (variable_speed or known(pump.min_flow) or known(pump.min_speed) or known(pump.turndown))
    require: pump.lowest_flow >= least_displaced_flow
    message: The lowest flow is {value}; it can at best be turned down to {limit}.
    why: Below that it stalls, or its flow is no longer under control.
    source: ludwigson-displacement
    examples: [{given: {type.id: metering_diaphragm, pump.capacity: 100 L/h, pump.turndown: 10, pump.lowest_flow: 5 L/h}, expect: fail}]
  - id: turndown.usual
    topic: turndown
    level: usual
    when: displacing and known(pump.capacity) and not (known(pump.min_flow) or known(pump.min_speed) or known(pump.turndown))
    require: usable_capacity / pump.lowest_flow <= type.turndown.high
    message: It must turn down from {usable_capacity} to {pump.lowest_flow}; the maker gives no turndown, and the type usually manages {type.turndown.high} to 1.
    why: A wider range needs the maker's word.
    source: ludwigson-displacement
    examples: [{given: {type.id: lobe, pump.capacity: 100 m3/h, pump.lowest_flow: 5 m3/h}, expect: caution}]
  - id: speed.oversized
    topic: speed
    level: should
    when: displacing and known(pump.rated_speed) and not viscous and not abrasive
    require: pump.rated_speed >= oversized_speed
    message: It runs at {value} of full speed; below {limit}, a smaller pump would serve better.
    why: Near the middle of its range a pump can be turned up or down later.
    source: ludwigson-displacement
    examples: [{given: {type.id: double_disc, pump.rated_speed: 15 %}, expect: caution}]
  - id: speed.viscous
    title: Too fast for so viscous a liquid
    topic: speed
    when: slowed and pump.usable and filling_speed * viscous_speed_excess < full_speed and first(pump.rated_speed <= 1, false)
    require: running_speed <= filling_speed * viscous_speed_excess
    message: It must run at {value}; on {viscosity} its chambers do not fill above {limit}.
    why: A thick liquid needs time to enter.
    source: estimate
    examples:
      - {given: {type.id: internal_gear, viscosity: 20000 cSt, pump.rated_speed: 90 %}, expect: fail}
      - {given: {type.id: internal_gear, viscosity: 5000 cSt, pump.speed: 2900 rpm, pump.rated_speed: 40 %}, expect: fail}
  - id: speed.viscous_advised
    topic: speed
    level: usual
    when: slowed and pump.usable and known(pump.rated_speed)
    require: running_speed <= filling_speed
    message: It runs at {value}; on {viscosity}, up to {limit} is advised.
    why: A thick liquid needs time to enter.
    source: estimate
    examples:
      - {given: {type.id: internal_gear, viscosity: 2000 cSt, pump.rated_speed: 70 %}, expect: caution}
      - {given: {type.id: internal_gear, viscosity: 5000 cSt, pump.speed: 420 rpm, pump.rated_speed: 95 %}, expect: pass}
  - id: speed.abrasive
    topic: speed
    level: usual
    when: rotary and pump.usable and abrasive and known(pump.rated_speed)
    require: pump.rated_speed <= abrasive_speed
    message: It runs at {value} of full speed; with abrasives, {limit} is advised.
    why: Wear grows faster than speed.
    source: estimate
    examples: [{given: {type.id: progressing_cavity, abrasive: true, pump.rated_speed: 80 %}, expect: caution}]
  - id: npsh.acceleration
    title: Acceleration head exceeds the NPSH
    topic: npsh
    when: displacing and type.reciprocating and known(pump.npsh_available)
    require: pump.acceleration_head <= pump.npsh_available
    message: Each stroke takes {value} to accelerate the suction line, out of {limit} of NPSH.
    why: The whole column starts and stops with every stroke.
    source: ludwigson-displacement
    examples: [{given: {type.id: piston, pump.npsh_available: 10 m, pump.acceleration_head: 14 m}, expect: fail}]
