# Named expressions that several rules share.
format: 1
formulas:
  rotodynamic: {kind: flag, label: rotodynamic, equals: "type.family == 'rotodynamic'"}
  displacement: {kind: flag, label: displacement, equals: "type.family == 'displacement'"}
  rotary: {kind: flag, label: rotary, equals: "displacement and not type.reciprocating and type.needs_relief"}
  in_can: {kind: flag, label: stands in a can, equals: "type.mounting == 'can'"}
  draws: {kind: flag, label: draws through a suction pipe, equals: "type.mounting == 'dry' and not immersed"}
  on_curves: {kind: flag, label: has head curves, equals: "pump.layout == 'rotodynamic_curves' and pump.usable"}
  on_table: {kind: flag, label: has a flow table, equals: "pump.layout == 'displacement_curves' and pump.usable"}
  on_ratings: {kind: flag, label: has ratings only, equals: "pump.layout == 'ratings' and pump.usable"}
  displacing: {kind: flag, label: a usable displacement pump, equals: "displacement and pump.usable"}
  within_curve: {kind: flag, label: the rated flow is on the curve, equals: "on_curves and known(pump.rated_head)"}
  sized: {kind: flag, label: has a rated point, equals: "pump.usable and not first(on_curves and not within_curve, false)"}
  meets_head: {kind: flag, label: the pump makes the head, equals: "within_curve and pump.rated_head >= least_head"}
  on_and_off: {kind: flag, label: runs at full speed without control, equals: "not variable_speed and not throttled"}
  runs_free: {kind: flag, label: finds its own point on the system curve, equals: "within_curve and curve_known and finds_own_flow"}
  hydraulic_power: {kind: power, label: hydraulic power, equals: "pump_flow * differential_pressure"}
  lowest_pump_flow: {kind: flow, label: lowest flow of one pump, equals: "min(minimum_flow, pump_flow)"}
  pump_turndown: {kind: number, label: turndown of one pump, equals: "pump_flow / lowest_pump_flow"}
  water_lift: {kind: head, label: suction lift as water, equals: "lift * max(specific_gravity, 1)"}
  installed_pumps: {kind: number, label: installed pumps, equals: "duty_pumps + standby"}

  # NPSH
  npsh_needed: {kind: head, label: NPSH needed with margin, equals: "max(pump.npsh_required * rated_npsh_ratio, pump.npsh_required + rated_npsh_extra)"}
  far_npsh_needed: {kind: head, label: NPSH needed at the greatest flow, equals: "max(pump.far_npsh_required * far_npsh_ratio, pump.far_npsh_required + far_npsh_extra)"}
  net_npsh: {kind: head, label: NPSH available after acceleration, equals: "pump.npsh_available - (first(pump.acceleration_head, 0) if type.reciprocating else 0)"}
  can_depth_wanted: {kind: head, label: depth that a can lacks, equals: "max(npsh_needed - net_npsh, first(far_npsh_needed - pump.far_npsh_available, 0))"}
  deeper_can_serves: {kind: flag, label: a longer can gives the NPSH, equals: "first(in_can and net_npsh >= 0 and 0 < can_depth_wanted <= longest_can_extension, false)"}
  pump_constant:
    kind: number
    label: constant C of the acceleration head
    equals: >
      (duplex_disc_constant if cylinders > 1 else disc_constant) if type.id == 'double_disc'
      else double_acting_constant(cylinders) if first(pump.double_acting, type.sizing.double_acting)
      else single_acting_constant(cylinders)
  cylinders: {kind: number, label: cylinders, equals: "first(pump.cylinders, type.sizing.cylinders, 1)"}
  liquid_factor:
    kind: number
    label: liquid factor K of the acceleration head
    equals: >
      gassing_factor if liquid.gassing else sludge_factor if liquid.sludge
      else (hot_oil_factor if temperature > hot_from else hydrocarbon_factor) if liquid.hydrocarbon
      else hot_water_factor if temperature > deaerated_from else water_factor

  # Operating region
  narrow_region: {kind: flag, label: high specific speed, equals: "first(pump.specific_speed > narrow_region_nq, type.id in ['axial_flow', 'mixed_flow'])"}
  rated_share: {kind: fraction, label: rated flow over best-efficiency flow, equals: "pump.curve_flow / pump.best_flow"}
  lowest_share: {kind: fraction, label: lowest flow over best-efficiency flow, equals: "pump.lowest_curve_flow / pump.best_flow"}
  highest_share: {kind: fraction, label: highest flow over best-efficiency flow, equals: "pump.highest_curve_flow / pump.best_flow"}
  region_from: {kind: fraction, label: start of the preferred region, equals: "narrow_preferred_from if narrow_region else preferred_from"}
  region_to: {kind: fraction, label: end of the preferred region, equals: "narrow_preferred_to if narrow_region else preferred_to"}
  least_continuous_flow:
    kind: flow
    label: minimum continuous flow
    equals: "first(pump.min_flow, pump.best_flow * (narrow_least_flow if narrow_region else least_flow_share(pump.best_flow)))"

  # Heads and pressures
  spare_head: {kind: fraction, label: head to be throttled, equals: "pump.rated_head / pump_head - 1"}
  throttled_end_head: {kind: head, label: system head at the end of the curve, equals: "pump.end_system_head + valve_head * (pump.curve_end / pump_flow) ** 2"}
  droop: {kind: fraction, label: droop of the curve, equals: "pump.highest_head / pump.start_head - 1"}
  risen_head: {kind: head, label: head needed at shut-off, equals: "pump.rated_head * (pump.drive_speed / first(pump.rated_speed, 1)) ** 2 * (1 + rise_to_shutoff)"}
  # A curve that stops short of shut-off still settles these where it has already passed the limit.
  rise_head: {kind: head, label: the shut-off head, equals: "pump.start_head if first(pump.start_head >= risen_head, false) else pump.shutoff_head"}
  shutoff_pressure: {kind: pressure, label: pressure at shut-off, equals: "max(suction_pressure, 0) + pump.highest_head * weight / one_metre * (duty_pumps if in_series else 1)"}
  implied_pressure: {kind: pressure, label: pressure with the suction that the NPSH implies, equals: "blocked_pressure + implied_suction_pressure - max(suction_pressure, 0)"}
  peak_pressure: {kind: pressure, label: peak pressure of a stroke, equals: "working_pressure + pump.discharge_acceleration * weight / one_metre"}
  working_pressure: {kind: pressure, label: delivery pressure, equals: "max(discharge_pressure, differential_pressure)"}
  relief_pressure: {kind: pressure, label: relief valve setting, equals: "working_pressure * (1 + relief_allowance if type.needs_relief else 1)"}
  metering_type: {kind: flag, label: sold with its drive for dosing, equals: "type.id in ['metering_diaphragm', 'bellows', 'peristaltic_tube']"}
  power_pump: {kind: flag, label: a crank-driven pump in continuous duty, equals: "type.reciprocating and type.needs_relief and not (metering or metering_type or type.id == 'double_disc')"}
  relief_allowance: {kind: fraction, label: relief valve margin, equals: "max(relief_margin, pulsing_relief_margin) if power_pump and first(pump.cylinders < smooth_cylinders, false) else relief_margin"}
  blocked_pressure: {kind: pressure, label: pressure against a shut valve, equals: "shutoff_pressure if rotodynamic else relief_pressure"}
  pressure_rating: {kind: pressure, label: the maker's pressure rating, equals: "first(pump.max_pressure, pump.max_head * weight / one_metre / specific_gravity)"}
  head_rating: {kind: head, label: the maker's greatest head, equals: "first(pump.max_head, pump.max_pressure / weight * one_metre * specific_gravity)"}
  maker_covers_viscosity: {kind: flag, label: the maker covers this viscosity, equals: "first(viscosity <= pump.table_viscosity, false)"}
  least_displaced_flow:
    kind: flow
    label: least controllable flow
    equals: "first(pump.min_flow, pump.capacity / first(pump.turndown, pump.speed / pump.min_speed), usable_capacity / type.turndown.most)"

  # Nominal sizes count as equals
  passage: {kind: diameter, label: the solids passage, equals: "sphere_to_pass if abs(pump.max_solids_size / sphere_to_pass - 1) <= nominal_size_tolerance else pump.max_solids_size"}
  narrower_opening: {kind: diameter, label: the narrower opening, equals: "min(pump.discharge_size, first(pump.suction_size, pump.discharge_size) if immersed or pump.discharge_size < least_opening * (1 - nominal_size_tolerance) else pump.suction_size)"}
  opening: {kind: diameter, label: the narrower opening, equals: "least_opening if abs(narrower_opening / least_opening - 1) <= nominal_size_tolerance else narrower_opening"}

  # Motor
  motor_efficiency: {kind: fraction, label: motor efficiency, equals: "first(motor.efficiency, default_motor_efficiency)"}
  duty_power: {kind: power, label: greatest shaft power, equals: "first(pump.duty_power, pump.greatest_power)"}
  driven_power: {kind: power, label: greatest shaft power, equals: "duty_power * (1 + relief_allowance if displacement and type.needs_relief else 1)"}
  motor_needed:
    kind: power
    label: least motor rating
    equals: >
      pump.greatest_power * motor.service_factor / motor_efficiency if motor.method
      else max(pump.greatest_power, pump.rated_power * api_motor_margin(api_trial_motor)) if api_process
      else max(driven_power * motor_margin(driven_power), pump.greatest_power)
  # The margin goes by the motor's size, which goes by the margin: size once, and take that motor's.
  api_trial_power: {kind: power, label: rated power with the least margin it may earn, equals: "pump.rated_power * api_motor_margin(pump.rated_power * api_motor_margin(pump.rated_power))"}
  api_trial_motor: {kind: power, label: smallest motor that may serve, equals: "first(nema_size(api_trial_power) if nema_motor else iec_size(api_trial_power), api_trial_power)"}
  nema_motor: {kind: flag, label: NEMA motor sizes, equals: "first(first(frequency, pump.frequency) >= nema_frequency, us_units) if motor_series == 'unstated' else motor_series == 'nema'"}
  synchronous_speed: {kind: speed, label: the next synchronous speed, equals: "frequency / max(1, -ceil(-frequency / pump.speed))"}
  has_motor: {kind: flag, label: has an electric motor, equals: "power == 'electric' and type.drive.electric"}
  motor_size: {kind: power, label: motor, equals: "first(nema_size(motor_needed) if nema_motor else iec_size(motor_needed), iec_size(motor_needed))"}

  # Station
  has_intake: {kind: flag, label: draws from a free surface, equals: "source in ['wet_well', 'sump', 'channel'] or (source == 'tank' and not viscous and not metering) or known(well.submergence)"}
  starts_per_hour: {kind: number, label: starts per hour, equals: "first(well.starts, starts_allowed(first(pump.greatest_power, hydraulic_power)))"}
  holding_time: {kind: time, label: holding time at average flow, equals: "first(well.volume, intake.volume) / average_flow"}
  station_price: {kind: money, label: price of all pumps, equals: "pump.price * installed_pumps"}
