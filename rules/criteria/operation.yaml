# Criteria for the way in which a catalog pump is run.
format: 1
criteria:
  # ---- Speed
  - id: head.reach_faster
    title: Too little head, even at its greatest speed
    topic: head
    when: on_curves and needs_more_speed
    require: head_when_faster >= least_head
    message: Run faster, up to the maker's {pump.max_speed}, it makes {value} at the rated flow; the duty needs {limit}.
    why: Short of head, it settles at a lower flow.
    source: catalog
    examples:
      - {given: {pump.layout: rotodynamic_curves, needs_more_speed: true, pump.head_at_max_speed: 33 m, pump_head: 50 m}, expect: fail}
      - {given: {pump.layout: rotodynamic_curves, needs_more_speed: true, pump.head_at_max_speed: 53 m, pump_head: 50 m}, expect: pass}
  - id: speed.greatest
    title: Faster than the maker allows
    topic: speed
    when: within_curve and known(pump.max_speed) and known(pump.speed)
    require: judged_rpm <= pump.max_speed
    message: It runs at {value}; the maker allows {limit}.
    why: Its shaft, bearings and impeller are made for no more.
    source: catalog
    examples:
      - {given: {within_curve: true, pump.speed: 2900 rpm, pump.max_speed: 900 rpm}, expect: fail}
      - {given: {within_curve: true, pump.speed: 2950 rpm, pump.max_speed: 2900 rpm}, expect: pass}

  # ---- Head
  - id: head.rounded
    topic: head
    level: should
    when: on_curves and least_head < pump_head
    require: pump.rated_head >= pump_head
    message: It makes {value} at the rated flow, against {limit}; that may be rounding, so have the maker guarantee the duty.
    why: Quotations are rounded, and so little head costs little flow.
    source: estimate
    examples:
      - {given: {pump.layout: rotodynamic_curves, pump.rated_head: 49.8 m, pump_head: 50 m}, expect: caution}
      - {given: {pump.layout: rotodynamic_curves, pump.rated_head: 49.8 m, pump_head: 50 m, fire_duty: true}, expect: silent}
  - id: curve.opens_against
    title: Cannot open against the other pumps
    topic: curve
    when: within_curve and known(pump.shutoff_head) and duty_pumps > 1 and known(pump.header_head)
    require: pump.shutoff_head >= pump.header_head
    message: Its shut-off head is {value}; the other pumps hold {limit} at the header when the last one must open its check valve.
    why: A pump that cannot open its check valve churns, and adds no flow.
    source: estimate
    examples: [{given: {within_curve: true, duty_pumps: 3, pump.shutoff_head: 48 m, pump.header_head: 49.3 m}, expect: fail}]
  - id: curve.opens_unknown
    title: Shut-off head not known
    topic: curve
    when: meets_head and not known(pump.shutoff_head) and droop > droop_tolerance and first(pump.start_head < head_to_open * (1 + rise_to_shutoff), false)
    require: unknown
    unknown: Its curve droops to {pump.start_head} and stops short of shut-off; confirm that it can open its check valve against {head_to_open}.
    why: A drooping curve falls further towards no flow.
    source: estimate
    examples: [{given: {meets_head: true, pump.start_head: 46.5 m, pump.highest_head: 53 m, static_head: 47 m}, expect: unknown}]
  - id: curve.opens_unseen
    topic: curve
    level: usual
    when: meets_head and known(pump.shutoff_head) and duty_pumps > 1 and not (in_series or curve_known) and pump.shutoff_head < pump_head
    require: pump.shutoff_head >= pump_head
    message: Its shut-off head is {value}, and the other pumps may hold up to {limit} when the last one must open; give the static head.
    why: A pump that cannot open its check valve churns, and adds no flow.
    source: estimate
    examples: [{given: {meets_head: true, duty_pumps: 2, pump.shutoff_head: 48 m, pump_head: 51 m}, expect: caution}]

  # ---- Low flow
  - id: low_flow.at_average
    topic: turndown
    level: should
    when: sized and low_flow_relieved and pump.average_bypass > 0
    require: pump.average_bypass <= 0
    message: Even at the average flow its bypass sends back {value}; a smaller pump, or more pumps, would waste less.
    why: What is sent back is paid for every hour.
    source: estimate
    examples: [{given: {sized: true, low_flow_relieved: true, pump.average_bypass: 12 m3/h}, expect: caution}]
  - id: low_flow.reaches_cut_out
    topic: head
    level: should
    when: meets_head and has_pressure_tank and known(pump.shutoff_head) and not tank_has_band
    require: pump.highest_head >= head_to_stop
    message: Its head rises to {value}; to fill the pressure tank and stop, it must reach about {limit}.
    why: A pump that never reaches the pressure for stopping runs on against closed taps.
    source: estimate
    examples: [{given: {meets_head: true, sleeps: true, pump.shutoff_head: 52 m, pump.highest_head: 52 m, head_to_stop: 55 m}, expect: caution}]
  - id: well.drawdown
    title: The well is drawn down to the inlet
    topic: lift
    when: sized and immersed and known(well.inlet_depth)
    require: greatest_drawdown <= well.inlet_depth
    message: At its greatest flow the level falls by {value}; the inlet is {limit} under the level at rest.
    why: A pump that draws its well down to the inlet runs dry.
    source: duty
    examples: [{given: {sized: true, immersed: true, greatest_drawdown: 15 m, well.inlet_depth: 10 m}, expect: fail}]

  # ---- The motor
  - id: power.run_out
    topic: power
    level: usual
    when: sized and known(pump.duty_power) and first(pump.motor_power >= pump.duty_power, false)
    require: pump.motor_power >= pump.greatest_power
    message: Its motor is {value}, and as the pump runs out it may take {limit}; give the static head, to show where it runs.
    met: Its motor is {value}; with an allowance for run-out, the pump takes {limit} at most.
    why: A pump seldom runs at just its rated flow.
    source: estimate
    examples: [{given: {sized: true, pump.motor_power: 55 kW, pump.duty_power: 54 kW, pump.greatest_power: 58 kW}, expect: caution}]

  # ---- Cases. A further case can force a larger impeller or a faster drive, which must not hide a fault.
  - id: cases.rejected_without
    title: Rejected as it is selected for its other cases
    topic: curve
    when: known(pump.rejected_without)
    require: not known(pump.rejected_without)
    message: "Without the case '{pump.hiding_case}' it is selected smaller or slower, and is rejected: {pump.rejected_without}. To select it as large for every case, give a head margin."
    why: A further case can only ask more of a pump, so it never improves a verdict.
    source: duty
    examples: [{given: {pump.rejected_without: too little NPSH}, expect: fail}]
  - id: cases.open_without
    topic: curve
    level: usual
    when: known(pump.open_without)
    require: not known(pump.open_without)
    message: "Without the case '{pump.hiding_case}' it is selected smaller or slower, and leaves a point open: {pump.open_without}. To select it as large for every case, give a head margin."
    why: A further case can only ask more of a pump, so it never improves a verdict.
    source: duty
    examples: [{given: {pump.open_without: NPSH required not known}, expect: caution}]
