# The values that the program supplies to rules. A value that is not known is "unknown" in every
# comparison; it never counts as zero or as no.
format: 1
variables:
  # ---- The duty
  service: {kind: text, label: service}
  source: {kind: text, label: suction source, choices: [wet_well, tank, sump, well, channel, pipe]}
  power: {kind: text, label: power supply, choices: [electric, air, engine, steam], default: electric}
  control: {kind: text, label: flow control in the duty, choices: [fixed, variable_speed, throttled, unstated], default: unstated}
  motor_series: {kind: text, label: motor series in the duty, choices: [iec, nema, unstated], default: unstated}
  us_units: {kind: flag, label: the flow is in US units, default: false}
  frequency: {kind: frequency, label: mains frequency}
  duty_pumps: {kind: number, label: duty pumps, default: 1}
  stated_standby: {kind: number, label: standby pumps in the duty}
  in_series: {kind: flag, label: the pumps are in series, default: false}
  stroke: {kind: fraction, label: stroke setting, default: 100 %}
  waivers: {kind: flag, label: the duty waives a rule, default: false}
  types_named: {kind: flag, label: the duty names the types to consider, default: false}
  has_cases: {kind: flag, label: the duty has operating cases, default: false}
  is_case: {kind: flag, label: this is one of the operating cases, default: false}
  case_estimated: {kind: flag, label: this case's liquid figures are estimated from another temperature, default: false}
  elevation_guessed: {kind: flag, label: the pump's elevation is guessed, default: false}
  closed_loop: {kind: flag, label: the discharge returns to the suction, default: false}
  closed_source: {kind: flag, label: the source is not at atmospheric pressure, default: false}
  closed_discharge: {kind: flag, label: the discharge is a closed main or vessel, default: false}
  yield_head: {kind: head, label: head that the yield stress holds back}
  solids_head_ratio: {kind: number, label: share of an impeller's head that settling solids leave, default: 1}
  dosing: {kind: flag, label: the flow is a dose, default: false}
  peak_flow: {kind: flow, label: peak flow}
  average_flow: {kind: flow, label: average flow}
  minimum_flow: {kind: flow, label: minimum flow}
  ultimate_flow: {kind: flow, label: ultimate flow}
  pump_flow: {kind: flow, label: flow per pump}
  pump_head: {kind: head, label: head per pump}
  lowest_head: {kind: head, label: head at the lowest flow and static head}
  static_head: {kind: head, label: static head per pump}
  curve_known: {kind: flag, label: a system curve is known, default: false}
  differential_pressure: {kind: pressure, label: differential pressure}
  pressure_range: {kind: pressure, label: range of static pressure}
  suction_pressure: {kind: pressure, label: highest suction pressure, default: 0 bar}
  implied_suction_pressure: {kind: pressure, label: suction pressure that a given NPSH implies, default: 0 bar}
  discharge_pressure: {kind: pressure, label: highest discharge pressure}
  weight: {kind: pressure, label: pressure of one metre of the liquid}
  lift: {kind: head, label: suction lift}
  npsh_available: {kind: head, label: NPSH available}
  npsh_immersed: {kind: head, label: NPSH just under the surface}
  suction_dampener: {kind: flag, label: a suction dampener is fitted, default: false}
  discharge_dampener: {kind: flag, label: a discharge dampener is fitted, default: false}
  atmosphere: {kind: pressure, label: atmospheric pressure, default: 1 atm}
  needs.self_priming: {kind: flag, label: self-priming is asked for, default: false}
  needs.metering: {kind: flag, label: metering is asked for, default: false}
  needs.sanitary: {kind: flag, label: a sanitary pump is asked for, default: false}
  needs.dry_running: {kind: flag, label: dry running is asked for, default: false}
  needs.smooth_flow: {kind: flag, label: smooth flow is asked for, default: false}
  needs.sealless: {kind: flag, label: a sealless pump is asked for, default: false}
  motor.method: {kind: flag, label: the duty sizes its motor by service factor, default: false}
  motor.service_factor: {kind: number, label: service factor, default: 1}
  motor.efficiency: {kind: fraction, label: motor efficiency in the duty}
  limits.lead_time: {kind: lead_time, label: longest lead time}
  limits.budget: {kind: money, label: budget}
  limits.weight: {kind: mass, label: greatest weight}
  limits.length: {kind: length, label: greatest length}
  limits.width: {kind: length, label: greatest width}
  limits.height: {kind: length, label: greatest height}
  piping.suction_velocity: {kind: velocity, label: highest suction velocity}
  piping.discharge_velocity: {kind: velocity, label: highest discharge velocity}
  piping.main_velocity: {kind: velocity, label: velocity in the slowest discharge pipe}
  piping.peak_velocity: {kind: velocity, label: velocity in the slowest discharge pipe at peak flow}
  piping.narrowest: {kind: diameter, label: narrowest discharge pipe}
  piping.deposit_velocity: {kind: velocity, label: deposit velocity of the solids}
  piping.crest_npsh: {kind: head, label: head over the vapour pressure at the suction's highest point}
  piping.rating: {kind: pressure, label: lowest pressure class of the discharge pipes}
  piping.fastest_suction: {kind: text, label: fastest suction pipe}
  piping.fastest_discharge: {kind: text, label: fastest discharge pipe}
  piping.slowest: {kind: text, label: slowest discharge pipe}
  piping.narrowest_pipe: {kind: text, label: name of the narrowest discharge pipe}
  profile.given: {kind: flag, label: elevations along the discharge are given, default: false}
  profile.length: {kind: length, label: length of the discharge}
  profile.air_valves: {kind: number, label: places that need an air valve, default: 0}
  profile.highest_pressure: {kind: pressure, label: highest running pressure along the discharge}
  profile.highest_pressure_at: {kind: length, label: chainage of the highest pressure}
  profile.top_pressure: {kind: pressure, label: pressure at the top of a closed loop at rest}
  surge.bore: {kind: diameter, label: mean bore of the discharge}
  surge.in_hose: {kind: flag, label: most of the discharge is hose, default: false}
  surge.rise: {kind: pressure, label: rise in pressure on a sudden stop}
  surge.critical_time: {kind: time, label: time for a wave to return}
  surge.peak: {kind: pressure, label: highest pressure after a sudden stop}
  surge.trough: {kind: pressure, label: lowest absolute pressure after a loss of power}
  surge.trough_at: {kind: length, label: chainage of the lowest pressure}
  well.submergence: {kind: length, label: submergence at low level}
  well.volume: {kind: volume, label: working volume of the wet well}
  well.starts: {kind: number, label: starts per hour in the duty}

  # ---- The intake, for one pump's greatest flow
  intake.flow: {kind: flow, label: greatest flow of one pump}
  intake.bell: {kind: diameter, label: bell diameter}
  intake.submergence: {kind: length, label: least submergence}
  intake.volume: {kind: volume, label: least working volume of the wet well}

  # ---- A mixed station (pumps.lineup)
  lineup.firm_capacity: {kind: flow, label: flow with the largest pump out}
  lineup.off_curve: {kind: number, label: cases with a pump off its curve}
  lineup.npsh_surplus: {kind: head, label: least NPSH beyond the required margin}
  lineup.motor_load: {kind: fraction, label: greatest load on a maker's motor}
  lineup.lowest_share: {kind: fraction, label: lowest share of best-efficiency flow}
  lineup.highest_share: {kind: fraction, label: highest share of best-efficiency flow}
