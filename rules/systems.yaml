# The system around the pumps: its datum, profile, surge, flow laws and operating cases.
format: 1
parameters:
  deepest_open_source: {value: 12 m, kind: length, source: estimate, why: "A sump or well whose low level is further above the pump is probably on a site datum."}
  highest_vessel: {value: 40 m, kind: length, source: estimate, why: "The same, for a tank or a vessel."}
  vented_pressure: {value: 0.1 bar, kind: pressure, source: estimate, why: "A tank this near the atmosphere is vented or lightly blanketed."}
  saturated_share: {value: 60 %, kind: fraction, source: estimate, why: "A liquid whose vapour pressure is this share of its vessel's is taken to boil there."}
  condenser_pressure: {value: 0.3 bar, kind: pressure, source: estimate, why: "Absolute. So deep a vacuum is held by condensing the vapour."}
  likely_saturated_share: {value: 20 %, kind: fraction, source: estimate, why: "The same share in such a vacuum, or for a liquid that would boil in the open and is not water from an unnamed source."}
  saturated_mismatch: {value: 50 %, kind: fraction, source: estimate, why: "A vapour pressure further above its vessel's pressure is no rounding, and its shortfall comes off the NPSH."}
  same_pressure: {value: 1 %, kind: fraction, source: estimate, why: "Two figures this close are one figure, perhaps in two units."}
  slight_npsh: {value: 0.05 m, kind: head, source: estimate, why: "A smaller doubt earns no warning."}
  usual_plastic_ratio: {value: 11, kind: number, source: estimate, why: "A thick wall, for plastic pipe whose wall is not given."}
  inch_wall_allowance: {value: 6 %, kind: fraction, source: estimate, why: "A plastic pipe's mean wall over the least that its ratio gives."}
  metric_wall_allowance: {value: 2 %, kind: fraction, source: estimate, why: "Metric tables round the least wall up."}
  profile_slack: {value: 5 %, kind: fraction, source: estimate, why: "How far a profile's length may differ from that of its pipes."}
  profile_datum_slack: {value: 30 m, kind: length, source: estimate, why: "A profile that misses both the pump and the outlet by more is on another datum."}
  least_factor_share: {value: 90 %, kind: fraction, source: estimate, why: "Of a smooth pipe's friction factor; a given one below it is probably Fanning's."}
  least_high_point: {value: 0.5 m, kind: length, source: estimate, why: "A lesser hump is taken to be swept clear of air."}
  air_valve_spacing: {value: 800 m, kind: length, source: estimate}
  long_main: {value: 300 m, kind: length, source: estimate, why: "A longer discharge usually follows the ground."}
  usual_bulk_modulus: {value: 2.2 GPa, kind: modulus, source: estimate, why: "Water's; oils are softer, so their waves are slower."}
  usual_pipe_modulus: {value: 205 GPa, kind: modulus, source: estimate, why: "Steel's."}
  usual_steel_ratio: {value: 25, kind: number, source: estimate, why: "Outside diameter over wall."}
  run_down_time: {value: 1 s, kind: time, source: estimate, why: "Of a pump that loses its power; the constant of Mendiluce's formula."}
  quickest_closure: {value: 0.1 s, kind: time, source: estimate, why: "A check valve's slam. A pipe whose wave returns sooner feels less than the whole rise."}
  long_wave_time: {value: 1 s, kind: time, source: estimate, why: "Where a wave takes longer to return, ordinary valves and pump stops count as sudden."}
  least_surge_length: {value: 100 m, kind: length, source: estimate, why: "A shorter discharge is plant piping, for which a quiet check valve and slow valves serve."}
  least_surge_bore: {value: 70 mm, kind: diameter, source: estimate, why: "Up to 2.5 in, a line is studied only if it is a pipeline whose rating is in question."}
  small_pipeline_length: {value: 1 km, kind: length, source: estimate}
  surge_allowance: {value: 50 %, kind: fraction, source: estimate, why: "Of the working pressure, where no rating is known."}
  least_surge_allowance: {value: 3 bar, kind: pressure, source: estimate}
  impeller_shear_rate: {value: 1500, kind: number, source: estimate, why: "Per second; at this rate a liquid with a flow law is taken to derate an impeller."}
  low_shear_rate: {value: 50, kind: number, source: estimate, why: "Per second, in a gentle displacement pump."}
  medium_shear_rate: {value: 200, kind: number, source: estimate}
  high_shear_rate: {value: 500, kind: number, source: estimate}
  set_yield_gain: {value: 2, kind: number, source: estimate, why: "The yield stress of a liquid that has stood, over that of a sheared one."}
  stock_temperature: {value: 35 degC, kind: temperature, source: estimate, why: "At which the pulps' constants hold; no credit is taken above it."}
  stock_gain_a_kelvin: {value: 0.01, kind: number, source: estimate}
  stock_fittings_gain: {value: 0.2, kind: number, source: estimate, why: "For each per cent of consistency."}
  finest_settling: {value: 0.04 mm, kind: diameter, source: estimate, why: "Finer solids travel as part of the liquid."}
  fully_settling: {value: 0.2 mm, kind: diameter, source: estimate, why: "From this size Wilson's method counts in full; finer solids are partly carried by the eddies."}
  settling_exponent: {value: 1.7, kind: number, source: estimate, why: "Wilson's M for a narrow grading."}
  holding_yield_share: {value: 0.1, kind: number, source: estimate, why: "A yield stress of this share of a grain's buoyed weight on its cross-section starts to keep it up, and twice as much does so wholly."}
  same_temperature: {value: 1 K, kind: temperature_rise, source: estimate, why: "Within this, a case keeps the duty's own liquid figures."}
  much_thicker: {value: 1.5, kind: number, source: estimate, why: "A case this much more viscous needs losses of its own."}

formulas:
  shear_rate:
    kind: number
    label: shear rate in the pump, per second
    equals: >
      impeller_shear_rate if rotodynamic else low_shear_rate if type.shear == 'low'
      else medium_shear_rate if type.shear == 'medium' else high_shear_rate
  restart_head: {kind: head, label: head to restart a liquid that has set, equals: "static_head + yield_head * set_yield_gain"}
  main_rating: {kind: pressure, label: the piping's rating, equals: "first(system_rating, piping.rating)"}
  minor_line:
    kind: flag
    label: the discharge is too short, narrow or soft for a surge study
    equals: >
      surge.in_hose or first(profile.length < least_surge_length, false)
      or first(surge.bore < least_surge_bore and (closed_loop or not known(main_rating) or profile.length < small_pipeline_length), false)
  surge_exceeds: {kind: flag, label: a surge study is needed, equals: "not minor_line and (first(surge.peak > main_rating, surge.critical_time >= long_wave_time and not closed_loop and surge.rise > unrated_surge, false) or first(surge.trough < vapor_pressure and not closed_loop, false))"}
  unrated_surge: {kind: pressure, label: surge that ordinary piping bears, equals: "max(discharge_pressure * surge_allowance, least_surge_allowance)"}

criteria:
  - id: data.elevation
    title: The pump's elevation is not known
    topic: data
    level: usual
    when: elevation_guessed
    require: not elevation_guessed
    message: The levels seem to be site levels, and the pump's own is not given; NPSH and lift rest on a guess. Give pumps.elevation.
    why: Every metre of the pump's elevation is a metre of NPSH.
    source: duty
    examples: [{given: {elevation_guessed: true}, expect: caution}]
  - id: data.case_liquid
    title: A case's liquid is estimated
    topic: data
    level: usual
    when: case_estimated
    require: not case_estimated
    message: The duty's viscosity or vapour pressure is for another temperature; give this case its own.
    why: Both change steeply with temperature.
    source: duty
    examples: [{given: {case_estimated: true}, expect: caution}]
  - id: restart.head
    topic: head
    level: usual
    when: on_curves and known(yield_head)
    require: pump.highest_head >= restart_head
    message: The pump gives {value} at most; restarting the line after the liquid has set may take {limit}.
    why: A liquid with a yield stress stiffens at rest.
    source: estimate
    examples: [{given: {pump.layout: rotodynamic_curves, pump.highest_head: 30 m, static_head: 10 m, yield_head: 12 m}, expect: caution}]
  - id: restart.pressure
    topic: pressure
    level: usual
    when: displacing and known(yield_head) and known(pressure_rating)
    require: restart_head * weight / one_metre <= pressure_rating
    message: Restarting the line after the liquid has set may take {value}; the pump is rated for {limit}.
    why: A liquid with a yield stress stiffens at rest.
    source: estimate
    examples: [{given: {type.id: lobe, pump.max_pressure: 3 bar, weight: 10 kPa, static_head: 10 m, yield_head: 12 m}, expect: caution}]
  - id: pipe.rating
    judges: [station, pumps]
    topic: pressure
    level: usual
    when: known(main_rating) and known(profile.highest_pressure)
    require: profile.highest_pressure <= main_rating
    message: The discharge runs at up to {value}, at chainage {profile.highest_pressure_at}; it is rated for {limit}.
    why: A low point of the main can see more than the pump's outlet.
    source: duty
    examples: [{given: {system_rating: 10 bar, profile.highest_pressure: 11 bar}, expect: caution}]
  - id: pipe.suction_crest
    title: The suction pipe climbs too high
    judges: [station, pumps]
    topic: lift
    when: known(piping.crest_npsh)
    require: piping.crest_npsh >= npsh_extra
    message: At the suction pipe's highest point the liquid is {value} above its vapour pressure; it needs {limit} to stay whole.
    why: No pump can draw over a crest at which the liquid boils.
    source: estimate
    examples: [{given: {piping.crest_npsh: -2 m}, expect: fail}, {given: {piping.crest_npsh: 4 m}, expect: pass}]
  - id: pipe.loop_top
    judges: [station, pumps]
    topic: pressure
    level: usual
    when: known(profile.top_pressure) and profile.given
    require: profile.top_pressure >= max(atmosphere, vapor_pressure) - atmosphere
    message: At rest the fill pressure leaves {value} at the top of the loop; it needs {limit} to stay full.
    why: A loop that is not full loses the help of its falling leg.
    source: estimate
    examples: [{given: {profile.given: true, profile.top_pressure: -0.3 bar, vapor_pressure: 3 kPa}, expect: caution}]
  - id: surge.peak
    judges: [station]
    topic: surge
    level: should
    when: known(surge.peak) and known(main_rating) and not minor_line
    require: surge.peak <= main_rating
    message: By a screening, a sudden stop takes the discharge to {value}, and it is rated for {limit}; a surge study is needed.
    met: By a screening, a sudden stop takes the discharge to {value}; it is rated for {limit}.
    why: Joukowsky's rise comes on top of the running pressure.
    source: estimate
    examples: [{given: {surge.peak: 18 bar, system_rating: 16 bar}, expect: caution}]
  - id: surge.unrated
    judges: [station]
    topic: surge
    level: should
    when: known(surge.rise) and not known(main_rating) and surge.critical_time >= long_wave_time and not closed_loop and not minor_line
    require: surge.rise <= unrated_surge
    message: By a screening, a sudden stop adds {value} to the running pressure, and piping of unknown rating is trusted for {limit}; a surge study is needed.
    met: By a screening, a sudden stop adds {value} to the running pressure; piping of unknown rating is trusted for {limit}.
    why: In a long main, an ordinary stop is a sudden one.
    source: estimate
    examples: [{given: {surge.rise: 12 bar, surge.critical_time: 5 s, discharge_pressure: 4 bar}, expect: caution}]
  - id: surge.trough
    judges: [station]
    topic: surge
    level: should
    when: known(surge.trough) and not closed_loop and not minor_line
    require: surge.trough >= vapor_pressure
    message: By a screening, a loss of power takes the pressure at chainage {surge.trough_at} below the vapour pressure, so the column may part; a surge study is needed.
    met: By a screening, a loss of power leaves {value} absolute at chainage {surge.trough_at}, above the vapour pressure of {limit}.
    why: A column that parts and rejoins can burst a main.
    source: estimate
    examples: [{given: {surge.trough: -1 bar, vapor_pressure: 2 kPa}, expect: caution}]
  - id: surge.minor_line
    judges: [station]
    topic: surge
    level: should
    when: minor_line
    require: minor_line
    message: The discharge is short, narrow or a hose, so a check valve that does not slam and valves that close slowly are its usual protection.
    met: The discharge is short, narrow or a hose, so a check valve that does not slam and valves that close slowly are its usual protection.
    why: The screening's sudden stop overstates what such a line sees.
    source: estimate
    examples: [{given: {profile.length: 30 m}, expect: pass}]

ancillaries:
  - id: ancillary.main_air_valves
    when: profile.air_valves > 0
    item: air valves along the main
    why: Air gathers at high points and in long runs, and a stop draws a vacuum there.
    source: estimate
    examples: [{given: {profile.air_valves: 1}, expect: fires}, {given: {}, expect: silent}]
  - id: ancillary.surge_protection
    when: surge_exceeds
    item: surge study, and the protection that it calls for
    why: The screening finds a sudden stop too hard on the main.
    source: estimate
    examples: [{given: {surge.peak: 18 bar, system_rating: 16 bar}, expect: fires}, {given: {}, expect: silent}]

questions:
  - id: ask.profile
    when: profile.length > long_main and not profile.given and not closed_loop
    ask: Does the main cross a high point? A summit can ask more head than the outlet. (discharge.profile, or a pipe's end_elevation)
    examples: [{given: {profile.length: 3 km}, expect: fires}, {given: {profile.length: 3 km, profile.given: true}, expect: silent}]
  - id: ask.rating
    when: not known(main_rating) and (fire_duty or (surge.critical_time >= long_wave_time and not surge.in_hose))
    ask: What pressure is the discharge piping rated for? (discharge.rating)
    examples: [{given: {surge.critical_time: 5 s}, expect: fires}]
