# Whether a rotodynamic pump's curve can be corrected for a thick liquid.
format: 1
criteria:
  - id: viscosity.correction
    title: Too viscous for its size
    topic: viscosity
    when: on_curves and viscosity > correction_from
    require: pump.viscosity_parameter < correction_highest_b
    message: The viscosity parameter B is {value}; the correction holds below {limit}.
    why: Beyond it the pump keeps under a tenth of its efficiency.
    source: hi-9.6.7
    examples: [{given: {pump.layout: rotodynamic_curves, viscosity: 2000 cSt, pump.viscosity_parameter: 55}, expect: fail}]
  - id: viscosity.correction_basis
    title: Viscosity correction uncertain
    topic: viscosity
    when: on_curves and viscosity > correction_from and not (known(pump.best_flow) and known(pump.speed))
    require: unknown
    unknown: Its speed or best-efficiency point is not given, so the viscosity correction is estimated from the duty.
    why: The method rests on both.
    source: hi-9.6.7
    examples: [{given: {pump.layout: rotodynamic_curves, viscosity: 100 cSt}, expect: unknown}]
  - id: viscosity.correction_shape
    topic: viscosity
    level: usual
    when: on_curves and viscosity > correction_from and known(pump.specific_speed) and pump.viscosity_parameter > 1
    require: pump.specific_speed <= correction_highest_nq
    message: Its specific speed is {value}; the viscosity correction was made for radial impellers, up to {limit}.
    why: Outside its tests the method is a guess.
    source: hi-9.6.7
    examples: [{given: {pump.layout: rotodynamic_curves, viscosity: 100 cSt, pump.viscosity_parameter: 4, pump.specific_speed: 90}, expect: caution}]
  - id: viscosity.correction_range
    topic: viscosity
    level: usual
    when: on_curves and viscosity > correction_highest_viscosity
    require: viscosity <= correction_highest_viscosity
    message: The viscosity is {value}; the correction was tested up to {limit}.
    why: Outside its tests the method is a guess.
    source: hi-9.6.7
    examples: [{given: {pump.layout: rotodynamic_curves, viscosity: 5000 cSt}, expect: caution}]
  - id: viscosity.not_newtonian
    topic: viscosity
    level: usual
    when: on_curves and thick_sludge
    require: not thick_sludge
    message: Thick sludge is not Newtonian, so the viscosity correction is only a rough guide.
    why: Its viscosity depends on how fast it is sheared.
    source: hi-9.6.7
    examples: [{given: {pump.layout: rotodynamic_curves, thick_sludge: true}, expect: caution}]
  - id: viscosity.efficiency
    topic: viscosity
    level: should
    when: on_curves and viscosity > correction_from
    require: pump.efficiency_factor >= least_viscous_efficiency
    message: Viscosity leaves it {value} of its efficiency on water; below {limit}, a displacement pump is usually better.
    why: The lost power is paid for every hour.
    source: estimate
    examples: [{given: {pump.layout: rotodynamic_curves, viscosity: 500 cSt, pump.efficiency_factor: 0.4}, expect: caution}]
