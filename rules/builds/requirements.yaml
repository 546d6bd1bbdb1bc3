# When a duty needs more than a standard build: cast iron, with a single mechanical seal. The lines
# of enquiry.yaml ask for it under these names, and the checks of the offer follow those lines.
format: 1
variables:
  pump.casing:
    kind: text
    label: the casing's material
    choices: [plastic, white_iron, grey_iron, aluminium, bronze, ductile_iron, carbon_steel, chrome_steel, stainless_steel, duplex, special_alloy]
  pump.casing_coldest: {kind: temperature, label: the lowest temperature for the casing's material}
  pump.base_metal: {kind: flag, label: "has wetted iron, plain steel, copper or aluminium"}
  pump.hard_wearing: {kind: flag, label: its impeller is of a material for abrasive solids}
  pump.materials_gap: {kind: text, label: what is not known of its materials}
  pump.attacked_materials: {kind: text, label: its materials that the liquid attacks}
  pump.standard_would_suit: {kind: flag, label: "its main materials are not stated, and the liquid suits the standard ones", default: false}
  pump.seal_arrangement: {kind: text, label: the seal arrangement, choices: [packing, lip seal, single, dual, sealless]}
  pump.seal_cooled: {kind: flag, label: its seal has a cooled flush}
  pump.seal_attacked: {kind: flag, label: the liquid attacks a material of its seal, default: false}
  pump.flange_class: {kind: number, label: the ASME class of its flanges}
  pump.flange_pn: {kind: pressure, label: the PN of its flanges}
  pump.to_order: {kind: text, label: the construction that the enquiry asks}
  liquid.suitable: {kind: text, label: "materials that suit the liquid, where a standard build's do not"}

parameters:
  volatile_vapor_pressure: {value: 3 kPa, kind: pressure, source: estimate, why: "A spill of a flammable liquid that is more volatile can ignite as it is; diesel and kerosene are less so."}
  coldest_ordinary_seal: {value: -40 degC, kind: temperature, source: estimate, why: "Down to it, a seal needs only the right elastomer."}

facts:
  second_barrier: {kind: flag, merge: any, label: a leak needs a second barrier}

inference:
  - id: liquid.second_barrier
    when: liquid.hazardous or liquefied_gas or liquid.flammable and (vapor_pressure > atmosphere or temperature > enquiry_iron_up_to)
    then: {second_barrier: true}
    why: A toxic liquid, a liquefied gas, and a flammable liquid that flashes or is hot must not get out when a seal fails.
    source: estimate
    examples:
      - {given: {liquid.hazardous: true}, expect: fires}
      - {given: {liquid.flammable: true, vapor_pressure: 3 bar, temperature: 60 degC}, expect: fires}
      - {given: {liquid.flammable: true, vapor_pressure: 5 kPa, temperature: 200 degC}, expect: fires}
      - {given: {liquid.flammable: true, vapor_pressure: 0.1 kPa, temperature: 20 degC}, expect: silent}
      - {given: {vapor_pressure: 5 bar, temperature: 150 degC}, expect: silent}

formulas:
  hot_service: {kind: flag, label: too hot for a standard build, equals: "temperature > enquiry_iron_up_to"}
  readily_ignites: {kind: flag, label: a leak ignites readily, equals: "liquid.flammable and (second_barrier or vapor_pressure > volatile_vapor_pressure)"}
  needs_steel_casing:
    kind: flag
    label: needs a steel casing
    equals: not liquid.corrosive and (api_process or rotodynamic and liquid.flammable and (liquefied_gas or vapor_pressure > atmosphere))
  needs_tough_casing:
    kind: flag
    label: needs a casing that is not brittle
    equals: not needs_steel_casing and (api_process or readily_ignites or hot_service or high_pressure_casing)
  high_pressure_casing: {kind: flag, label: too much pressure for grey iron, equals: "rotodynamic and first(discharge_pressure > enquiry_iron_pressure, false)"}
  needs_cold_casing: {kind: flag, label: needs a casing for the cold, equals: "temperature < enquiry_brittle_below"}
  needs_special_casing: {kind: flag, label: needs more than an iron casing, equals: "needs_steel_casing or needs_tough_casing or needs_cold_casing"}
  needs_wear_parts:
    kind: flag
    label: needs wear parts for a slurry
    equals: rotodynamic and abrasive and settling_slurry and not (raw_sewage or liquid.sludge or runoff or liquid.corrosive or liquid.food)
  needs_clean_metals:
    kind: flag
    label: needs metals that do not taint a food
    # Oils, syrups and molasses are usually pumped in iron.
    equals: hygienic or liquid.food and not (viscous or liquid.lubricating or liquid.sticky or liquid.slurry or liquid.sludge)
  needs_dual_seals: {kind: flag, label: needs dual seals or none, equals: "second_barrier and enquiry_has_seal and not needs.sealless"}
  needs_special_build:
    kind: flag
    label: needs more than a standard build
    equals: needs_special_casing or needs_clean_metals or second_barrier or liquid.corrosive

  design_temperature:
    kind: temperature
    label: design temperature
    equals: temperature + (enquiry_warm_margin if temperature > enquiry_warm_from else enquiry_ambient_margin)
  lowest_design_temperature:
    kind: temperature
    label: lowest design temperature
    equals: min(temperature - enquiry_ambient_margin, temperature * flashed_temperature(vapor_pressure / atmosphere) if liquefied_gas else temperature)
  highest_differential:
    kind: pressure
    label: highest differential pressure
    equals: first(pump.highest_head * weight / one_metre, differential_pressure * (1 + enquiry_shutoff_rise)) * (duty_pumps if in_series else 1)
  design_pressure:
    kind: pressure
    label: design pressure
    equals: >
      max(enquiry_least_pressure, enquiry_highest_pressure
      + (api_pressure_margin * highest_differential if api_process else enquiry_pressure_margin * enquiry_highest_pressure))
  needs_api_rating:
    kind: flag
    label: has API's least casing rating
    equals: api_process and rotodynamic and type.mounting == 'dry' and type.id not in ['split_case', 'horizontal_multistage']

tables:
  flashed_temperature:
    takes: number
    gives: number
    points: {1: 1, 2: 0.935, 4: 0.869, 8: 0.804, 16: 0.738, 32: 0.673, 64: 0.608}
    source: estimate
    why: A liquid's boiling point in the open air over its absolute temperature, against its vapour pressure in atmospheres. It is 1 - ln(p) / 10.6, by Trouton's rule.
