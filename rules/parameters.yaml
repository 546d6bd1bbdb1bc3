# Named figures. A house rule changes one with a line under `parameters:`.
format: 1
parameters:
  # ---- Defaults; each is listed under the assumptions when it is used
  default_temperature: {value: 20 degC, kind: temperature, source: estimate}
  default_specific_heat: {value: 2 kJ/kg/K, kind: specific_heat, source: estimate, why: "That of an oil, which warms faster than water."}
  default_solids_gravity: {value: 2.65, kind: number, source: estimate, why: "Sand."}
  default_median_size: {value: 0.2 mm, kind: diameter, source: estimate, why: "Fine sand."}
  default_volumetric_efficiency: {value: 90 %, kind: fraction, source: estimate}
  default_motor_efficiency: {value: 90 %, kind: fraction, source: ludwigson-vertical, why: "The low end of its 90 to 95 %. It sizes a motor by service factor, and counts for energy only where a house rule sets it."}
  drive_efficiency: {value: 96 %, kind: fraction, source: ludwigson-vertical, why: "Speed control loses 3 to 5 %. It counts where the losses do not go by load."}
  default_hours: {value: 4000, kind: number, source: estimate}
  default_years: {value: 15, kind: number, source: estimate}
  default_discount_rate: {value: 5 %, kind: fraction, source: estimate}

  # ---- Methods
  one_metre: {value: 1 m, kind: head, source: duty, why: "The unit that `weight` refers to."}
  hazen_williams_viscosity: {value: 2 cSt, kind: viscosity, source: estimate, why: "The formula was fitted to water. From here to twice as much, a smooth pipe's loss comes in as a floor."}
  rate_roughness: {value: 0.045 mm, kind: diameter, source: estimate, why: "Of the steel pipe that stands for one given only by its friction rate."}
  curve_end_slack: {value: 3 %, kind: fraction, source: estimate, why: "Digitized efficiency, power and NPSH curves end a hair from the head curve."}
  shutoff_flow_share: {value: 1 %, kind: fraction, source: estimate, why: "A curve that starts this near zero flow shows the shut-off head."}
  power_disagreement: {value: 5 %, kind: fraction, source: estimate, why: "Where head and efficiency ask this much more than the listed power, the larger is used."}
  nominal_size_tolerance: {value: 2 %, kind: fraction, source: estimate, why: "3 in is 75 mm, and 4 in is DN 100."}
  frequency_tolerance: {value: 1 Hz, kind: frequency, source: estimate}
  slip_viscosity_exponent: {value: 0.5, kind: number, source: estimate, why: "Slip grows more slowly than 1/viscosity."}
  dampener_diameters: {value: 10, kind: number, source: acceleration, why: "The length of pipe that still pulses behind a good dampener."}
  motor_slip: {value: 3 %, kind: fraction, source: estimate}
  greatest_slip: {value: 12 %, kind: fraction, source: estimate, why: "Of a small induction motor at full load."}

  # ---- What calls for what
  sewage_sphere: {value: 3 in, kind: diameter, source: ten-states}
  sewage_opening: {value: 4 in, kind: diameter, source: ten-states}
  control_turndown: {value: 1.1, kind: number, source: estimate, why: "A smaller range needs no control."}
  cycling_turndown: {value: 3, kind: number, source: estimate, why: "Past it, a pit is better emptied by starting and stopping."}
  many_pumps_flow: {value: 5000 gpm, kind: flow, source: ludwigson-vertical}
  many_pumps_peak_factor: {value: 4, kind: number, source: ludwigson-vertical}
  many_pumps_pressure_range: {value: 20 psi, kind: pressure, source: ludwigson-vertical}
  many_displacement_pumps_pressure_range: {value: 40 psi, kind: pressure, source: ludwigson-displacement}
  simplex_flow: {value: 10 m3/h, kind: flow, source: estimate, why: "A floor sump of this size can wait for a spare from the shelf."}
  viscous_from: {value: 200 cSt, kind: viscosity, source: estimate, why: "Makers advise considering displacement from 100 to 300 cP."}
  very_viscous_from: {value: 10000 cSt, kind: viscosity, source: estimate}
  oily_from: {value: 15 cSt, kind: viscosity, source: estimate}
  thin_below: {value: 0.5 cSt, kind: viscosity, source: estimate}
  slurry_from: {value: 5 %, kind: fraction, source: estimate}
  thick_sludge_from: {value: 3.5 %, kind: fraction, source: estimate}
  trace_solids: {value: 0.1 %, kind: fraction, source: estimate}
  tight_npsh: {value: 2.5 m, kind: head, source: estimate}
  hot_from: {value: 150 degC, kind: temperature, source: estimate}
  ordinary_temperature: {value: 60 degC, kind: temperature, source: estimate, why: "Any pump of its type stands this; above it, only the maker can say."}
  ordinary_cold: {value: -15 degC, kind: temperature, source: estimate, why: "Below it, iron and common seals turn brittle."}
  ordinary_suction_pressure: {value: 2 bar, kind: pressure, source: estimate, why: "Any casing holds its own shut-off head on top of this."}

  # ---- NPSH
  general_npsh_ratio: {value: 1.1, kind: number, source: hi-9.6.1}
  general_npsh_extra: {value: 0.6 m, kind: head, source: hi-9.6.1}
  least_npsh_required: {value: 0.3 m, kind: head, source: estimate, why: "No pump fills on less."}
  longest_can_extension: {value: 6 m, kind: head, source: estimate, why: "What a pit for a can is commonly dug to."}
  highest_suction_speed: {value: 213, kind: number, source: suction-speed, why: "11,000 in US units."}

  # ---- Operating region
  preferred_from: {value: 70 %, kind: fraction, source: hi-9.6.3}
  preferred_to: {value: 120 %, kind: fraction, source: hi-9.6.3}
  narrow_preferred_from: {value: 80 %, kind: fraction, source: hi-9.6.3}
  narrow_preferred_to: {value: 115 %, kind: fraction, source: hi-9.6.3}
  narrow_region_nq: {value: 87, kind: number, source: hi-9.6.3, why: "4500 in US units."}
  narrow_least_flow: {value: 50 %, kind: fraction, source: estimate}
  allowable_to: {value: 150 %, kind: fraction, source: estimate, why: "Where the maker's curve runs further, it is not taken as fit for continuous use."}
  least_share_of_curve: {value: 8 %, kind: fraction, source: estimate, why: "The least continuous flow is 15 % of the best-efficiency flow or more, and that lies past the middle of the curve."}
  usual_share_of_curve: {value: 35 %, kind: fraction, source: estimate}
  api_rated_from: {value: 80 %, kind: fraction, source: api-610}
  api_rated_to: {value: 110 %, kind: fraction, source: api-610}
  highest_temperature_rise: {value: 8.3 K, kind: temperature_rise, source: temperature-rise}

  # ---- Curve and impeller
  rise_to_shutoff: {value: 10 %, kind: fraction, source: api-610}
  droop_tolerance: {value: 1 %, kind: fraction, source: estimate, why: "Less is reading error."}
  head_reserve: {value: 5 %, kind: fraction, source: api-610}
  most_throttling: {value: 25 %, kind: fraction, source: estimate}
  valve_from: {value: 10 %, kind: fraction, source: estimate, why: "Spare head from which a valve is needed to hold the flow."}
  deepest_trim: {value: 75 %, kind: fraction, source: estimate}
  shutoff_allowance: {value: 25 %, kind: fraction, source: estimate, why: "Room to leave on a casing when the curve does not show shut-off."}
  fire_shutoff: {value: 140 %, kind: fraction, source: nfpa-20}
  fire_system_rating: {value: 175 psi, kind: pressure, source: nfpa-20-churn, why: "Of standard sprinkler system parts."}
  fire_overload_flow: {value: 150 %, kind: fraction, source: nfpa-20}
  fire_overload_head: {value: 65 %, kind: fraction, source: nfpa-20}
  correction_from: {value: 4 cSt, kind: viscosity, source: estimate, why: "Below it, the correction is within a curve's tolerance, and is not judged."}
  correction_fades_at: {value: 2 cSt, kind: viscosity, source: estimate, why: "The correction grows from nothing here to its whole at correction_from."}
  correction_highest_b: {value: 40, kind: number, source: hi-9.6.7}
  correction_highest_nq: {value: 60, kind: number, source: hi-9.6.7}
  correction_highest_viscosity: {value: 4000 cSt, kind: viscosity, source: hi-9.6.7}
  least_head_ratio: {value: 0.4, kind: number, source: estimate, why: "Cave's formula goes to zero and below for very coarse, dense slurries."}
  least_viscous_efficiency: {value: 0.6, kind: number, source: estimate}

  # ---- Speed and displacement
  usual_lowest_speed: {value: 50 %, kind: fraction, source: ludwigson-vertical}
  lowest_speed: {value: 25 %, kind: fraction, source: estimate, why: "Below it, motors overheat and bearings lose their film."}
  relief_margin: {value: 10 %, kind: fraction, source: relief-valves}
  pulsing_relief_margin: {value: 25 %, kind: fraction, source: relief-valves, why: "Given for a double-acting duplex; one or two single-acting cylinders pulse no less."}
  smooth_cylinders: {value: 3, kind: number, source: relief-valves, why: "From a triplex up, the plain relief margin serves."}
  viscous_speed_excess: {value: 1.5, kind: number, source: estimate, why: "How far past the advised speed the chambers still fill."}
  slowing_from: {value: 50 cSt, kind: viscosity, source: fb-handbook, why: "On a thinner liquid a rotary pump fills at any speed that its maker allows."}
  abrasive_speed: {value: 50 %, kind: fraction, source: estimate}
  oversized_speed: {value: 25 %, kind: fraction, source: estimate}
  least_volumetric_efficiency: {value: 70 %, kind: fraction, source: estimate}
  table_viscosity_excess: {value: 2, kind: number, source: estimate}
  disc_constant: {value: 0.1, kind: number, source: ludwigson-displacement}
  duplex_disc_constant: {value: 0.06, kind: number, source: ludwigson-displacement}
  water_factor: {value: 1.5, kind: number, source: ludwigson-displacement}
  hot_water_factor: {value: 1.4, kind: number, source: ludwigson-displacement}
  hydrocarbon_factor: {value: 2.0, kind: number, source: ludwigson-displacement}
  hot_oil_factor: {value: 2.5, kind: number, source: ludwigson-displacement}
  sludge_factor: {value: 1.2, kind: number, source: ludwigson-displacement}
  gassing_factor: {value: 1.0, kind: number, source: ludwigson-displacement}
  deaerated_from: {value: 90 degC, kind: temperature, source: estimate}
  nema_frequency: {value: 60 Hz, kind: frequency, source: nema-sizes}

  # ---- Station
  bell_velocity: {value: 1.7 m/s, kind: velocity, source: hi-9.8}
  bell_spacing: {value: 0.25, kind: number, source: hi-9.8, why: "Clear gap between bells, in bell diameters."}
  bell_to_wall: {value: 0.75, kind: number, source: hi-9.8}
  bell_to_floor_from: {value: 0.3, kind: number, source: hi-9.8}
  bell_to_floor_to: {value: 0.5, kind: number, source: hi-9.8}
  longest_holding: {value: 30 min, kind: time, source: wet-well}
  highest_suction_velocity: {value: 2.4 m/s, kind: velocity, source: estimate}
  highest_discharge_velocity: {value: 3.5 m/s, kind: velocity, source: estimate}
  force_main_slowest: {value: 2 ft/s, kind: velocity, source: sewer-codes}
  force_main_fastest: {value: 8 ft/s, kind: velocity, source: sewer-codes}
  deposit_margin: {value: 10 %, kind: fraction, source: estimate}
  deposit_doubt: {value: 10 %, kind: fraction, source: estimate, why: "How far the deposit velocity may be overstated. A line that runs slower still will block."}

  # ---- What-ifs
  near_miss: {value: 2.5, kind: number, source: estimate, why: "Remedies are sought where the failed margins, each counting 1 at most, add up to less."}
  greatest_level_change: {value: 10 m, kind: length, source: estimate}
  most_extra_pumps: {value: 2, kind: number, source: estimate}
  most_pipe_sizes: {value: 3, kind: number, source: estimate}
  aged_friction: {value: 50 %, kind: fraction, source: estimate, why: "More friction than when new; as a Hazen-Williams coefficient falling from 140 to 112."}
  head_tolerance: {value: 5 %, kind: fraction, source: estimate, why: "A usual acceptance band on a tested curve."}
  hotter_by: {value: 10 K, kind: temperature_rise, source: estimate}
  thicker_by: {value: 2, kind: number, source: estimate}

  # ---- Figures in a pump list that deserve a second look
  plausible_viscosity_ratio: {value: 10, kind: number, source: estimate, why: "Against the library's figure for the named liquid."}
  plausible_density_ratio: {value: 1.3, kind: number, source: estimate}
  plausible_aqueous_viscosity: {value: 200 cP, kind: dynamic_viscosity, source: estimate, why: "For a liquid that is named as a water or a solution."}
  plausible_lightest: {value: 350 kg/m3, kind: density, source: estimate}
  plausible_heaviest: {value: 2500 kg/m3, kind: density, source: estimate}
  plausible_thinnest: {value: 0.02 cP, kind: dynamic_viscosity, source: estimate}

tables:
  least_flow_share:
    takes: flow
    gives: fraction
    points: {5 m3/h: 15 %, 50 m3/h: 25 %, 100 m3/h: 30 %, 1000 m3/h: 40 %}
    source: estimate
    why: "Minimum continuous flow as a share of the best-efficiency flow, where the maker gives none."
  viscous_speed:
    takes: viscosity
    gives: fraction
    between: round_up
    points: {50 cSt: 100 %, 500 cSt: 80 %, 5000 cSt: 60 %, 50000 cSt: 40 %, unlimited: 25 %}
    source: fb-handbook
    why: "A share of full speed, for a pump that lists no speed. Given for internal gear pumps, and taken for all rotary pumps."
  filling_ratio:
    takes: viscosity
    gives: number
    points: {20 cSt: 4, 100 cSt: 3, 200 cSt: 2, 500 cSt: 1.35, 1000 cSt: 1, 2000 cSt: 0.75, 5000 cSt: 0.5, 10000 cSt: 0.38, 20000 cSt: 0.28, 50000 cSt: 0.19, 100000 cSt: 0.14, 300000 cSt: 0.085, 1000000 cSt: 0.05}
    source: estimate
    why: "The speed at which a rotary pump still fills, over its type's speed on 1000 cSt. For a gear pump that is 600 rpm on 5000 cSt."
  single_acting_constant:
    takes: number
    gives: number
    between: step
    points: {1: 0.4, 2: 0.2, 3: 0.066, 4: 0.082, 5: 0.04, 6: 0.055, 7: 0.028, 8: 0.041, 9: 0.022, 10: 0.033}
    source: crank-motion
    why: "C of the acceleration head, by cylinders on one crankshaft. An even number pulses more than the odd one below it."
  double_acting_constant:
    takes: number
    gives: number
    between: step
    points: {1: 0.3, 2: 0.115, 3: 0.066, 4: 0.115, 5: 0.04, 6: 0.066, 7: 0.028, 8: 0.115}
    source: crank-motion
    why: "An even number of double-acting cylinders may be cranked in pairs, and so earns no more than half as many."
  motor_margin:
    takes: power
    gives: number
    points: {0.1 kW: 2, 1 kW: 1.5, 5 kW: 1.2, 50 kW: 1.15, 55 kW: 1.1}
    source: pumps-selection
    why: "Its table of power margins, drawn as straight lines between the ends of the bands."
  api_motor_margin:
    takes: power
    gives: number
    between: round_up
    points: {25 hp: 1.25, 75 hp: 1.15, unlimited: 1.1}
    source: api-610-motors
    why: "Motor rating over the pump's rated power, by the motor's rating."
  starts_allowed:
    takes: power
    gives: number
    between: round_up
    points: {12 kW: 15, 100 kW: 10, unlimited: 5}
    source: ksb-starts
  iec_size:
    takes: power
    gives: power
    between: round_up
    points: [0.12 kW, 0.18 kW, 0.25 kW, 0.37 kW, 0.55 kW, 0.75 kW, 1.1 kW, 1.5 kW, 2.2 kW, 3 kW, 4 kW, 5.5 kW, 7.5 kW, 11 kW, 15 kW, 18.5 kW, 22 kW, 30 kW, 37 kW, 45 kW, 55 kW, 75 kW, 90 kW, 110 kW, 132 kW, 160 kW, 200 kW, 250 kW, 280 kW, 315 kW, 355 kW, 400 kW, 450 kW, 500 kW, 560 kW, 630 kW, 710 kW, 800 kW, 900 kW, 1000 kW]
    source: iec-sizes
  nema_size:
    takes: power
    gives: power
    between: round_up
    points: [1/4 hp, 1/3 hp, 1/2 hp, 3/4 hp, 1 hp, 1.5 hp, 2 hp, 3 hp, 5 hp, 7.5 hp, 10 hp, 15 hp, 20 hp, 25 hp, 30 hp, 40 hp, 50 hp, 60 hp, 75 hp, 100 hp, 125 hp, 150 hp, 200 hp, 250 hp, 300 hp, 350 hp, 400 hp, 450 hp, 500 hp]
    source: nema-sizes
