# What matters to a duty and is never examined. A verdict says nothing of these.
format: 1
not_checked:
  - id: omitted.surge
    when: not known(surge.rise)
    text: Surge, as no discharge pipes are given.
    examples: [{given: {}, expect: fires}, {given: {surge.rise: 5 bar}, expect: silent}]
  - id: omitted.transients
    when: known(surge.rise)
    text: Surge beyond a screening; no transient was calculated.
    examples: [{given: {surge.rise: 5 bar}, expect: fires}]
  - id: omitted.high_points
    when: profile.length > long_main and not profile.given and not closed_loop
    text: High points along the main.
    examples: [{given: {profile.length: 3 km}, expect: fires}]
  - id: omitted.rating
    when: not known(main_rating)
    text: The pressure rating of the piping.
    examples: [{given: {system_rating: 16 bar}, expect: silent}]
  - id: omitted.pump_pressure
    when: pump.usable and not known(pump.max_pressure)
    text: The pump's pressure rating, which its catalog does not give.
    examples:
      - {given: {pump.usable: true}, expect: fires}
      - {given: {pump.usable: true, pump.max_pressure: 16 bar}, expect: silent}
  - id: omitted.pump_temperature
    when: pump.usable and not known(pump.max_temperature)
    text: The pump's highest liquid temperature, which its catalog does not give.
    examples:
      - {given: {pump.usable: true}, expect: fires}
      - {given: {pump.usable: true, pump.max_temperature: 120 degC}, expect: silent}
  - id: omitted.pump_materials
    when: pump.usable and not known(pump.casing)
    text: The material of the pump's casing, which its catalog does not show.
    examples: [{given: {pump.usable: true}, expect: fires}, {given: {pump.casing: grey_iron}, expect: silent}]
  - id: omitted.pump_elastomers
    when: pump.usable and not pump.generic and selective_liquid and standard_build_serves
    text: The pump's elastomers. The liquid attacks some, so order those that the enquiry asks.
    examples: [{given: {type.id: end_suction, temperature: 20 degC, liquid.attacks: true, pump.standard_would_suit: true}, expect: fires}, {given: {}, expect: silent}]
  - id: omitted.pump_seal
    when: has_shaft_seal and not known(pump.seal_arrangement)
    text: The pump's seal arrangement, which its catalog does not show.
    examples: [{given: {type.id: end_suction}, expect: fires}, {given: {type.id: end_suction, pump.seal_arrangement: single}, expect: silent}]
  - id: omitted.leak_detection
    when: second_barrier
    text: The barrier or buffer system of the seals, and leak detection.
    examples: [{given: {second_barrier: true}, expect: fires}]
  - id: omitted.venting
    when: vapor_lock
    text: The venting of the pump head.
    examples: [{given: {vapor_lock: true}, expect: fires}]
  - id: omitted.operating_range
    when: not (curve_known or metering or fire_duty)
    text: Where the pump runs away from its rated point, as no system curve is known.
    examples: [{given: {curve_known: true}, expect: silent}]
  - id: omitted.mechanical
    text: Seal faces and flush, bearings, shaft and nozzle loads, vibration and noise.
    examples: [{given: {}, expect: fires}]
  - id: omitted.corrosion
    when: liquid.corrosive or liquid.abrasive
    text: Rates of corrosion and wear, gaskets and elastomers.
    examples: [{given: {liquid.corrosive: true}, expect: fires}]
  - id: omitted.hazardous_area
    when: liquid.flammable or raw_sewage
    text: The hazardous-area rating of the motor.
    examples: [{given: {liquid.flammable: true}, expect: fires}]
  - id: omitted.starting
    when: power == 'electric'
    text: The motor's starting, supply and derating for heat or altitude.
    examples: [{given: {power: engine}, expect: silent}]
  - id: omitted.approvals
    when: service in ['fire', 'potable_water', 'food', 'api_610']
    text: Listings, approvals and compliance with any standard.
    examples: [{given: {service: fire}, expect: fires}]
