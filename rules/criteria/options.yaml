# Criteria for keeping, trimming, slowing or replacing an existing pump, besides the rules for a new one.
format: 1
criteria:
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
    unknown: The readings do not show how far the pump has fallen below its curve; measure the flow before changing it.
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
    message: The duty and the maker's least impeller leave nothing to trim.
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

  # ---- A price of 0 is meant for the existing pump
  - id: data.free
    topic: cost
    level: should
    when: first(pump.price <= 0, false) and not pump.existing
    require: pump.price > 0
    message: Its price is given as 0; if that stands for no price, leave it empty.
    why: A pump that costs nothing wins every comparison of cost.
    source: catalog
    examples: [{given: {pump.price: 0}, expect: caution}, {given: {pump.price: 0, pump.existing: true}, expect: silent}]
