# What the liquid's own uncertainty costs a pump, what to ask, and what a liquid brings with it.
format: 1
sources:
  melinder: {citation: "Melinder's fits for secondary coolants, as computed by the SecondaryCoolantProps package", founded: secondary}
  paper-stock: {citation: "The TAPPI correlation for kraft pulp, as reported by the Hydraulic Institute in Pumps & Systems", founded: secondary, address: "https://www.pumpsandsystems.com/what-standard-method-calculate-frictional-head-loss-paper-stock"}

parameters:
  reference_shear_rate: {value: 50, kind: number, source: estimate, why: "In 1/s. A liquid that is not Newtonian is described by its apparent viscosity at this rate."}
  least_yield_stress: {value: 0.5 Pa, kind: stress, source: estimate, why: "A typical yield stress below it is left out, and one of twice as much counts in full."}
  least_stock_consistency: {value: 1 %, kind: fraction, source: estimate, why: "Thinner stock flows as water does."}
  full_stock_consistency: {value: 2 %, kind: fraction, source: estimate, why: "Where the correlation for stock starts, and counts in full."}
  neat_strength: {value: 99 %, kind: fraction, source: estimate, why: "From here up, a liquid counts as pure."}
  negligible_vapor_pressure: {value: 2.5 kPa, kind: pressure, source: estimate, why: "A typical figure this low cannot move NPSH by much, so it counts as known."}
  lighter_than_water_ratio: {value: 1.15, kind: number, source: estimate, why: "A liquid that is named as watery, but lighter by this ratio, is something else."}
  lowest_mild_ph: {value: 5.5, kind: number, source: estimate, why: "A liquid whose name gives a lower pH is corrosive."}
  highest_mild_ph: {value: 11, kind: number, source: estimate}
  flammable_flash_point: {value: 60 degC, kind: temperature, source: estimate, why: "A pure compound that flashes at or below it is flammable."}
  harmful_exposure_limit: {value: 0.005 %, kind: fraction, source: estimate, why: "50 ppm. A pure compound whose limit in air is this or less is hazardous."}
  lubricating_boiling_point: {value: 200 degC, kind: temperature, source: estimate, why: "A pure compound that boils lower does not lubricate."}
  cryogenic_boiling_point: {value: -100 degC, kind: temperature, source: estimate}
  setting_temperature: {value: 15 degC, kind: temperature, source: estimate, why: "A pure compound that melts above it sets in a cold pump."}
  charted_temperature: {value: 50 degC, kind: temperature, source: estimate, why: "Above it, the lists of materials no longer vouch for any with a corrosive liquid, except PTFE and ceramics."}

criteria:
  - id: liquid.hazards
    title: Hazards of the liquid not known
    topic: data
    when: liquid.unidentified
    require: unknown
    unknown: "The hazards of '{liquid.name}' are not known; state each as true or false in the duty: {liquid.open_hazards}."
    why: Seals, materials and the motor's enclosure all rest on them.
    source: duty
    examples: [{given: {liquid.unidentified: true}, expect: unknown}]
  - id: liquid.piece_size
    title: Size of the solids not known
    judges: [pumps]
    topic: solids
    when: liquid.lumpy and not known(sphere_to_pass)
    require: unknown
    unknown: "By its name, '{liquid.name}' carries pieces; give the size of the largest, which the pump must pass."
    why: A pump for clean water blocks on the first piece that is wider than its impeller's passages.
    source: duty
    examples: [{given: {liquid.lumpy: true}, expect: unknown}, {given: {liquid.lumpy: true, sphere_to_pass: 20 mm}, expect: silent}]
  - id: liquid.flow_law
    title: Flow law not known
    topic: viscosity
    when: liquid.law_assumed
    require: unknown
    unknown: "'{liquid.name}' is not Newtonian, and typical figures stand in for its flow law; give its yield stress, or its consistency and flow index."
    why: One viscosity does not settle the head of such a liquid, nor how a pump takes it.
    source: estimate
    examples: [{given: {liquid.law_assumed: true}, expect: unknown}]
  - id: liquid.stock_grade
    title: Behaviour on this stock not known
    topic: solids
    when: liquid.stock and liquid.non_newtonian
    require: unknown
    unknown: The stock is taken as kraft pulp of {solids}, free of air; have the maker confirm its friction, and the pump's head on it.
    why: Fibre, freeness and air change both, and a curve for water shows neither.
    source: estimate
    examples: [{given: {liquid.stock: true, liquid.non_newtonian: true, solids: 3.5 %}, expect: unknown}]
  - id: liquid.special_build
    title: Build for the liquid not confirmed
    topic: service
    # The seal for a toxic or flammable gas, and a seal that falls short, have checks of their own.
    when: >
      liquid.solidifies or liquid.cryogenic
      or liquid.liquefied and has_shaft_seal and not (liquid.hazardous or liquid.flammable or seal_falls_short)
    require: >
      unknown or not liquid.cryogenic and (shows_second_barrier if liquid.liquefied
      else mentions(pump.built_to, ['jacket', 'jacketed']) or mentions(pump.materials, ['jacketed']))
    met: The catalog shows a build for {liquid.name}.
    unknown: A stock pump is not built for {liquid.name}; confirm this one's build with the maker.
    why: A melt needs a jacket, and a liquefied gas a seal that runs in a boiling liquid.
    source: estimate
    examples: [{given: {liquid.solidifies: true}, expect: unknown}]

questions:
  - id: ask.hazards
    when: liquid.unidentified
    ask: Is the liquid toxic, flammable or corrosive? (liquid.hazardous, liquid.flammable and liquid.corrosive, each true or false)
    examples: [{given: {liquid.unidentified: true}, expect: fires}]
  - id: ask.flow_law
    when: liquid.law_assumed
    ask: What are the liquid's yield stress and plastic viscosity, or its consistency and flow index? (liquid.yield_stress with liquid.viscosity, or liquid.consistency with liquid.flow_index; a yield stress of 0 Pa says that it is Newtonian)
    examples: [{given: {liquid.law_assumed: true}, expect: fires}]
  - id: ask.strength
    when: liquid.strength_assumed
    ask: How strong is the solution? (liquid.strength)
    examples: [{given: {liquid.strength_assumed: true}, expect: fires}]
  - id: ask.solids_assumed
    when: liquid.solids_assumed
    ask: What share of the liquid is solids, by mass? (liquid.solids.concentration)
    examples: [{given: {liquid.solids_assumed: true}, expect: fires}]

ancillaries:
  - id: ancillary.jacket
    when: liquid.solidifies
    item: heating jacket and traced pipes
    why: The liquid sets in a cold pump, which then cannot start.
    source: estimate
    examples: [{given: {liquid.solidifies: true}, expect: fires}]
  - id: ancillary.seal_flush
    when: (liquid.crystallizing or liquid.sticky or liquid.stock or settling_slurry) and type.sealless != 'always' and type.mounting == 'dry'
    item: seal flush or quench
    why: Crystals, fibres, grit or a cured film would open the seal's faces.
    source: estimate
    examples: [{given: {type.id: end_suction, liquid.crystallizing: true}, expect: fires}, {given: {type.id: peristaltic_hose, liquid.sticky: true}, expect: silent}]
  - id: ancillary.flush_out
    when: settling_slurry or (liquid.sticky and not liquid.solidifies)
    item: flushing connections
    why: What stays in a stopped pump settles or hardens.
    source: estimate
    examples: [{given: {liquid.sticky: true}, expect: fires}]
  - id: ancillary.vapor_return
    when: liquid.liquefied
    item: vent to the vessel, and thermal relief valves
    why: Vapour gathers in the casing, and liquid shut in between valves bursts the pipe as it warms.
    source: estimate
    examples: [{given: {liquid.liquefied: true}, expect: fires}]
  - id: ancillary.cool_down
    when: liquid.cryogenic
    item: cool-down line and insulation
    why: A warm pump boils the liquid and cannot prime.
    source: estimate
    examples: [{given: {liquid.cryogenic: true}, expect: fires}]
  - id: ancillary.hazardous_area
    when: liquid.flammable and power == 'electric'
    item: motor certified for the hazardous area
    why: A leak must find no spark.
    source: estimate
    examples: [{given: {liquid.flammable: true}, expect: fires}]
  - id: ancillary.bund
    when: liquid.hazardous and liquid.corrosive
    item: bund and splash guards
    why: A leak burns skin and eats the floor.
    source: estimate
    examples: [{given: {liquid.hazardous: true, liquid.corrosive: true}, expect: fires}]
  - id: ancillary.oxidizer_cleaning
    when: liquid.oxidizer
    item: degreased wetted parts
    why: Oil or grease can ignite in an oxidizer, or decompose it.
    source: estimate
    examples: [{given: {liquid.oxidizer: true}, expect: fires}]
