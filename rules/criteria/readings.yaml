# Criteria for one reading of an existing pump. Its operating region and NPSH are judged there too, as for a new one.
format: 1
criteria:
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
    message: It makes {value} of the head of its maker's curve, and a sound pump makes {limit} or more. It is worn, or its impeller is smaller than is thought.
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
