# The pump that is already there. The figures for criteria/readings.yaml and criteria/options.yaml.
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
