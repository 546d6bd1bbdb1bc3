# Criteria for the station around the pumps. Those that judge pumps too use each pump's own flow.
format: 1
criteria:
  - id: station.firm_capacity
    judges: [station]
    topic: installation
    level: should
    when: firm_capacity
    require: standby >= 1
    message: With one pump out the peak flow is not met; the service calls for a standby pump.
    met: With one pump out the others still meet the peak flow.
    why: Capacity counts only with the largest pump out of service.
    source: ludwigson-vertical
    examples: [{given: {firm_capacity: true, standby: 0}, expect: caution}]
  - id: station.number
    judges: [station]
    topic: installation
    level: should
    when: advised_duty_pumps > 1
    require: duty_pumps >= advised_duty_pumps
    message: The number of duty pumps is {value}; {limit} or more would suit this range of flow and pressure.
    why: Several pumps cover a wide range near their best efficiency.
    source: ludwigson-vertical
    examples: [{given: {advised_duty_pumps: 2}, expect: caution}]
  - id: station.ultimate
    judges: [station]
    topic: flow
    level: should
    when: known(ultimate_flow)
    require: ultimate_flow <= peak_flow + pump_flow
    message: The ultimate flow is {value}; one more pump of this size would bring the station to {limit} at best.
    why: Growth is cheapest when an empty bay can take one more pump.
    source: ludwigson-vertical
    examples: [{given: {ultimate_flow: 500 m3/h, peak_flow: 200 m3/h, pump_flow: 100 m3/h}, expect: caution}]
  - id: pipe.suction_velocity
    judges: [station]
    topic: installation
    level: should
    when: known(piping.suction_velocity)
    require: piping.suction_velocity <= highest_suction_velocity
    message: The {piping.fastest_suction} runs at {value}; up to {limit} is advised.
    why: A fast suction pipe costs NPSH and disturbs the inflow.
    source: estimate
    examples: [{given: {piping.suction_velocity: 3 m/s}, expect: caution}]
  - id: pipe.discharge_velocity
    judges: [station]
    topic: installation
    level: should
    when: known(piping.discharge_velocity)
    require: piping.discharge_velocity <= (force_main_fastest if raw_sewage else highest_discharge_velocity)
    message: The {piping.fastest_discharge} runs at {value}; up to {limit} is advised.
    why: Friction, wear and surge all grow with velocity.
    source: sewer-codes
    examples: [{given: {raw_sewage: true, piping.discharge_velocity: 3 m/s}, expect: caution}]
  - id: pipe.scouring
    judges: [station, pumps]
    topic: installation
    level: should
    when: raw_sewage and known(piping.main_velocity)
    require: piping.main_velocity >= force_main_slowest
    message: The {piping.slowest} runs at {value}; it needs {limit} to stay clean.
    why: Grit settles in a slow main.
    source: sewer-codes
    examples: [{given: {raw_sewage: true, piping.main_velocity: 0.4 m/s}, expect: caution}]
  - id: pipe.sewage_bore
    judges: [station]
    topic: solids
    level: should
    when: known(least_opening) and known(piping.narrowest)
    require: piping.narrowest >= least_opening * (1 - nominal_size_tolerance)
    message: The {piping.narrowest_pipe} has a bore of {value}; raw sewage needs a nominal {least_opening} unless it is ground.
    why: Rags bridge a narrower pipe.
    source: sewer-codes
    examples: [{given: {least_opening: 4 in, piping.narrowest: 80 mm}, expect: caution}]
  - id: pipe.deposit
    judges: [station, pumps]
    topic: solids
    level: should
    when: known(piping.deposit_velocity)
    require: piping.main_velocity >= piping.deposit_velocity * (1 + deposit_margin)
    message: The {piping.slowest} runs at {value}; the solids settle below about {limit}.
    why: A bed forms and can block the line.
    source: estimate
    examples: [{given: {piping.deposit_velocity: 2 m/s, piping.main_velocity: 2 m/s}, expect: caution}]
  - id: pipe.sanding
    title: The line will sand up
    judges: [station, pumps]
    topic: solids
    level: usual
    when: known(piping.deposit_velocity) and min(piping.main_velocity, piping.peak_velocity) < piping.deposit_velocity
    require: min(piping.main_velocity, piping.peak_velocity) >= piping.deposit_velocity * (1 - deposit_doubt)
    message: The {piping.slowest} runs at {value}, well under the deposit velocity of {piping.deposit_velocity}, so it will block whichever pump feeds it. Use a narrower pipe or more flow.
    met: The {piping.slowest} runs at {value}, close to the deposit velocity of {piping.deposit_velocity}.
    why: A growing bed takes more head than any that was calculated.
    source: estimate
    examples: [{given: {piping.deposit_velocity: 2.7 m/s, piping.main_velocity: 1.3 m/s, piping.peak_velocity: 1.3 m/s}, expect: caution}]
  - id: intake.submergence
    judges: [station, pumps]
    topic: installation
    level: usual
    when: known(well.submergence)
    require: well.submergence >= intake.submergence
    message: The inlet is {value} under the low level; {limit} keeps air out at {intake.flow}.
    why: A shallow inlet draws a vortex.
    source: hi-9.8
    examples: [{given: {well.submergence: 0.5 m, intake.submergence: 0.93 m}, expect: caution}]
  - id: well.starts
    judges: [station, pumps]
    topic: installation
    level: usual
    when: known(well.volume) and on_and_off
    require: well.volume >= intake.volume
    message: The wet well holds {value} between start and stop; {starts_per_hour} starts an hour need {limit}.
    why: Frequent starts overheat a motor.
    source: estimate
    examples: [{given: {well.volume: 2 m3, intake.volume: 4.5 m3}, expect: caution}]
  - id: well.holding
    judges: [station]
    topic: installation
    level: should
    when: raw_sewage and on_and_off and known(holding_time)
    require: holding_time <= longest_holding
    message: At average flow the wet well takes {value} to fill; sewage turns septic after {limit}.
    why: Stale sewage smells and corrodes.
    source: wet-well
    examples: [{given: {raw_sewage: true, well.volume: 10 m3, average_flow: 10 m3/h}, expect: caution}]

  # ---- A mixed station
  - id: lineup.firm_capacity
    title: Too little firm capacity
    judges: [lineup]
    topic: flow
    require: lineup.firm_capacity >= peak_flow
    message: With the largest pump out, the others give {value} on the high curve; the peak flow is {limit}.
    why: Capacity counts only with the largest pump out of service.
    source: ludwigson-vertical
    examples: [{given: {lineup.firm_capacity: 180 m3/h, peak_flow: 200 m3/h}, expect: fail}]
  - id: lineup.on_curve
    judges: [lineup]
    topic: curve
    level: usual
    require: lineup.off_curve <= 0
    message: In {value} of the cases a pump cannot open against the others, or runs off its curve; the controls must avoid those.
    met: Every pump stays on its curve in every case.
    why: A small pump beside a large one may not open its check valve.
    source: ludwigson-vertical
    examples: [{given: {lineup.off_curve: 2}, expect: caution}]
  - id: lineup.npsh
    title: Too little NPSH in the mixed station
    judges: [lineup]
    topic: npsh
    require: lineup.npsh_surplus >= 0
    message: In the worst case, NPSH available is {value} beyond what a pump needs with its margin.
    why: A pump alone runs furthest out on its curve.
    source: hi-9.6.1
    examples: [{given: {lineup.npsh_surplus: -0.5 m}, expect: fail}]
  - id: lineup.motor
    title: A motor of the mixed station would overload
    judges: [lineup]
    topic: power
    when: known(lineup.motor_load)
    require: lineup.motor_load <= 1
    message: In the worst case a pump takes {value} of its maker's motor; {limit} is the limit.
    why: Power rises with the cube of speed, and as a pump runs out.
    source: catalog
    examples: [{given: {lineup.motor_load: 112 %}, expect: fail}]
  - id: lineup.region_from
    judges: [lineup]
    topic: operating_region
    level: should
    require: lineup.lowest_share >= preferred_from
    message: A pump runs at {value} of its best-efficiency flow; the preferred region starts at {limit}.
    why: Unequal pumps share a header unequally.
    source: hi-9.6.3
    examples: [{given: {lineup.lowest_share: 40 %}, expect: caution}]
  - id: lineup.region_to
    judges: [lineup]
    topic: operating_region
    level: should
    require: lineup.highest_share <= preferred_to
    message: A pump runs at {value} of its best-efficiency flow; the preferred region ends at {limit}.
    why: A pump alone runs furthest out on its curve.
    source: hi-9.6.3
    examples: [{given: {lineup.highest_share: 110 %}, expect: pass}]
