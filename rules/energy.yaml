# Losses of motors and drives, and named load profiles. A house rule that sets
# default_motor_efficiency or drive_efficiency puts that one figure in the place of these.
format: 1

parameters:
  two_poles_from: {value: 2000 rpm, kind: speed, source: estimate, why: "A faster pump has a two-pole motor; any other is taken to have four."}
  small_motor: {value: 0.75 kW, kind: power, source: ie3-motors, why: "Where the tables of efficiency begin."}
  motor_loss_constant: {value: 0.641, kind: number, source: part-load-losses}
  motor_loss_linear: {value: -0.4301, kind: number, source: part-load-losses}
  motor_loss_square: {value: 1.2399, kind: number, source: part-load-losses}
  motor_loss_cube: {value: -0.4508, kind: number, source: part-load-losses}

variables:
  pump.fixed_speed_energy: {kind: energy, label: electricity a year at fixed speed}

formulas:
  installed_motor: {kind: power, label: motor, equals: "first(pump.motor_power, motor_size, motor_needed)"}
  two_poles: {kind: flag, label: has a two-pole motor, equals: "first(pump.speed > two_poles_from, false)"}
  full_load_efficiency:
    kind: fraction
    label: motor efficiency at full load
    equals: >
      small_motor_efficiency(installed_motor) if installed_motor < small_motor * (1 - nominal_size_tolerance)
      else (nema_two_poles(installed_motor) if two_poles else nema_four_poles(installed_motor)) if nema_motor
      else ie3_two_poles(installed_motor) if two_poles else ie3_four_poles(installed_motor)
  drive_loss_constant: {kind: number, label: constant term of the loss in motor and drive, equals: "drive_constant_by_size(installed_motor)"}
  drive_loss_linear: {kind: number, label: linear term of the loss in motor and drive, equals: "drive_linear_by_size(installed_motor)"}
  drive_loss_square: {kind: number, label: square term of the loss in motor and drive, equals: "drive_square_by_size(installed_motor)"}

tables:
  small_motor_efficiency:
    takes: power
    gives: fraction
    points: {0.12 kW: 61 %, 0.25 kW: 70 %, 0.37 kW: 74 %, 0.75 kW: 80 %}
    source: estimate
  ie3_two_poles:
    takes: power
    gives: fraction
    points: {0.75 kW: 80.7 %, 1.5 kW: 84.2 %, 3 kW: 87.1 %, 7.5 kW: 90.1 %, 15 kW: 91.9 %, 30 kW: 93.3 %, 55 kW: 94.3 %, 110 kW: 95.2 %, 200 kW: 95.8 %}
    source: ie3-motors
  ie3_four_poles:
    takes: power
    gives: fraction
    points: {0.75 kW: 82.5 %, 1.5 kW: 85.3 %, 3 kW: 87.7 %, 7.5 kW: 90.4 %, 15 kW: 92.1 %, 30 kW: 93.6 %, 55 kW: 94.6 %, 110 kW: 95.4 %, 200 kW: 96 %}
    source: ie3-motors
  nema_two_poles:
    takes: power
    gives: fraction
    points: {1 hp: 77 %, 2 hp: 85.5 %, 5 hp: 88.5 %, 10 hp: 90.2 %, 20 hp: 91 %, 50 hp: 93 %, 100 hp: 94.1 %, 200 hp: 95.4 %}
    source: nema-premium
  nema_four_poles:
    takes: power
    gives: fraction
    points: {1 hp: 85.5 %, 2 hp: 86.5 %, 5 hp: 89.5 %, 10 hp: 91.7 %, 20 hp: 93 %, 50 hp: 94.5 %, 100 hp: 95.4 %, 200 hp: 96.2 %}
    source: nema-premium
  drive_constant_by_size:
    takes: power
    gives: number
    between: round_up
    points: {5 hp: 0.5303, 20 hp: 0.1052, 50 hp: 0.1847, unlimited: 0.2625}
    source: part-load-losses
  drive_linear_by_size:
    takes: power
    gives: number
    between: round_up
    points: {5 hp: 1.4965, 20 hp: 2.9551, 50 hp: 3.0777, unlimited: 2.8846}
    source: part-load-losses
  drive_square_by_size:
    takes: power
    gives: number
    between: round_up
    points: {5 hp: -0.4658, 20 hp: -1.3198, 50 hp: -1.5122, unlimited: -0.8914}
    source: part-load-losses

  # A duty names one of these without its `profile_`. Each maps a share of the peak flow to a share of the hours.
  profile_heating:
    takes: fraction
    gives: fraction
    points: {25 %: 44 %, 50 %: 35 %, 75 %: 15 %, 100 %: 6 %}
    source: circulator-profile
    why: "The profile by which circulators are rated, known as the Blue Angel's."
  profile_cooling:
    takes: fraction
    gives: fraction
    points: {25 %: 12 %, 50 %: 45 %, 75 %: 42 %, 100 %: 1 %}
    source: estimate
    why: "The weights of a chiller's part-load rating in AHRI 550/590, from memory."
  profile_even:
    takes: fraction
    gives: fraction
    points: {25 %: 25 %, 50 %: 25 %, 75 %: 25 %, 100 %: 25 %}
    source: part-load-losses
    why: "The variable load of the US pump energy index."
