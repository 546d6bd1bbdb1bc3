# Criteria for every catalog pump, of either family.
format: 1
criteria:
  # ---- The data
  - id: data.usable
    title: Catalog data is impossible
    topic: data
    when: not pump.usable
    require: pump.usable
    message: "Its data cannot be used: {pump.data_error}"
    why: Impossible figures must not win a selection.
    source: catalog
    examples: [{given: {pump.usable: false}, expect: fail}]
  - id: data.set_aside
    topic: data
    level: usual
    when: pump.usable and known(pump.data_error)
    require: not known(pump.data_error)
    message: "Part of its data is set aside, so confirm the rest with the maker: {pump.data_error}"
    why: One impossible figure casts doubt on its neighbours.
    source: catalog
    examples: [{given: {pump.data_error: negative power}, expect: caution}]
  - id: data.doubtful
    topic: data
    level: should
    when: pump.usable and known(pump.data_warning)
    require: not known(pump.data_warning)
    message: "Its data is doubtful: {pump.data_warning}"
    why: The figures should be held against the maker's sheet.
    source: catalog
    examples: [{given: {pump.data_warning: power disagrees}, expect: caution}]
  - id: data.generic
    topic: data
    level: should
    when: pump.generic
    require: not pump.generic
    message: This is a typical size that cannot be ordered; ask makers for their nearest pump.
    why: It shows what to expect, not what to buy.
    source: generic
    examples: [{given: {pump.generic: true}, expect: caution}]
  - id: data.no_point
    title: No rated point to judge
    topic: data
    when: waivers and (not sized or (displacing and not known(pump.rated_speed)))
    require: unknown
    unknown: It has no rated point, so its head, NPSH and power cannot be judged, whatever is waived.
    why: A waiver sets aside one rule, not those that depend on it.
    source: catalog
    examples: [{given: {waivers: true, pump.layout: rotodynamic_curves}, expect: unknown}]
  - id: data.liquid
    title: Liquid not known
    topic: data
    when: liquid.assumed
    require: unknown
    unknown: The density or viscosity of '{liquid.name}' is assumed; give them in the duty.
    why: Head, power and slip all rest on them.
    source: duty
    examples: [{given: {liquid.assumed: true, viscosity: 1 cSt}, expect: unknown}]

  # ---- NPSH and lift
  - id: npsh.margin
    title: Too little NPSH at the rated flow
    topic: npsh
    when: sized and (draws or in_can or rotodynamic and known(pump.npsh_required)) and not deeper_can_serves
    require: net_npsh >= npsh_needed
    message: NPSH available at the rated flow is {value}; the pump needs {pump.npsh_required}, or {limit} with its margin.
    why: The maker's figure is where head has already dropped 3 %; damage starts above it.
    source: hi-9.6.1
    examples:
      - {given: {type.id: end_suction, pump.npsh_available: 4.1 m, pump.npsh_required: 4.08 m}, expect: fail}
      - {given: {type.id: end_suction, pump.npsh_available: 4.7 m, pump.npsh_required: 4.08 m}, expect: pass}
      - {given: {type.id: end_suction, pump.npsh_required: 4.08 m}, expect: unknown}
  - id: npsh.can_depth
    topic: npsh
    level: usual
    when: sized and deeper_can_serves
    require: can_depth_wanted <= 0
    message: NPSH available is {net_npsh} and the pump needs {npsh_needed} with its margin, so its first stage must sit {value} lower, in a longer can.
    why: A can is made as long as the NPSH asks.
    source: estimate
    examples:
      - {given: {type.id: vertical_can, pump.npsh_available: 1.5 m, pump.npsh_required: 2 m}, expect: caution}
      - {given: {type.id: vertical_can, pump.npsh_available: 1.5 m, pump.npsh_required: 12 m}, expect: silent}
  - id: npsh.immersed
    title: NPSH required not known
    topic: npsh
    when: rotodynamic and sized and immersed and not known(pump.npsh_required)
    require: pump.npsh_available >= pump.npsh_required
    unknown: The maker gives no NPSH required; confirm it, or the least submergence.
    why: A pump in the liquid can still cavitate.
    source: ludwigson-vertical
    examples: [{given: {type.id: vertical_turbine, pump.npsh_available: 10 m}, expect: unknown}]
  - id: npsh.ejector
    title: NPSH required not known
    topic: npsh
    when: sized and type.mounting == 'ejector' and not known(pump.npsh_required)
    require: unknown
    unknown: The maker gives no NPSH required; confirm that its curve holds at this lift and temperature.
    why: An ejector's output falls with the lift, and its throat cavitates.
    source: estimate
    examples: [{given: {type.id: jet}, expect: unknown}]
  - id: npsh.boiling
    title: The liquid boils at the inlet
    topic: npsh
    when: pump.usable and type.mounting in ['dry', 'immersed'] and not known(pump.npsh_required) and known(net_npsh)
    require: net_npsh >= least_npsh_required
    message: NPSH available is {value}; no pump fills on less than {limit}.
    why: Without the maker's figure, this much is still certain.
    source: al-shannag
    examples: [{given: {type.id: piston, pump.npsh_available: 5 m, pump.acceleration_head: 9 m}, expect: fail}]
  - id: npsh.vapor_pressure
    title: Vapour pressure not known
    topic: npsh
    when: liquid.vapor_assumed and known(npsh_available)
    require: unknown
    unknown: The vapour pressure of '{liquid.name}' is assumed, so NPSH available is not certain.
    why: It is the largest term for a volatile liquid.
    source: al-shannag
    examples: [{given: {liquid.vapor_assumed: true, npsh_available: 9 m}, expect: unknown}]
  - id: lift.rated
    title: Suction lift above the maker's limit
    topic: lift
    when: known(pump.max_lift) and not immersed and first(lift > 0, not known(npsh_available))
    require: water_lift <= pump.max_lift
    message: The suction lift is {value}, counted as water; the maker allows {limit}.
    why: Beyond it the pump does not prime or fill.
    source: catalog
    examples: [{given: {type.id: lobe, lift: 3 m, specific_gravity: 1.5, pump.max_lift: 4 m}, expect: fail}]

  # ---- The liquid
  - id: viscosity.rated
    title: Viscosity above the maker's limit
    topic: viscosity
    when: known(pump.max_viscosity)
    require: viscosity <= pump.max_viscosity
    message: The viscosity is {value}; the maker allows {limit}.
    why: The maker's figure stands before the type's.
    source: catalog
    examples: [{given: {viscosity: 300 cSt, pump.max_viscosity: 216 cSt}, expect: fail}]
  - id: temperature.rated
    title: Temperature above the maker's limit
    topic: temperature
    # A typical size can be ordered in a hot build, as far as its type goes; materials.to_order says so.
    when: (known(pump.max_temperature) or temperature > ordinary_temperature) and not (pump.generic and hot_service and temperature <= type.temperature.high)
    require: temperature <= pump.max_temperature
    message: The liquid is at {value}; the maker allows {limit}.
    why: Seals, gaskets and bearings differ from one pump of a type to the next.
    source: catalog
    examples: [{given: {temperature: 95 degC, pump.max_temperature: 80 degC}, expect: fail}, {given: {temperature: 95 degC}, expect: unknown}]
  - id: temperature.rated_cold
    title: Temperature below the maker's limit
    topic: temperature
    when: known(pump.min_temperature)
    require: temperature >= pump.min_temperature
    message: The liquid is at {value}; the maker allows down to {limit}.
    why: The maker's figure stands before the type's.
    source: catalog
    examples: [{given: {temperature: -30 degC, pump.min_temperature: -10 degC}, expect: fail}]
  - id: temperature.cold
    topic: temperature
    level: usual
    when: temperature < ordinary_cold and not known(pump.min_temperature) and not built_for_the_cold
    require: temperature >= ordinary_cold
    message: The liquid is at {value}; below {limit}, confirm the casing and seal materials.
    why: Iron and common elastomers turn brittle.
    source: estimate
    examples: [{given: {temperature: -40 degC}, expect: caution}]
  - id: solids.passage
    title: Solids passage too small
    topic: solids
    when: known(sphere_to_pass) and not type.solids.cuts
    require: passage >= sphere_to_pass
    message: It passes solids of {pump.max_solids_size}; {limit} must pass.
    why: Larger solids lodge in the pump.
    source: ten-states
    examples: [{given: {sphere_to_pass: 3 in, pump.max_solids_size: 75 mm}, expect: pass}, {given: {sphere_to_pass: 3 in, pump.max_solids_size: 50 mm}, expect: fail}]
  - id: solids.size_unknown
    title: Size of solids not known
    topic: solids
    when: abrasive and solids >= slurry_from and not known(sphere_to_pass)
    require: pump.max_solids_size >= solids_size
    unknown: The size of the solids is not known; give liquid.solids.size.
    why: Passage and derating both rest on it.
    source: estimate
    examples: [{given: {abrasive: true, solids: 30 %}, expect: unknown}]
  - id: solids.openings
    title: Openings too small for sewage
    topic: solids
    when: known(least_opening) and type.id != 'grinder'
    require: opening >= least_opening
    message: Its narrower opening is {narrower_opening}; raw sewage needs {limit}.
    why: Rags and sticks bridge a smaller opening.
    source: ten-states
    examples:
      - {given: {type.id: non_clog, least_opening: 4 in, pump.suction_size: 150 mm, pump.discharge_size: 100 mm}, expect: pass}
      - {given: {type.id: non_clog, least_opening: 4 in, pump.discharge_size: 80 mm}, expect: fail}

  - id: head.gravity
    topic: head
    level: usual
    when: lowest_head <= 0 and (displacement or variable_speed)
    require: lowest_head > 0
    message: At its lowest the system asks {value}, so the liquid runs through by itself; it needs a back-pressure valve.
    why: Slowing a pump cannot hold back a siphon.
    source: estimate
    examples: [{given: {variable_speed: true, lowest_head: -1 m}, expect: caution}]
  - id: pressure.implied
    topic: pressure
    level: usual
    when: (on_curves or displacing) and known(pump.max_pressure) and implied_suction_pressure > max(suction_pressure, 0)
    require: implied_pressure <= pump.max_pressure
    message: The given NPSH implies {implied_suction_pressure} at the inlet, and so up to {value} in the casing; it is rated for {limit}.
    why: NPSH is pressure, and the casing must hold it too.
    source: estimate
    examples: [{given: {type.id: end_suction, pump.layout: rotodynamic_curves, pump.max_pressure: 10 bar, implied_suction_pressure: 11 bar, shutoff_pressure: 5 bar}, expect: caution}]
  - id: pressure.system
    title: Overpressures the piping
    topic: pressure
    when: known(system_rating) and pump.usable
    require: blocked_pressure <= system_rating
    message: Against a shut valve the piping sees {value}; it is rated for {limit}.
    why: Suction pressure adds to the shut-off head, and a relief valve opens only above the working pressure.
    source: duty
    examples:
      - {given: {type.id: end_suction, system_rating: 10 bar, suction_pressure: 6 bar, pump.highest_head: 50 m, weight: 9.8 kPa}, expect: fail}
      - {given: {type.id: lobe, system_rating: 10 bar, working_pressure: 9.5 bar}, expect: fail}
      - {given: {type.id: lobe, system_rating: 10 bar, working_pressure: 9 bar}, expect: pass}
  - id: pressure.system_unseen
    topic: pressure
    level: usual
    when: on_curves and known(system_rating) and not known(pump.shutoff_head) and shutoff_pressure <= system_rating
    require: shutoff_pressure * (1 + shutoff_allowance) <= system_rating
    message: Its curve does not show shut-off, where the piping could see {value}; it is rated for {limit}.
    why: The head goes on rising before the first published point.
    source: estimate
    examples: [{given: {pump.layout: rotodynamic_curves, shutoff_pressure: 9 bar, system_rating: 10 bar}, expect: caution}]

  # ---- Drive
  - id: power.frequency
    title: For another mains frequency
    topic: power
    when: known(frequency) and known(pump.frequency)
    require: abs(pump.frequency - frequency) <= frequency_tolerance
    message: Its figures are for {pump.frequency}; the mains frequency is {frequency}.
    why: On other mains it turns at another speed.
    source: catalog
    examples: [{given: {frequency: 60 Hz, pump.frequency: 50 Hz}, expect: fail}]
  - id: power.fitted_motor
    title: Its motor would overload
    topic: power
    when: known(pump.motor_power) and sized
    require: pump.motor_power >= (hydraulic_power if not known(duty_power) and hydraulic_power > pump.motor_power else duty_power)
    message: Its motor is {value}; the duty asks a rating of {limit}.
    why: A motor fitted for water can be overloaded by a heavier or thicker liquid.
    source: ludwigson-vertical
    examples: [{given: {type.id: lobe, pump.motor_power: 2 kW, pump.greatest_power: 3 kW}, expect: fail}]
  - id: power.not_listed
    title: Power not known
    topic: power
    when: displacing and known(pump.motor_power) and has_motor and not known(pump.efficiency) and not metering_type
    require: unknown
    unknown: The maker gives no power or efficiency, so its motor is judged on an estimate; confirm it.
    why: Friction in a displacement pump differs widely with size and viscosity.
    source: estimate
    examples: [{given: {type.id: lobe, pump.motor_power: 2 kW}, expect: unknown}]
  - id: api.motor_margin
    title: Its motor lacks the API margin
    topic: power
    when: api_process and known(pump.motor_power) and sized
    require: pump.motor_power >= pump.rated_power * api_motor_margin(pump.motor_power)
    message: Its motor is {value}; the rated power with the margin for a motor of that size is {limit}.
    why: Process conditions drift from those on the data sheet.
    source: api-610-motors
    examples: [{given: {api_process: true, pump.motor_power: 18.5 kW, pump.rated_power: 15.6 kW}, expect: fail}]

  # ---- Limits that the duty sets
  - id: limits.lead_time
    title: Lead time too long
    topic: cost
    when: known(limits.lead_time)
    require: pump.lead_time <= limits.lead_time
    why: The project cannot wait longer.
    source: duty
    examples: [{given: {limits.lead_time: 8 weeks, pump.lead_time: 12 weeks}, expect: fail}]
  - id: limits.budget
    title: Over budget
    topic: cost
    when: known(limits.budget)
    require: station_price <= limits.budget
    message: The {installed_pumps} pumps cost {value}; the budget is {limit}.
    why: The standby pumps are bought too.
    source: duty
    examples: [{given: {limits.budget: 5000, pump.price: 3000, standby: 1}, expect: fail}]
  - id: limits.weight
    title: Too heavy
    topic: installation
    when: known(limits.weight)
    require: pump.weight <= limits.weight
    why: The floor or the hoist takes no more.
    source: duty
    examples: [{given: {limits.weight: 100 kg, pump.weight: 80 kg}, expect: pass}]
  - id: limits.length
    title: Too long
    topic: installation
    when: known(limits.length)
    require: pump.length <= limits.length
    why: It must fit its place.
    source: duty
    examples: [{given: {limits.length: 1 m, pump.length: 1.2 m}, expect: fail}]
  - id: limits.width
    title: Too wide
    topic: installation
    when: known(limits.width)
    require: pump.width <= limits.width
    why: It must fit its place.
    source: duty
    examples: [{given: {limits.width: 1 m}, expect: unknown}]
  - id: limits.height
    title: Too tall
    topic: installation
    when: known(limits.height)
    require: pump.height <= limits.height
    why: It must fit its place.
    source: duty
    examples: [{given: {limits.height: 1 m, pump.height: 1 m}, expect: pass}]
