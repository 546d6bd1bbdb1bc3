# A pump's materials, against the liquid and against what the enquiry asks. A build that falls short
# is a caution, since another may be had. An unstated one is open only where a standard build
# would not do.
format: 1
formulas:
  orderable: {kind: flag, label: a pump that can be ordered, equals: "pump.usable and not pump.generic"}
  selective_liquid: {kind: flag, label: the liquid does not suit every material, equals: "liquid.corrosive or liquid.attacks"}
  # The other types work through an elastomer or a diaphragm, and are often of plastic.
  standard_build_serves:
    kind: flag
    label: a standard build serves, and its materials are not stated
    equals: >
      pump.standard_would_suit and not (needs_special_build or liquid.unidentified)
      and type.sealless != 'always' and type.id not in ['progressing_cavity', 'flexible_impeller']
  steel_casing: {kind: flag, label: a steel casing, equals: "pump.casing in ['carbon_steel', 'chrome_steel', 'stainless_steel', 'duplex', 'special_alloy']"}
  # An API pump is of steel, and its maker's rating answers for the pressure.
  casing_to_be_shown:
    kind: flag
    label: the casing's material must be stated
    equals: >
      needs_cold_casing or (needs_special_casing and not first(shows_api_build and not known(pump.materials), false)
      and (api_process or readily_ignites or hot_service or not known(pump.max_pressure)))
  materials_unshown:
    kind: flag
    label: the catalog does not show a material that the duty needs
    equals: >
      casing_to_be_shown and not known(pump.casing)
      or needs_clean_metals and not hygienic and not known(pump.base_metal)
      or needs_wear_parts and not known(pump.hard_wearing) and not first(type.built_for.slurry >= wear_rating, false)

criteria:
  - id: materials.attacked
    title: The liquid attacks its materials
    topic: materials
    when: selective_liquid and not pump.generic and not first(standard_build_serves, false)
    require: not pump.attacked
    message: Of its wetted materials ({pump.materials}), {liquid.name} attacks {pump.attacked_materials}.
    met: None of its wetted materials ({pump.materials}) is known to be attacked by {liquid.name}.
    unknown: The compatibility of its materials with {liquid.name} is not known ({pump.materials_gap}); have the maker confirm that they meet the enquiry.
    why: The chart can exclude a material, but never approve one.
    source: compatibility
    examples: [{given: {liquid.attacks: true, pump.attacked: true}, expect: fail}, {given: {liquid.corrosive: true}, expect: unknown}]
  - id: materials.doubtful
    title: A material is doubtful with the liquid
    topic: materials
    level: usual
    when: pump.doubtful and not pump.generic
    require: not pump.doubtful
    message: One of its wetted materials ({pump.materials}) is doubtful with {liquid.name}; ask the maker.
    why: Strength and temperature decide it.
    source: compatibility
    examples: [{given: {pump.doubtful: true}, expect: caution}]
  - id: materials.seal
    title: The liquid attacks its seal
    topic: materials
    level: usual
    when: pump.seal_attacked
    require: not pump.seal_attacked
    message: Its seal ({pump.seal}) has a face or an elastomer that {liquid.name} attacks; have the maker offer another.
    why: A seal is wetted too.
    source: compatibility
    examples: [{given: {pump.seal_attacked: true}, expect: caution}]
  - id: materials.unstated
    title: Materials for this duty not shown
    topic: materials
    # Where their compatibility is open already, that one question covers them.
    when: orderable and materials_unshown and not (selective_liquid and not known(pump.attacked))
    require: unknown
    unknown: "The duty needs more than a standard build, and its materials do not show that ({pump.materials_gap}). Have the maker confirm the build. {pump.to_order}"
    why: A standard pump is of cast iron.
    source: estimate
    examples:
      - {given: {type.id: end_suction, temperature: 150 degC}, expect: unknown}
      - {given: {type.id: end_suction, temperature: 20 degC}, expect: silent}
  - id: materials.to_order
    title: A typical size needs another build
    topic: materials
    when: >
      pump.generic and (needs_special_build or pump.doubtful or selective_liquid and first(pump.attacked, true)
      or needs_wear_parts and not first(pump.hard_wearing, false))
    require: unknown
    unknown: "A typical size has a standard build ({pump.materials}). For {liquid.name} on this duty, order it as follows. {pump.to_order}"
    why: A typical size shows the hydraulics; makers build it in many materials.
    source: generic
    examples:
      - {given: {type.id: end_suction, pump.generic: true, liquid.corrosive: true}, expect: unknown}
      - {given: {type.id: end_suction, pump.generic: true, temperature: 20 degC, liquid.attacks: true, pump.attacked: false}, expect: silent}

  - id: materials.steel_casing
    title: Its casing is not of steel
    topic: materials
    level: usual
    enquiry: enquiry.materials_steel
    when: orderable and known(pump.casing)
    require: steel_casing
    message: "Its casing is of {pump.casing}. The enquiry asks: {asks}"
    met: Its casing is of {pump.casing}, and the enquiry asks for steel.
    source: estimate
    examples:
      - {given: {type.id: end_suction, api_process: true, pump.casing: ductile_iron}, expect: caution}
      - {given: {type.id: end_suction, api_process: true, pump.casing: duplex}, expect: pass}
  - id: materials.tough_casing
    title: Its casing is brittle
    topic: materials
    level: usual
    enquiry: enquiry.materials_tough
    when: orderable and known(pump.casing)
    require: pump.casing not in ['grey_iron', 'white_iron', 'plastic']
    message: "Its casing is of {pump.casing}. The enquiry asks: {asks}"
    met: Its casing is of {pump.casing}, which is not brittle.
    source: estimate
    examples:
      - {given: {type.id: end_suction, temperature: 150 degC, pump.casing: grey_iron}, expect: caution}
      - {given: {type.id: end_suction, temperature: 150 degC, pump.casing: ductile_iron}, expect: pass}
  - id: materials.cold_casing
    title: Its casing is brittle in this cold
    topic: materials
    level: usual
    enquiry: enquiry.materials_cold
    when: orderable and known(pump.casing)
    require: temperature >= first(pump.casing_coldest, enquiry_brittle_below)
    message: "The liquid is at {value}, and its casing of {pump.casing} stays tough down to {limit}. The enquiry asks: {asks}"
    met: The liquid is at {value}, and its casing of {pump.casing} stays tough down to {limit}.
    source: estimate
    examples: [{given: {temperature: -45 degC, pump.casing: carbon_steel, pump.casing_coldest: -29 degC}, expect: caution}]
  - id: materials.wear_parts
    title: Not of a material for slurry
    topic: materials
    level: usual
    enquiry: enquiry.materials_abrasive
    when: orderable and known(pump.hard_wearing)
    require: pump.hard_wearing
    message: "Its materials ({pump.materials}) wear quickly in a slurry. The enquiry asks: {asks}"
    met: Its materials ({pump.materials}) are used against abrasive solids.
    source: estimate
    examples: [{given: {type.id: slurry, abrasive: true, settling_slurry: true, pump.hard_wearing: false}, expect: caution}]
  - id: materials.hygienic
    title: Has a metal that taints a food
    topic: materials
    level: usual
    enquiry: enquiry.materials_hygienic
    when: orderable and known(pump.base_metal)
    require: not pump.base_metal
    message: "Its wetted materials ({pump.materials}) include a metal that taints a food. The enquiry asks: {asks}"
    met: Its wetted materials ({pump.materials}) include no iron, plain steel, copper or aluminium.
    source: estimate
    examples: [{given: {hygienic: true, pump.base_metal: true}, expect: caution}]
