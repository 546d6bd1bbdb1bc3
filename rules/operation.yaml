# How the pumps are run: what takes the low flows, how fast a drive may go, and the pressure tank.
format: 1

parameters:
  largest_booster: {value: 250 m3/h, kind: flow, source: estimate, why: "Larger pumps feed a town, which never stops drawing."}
  head_rounding: {value: 1 %, kind: fraction, source: estimate, why: "Quotations and duties are both rounded to about this."}
  greatest_flow_loss: {value: 5 %, kind: fraction, source: estimate, why: "What a head that is short by rounding may cost in flow."}
  run_out_allowance: {value: 15 %, kind: fraction, source: estimate, why: "How far from its rated flow a motor must carry a pump whose system curve is not known."}
  shut_in_power_share: {value: 50 %, kind: fraction, source: estimate, why: "Of its rated power, that a throttled pump without a curve takes at no flow."}
  switch_band: {value: 20 psi, kind: pressure, source: driller-tanks, why: "That of its 30/50 psi pressure switch."}
  sleep_band: {value: 0.5 bar, kind: pressure, source: estimate, why: "By which a drive raises the pressure before it stops."}
  precharge_share: {value: 90 %, kind: fraction, source: estimate, why: "Of the pressure at which the pumps start."}
  usual_sleep_share: {value: 25 %, kind: fraction, source: estimate, why: "Of one pump's flow, at which it sleeps, where its least flow is not known."}

variables:
  low_flow: {kind: text, label: provision for low flows in the duty, choices: [bypass, sleep, none, unstated], default: unstated}
  shut_in: {kind: flag, label: the minimum flow is zero, default: false}
  alternates: {kind: flag, label: the pumps take turns, default: false}
  system_head: {kind: head, label: head per pump before the design margin}
  set_point: {kind: head, label: differential set point}
  delivers_to_open: {kind: flag, label: the discharge ends at an open surface, default: false}
  delivery_pressure.low: {kind: pressure, label: lowest delivery pressure}
  delivery_pressure.high: {kind: pressure, label: highest delivery pressure}
  resting_pressure: {kind: pressure, label: pressure that the pumps hold at no flow}
  well.drawdown: {kind: length, label: drawdown at peak flow}
  well.inlet_depth: {kind: length, label: depth of the inlet under the level at rest}
  pump.max_speed: {kind: speed, label: the maker's greatest speed}
  pump.drive_speed: {kind: fraction, label: highest speed of its drive, default: 100 %}
  pump.head_at_max_speed: {kind: head, label: head at the maker's greatest speed}
  pump.free_flow: {kind: flow, label: flow on the high system curve}
  pump.header_head: {kind: head, label: head that the other pumps hold}
  pump.minimum_bypass: {kind: flow, label: bypassed flow at the minimum flow, default: 0 m3/h}
  pump.average_bypass: {kind: flow, label: bypassed flow at the average flow, default: 0 m3/h}
  pump.idle_flow: {kind: flow, label: flow of the pump when next to nothing is drawn}
  pump.duty_power: {kind: power, label: greatest shaft power at the duty's own flows}
  pump.valve_head: {kind: head, label: head that a hand valve may take in every case}
  pump.impeller_enlarged: {kind: flag, label: another case needs a larger impeller, default: false}
  pump.impeller_set_by: {kind: text, label: what sets the impeller}
  pump.hiding_case: {kind: text, label: the case that makes it larger or faster}
  pump.rejected_without: {kind: text, label: why it is rejected with fewer cases}
  pump.open_without: {kind: text, label: why it is conditional with fewer cases}

facts:
  bypasses: {kind: flag, merge: any, label: a minimum-flow bypass}
  sleeps: {kind: flag, merge: any, label: the pumps sleep at low flow}
  continuous: {kind: flag, merge: any, label: the flow may not be interrupted, step: true}

inference:
  - id: flow.continuous
    when: api_process or service in ['boiler_feed', 'hvac'] or closed_loop
    then: {continuous: true}
    why: A boiler, a process or a loop has no store to draw on while the pumps stand.
    source: estimate
    examples: [{given: {service: boiler_feed}, expect: fires}, {given: {service: irrigation}, expect: silent}]
  - id: flow.shut_in
    when: shut_in and continuous
    then: {flow_varies: true}
    why: These pumps run on when nothing is drawn.
    source: estimate
    examples: [{given: {shut_in: true, continuous: true}, expect: fires}]
  - id: flow.feed_valve
    when: control == 'unstated' and service == 'boiler_feed' and not flow_varies
    then: {throttled: true}
    why: A feed pump works against the valve that holds the boiler's level.
    source: estimate
    examples: [{given: {service: boiler_feed}, expect: fires}, {given: {service: boiler_feed, control: fixed}, expect: silent}]
  - id: low_flow.bypass
    when: low_flow == 'bypass'
    then: {bypasses: true}
    why: As the duty gives it.
    source: duty
    examples: [{given: {low_flow: bypass}, expect: fires}]
  - id: low_flow.usual_bypass
    when: low_flow == 'unstated' and (api_process or service in ['boiler_feed', 'hvac']) and (flow_varies or service == 'boiler_feed') and not (on_and_off or metering)
    then: {bypasses: true}
    why: Feed, process and chilled-water pumps usually have a line that keeps their minimum flow up.
    source: estimate
    examples:
      - {given: {service: boiler_feed, flow_varies: true, throttled: true}, expect: fires}
      - {given: {service: boiler_feed, flow_varies: true, throttled: true, low_flow: none}, expect: silent}
  - id: low_flow.sleep
    when: low_flow == 'sleep'
    then: {sleeps: true}
    why: As the duty gives it.
    source: duty
    examples: [{given: {low_flow: sleep}, expect: fires}]
  - id: low_flow.usual_sleep
    when: >
      low_flow == 'unstated' and service == 'potable_water' and pump_flow <= largest_booster
      and not (delivers_to_open or closed_loop or metering) and (not on_and_off or tank_has_band or shut_in)
    then: {sleeps: true}
    why: A booster set stops when little is drawn, and a pressure tank feeds the taps.
    source: estimate
    examples:
      - {given: {service: potable_water, pump_flow: 20 m3/h, variable_speed: true}, expect: fires}
      - {given: {service: potable_water, pump_flow: 20 m3/h, variable_speed: true, delivers_to_open: true}, expect: silent}
  - id: low_flow.switched_well
    when: low_flow == 'unstated' and first(source == 'well', false) and on_and_off and delivery_pressure.low < delivery_pressure.high
    then: {sleeps: true}
    why: A well pump between two pressures is run by a pressure switch.
    source: estimate
    examples: [{given: {source: well, delivery_pressure.low: 2.5 bar, delivery_pressure.high: 4 bar}, expect: fires}]

formulas:
  starts_and_stops: {kind: flag, label: meets the low flows by stopping, equals: "on_and_off and not bypasses"}
  finds_own_flow: {kind: flag, label: runs where its curve meets the system's, equals: "on_and_off and not fire_duty"}
  low_flow_relieved: {kind: flag, label: a bypass or a tank takes the low flows, equals: "(bypasses or sleeps) and not (metering or starts_and_stops or fire_duty)"}
  could_sleep: {kind: flag, label: a pressure tank could feed the low flows, equals: "liquid.watery and temperature <= ordinary_temperature and not (continuous or dirty or delivers_to_open)"}
  holds_profile: {kind: flag, label: the loads of the profile are held as flows, equals: "not starts_and_stops or known(minimum_flow) or continuous and control == 'unstated'"}
  runs_shut_in: {kind: flag, label: runs on when nothing is drawn, equals: "shut_in and not starts_and_stops and (bypasses or continuous and not sleeps)"}
  lacks_set_point: {kind: flag, label: a speed-controlled loop without a set point, equals: "closed_loop and variable_speed and not known(set_point)"}
  least_steady_flow: {kind: flow, label: least flow that it can hold, equals: "first(pump.min_flow, pump.capacity / first(pump.turndown, pump.speed / pump.min_speed, type.turndown.high))"}

  # Speed
  slowest_allowed: {kind: fraction, label: lowest speed, equals: "first(pump.min_speed / pump.speed, lowest_speed)"}
  fastest_allowed: {kind: fraction, label: greatest speed, equals: "max(first(pump.max_speed / pump.speed, 1), 1) if variable_speed and not fire_duty else 1"}
  # A maker's greatest speed is often a motor's nominal one, which its real speed passes by a little.
  rated_rpm: {kind: speed, label: speed at the rated flow, equals: "pump.speed * first(pump.rated_speed, 1)"}
  judged_rpm: {kind: speed, label: speed at the rated flow, equals: "min(rated_rpm, pump.max_speed) if rated_rpm <= pump.max_speed * (1 + motor_slip) else rated_rpm"}
  needs_more_speed: {kind: flag, label: reaches the duty only above its catalog speed, equals: "fastest_allowed > 1 and not first(pump.head_available >= pump_head, false) and known(head_when_faster)"}
  # Where the rated flow lies before its curve at the greatest speed, a lesser speed shows what it can do.
  head_when_faster: {kind: head, label: head at a higher speed, equals: "first(pump.head_at_max_speed, pump.rated_head)"}
  highest_reach: {kind: head, label: highest head on the curve, equals: "pump.highest_head * (fastest_allowed / pump.drive_speed) ** 2"}
  greatest_head: {kind: head, label: greatest head at the rated flow, equals: "max(head_when_faster, first(pump.head_available, 0)) if fastest_allowed > 1 and known(head_when_faster) else pump.head_available"}

  # Head
  shortfall_is_harmless: {kind: flag, label: a head short by rounding costs little flow, equals: "not fire_duty and (not curve_known or first(pump.free_flow >= pump_flow * (1 - greatest_flow_loss), false))"}
  head_to_open: {kind: head, label: head against which it must open, equals: "first(pump.header_head, static_head)"}
  least_head: {kind: head, label: least head that serves, equals: "pump_head * (1 - head_rounding) if shortfall_is_harmless and first(pump_head * (1 - head_rounding) <= pump.rated_head < pump_head, false) else pump_head"}
  valve_head: {kind: head, label: head that a hand valve takes, equals: "first(pump.valve_head, max(pump.rated_head - first(system_head, pump_head), 0))"}
  valve_holds_flow: {kind: flag, label: a hand valve holds the rated flow, equals: "spare_head > valve_from and not fire_duty and first(pump.valve_head >= pump.rated_head - pump_head * (1 + valve_from), true)"}

  greatest_drawdown: {kind: length, label: drawdown at the greatest flow, equals: "well.drawdown * max(first(pump.greatest_flow / pump_flow, 1), 1)"}

  # Starts, and the pressure tank. It stands where the delivery pressure is given, or else at the pumps.
  station_starts: {kind: number, label: starts per hour of all pumps, equals: "starts_per_hour * (installed_pumps if alternates else 1)"}
  has_pressure_tank: {kind: flag, label: has a pressure tank, equals: "sleeps and not delivers_to_open"}
  tank_has_band: {kind: flag, label: the duty gives both switching pressures, equals: "first(delivery_pressure.low < delivery_pressure.high, false)"}
  tank_cut_in: {kind: pressure, label: pressure at which the pumps start, equals: "max(first(delivery_pressure.low, resting_pressure), 0)"}
  tank_cut_out: {kind: pressure, label: pressure at which the pumps stop, equals: "delivery_pressure.high if tank_has_band else tank_cut_in + (sleep_band if variable_speed else switch_band)"}
  tank_flow: {kind: flow, label: flow that fills the tank, equals: "intake.flow if on_and_off else first(pump.idle_flow, pump_flow * usual_sleep_share)"}
  tank_precharge: {kind: pressure, label: precharge of the tank, equals: "tank_cut_in * precharge_share"}
  tank_usable_share: {kind: fraction, label: usable share of the tank, equals: "(tank_precharge + atmosphere) / (tank_cut_in + atmosphere) - (tank_precharge + atmosphere) / (tank_cut_out + atmosphere)"}
  head_to_stop: {kind: head, label: head at which the pumps stop, equals: "first(static_head, pump_head) + (0 if tank_has_band else (tank_cut_out - tank_cut_in) / weight * one_metre / (duty_pumps if in_series else 1))"}
