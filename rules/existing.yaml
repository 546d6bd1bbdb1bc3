# The pump that is already there. Besides these, it is judged by every rule for a new pump.
format: 1

parameters:
  # ---- The usual errors of plant instruments, either way
  gauge_error: {value: 2 %, kind: fraction, source: estimate, why: "Of its reading; a class 1 gauge at half its scale."}
  least_gauge_error: {value: 0.03 bar, kind: pressure, source: estimate}
  flow_meter_error: {value: 3 %, kind: fraction, source: estimate, why: "A clamp-on meter on a fair length of pipe."}
  power_meter_error: {value: 2 %, kind: fraction, source: estimate}
  clamp_meter_error: {value: 5 %, kind: fraction, source: estimate, why: "Mostly that of the power factor."}
  motor_efficiency_error: {value: 2 %, kind: fraction, source: estimate}
  curve_error: {value: 3 %, kind: fraction, source: estimate, why: "By which a sound pump's head may differ from its catalog curve."}

  # ---- What cannot be true
  best_plausible_efficiency: {value: 93 %, kind: fraction, source: estimate}
  most_plausible_motor_load: {value: 150 %, kind: fraction, source: estimate, why: "Its protection would have tripped."}
  most_plausible_excess: {value: 15 %, kind: fraction, source: estimate, why: "Of a pump's head over its maker's curve."}
  least_plausible_impeller: {value: 50 %, kind: fraction, source: estimate, why: "Of the largest."}
  least_plausible_speed: {value: 10 %, kind: fraction, source: estimate}
  most_plausible_speed: {value: 200 %, kind: fraction, source: estimate}
  furthest_gauge: {value: 12 m, kind: length, source: estimate, why: "From the pump, in height."}
  greatest_droop: {value: 12 %, kind: fraction, source: estimate, why: "A head that rises by more with the flow is no pump's curve."}

  # ---- Reading the readings
  same_flow: {value: 3 %, kind: fraction, source: estimate, why: "A reading this near the duty's flow is taken to be at it."}
  same_speed: {value: 4 %, kind: fraction, source: estimate, why: "A tachometer this near the curve's speed shows no drive."}
  far_from_duty: {value: 50 %, kind: fraction, source: estimate, why: "Of the duty's flow, under which a reading says little of it."}
  same_system: {value: 6 %, kind: fraction, source: estimate, why: "By which the measured system curve may differ from the duty's without a warning."}
  least_flow_spread: {value: 15 %, kind: fraction, source: estimate, why: "Readings closer than this fix no system curve."}
  useful_flow_error: {value: 25 %, kind: fraction, source: estimate}
  worn_from: {value: 7 %, kind: fraction, source: estimate, why: "A catalog curve may be this far from a new pump's."}
  least_efficiency_kept: {value: 88 %, kind: fraction, source: estimate}
  motor_service_load: {value: 115 %, kind: fraction, source: estimate, why: "The greatest usual service factor."}

  # ---- The options
  trim_loss: {value: 0.15, kind: number, source: estimate, why: "The share of its efficiency that a pump loses, for each share of its diameter that is cut."}
  least_trim: {value: 1 %, kind: fraction, source: estimate}
  mostly_static: {value: 70 %, kind: fraction, source: estimate}
  least_saving: {value: 3 %, kind: fraction, source: estimate, why: "Less is within the error of the readings."}
  promising_saving: {value: 10 %, kind: fraction, source: estimate, why: "From here, an option without a price is worth a quotation."}

variables:
  pump.existing: {kind: flag, label: is the existing pump, default: false}
  existing.has_curve: {kind: flag, label: the existing pump's curve is known, default: false}
  existing.has_drive: {kind: flag, label: the existing pump has speed control, default: false}
  existing.is_throttled: {kind: flag, label: a valve takes much of the existing pump's head, default: false}
  existing.system_ratio: {kind: fraction, label: measured head of the system over the duty's}
  reading.on_curve: {kind: flag, label: the reading's flow is on the maker's curve}
  reading.efficiency_error: {kind: fraction, label: error of the efficiency, default: 0 %}
  reading.flow: {kind: flow, label: measured flow}
  reading.metered: {kind: flag, label: the flow is metered, default: true}
  reading.flow_error: {kind: fraction, label: error of the flow}
  reading.least_flow: {kind: flow, label: least flow that the reading allows}
  reading.most_flow: {kind: flow, label: greatest flow that the reading allows}
  reading.head: {kind: head, label: measured head}
  reading.head_error: {kind: fraction, label: error of the head, default: 0 %}
  reading.deviation: {kind: fraction, label: deviation of the head from the maker's curve}
  reading.efficiency: {kind: fraction, label: measured efficiency}
  reading.curve_efficiency: {kind: fraction, label: the maker's efficiency at that flow}
  reading.valve_head: {kind: head, label: head that the valve takes}
  reading.motor_load: {kind: fraction, label: the motor's load (give existing.motor.power and an electric reading)}
  reading.npsh: {kind: head, label: NPSH by the suction gauge}
  option.name: {kind: text, label: option, choices: [keep, trim, drive, replace]}
  option.diameter_left: {kind: fraction, label: share of its diameter that a trim leaves}
  option.of_largest: {kind: fraction, label: trimmed impeller over the largest}
  option.head: {kind: head, label: head at the duty's flow}
  option.least_head: {kind: head, label: least head that serves}
  option.may_grow: {kind: flag, label: the casing takes a larger impeller, default: false}
  option.motor: {kind: power, label: the existing motor}
  option.power: {kind: power, label: motor rating that the duty's flows need}
  option.greatest_power: {kind: power, label: shaft power without flow control}
  option.least_known: {kind: flag, label: the maker gives a least impeller, default: false}
  option.has_catalog: {kind: flag, label: a catalog was screened, default: false}
  option.has_pump: {kind: flag, label: another pump suits the duty, default: false}

formulas:
  head_of_curve: {kind: fraction, label: head as a share of the maker's, equals: "1 + reading.deviation"}
  valve_share: {kind: fraction, label: share of the head that the valve takes, equals: "max(reading.valve_head / reading.head, 0)"}
  asked_at_reading: {kind: head, label: head that the duty's system asks at the reading, equals: "reading.head - reading.valve_head"}

criteria:
  # ---- At a reading
  - id: reading.flat_curve
    judges: [readings]
    topic: flow
    level: usual
    when: not reading.metered and known(reading.flow)
    require: reading.flow_error <= useful_flow_error
    message: Its curve is too flat here for the head to tell the flow, which may be anything from {reading.least_flow} to {reading.most_flow}. The flow, and all that follows from it, is meaningless until it is metered.
    met: The flow is read off its curve, to within {value}, as if the pump were not worn.
    why: On a flat curve a small error of head is a large error of flow.
    source: estimate
    examples:
      - {given: {reading.metered: false, reading.flow: 50 m3/h, reading.flow_error: 70 %}, expect: caution}
      - {given: {reading.metered: false, reading.flow: 50 m3/h, reading.flow_error: 8 %}, expect: pass}
  - id: reading.under_curve
    title: Flow not known
    judges: [readings]
    topic: flow
    when: not known(reading.flow) and existing.has_curve
    require: unknown
    unknown: Nowhere on its curve does it make as little as {reading.head}, so its flow is not known. It may be worn, or run past the end of its curve; meter the flow.
    why: Without a meter, only the maker's curve can give the flow.
    source: catalog
    examples: [{given: {reading.head: 12 m, existing.has_curve: true}, expect: unknown}]
  - id: reading.no_flow
    title: Flow not known
    judges: [readings]
    topic: flow
    when: not (known(reading.flow) or existing.has_curve)
    require: unknown
    unknown: Its flow is not metered, and no catalog with its curve was screened.
    why: Without a meter, only the maker's curve can give the flow.
    source: catalog
    examples: [{given: {reading.head: 12 m}, expect: unknown}]
  - id: reading.off_curve
    title: It runs off its curve
    judges: [readings]
    topic: curve
    when: existing.has_curve and first(reading.flow > 0 and not reading.on_curve, false)
    require: reading.on_curve
    message: At {reading.flow} it runs outside its maker's curve.
    why: Past the maker's points nothing is promised.
    source: ludwigson-vertical
    examples: [{given: {existing.has_curve: true, reading.flow: 320 m3/h, reading.on_curve: false}, expect: fail}]
  - id: reading.too_efficient
    judges: [readings]
    topic: power
    level: usual
    when: first(reading.efficiency * (1 - reading.efficiency_error) > reading.curve_efficiency > 0, false)
    require: reading.efficiency <= reading.curve_efficiency
    message: The readings make it {value} efficient, where the maker gives only {limit}. Most likely the flow is less than is thought, or the power more; check both.
    why: No pump improves with age.
    source: estimate
    examples: [{given: {reading.efficiency: 92 %, reading.efficiency_error: 5 %, reading.curve_efficiency: 77 %}, expect: caution}]
  - id: reading.wear
    judges: [readings]
    topic: head
    level: should
    when: known(reading.deviation)
    require: head_of_curve >= 1 - worn_from
    message: It makes {value} of the head of its maker's curve; under {limit}, it is worn or has a smaller impeller than is thought.
    met: It makes {value} of the head of its maker's curve.
    why: Worn rings and vanes let a pump fall below its curve.
    source: estimate
    examples: [{given: {reading.deviation: -10 %}, expect: caution}, {given: {reading.deviation: -2 %}, expect: pass}]
  - id: reading.efficiency
    judges: [readings]
    topic: power
    level: should
    when: reading.metered and known(reading.efficiency) and first(reading.curve_efficiency > 0, false)
    require: reading.efficiency >= reading.curve_efficiency * least_efficiency_kept
    message: Its efficiency is {value}, where the maker gives {reading.curve_efficiency}; under {limit}, an overhaul may pay.
    met: Its efficiency is {value}, where the maker gives {reading.curve_efficiency}.
    why: Leakage past worn rings costs power at every flow.
    source: estimate
    examples: [{given: {reading.efficiency: 60 %, reading.curve_efficiency: 78 %}, expect: caution}]
  - id: reading.valve
    judges: [readings]
    topic: head
    level: should
    when: first(reading.valve_head >= 0, false) and not fire_duty
    require: valve_share <= valve_from
    message: The valve burns {reading.valve_head}, which is {value} of the pump's head.
    met: Little of its head is throttled, {value}.
    why: That head is paid for, and does no work.
    source: estimate
    examples: [{given: {reading.head: 50 m, reading.valve_head: 20 m}, expect: caution}]
  - id: reading.system
    judges: [readings]
    topic: head
    level: should
    when: first(reading.valve_head < 0, false)
    require: reading.head * (1 + reading.head_error) >= asked_at_reading
    message: It gives this flow with {value} at most, where the duty says that the system asks {limit}; the duty's head may be too high.
    met: Its head agrees with the {limit} that the duty's system asks.
    why: A pump cannot deliver a flow with less head than the system asks.
    source: duty
    examples: [{given: {reading.head: 25 m, reading.valve_head: -5 m}, expect: caution}]
  - id: reading.motor
    title: Its motor is overloaded
    judges: [readings]
    topic: power
    require: reading.motor_load <= motor_service_load
    message: Its motor carries {value} of its rating; even with a service factor, {limit} is the limit.
    met: Its motor carries {value} of its rating.
    why: An overloaded motor overheats.
    source: estimate
    examples: [{given: {reading.motor_load: 125 %}, expect: fail}, {given: {reading.motor_load: 80 %}, expect: pass}]
  - id: reading.motor_rating
    judges: [readings]
    topic: power
    level: usual
    when: first(1 < reading.motor_load <= motor_service_load, false)
    require: reading.motor_load <= 1
    message: Its motor carries {value} of its rating; confirm that its service factor allows that.
    why: Only some motors may carry more than their rating.
    source: estimate
    examples: [{given: {reading.motor_load: 108 %}, expect: caution}]
  - id: reading.boiling
    title: The liquid boils at the inlet
    judges: [readings]
    topic: npsh
    when: known(reading.npsh) and not existing.has_curve
    require: reading.npsh >= least_npsh_required
    message: By the suction gauge, NPSH available is {value}; no pump fills on less than {limit}.
    why: Without the maker's figure, this much is still certain.
    source: estimate
    examples: [{given: {reading.npsh: 0.1 m}, expect: fail}]

  # ---- The options
  - id: option.keep_unseen
    title: No curve
    judges: [options]
    topic: curve
    when: option.name == 'keep' and not existing.has_curve
    require: unknown
    unknown: Without its curve, its operating region and NPSH cannot be judged; give existing.model and a catalog that has it.
    why: A pump that runs may still be wearing itself out.
    source: catalog
    examples: [{given: {option.name: keep}, expect: unknown}]
  - id: option.keep_short
    title: It gives too little flow
    judges: [options]
    topic: flow
    when: option.name == 'keep' and not (existing.has_curve or existing.has_drive) and first(reading.valve_head <= reading.head * reading.head_error, false)
    require: reading.flow * (1 + reading.flow_error) >= pump_flow
    message: With no head to spare it gives {value} at most; the duty needs {limit}.
    why: It has no valve left to open.
    source: duty
    examples: [{given: {option.name: keep, reading.flow: 80 m3/h, reading.flow_error: 3 %, pump_flow: 100 m3/h, reading.head: 30 m, reading.valve_head: 0 m}, expect: fail}]
  - id: option.keep_low
    title: It makes too little head
    judges: [options]
    topic: head
    when: option.name == 'keep' and not (existing.has_curve or existing.has_drive) and first(reading.flow * (1 + reading.flow_error) < pump_flow, false)
    require: reading.head * (1 + reading.head_error) >= pump_head
    message: It makes {value} at most, at less than the duty's flow; the duty needs {limit}.
    why: A pump's head falls as its flow rises.
    source: duty
    examples: [{given: {option.name: keep, reading.flow: 120 m3/h, reading.flow_error: 3 %, pump_flow: 180 m3/h, reading.head: 45 m, pump_head: 60 m}, expect: fail}]
  - id: option.head
    title: Too little head
    judges: [options]
    topic: head
    when: known(option.head)
    require: option.head >= option.least_head
    message: As it was found, it can make {value} at the duty's flow; the duty needs {limit}.
    why: Short of head, it settles at a lower flow.
    source: duty
    examples: [{given: {option.head: 48 m, option.least_head: 58 m}, expect: fail}]
  - id: option.larger_impeller
    judges: [options]
    topic: head
    level: should
    when: option.name == 'keep' and option.may_grow and first(option.head < option.least_head, false)
    require: not option.may_grow
    message: Its casing takes a larger impeller; see whether the same model is among the pumps that suit the duty.
    why: An impeller costs less than a pump.
    source: catalog
    examples: [{given: {option.name: keep, option.may_grow: true, option.head: 48 m, option.least_head: 58 m}, expect: caution}]
  - id: option.motor
    title: Its motor would overload
    judges: [options]
    topic: power
    when: known(option.motor) and known(option.power)
    require: option.motor * motor_service_load >= option.power
    message: Even with a service factor its motor carries {value}; the duty's flows need {limit}.
    met: With a service factor its motor could carry {value}; the duty's flows need {limit}.
    why: An overloaded motor overheats, and a slowed one keeps only its torque.
    source: estimate
    examples: [{given: {option.motor: 37 kW, option.power: 45 kW}, expect: fail}]
  - id: option.motor_rating
    judges: [options]
    topic: power
    level: usual
    when: first(option.motor < option.power <= option.motor * motor_service_load, false)
    require: option.motor >= option.power
    message: Its motor is {value}, and the duty's flows need {limit}; confirm that its service factor allows that.
    why: Only some motors may carry more than their rating.
    source: estimate
    examples: [{given: {option.motor: 37 kW, option.power: 39 kW}, expect: caution}]
  - id: option.motor_limited
    judges: [options]
    topic: power
    level: should
    when: first(option.power <= option.motor < option.greatest_power, false)
    require: option.motor >= option.greatest_power
    message: Its motor is {value}; at full speed with the valve open it would take {limit}, so the controls must prevent that.
    why: Controls fail, and pumps are run by hand.
    source: estimate
    examples: [{given: {option.motor: 37 kW, option.power: 30 kW, option.greatest_power: 43 kW}, expect: caution}]
  - id: option.system_asks_more
    judges: [options]
    topic: head
    level: usual
    when: option.name != 'keep' and first(existing.system_ratio > 1 + same_system, false)
    require: existing.system_ratio <= 1 + same_system
    message: By the readings the system asks {value} of the duty's head, so this would fall short; correct the duty first.
    why: A pump that is selected for too little head gives too little flow.
    source: duty
    examples: [{given: {option.name: trim, existing.system_ratio: 140 %}, expect: caution}]
  - id: option.far_from_duty
    judges: [options]
    topic: flow
    level: usual
    when: first(reading.flow < pump_flow * far_from_duty, false)
    require: reading.flow >= pump_flow * far_from_duty
    message: The nearest reading is at {value}, which says little of the duty; take one above {limit}.
    why: Wear shows less near shut-off than at the duty's flow.
    source: estimate
    examples: [{given: {reading.flow: 0 m3/h, pump_flow: 180 m3/h}, expect: caution}]
  - id: option.wear_unknown
    title: Wear not known
    judges: [options]
    topic: head
    when: existing.has_curve and not known(reading.deviation) and (option.name == 'trim' or option.name == 'drive' and reading.metered)
    require: unknown
    unknown: The readings do not show how far the pump has fallen below its curve; meter a flow on the curve first.
    why: A worn pump has less head to spare than its curve says, and a trim cannot be undone.
    source: estimate
    examples: [{given: {option.name: trim, existing.has_curve: true, reading.metered: false}, expect: unknown}]
  - id: option.needs_curve
    title: No curve
    judges: [options]
    topic: curve
    when: option.name in ['trim', 'drive'] and not existing.has_curve
    require: unknown
    unknown: This needs the pump's curve; give existing.model and a catalog that has it.
    why: Only the curve shows what a smaller or slower impeller would give.
    source: catalog
    examples: [{given: {option.name: trim}, expect: unknown}, {given: {option.name: trim, existing.has_curve: true}, expect: silent}]
  - id: option.flow_unsure
    judges: [options]
    topic: flow
    level: usual
    when: option.name in ['trim', 'drive', 'replace'] and not first(reading.flow_error <= useful_flow_error, false)
    require: first(reading.flow_error <= useful_flow_error, false)
    message: The present flow is not known well enough to be sure of the saving; meter it.
    why: The saving is the difference from how the pump runs now.
    source: estimate
    examples: [{given: {option.name: trim, reading.flow_error: 60 %}, expect: caution}]
  - id: option.nothing_to_trim
    title: Nothing to trim
    judges: [options]
    topic: head
    when: option.name == 'trim' and first(option.diameter_left > 1 - least_trim, false)
    require: option.diameter_left <= 1 - least_trim
    message: It has no head to spare, or its impeller is already the smallest, so there is nothing to trim.
    why: A trim only takes head away.
    source: duty
    examples: [{given: {option.name: trim, option.diameter_left: 100 %}, expect: fail}]
  - id: option.trim_depth
    judges: [options]
    topic: curve
    level: should
    when: option.name == 'trim' and first(option.diameter_left <= 1 - least_trim, false)
    require: option.of_largest >= deepest_trim
    message: The impeller is trimmed to {value} of the largest; below {limit} it no longer matches its casing well.
    why: A deep trim costs efficiency and raises recirculation.
    source: estimate
    examples: [{given: {option.name: trim, option.diameter_left: 70 %, option.of_largest: 70 %}, expect: caution}]
  - id: option.trim_allowed
    title: Least impeller not known
    judges: [options]
    topic: curve
    when: option.name == 'trim' and first(option.diameter_left <= 1 - least_trim, false) and not option.least_known
    require: unknown
    unknown: The catalog gives no least impeller; ask the maker whether it may be cut to {option.diameter_left} of its diameter, and give min_impeller.
    why: Some impellers cannot be cut at all.
    source: catalog
    examples: [{given: {option.name: trim, option.diameter_left: 85 %}, expect: unknown}]
  - id: option.has_drive
    title: It has a drive already
    judges: [options]
    topic: speed
    when: option.name == 'drive' and existing.has_drive and not existing.is_throttled
    require: not existing.has_drive
    message: It has speed control already, and no valve is shown to waste its head.
    why: The readings give its speed.
    source: duty
    examples: [{given: {option.name: drive, existing.has_drive: true}, expect: fail}]
  - id: option.static_head
    judges: [options]
    topic: head
    level: should
    when: option.name == 'drive' and curve_known and not existing.has_drive
    require: static_head / pump_head <= mostly_static
    message: Of the head, {value} is static; above {limit} the speed can fall little, so a drive saves little at low flow.
    met: Of the head, {value} is static, so the speed can fall with the flow.
    why: The static head must be made at every flow.
    source: estimate
    examples: [{given: {option.name: drive, curve_known: true, static_head: 45 m, pump_head: 50 m}, expect: caution}]
  - id: option.fire
    title: A listed fire pump may not be altered
    judges: [options]
    topic: service
    when: option.name in ['trim', 'drive'] and fire_duty
    require: not fire_duty
    message: A fire pump is listed as it was built, and is not trimmed or slowed to save energy.
    why: It runs a few hours a year, and must give all that it can.
    source: estimate
    examples: [{given: {option.name: drive, fire_duty: true}, expect: fail}]
  - id: option.no_catalog
    title: No catalog
    judges: [options]
    topic: data
    when: option.name == 'replace' and not option.has_catalog
    require: unknown
    unknown: No catalog was screened, so there is no pump to replace it with.
    why: The saving depends on the new pump's own efficiency.
    source: catalog
    examples: [{given: {option.name: replace}, expect: unknown}]
  - id: option.no_pump
    title: No other pump suits
    judges: [options]
    topic: data
    when: option.name == 'replace' and option.has_catalog and not option.has_pump
    require: option.has_pump
    message: No other pump of the catalogs suits the duty.
    why: A replacement must pass every rule.
    source: catalog
    examples: [{given: {option.name: replace, option.has_catalog: true}, expect: fail}]

  # ---- Any catalog pump
  - id: data.free
    topic: cost
    level: should
    when: first(pump.price <= 0, false) and not pump.existing
    require: pump.price > 0
    message: Its price is given as 0; if that stands for no price, leave it empty.
    why: A pump that costs nothing wins every comparison of cost.
    source: catalog
    examples: [{given: {pump.price: 0}, expect: caution}, {given: {pump.price: 0, pump.existing: true}, expect: silent}]
