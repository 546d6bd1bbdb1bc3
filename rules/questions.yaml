# Missing facts that could change the answer. They close every result.
format: 1
questions:
  - id: ask.liquid
    when: liquid.assumed
    ask: What are the liquid's density and viscosity when it is pumped? (liquid.density, liquid.viscosity)
    examples: [{given: {liquid.assumed: true}, expect: fires}]
  - id: ask.vapor_pressure
    when: liquid.vapor_assumed
    ask: What are the liquid's temperature and vapour pressure? (liquid.temperature, liquid.vapor_pressure)
    examples: [{given: {liquid.vapor_assumed: true}, expect: fires}]
  - id: ask.npsh
    when: not known(npsh_available)
    ask: How far is the lowest liquid level above or below the pump, and through what pipe? (suction.level and suction.pipes, or suction.npsh_available)
    examples: [{given: {}, expect: fires}, {given: {npsh_available: 5 m}, expect: silent}]
  - id: ask.source
    when: not known(source)
    ask: Does the liquid come from a tank, pipe, sump, wet well, well or channel? (suction.source)
    examples: [{given: {source: tank}, expect: silent}]
  - id: ask.solids_size
    when: dirty and not known(sphere_to_pass)
    ask: How large are the largest solids? (liquid.solids.size)
    examples: [{given: {dirty: true}, expect: fires}]
  - id: ask.solids_share
    when: (settling_slurry or liquid.sludge) and solids == 0
    ask: What share of the liquid is solids, by mass? (liquid.solids.concentration)
    examples: [{given: {settling_slurry: true}, expect: fires}]
  - id: ask.minimum_flow
    when: not known(minimum_flow) and control != 'fixed' and not (fire_duty or first(service == 'jockey', false))
    ask: Must the pump hold a flow below the peak, and how low? (flow.minimum)
    examples: [{given: {control: fixed}, expect: silent}]
  - id: ask.static_head
    when: not (curve_known or metering or fire_duty)
    ask: How much of the head is static? It decides where the pump runs off its rated point. (static_head)
    examples: [{given: {curve_known: true}, expect: silent}]
  - id: ask.set_point
    when: lacks_set_point
    ask: What differential set point does the speed control hold? It keeps the head up at low flow, and so decides speed and energy. (discharge.set_point)
    examples:
      - {given: {closed_loop: true, variable_speed: true}, expect: fires}
      - {given: {closed_loop: true, variable_speed: true, set_point: 6 m}, expect: silent}
  - id: ask.frequency
    when: not known(frequency) and power == 'electric'
    ask: Is the mains 50 Hz or 60 Hz? (site.frequency)
    examples: [{given: {}, expect: fires}]
