# What an enquiry asks of makers. Of the rules for one `item` that hold in any operating case, the
# one of highest `priority` speaks. They see the duty and the preferred type, never a catalog pump.
# What a line requires of the build is also checked on each offer: a criterion names the line under
# `enquiry`, and applies where it holds. builds/ has the lines on construction, and their conditions.
format: 1

parameters:
  enquiry_shutoff_rise: {value: 40 %, kind: fraction, source: estimate, why: "Rise of head to shut-off that is allowed for while the curve is not known."}
  enquiry_pressure_margin: {value: 10 %, kind: fraction, source: estimate, why: "Of the design pressure, over the highest pressure."}
  enquiry_least_pressure: {value: 3.5 bar, kind: pressure, source: estimate, why: "The lowest design pressure that is asked for."}
  enquiry_warm_from: {value: 40 degC, kind: temperature, source: estimate}
  enquiry_ambient_margin: {value: 10 K, kind: temperature_rise, source: estimate, why: "Of the design temperature, for a liquid near ambient."}
  enquiry_warm_margin: {value: 25 K, kind: temperature_rise, source: estimate, why: "Of the design temperature, for a heated liquid."}
  enquiry_cold_below: {value: 0 degC, kind: temperature, source: estimate}
  enquiry_brittle_below: {value: -20 degC, kind: temperature, source: estimate, why: "Below it, iron and plain steel may be brittle."}
  enquiry_iron_up_to: {value: 120 degC, kind: temperature, source: estimate, why: "Above it, a liquid is too hot for grey iron and a plain seal."}
  enquiry_iron_pressure: {value: 25 bar, kind: pressure, source: estimate, why: "Above this discharge pressure, no grey iron casing is asked for."}
  enquiry_spare_capacity: {value: 10 %, kind: fraction, source: estimate, why: "Of a displacement pump, for wear."}

formulas:
  enquiry_highest_pressure:
    kind: pressure
    label: highest pressure in the pump
    equals: >
      max(suction_pressure, implied_suction_pressure, 0) + highest_differential
      if rotodynamic else casing_pressure
  enquiry_has_seal:
    kind: flag
    label: has a shaft seal
    equals: "type.sealless != 'always'"

enquiry:
  # ---- Margins
  - id: enquiry.npsh
    part: margins
    item: NPSH
    asks: Available at least {npsh_ratio} times the required, and {npsh_extra} above it.
    why: At the NPSH that it requires, a pump already cavitates.
    source: hi-9.6.1
    examples: [{given: {}, expect: fires}]
  - id: enquiry.npsh_known
    when: draws and not type.reciprocating and npsh_available > npsh_extra
    part: margins
    item: NPSH
    priority: 1
    figure: min(npsh_available / npsh_ratio, npsh_available - npsh_extra)
    kind: head
    of_cases: smallest
    asks: Required at most {value} at the rated flow (a ratio of {npsh_ratio}, and {npsh_extra} to spare).
    why: At the NPSH that it requires, a pump already cavitates.
    source: hi-9.6.1
    examples: [{given: {type.id: end_suction, npsh_available: 6 m}, expect: fires}, {given: {type.id: plunger, npsh_available: 6 m}, expect: silent}]
  - id: enquiry.npsh_fire
    when: fire_duty
    part: margins
    item: NPSH
    priority: 2
    asks: Available at least {npsh_ratio} times the required, and {npsh_extra} above it, up to {fire_overload_flow} of the rated flow.
    why: A fire pump must not cavitate at its overload point.
    source: estimate
    examples: [{given: {fire_duty: true}, expect: fires}]
  - id: enquiry.region
    when: rotodynamic and not (fire_duty or api_process)
    part: margins
    item: operating region
    asks: Rated flow between {region_from} and {region_to} of the best-efficiency flow.
    why: Far from its best flow, a pump vibrates and wears.
    source: hi-9.6.3
    examples: [{given: {type.id: end_suction}, expect: fires}, {given: {type.id: lobe}, expect: silent}]
  - id: enquiry.region_api
    when: rotodynamic and api_process
    part: margins
    item: operating region
    asks: Rated flow between {api_rated_from} and {api_rated_to} of the best-efficiency flow, and every other flow between {region_from} and {region_to}.
    why: Far from its best flow, a pump vibrates and wears.
    source: api-610
    examples: [{given: {type.id: end_suction, api_process: true}, expect: fires}]
  - id: enquiry.parallel_rise
    when: rotodynamic and duty_pumps > 1 and not in_series
    part: margins
    item: head rise
    asks: At least {rise_to_shutoff} from the rated point to shut-off.
    why: On a flat curve, one pump in parallel pushes the other towards shut-off.
    source: api-610
    examples: [{given: {type.id: end_suction, duty_pumps: 2}, expect: fires}, {given: {type.id: end_suction, duty_pumps: 1}, expect: silent}]
  - id: enquiry.head_reserve
    when: rotodynamic and not fire_duty
    part: margins
    item: head
    asks: Room for {head_reserve} more head with a larger impeller, and a curve that rises steadily to shut-off.
    why: The real system may ask more than the calculated one.
    source: api-610
    founded: estimate
    examples: [{given: {type.id: end_suction}, expect: fires}]
  - id: enquiry.fire_curve
    when: rotodynamic and fire_duty
    part: margins
    item: head
    asks: Listed at {fire_rating}, with at least {fire_overload_head} of the rated head at {fire_overload_flow} of that flow, and at most {fire_shutoff} at shut-off.
    why: A fire may draw more than the rated flow, and the piping sees the shut-off head.
    source: nfpa-20
    examples: [{given: {type.id: split_case, fire_duty: true}, expect: fires}]
  - id: enquiry.capacity
    when: displacement
    part: margins
    item: capacity
    figure: pump_flow * (1 + enquiry_spare_capacity)
    kind: flow
    asks: At least {value} at full output, against the differential pressure.
    why: Wear increases the slip.
    source: estimate
    examples: [{given: {type.id: lobe}, expect: fires}]
  - id: enquiry.turndown
    when: pump_turndown > 1 and not (on_and_off or low_flow_relieved)
    part: margins
    item: turndown
    figure: lowest_pump_flow
    kind: flow
    of_cases: smallest
    asks: Steady running down to {value}.
    why: That is the duty's lowest flow.
    source: duty
    examples: [{given: {pump_flow: 10 m3/h, minimum_flow: 2 m3/h, variable_speed: true}, expect: fires}]
  - id: enquiry.least_flow
    when: low_flow_relieved
    part: margins
    item: turndown
    priority: 1
    asks: State the minimum continuous flow and the lowest speed; a bypass or a pressure tank will take the flows below them.
    why: They size the bypass or the tank.
    source: duty
    examples: [{given: {bypasses: true, throttled: true}, expect: fires}]
  - id: enquiry.solids
    when: sphere_to_pass > 0 and not type.solids.cuts
    part: margins
    item: solids
    figure: sphere_to_pass
    kind: diameter
    asks: Passes a sphere of {value}.
    why: A solid that does not pass blocks the pump.
    source: duty
    examples: [{given: {sphere_to_pass: 3 in}, expect: fires}]
  - id: enquiry.openings
    when: least_opening > 0 and not type.solids.cuts
    part: margins
    item: openings
    figure: least_opening
    kind: diameter
    asks: Suction and discharge of at least {value}.
    why: Whatever a sewer carries must pass the pump.
    source: ten-states
    examples: [{given: {least_opening: 4 in}, expect: fires}]

  # ---- Design conditions
  - id: enquiry.design_pressure
    when: rotodynamic and not api_process
    part: design
    item: design pressure
    figure: design_pressure
    kind: pressure
    asks: "{value} gauge at the pumping temperature; more if the offered shut-off head is over {enquiry_shutoff_rise} above the rated."
    why: The casing must hold the highest suction pressure and the shut-off head, with a margin. Surge is not counted.
    source: estimate
    examples: [{given: {type.id: end_suction}, expect: fires}]
  - id: enquiry.design_pressure_api
    when: rotodynamic and api_process
    part: design
    item: design pressure
    figure: design_pressure
    kind: pressure
    asks: "{value} gauge at the pumping temperature; more if the offered shut-off head is over {enquiry_shutoff_rise} above the rated."
    why: An API casing holds the highest discharge pressure and a share of the differential on top. Surge is not counted.
    source: api-610
    examples: [{given: {type.id: end_suction, api_process: true}, expect: fires}]
  - id: enquiry.least_rating
    when: needs_api_rating
    part: design
    item: casing rating
    asks: At least {api_least_rating} gauge when cold.
    why: That is the least for an API casing.
    source: api-610
    examples: [{given: {type.id: end_suction, api_process: true}, expect: fires}]
  - id: enquiry.design_pressure_displacement
    when: displacement
    part: design
    item: design pressure
    figure: enquiry_highest_pressure
    kind: pressure
    asks: "{value} gauge."
    why: The pump must hold its delivery pressure, or the setting of its relief valve.
    source: estimate
    examples: [{given: {type.id: lobe}, expect: fires}]
  - id: enquiry.design_pressure_air
    when: displacement and not has_motor and type.drive.air
    part: design
    item: design pressure
    priority: 1
    figure: enquiry_highest_pressure
    kind: pressure
    asks: The pressure at which it stalls on the site's air, and at least {value} gauge.
    why: Against a shut line, the liquid's pressure rises to what the air can give.
    source: estimate
    examples: [{given: {type.id: air_diaphragm, power: air}, expect: fires}]
  - id: enquiry.design_temperature
    part: design
    item: design temperature
    figure: design_temperature
    kind: temperature
    asks: "{value}."
    why: It is the hottest case with a margin. Cleaning and steaming out are not counted.
    source: estimate
    examples: [{given: {}, expect: fires}]
  - id: enquiry.lowest_temperature
    when: temperature < enquiry_cold_below
    part: design
    item: lowest design temperature
    figure: lowest_design_temperature
    kind: temperature
    of_cases: smallest
    asks: "{value}."
    why: Cold makes metals brittle and elastomers hard.
    source: estimate
    examples: [{given: {temperature: -10 degC}, expect: fires}, {given: {temperature: 20 degC}, expect: silent}]
  - id: enquiry.flashing_temperature
    when: liquefied_gas
    part: design
    item: lowest design temperature
    priority: 1
    figure: lowest_design_temperature
    kind: temperature
    of_cases: smallest
    asks: "{value}."
    why: When it is vented, a liquefied gas chills the pump to its boiling point in the open air.
    source: estimate
    examples: [{given: {liquefied_gas: true}, expect: fires}]

  # ---- Driver
  - id: enquiry.driver
    when: not has_motor
    part: driver
    item: driver
    asks: The maker's drive for this type; the site's power supply is {power}.
    why: The pump is not driven by an electric motor.
    source: duty
    examples: [{given: {type.id: end_suction, power: engine}, expect: fires}]
  - id: enquiry.motor
    when: has_motor
    part: driver
    item: driver
    asks: Electric motor; voltage and frequency are to be advised.
    why: The duty names no mains frequency.
    source: duty
    examples: [{given: {type.id: end_suction}, expect: fires}]
  - id: enquiry.motor_frequency
    when: has_motor and known(frequency)
    part: driver
    item: driver
    priority: 1
    asks: Electric motor for {frequency}; the voltage is to be advised.
    why: That is the site's supply.
    source: duty
    examples: [{given: {type.id: end_suction, frequency: 50 Hz}, expect: fires}]
  - id: enquiry.rating
    when: rotodynamic
    part: driver
    item: rating
    asks: Not overloaded within {run_out_allowance} of the rated flow, in any case. State the flow up to which it is not overloaded.
    why: A pump runs out along its curve when the system asks less head.
    source: estimate
    examples: [{given: {type.id: end_suction}, expect: fires}]
  - id: enquiry.rating_system
    when: rotodynamic and curve_known
    part: driver
    item: rating
    priority: 1
    asks: Not overloaded where one pump at full speed meets the lowest system curve, in any case. State the flow up to which it is not overloaded.
    why: That is the furthest that it can run out.
    source: estimate
    examples: [{given: {type.id: end_suction, curve_known: true}, expect: fires}]
  - id: enquiry.rating_whole_curve
    when: rotodynamic and (non_overloading or motor.method)
    part: driver
    item: rating
    priority: 2
    asks: Not overloaded anywhere on the curve of the rated impeller, in any case.
    why: It must serve at any flow that is drawn.
    source: estimate
    examples: [{given: {type.id: end_suction, non_overloading: true}, expect: fires}]
  - id: enquiry.rating_relief
    when: type.needs_relief
    part: driver
    item: rating
    priority: 1
    figure: relief_pressure
    kind: pressure
    asks: Not overloaded at the relief valve's setting of {value}, at the highest viscosity.
    why: Its power rises with the pressure until the valve opens.
    source: relief-valves
    examples: [{given: {type.id: lobe}, expect: fires}]
  - id: enquiry.control
    when: variable_speed and has_motor
    part: driver
    item: control
    asks: Fit for speed or stroke control over the whole range of flows.
    why: A slowed motor cools itself less.
    source: estimate
    examples: [{given: {type.id: end_suction, variable_speed: true}, expect: fires}]
  - id: enquiry.area
    when: liquid.flammable or raw_sewage and type.wet_motor
    part: driver
    item: hazardous area
    asks: Certified for the site's zone, which is to be advised.
    why: A flammable vapour or gas may be present.
    source: estimate
    examples: [{given: {liquid.flammable: true}, expect: fires}]
