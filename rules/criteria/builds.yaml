# What a curve cannot show: the standard that a pump is built to, and its seal. A catalog shows them
# in `built_to` and `seal`. Where it names another build, the wanted one may still be had, so the
# check is an open point and never a failure.
format: 1
formulas:
  shows_api_build:
    kind: flag
    label: an API build
    equals: >
      mentions(pump.built_to, ['API 610', 'ISO 13709', 'API 685']) if rotodynamic
      else mentions(pump.built_to, ['API 674', 'API 675', 'API 676', 'ISO 13710'])
  shows_chemical_build:
    kind: flag
    label: a chemical build
    equals: >
      shows_api_build or mentions(pump.built_to,
      ['ISO 5199', 'ISO 2858', 'ISO 15783', 'EN 22858', 'B73', 'chemical', 'process pump'])
      or (mentions(pump.built_to, ['ANSI'])
      and not mentions(pump.built_to, ['NSF', 'B16', 'HI', 'AWWA', 'UL', 'flange', 'flanges', 'flanged']))
  shows_no_seal:
    kind: flag
    label: a sealless build
    equals: pump.seal_arrangement == 'sealless' or first(mentions(pump.built_to, ['API 685', 'ISO 15783', 'B73.3']), false)
  shows_second_barrier:
    kind: flag
    label: a double seal or none
    equals: shows_no_seal or pump.seal_arrangement == 'dual'
  shows_packing:
    kind: flag
    label: a packed gland
    equals: first(pump.seal_arrangement == 'packing', false)
  seal_falls_short:
    kind: flag
    label: its stated seal is less than the enquiry asks
    equals: >
      first(not shows_second_barrier, false) if second_barrier
      else not type.reciprocating and (shows_packing or readily_ignites and first(pump.seal_arrangement == 'lip seal', false))
  has_shaft_seal:
    kind: flag
    label: the liquid can leak along its shaft
    equals: type.sealless != 'always' and pump.usable and not pump.generic

criteria:
  - id: build.api
    title: API build not confirmed
    topic: service
    when: api_process and pump.usable and not pump.generic
    require: shows_api_build or unknown
    met: The catalog shows an API build ({pump.built_to}).
    unknown: The catalog does not show that this pump is built to API 610, or its counterpart for the type; confirm it with the maker.
    why: Casing, bearings, seal chamber and tests make an API pump, and a curve shows none of them.
    source: duty
    examples:
      - {given: {type.id: end_suction, api_process: true, pump.built_to: API610 OH2}, expect: pass}
      - {given: {type.id: end_suction, api_process: true, pump.built_to: non-API 610}, expect: unknown}
      - {given: {type.id: plunger, api_process: true, pump.built_to: API 674}, expect: pass}
      - {given: {type.id: end_suction, api_process: true}, expect: unknown}
  - id: build.chemical
    title: Seal for a toxic liquid not confirmed
    topic: service
    when: liquid.hazardous and has_shaft_seal and not needs.sealless and not seal_falls_short
    require: shows_second_barrier or unknown
    met: "The catalog shows dual seals or a sealless drive (seal: {pump.seal})."
    unknown: "The catalog shows neither dual seals nor a sealless drive to hold {liquid.name} in (seal: {pump.seal}); have the maker confirm one."
    why: A standard pump's seal and gaskets are allowed to weep.
    source: estimate
    examples:
      - {given: {type.id: end_suction, liquid.hazardous: true, second_barrier: true, pump.built_to: ISO 5199}, expect: unknown}
      - {given: {type.id: end_suction, liquid.hazardous: true, second_barrier: true, pump.seal_arrangement: dual}, expect: pass}
      - {given: {type.id: metering_diaphragm, liquid.hazardous: true}, expect: silent}
  - id: build.flammable
    title: Seal for a flammable liquid not confirmed
    topic: service
    when: readily_ignites and not liquid.hazardous and has_shaft_seal and not needs.sealless and not seal_falls_short
    require: >
      shows_second_barrier or unknown or not second_barrier
      and (known(pump.seal_arrangement) or shows_chemical_build or mentions(pump.built_to, ['ATEX', 'IECEx']))
    met: "The catalog shows a build that keeps the liquid in (built to: {pump.built_to}; seal: {pump.seal})."
    unknown: "The catalog does not show a seal for this flammable liquid (seal: {pump.seal}). Have the maker confirm the build. {pump.to_order}"
    why: A standard pump may have a packed gland, which has to drip and runs hot when it does not.
    source: estimate
    examples:
      - {given: {type.id: end_suction, liquid.flammable: true, vapor_pressure: 50 kPa, pump.seal_arrangement: single}, expect: pass}
      - {given: {type.id: end_suction, liquid.flammable: true, vapor_pressure: 50 kPa}, expect: unknown}
      - {given: {type.id: end_suction, liquid.flammable: true, vapor_pressure: 0.1 kPa}, expect: silent}
  - id: build.dual_seals
    title: Lacks dual seals
    topic: service
    level: usual
    enquiry: enquiry.seal_contained
    when: has_shaft_seal and seal_falls_short
    require: shows_second_barrier
    message: "Its seal is '{pump.seal}'. The enquiry asks: {asks}"
    source: estimate
    examples: [{given: {type.id: end_suction, second_barrier: true, pump.seal_arrangement: single}, expect: caution}]
  - id: build.packed_gland
    title: A packed gland on a flammable liquid
    topic: service
    level: usual
    enquiry: enquiry.seal_flammable
    when: has_shaft_seal and seal_falls_short
    require: not shows_packing
    message: "Its seal is '{pump.seal}'. The enquiry asks: {asks}"
    source: estimate
    examples: [{given: {type.id: end_suction, liquid.flammable: true, temperature: 20 degC, vapor_pressure: 0.1 kPa, pump.seal_arrangement: packing}, expect: caution}]
  - id: build.mechanical_seal
    title: No mechanical seal on a volatile flammable liquid
    topic: service
    level: usual
    enquiry: enquiry.seal_volatile
    when: has_shaft_seal and seal_falls_short
    require: not seal_falls_short
    message: "Its seal is '{pump.seal}'. The enquiry asks: {asks}"
    source: estimate
    examples: [{given: {type.id: end_suction, liquid.flammable: true, temperature: 20 degC, vapor_pressure: 50 kPa, pump.seal_arrangement: lip seal}, expect: caution}]
  - id: build.cooled_seal
    topic: service
    level: should
    enquiry: enquiry.seal_hot
    when: has_shaft_seal and not second_barrier and first(pump.seal_arrangement == 'single', false) and known(pump.seal_cooled)
    require: pump.seal_cooled
    message: "Its seal ({pump.seal}) has no cooled flush. The enquiry asks: {asks}"
    met: Its seal ({pump.seal}) has a cooled flush.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 160 degC, pump.seal_arrangement: single, pump.seal_cooled: false}, expect: caution}]
  - id: build.motor_seals
    topic: service
    level: should
    enquiry: enquiry.seal_wet_motor
    when: has_shaft_seal and not second_barrier and known(pump.seal_arrangement)
    require: shows_second_barrier
    message: "Its seal is '{pump.seal}'. The enquiry asks: {asks}"
    met: It has two seals between the liquid and its motor.
    source: estimate
    examples: [{given: {type.id: submersible_sewage, dirty: true, pump.seal_arrangement: single}, expect: caution}]
  - id: build.hygienic
    title: Hygienic build not confirmed
    topic: service
    when: hygienic and type.hygienic
    require: mentions(pump.built_to, ['3-A', 'EHEDG', 'BPE', 'hygienic', 'sanitary']) or unknown
    met: The catalog shows a hygienic build ({pump.built_to}).
    unknown: The catalog does not show whether this pump is a hygienic build; confirm it with the maker.
    why: Most pumps of the type are not.
    source: duty
    examples:
      - {given: {type.id: lobe, hygienic: true}, expect: unknown}
      - {given: {type.id: lobe, hygienic: true, pump.built_to: "3A, EHEDG"}, expect: pass}
  - id: build.sealless
    title: Sealless build not confirmed
    topic: service
    when: needs.sealless and type.sealless == 'optional' and (pump.generic or first(shows_no_seal, true))
    require: shows_no_seal or unknown
    met: The catalog shows a sealless build.
    unknown: The catalog does not show whether this pump is a sealless build; confirm it with the maker.
    why: Most pumps of the type have a shaft seal.
    source: duty
    examples:
      - {given: {type.id: internal_gear, needs.sealless: true}, expect: unknown}
      - {given: {type.id: internal_gear, needs.sealless: true, pump.seal_arrangement: sealless}, expect: pass}
  - id: build.shaft_seal
    title: Has a shaft seal
    topic: service
    level: usual
    when: needs.sealless and has_shaft_seal and type.sealless == 'optional' and first(not shows_no_seal, false)
    require: shows_no_seal
    message: Its seal is '{pump.seal}', and the duty asks for a sealless pump.
    why: The type is also built without one.
    source: duty
    examples: [{given: {type.id: internal_gear, needs.sealless: true, pump.seal_arrangement: dual}, expect: caution}]
