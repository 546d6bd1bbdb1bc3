# What an enquiry asks of makers. Of the rules for one `item` that hold in any operating case, the
# one of highest `priority` speaks. They see the duty and the preferred type, never a catalog pump.
# What a line requires of the build is also checked on each offer: a criterion names the line under
# `enquiry`, and applies where it holds. builds/requirements.yaml has the conditions.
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
    when: rotodynamic and not fire_duty
    part: margins
    item: operating region
    asks: Rated flow between {region_from} and {region_to} of the best-efficiency flow.
    why: Far from its best flow, a pump vibrates and wears.
    source: hi-9.6.3
    examples: [{given: {type.id: end_suction}, expect: fires}, {given: {type.id: lobe}, expect: silent}]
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

  # ---- Materials
  - id: enquiry.materials_tough
    when: needs_tough_casing
    part: construction
    item: casing
    asks: Ductile iron, steel or another tough metal; no grey iron or plastic.
    why: A brittle casing can crack under pressure, thermal shock or fire.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 150 degC}, expect: fires}]
  - id: enquiry.materials_steel
    when: needs_steel_casing
    part: construction
    item: casing
    priority: 1
    asks: Cast steel or stainless steel; no iron.
    why: An iron casing can crack in a fire, and let the liquid out.
    source: estimate
    examples: [{given: {api_process: true}, expect: fires}]
  - id: enquiry.materials_cold
    when: needs_cold_casing
    part: construction
    item: casing
    priority: 2
    asks: Austenitic stainless steel, or a steel that stays tough at the lowest design temperature.
    why: Iron and plain steel may be brittle at this temperature.
    source: estimate
    examples: [{given: {temperature: -45 degC}, expect: fires}]
  - id: enquiry.materials
    part: construction
    item: wetted materials
    asks: The maker's proposal, with a written statement that it suits this liquid.
    why: Nothing that is known of the liquid points to one material.
    source: estimate
    examples: [{given: {}, expect: fires}]
  - id: enquiry.materials_water
    when: liquid.watery and not (liquid.attacks or liquid.unidentified or needs_special_casing or known(liquid.suitable))
    part: construction
    item: wetted materials
    priority: 1
    asks: Cast iron casing, or better; the maker's standard working parts.
    why: These are usual, and cheapest, for water.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 20 degC, liquid.watery: true}, expect: fires}, {given: {liquid.watery: true, liquid.attacks: true}, expect: silent}]
  - id: enquiry.materials_oil
    when: liquid.hydrocarbon and not (liquid.corrosive or liquid.cryogenic)
    part: construction
    item: wetted materials
    priority: 1
    asks: Metal, with elastomers that suit the liquid, such as FKM; no EPDM.
    why: Oils do not corrode iron, but they swell EPDM.
    source: estimate
    examples: [{given: {liquid.hydrocarbon: true}, expect: fires}]
  - id: enquiry.materials_sewage
    when: raw_sewage or liquid.sludge or runoff
    part: construction
    item: wetted materials
    priority: 2
    asks: The maker's standard for sewage; hardened wear parts and a stainless steel shaft are preferred.
    why: Grit wears the pump, and sulphide attacks copper alloys.
    source: estimate
    examples: [{given: {raw_sewage: true}, expect: fires}]
  - id: enquiry.materials_abrasive
    when: needs_wear_parts
    part: construction
    item: wetted materials
    priority: 4
    asks: High-chromium white iron, or an elastomer lining for fine solids.
    why: The solids wear ordinary metals away.
    source: estimate
    examples: [{given: {type.id: slurry, abrasive: true, settling_slurry: true}, expect: fires}]
  - id: enquiry.materials_corrosive
    when: liquid.corrosive
    part: construction
    item: wetted materials
    priority: 6
    asks: An alloy or a plastic, such as a PTFE lining, that the maker warrants for this strength and temperature; elastomers too.
    why: What withstands a corrosive liquid depends on its strength, temperature and impurities.
    source: estimate
    examples: [{given: {liquid.corrosive: true}, expect: fires}]
  - id: enquiry.materials_hygienic
    when: needs_clean_metals
    part: construction
    item: wetted materials
    priority: 7
    asks: 316L stainless steel or the like, and food-grade elastomers; no iron, copper or aluminium.
    why: The product and the cleaning agents both touch it.
    source: estimate
    examples: [{given: {hygienic: true}, expect: fires}]
  - id: enquiry.materials_molten
    when: liquid.molten or liquid.unidentified
    part: construction
    item: wetted materials
    priority: 8
    asks: The maker's proposal, with references on the same liquid.
    why: No usual choice can be assumed for this liquid.
    source: estimate
    examples: [{given: {liquid.unidentified: true}, expect: fires}]
  - id: enquiry.materials_suitable
    when: known(liquid.suitable)
    part: construction
    item: known to suit
    asks: "{liquid.suitable}."
    why: Others need the maker's word.
    source: compatibility
    examples: [{given: {liquid.suitable: PTFE}, expect: fires}]

  # ---- Seal
  - id: enquiry.seal
    when: enquiry_has_seal
    part: construction
    item: seal
    asks: Single mechanical seal, or the maker's standard.
    why: Nothing that is known of the liquid calls for more.
    source: estimate
    examples: [{given: {type.id: end_suction}, expect: fires}]
  - id: enquiry.seal_hot
    when: enquiry_has_seal and hot_service
    part: construction
    item: seal
    priority: 1
    asks: Single mechanical seal for high temperature, with a cooled seal chamber.
    why: Hot liquid flashes or cokes between the faces.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 160 degC}, expect: fires}]
  - id: enquiry.seal_solids
    when: enquiry_has_seal and (dirty or abrasive or liquid.crystallizing or liquid.sticky)
    part: construction
    item: seal
    priority: 2
    asks: Mechanical seal with silicon carbide faces and a clean flush or quench; or flushed packing.
    why: Solids and deposits wear plain faces and clog their springs.
    source: estimate
    examples: [{given: {type.id: slurry, abrasive: true}, expect: fires}]
  - id: enquiry.seal_packing
    when: enquiry_has_seal and (fire_duty or type.reciprocating)
    part: construction
    item: seal
    priority: 3
    asks: Packed glands, or the maker's standard.
    why: Packing wears gradually, and is usual on fire pumps and on pistons and plungers.
    source: estimate
    examples: [{given: {type.id: split_case, fire_duty: true}, expect: fires}]
  - id: enquiry.seal_flammable
    when: enquiry_has_seal and liquid.flammable and not (second_barrier or type.reciprocating or needs.sealless)
    part: construction
    item: seal
    priority: 4
    asks: Single mechanical seal, or better; no packed gland.
    why: A packed gland has to drip, and runs hot when it does not.
    source: estimate
    examples: [{given: {type.id: end_suction, liquid.flammable: true}, expect: fires}]
  - id: enquiry.seal_contained
    when: needs_dual_seals
    part: construction
    item: seal
    priority: 4
    asks: Dual seals with a monitored barrier or buffer fluid, or a sealless build.
    why: The liquid is toxic, flashing, or hot and flammable, and a single seal lets it out when it fails.
    source: estimate
    examples: [{given: {type.id: end_suction, second_barrier: true}, expect: fires}]
  - id: enquiry.seal_wet_motor
    when: type.wet_motor and dirty
    part: construction
    item: seal
    priority: 5
    asks: Two mechanical seals with an oil chamber and a moisture sensor.
    why: A leak would reach the motor.
    source: estimate
    examples: [{given: {type.id: submersible_sewage, dirty: true}, expect: fires}]
  - id: enquiry.seal_none
    when: not enquiry_has_seal or needs.sealless
    part: construction
    item: seal
    priority: 6
    asks: No shaft seal.
    why: The type has none, or the duty asks for none.
    source: estimate
    examples: [{given: {type.id: metering_diaphragm}, expect: fires}, {given: {type.id: end_suction}, expect: silent}]
  - id: enquiry.seal_monitored
    when: (not enquiry_has_seal or needs.sealless) and second_barrier
    part: construction
    item: seal
    priority: 7
    asks: No shaft seal; a second barrier with leak detection.
    why: A burst diaphragm, hose or can would let the liquid out.
    source: estimate
    examples: [{given: {type.id: metering_diaphragm, second_barrier: true}, expect: fires}]
  - id: enquiry.jacket
    when: liquid.solidifies
    part: construction
    item: heating
    asks: Jacket or tracing on the casing and the seal.
    why: The liquid sets in a pump that cools.
    source: estimate
    examples: [{given: {liquid.solidifies: true}, expect: fires}]
  - id: enquiry.venting
    when: vapor_lock
    part: construction
    item: venting
    asks: A self-venting pump head, or an automatic vent.
    why: Gas from the liquid gathers in the pump and stops its flow.
    source: estimate
    examples: [{given: {vapor_lock: true}, expect: fires}]
  - id: enquiry.standard_api
    when: api_process
    part: construction
    item: standard
    asks: Built to API 610, or to the API standard for its type.
    why: The duty's service asks for it.
    source: duty
    examples: [{given: {api_process: true}, expect: fires}]
  - id: enquiry.standard_fire
    when: fire_duty
    part: construction
    item: standard
    asks: Pump, driver and controller listed or approved for fire service.
    why: The authority and the insurer accept no other.
    source: nfpa-20
    founded: estimate
    examples: [{given: {fire_duty: true}, expect: fires}]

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
    why: Flammable vapour or sewer gas may be present.
    source: estimate
    examples: [{given: {liquid.flammable: true}, expect: fires}]
