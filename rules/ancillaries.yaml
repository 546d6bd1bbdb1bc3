# What a choice of pump brings with it.
format: 1
ancillaries:
  - id: ancillary.relief_valve
    when: type.needs_relief
    item: relief valve
    why: The pump goes on pushing against a shut line until something bursts.
    source: ludwigson-displacement
    examples: [{given: {type.id: lobe}, expect: fires}, {given: {type.id: air_diaphragm}, expect: silent}]
  - id: ancillary.dampener
    when: type.reciprocating or type.pulsation == 'high'
    item: pulsation dampeners
    why: They steady the flow and cut the acceleration head.
    source: ludwigson-displacement
    examples: [{given: {type.id: plunger}, expect: fires}]
  - id: ancillary.foot_valve
    when: suction_lift and draws and (not type.self_priming or type.valves)
    item: foot valve or priming system
    why: The suction pipe must stay full between runs.
    source: centrifugal-displacement
    examples: [{given: {type.id: end_suction, suction_lift: true}, expect: fires}]
  - id: ancillary.air_valve
    when: type.column or (rotodynamic and type.self_priming and type.for_solids)
    item: air release and vacuum valve
    why: The column or casing is full of air at each start.
    source: ludwigson-vertical
    examples: [{given: {type.id: vertical_turbine}, expect: fires}]
  - id: ancillary.check_valve
    when: rotodynamic and (installed_pumps > 1 or static_head > 0)
    item: check valve and isolating valves
    why: Liquid would run back through a stopped pump and spin it.
    source: estimate
    examples: [{given: {type.id: end_suction, standby: 1}, expect: fires}]
  - id: ancillary.bypass
    when: >
      bypasses and (low_flow == 'bypass' or pump.minimum_bypass > 0) and not (displacement and throttled)
      or rotodynamic and not (fire_duty or sleeps or low_flow == 'none') and (service == 'boiler_feed' or pump_head > very_high_head
      or not on_and_off and first(lowest_share < region_from / 2, turndown > type.turndown.high))
    item: minimum-flow bypass
    why: The pump overheats if its flow is shut in.
    source: temperature-rise
    examples: [{given: {type.id: horizontal_multistage, service: boiler_feed}, expect: fires}]
  - id: ancillary.pressure_tank
    when: has_pressure_tank
    item: pressure tank
    why: It feeds small draws while the pumps stand, and so limits their starts.
    source: driller-tanks
    examples: [{given: {sleeps: true}, expect: fires}, {given: {sleeps: true, delivers_to_open: true}, expect: silent}]
  - id: ancillary.circulation_relief
    when: rotodynamic and fire_duty
    item: circulation relief valve
    why: It lets a little water out, to cool a pump that runs against closed sprinklers.
    source: estimate
    examples: [{given: {type.id: split_case, fire_duty: true}, expect: fires}]
  - id: ancillary.pressure_switch
    when: first(service == 'jockey', false)
    item: pressure switch, set above the fire pump's start
    why: It must make up a leak before the fire pump is called.
    source: estimate
    examples: [{given: {service: jockey}, expect: fires}]
  - id: ancillary.throttle
    when: rotodynamic and not fire_duty and (throttled or (not variable_speed and valve_holds_flow))
    item: throttling valve
    why: It takes up the head that the duty does not need.
    source: ludwigson-vertical
    examples: [{given: {type.id: end_suction, spare_head: 20 %}, expect: fires}]
  - id: ancillary.spill_back
    when: displacement and throttled
    item: spill-back control valve
    why: A displacement pump cannot be throttled; the flow that is not wanted must return to the source.
    source: estimate
    examples: [{given: {type.id: lobe, throttled: true}, expect: fires}]
  - id: ancillary.drive
    when: variable_speed and has_motor
    item: variable-speed drive or stroke adjuster
    why: The flow must follow the demand.
    source: ludwigson-displacement
    examples: [{given: {type.id: lobe, variable_speed: true}, expect: fires}]
  - id: ancillary.gearing
    when: displacement and has_motor and pump.rated_speed < 1
    item: gearing or a stroke stop for the rated flow
    why: The motor is sized for this flow at its own full speed; geared higher, it would lack the torque.
    source: estimate
    examples: [{given: {type.id: lobe, pump.rated_speed: 60 %}, expect: fires}]
  - id: ancillary.double_seal
    when: second_barrier and type.sealless != 'always'
    item: double seal or sealless drive
    why: A single seal lets a toxic, flashing or hot flammable liquid out.
    source: estimate
    examples: [{given: {type.id: end_suction, second_barrier: true}, expect: fires}]
  - id: ancillary.degassing
    when: vapor_lock and type.valves
    item: degassing valve
    why: It lets gas out of the pump head.
    source: hypochlorite
    examples: [{given: {type.id: metering_diaphragm, vapor_lock: true}, expect: fires}]
  - id: ancillary.dry_run_guard
    when: type.ruined_dry
    item: dry-running protection
    why: A few minutes without liquid ruin it.
    source: estimate
    examples: [{given: {type.id: progressing_cavity}, expect: fires}]
  - id: ancillary.back_pressure
    when: metering and type.valves
    item: back-pressure valve and calibration column
    why: They stop siphoning and let the dose be checked.
    source: estimate
    examples: [{given: {type.id: metering_diaphragm, metering: true}, expect: fires}]
