# A pump's pressure and temperature ratings, against the heat and against the enquiry's design
# conditions. A catalog gives one pressure, which is taken to hold when the pump is cold.
format: 1
sources:
  asme-b16.5: {citation: "ASME B16.5 ratings of carbon steel flanges, from two second-hand tables", founded: secondary, address: "https://reliaballvalve.com/valve-material/valve-body-materials-asme-b16-34-pressure-temperature-ratings"}
  nibco: {citation: "Ratings of iron flanges, from NIBCO's valve buying guide", founded: secondary}

parameters:
  api_pressure_margin: {value: 10 %, kind: fraction, source: api-610, why: "Of the highest differential pressure, on top of the highest discharge pressure."}
  api_least_rating: {value: 40 bar, kind: pressure, source: api-610, why: "At 38 °C. Some axially split and vertical casings need less."}
  lightest_casing: {value: 6 bar, kind: pressure, source: estimate, why: "Even a domestic pump's casing holds this much."}
  lightest_flanged_casing: {value: 10 bar, kind: pressure, source: estimate, why: "And one with flanges of a stated class, this much."}
  class_125_up_to: {value: 14 bar, kind: pressure, source: estimate, why: "A grey iron pump that is rated no higher may have Class 125 flanges."}
  class_150_up_to: {value: 20 bar, kind: pressure, source: estimate, why: "A steel pump that is rated no higher may have Class 150 flanges."}
  ductile_class_150_from: {value: 16.5 bar, kind: pressure, source: estimate, why: "Below it, a ductile iron pump is taken to have PN flanges."}

tables:
  # The share of its cold rating that a casing keeps. Past the end of its standard, it falls to nothing.
  grey_iron_share:
    {takes: temperature, gives: fraction, source: estimate, why: "EN 1092-2 for GJL-250, from memory.",
     points: {120 degC: 100 %, 150 degC: 90 %, 200 degC: 80 %, 250 degC: 70 %, 300 degC: 60 %, 350 degC: 0 %}}
  ductile_iron_share:
    {takes: temperature, gives: fraction, source: estimate, why: "EN 1092-2 for GJS-400, from memory.",
     points: {120 degC: 100 %, 150 degC: 97 %, 200 degC: 92 %, 250 degC: 87 %, 300 degC: 80 %, 350 degC: 70 %, 400 degC: 0 %}}
  steel_share:
    {takes: temperature, gives: fraction, source: asme-b16.5, why: "Class 300 of group 1.1. The last point is an estimate.",
     points: {38 degC: 100 %, 50 degC: 98 %, 100 degC: 91.2 %, 150 degC: 88.3 %, 200 degC: 85.7 %, 250 degC: 82 %, 300 degC: 77.9 %, 350 degC: 73.6 %, 400 degC: 67.9 %, 425 degC: 56.4 %, 540 degC: 0 %}}
  stainless_share:
    {takes: temperature, gives: fraction, source: estimate, why: "ASME B16.5 Class 300 of 316, from memory.",
     points: {38 degC: 100 %, 100 degC: 85 %, 150 degC: 78 %, 200 degC: 72 %, 250 degC: 67 %, 300 degC: 64 %, 400 degC: 59 %, 540 degC: 51 %, 800 degC: 0 %}}
  bronze_share:
    {takes: temperature, gives: fraction, source: estimate, why: "Also for aluminium.", points: {120 degC: 100 %, 180 degC: 80 %, 230 degC: 60 %, 300 degC: 0 %}}
  plastic_share:
    {takes: temperature, gives: fraction, source: estimate, why: "Between PP and PVDF.", points: {40 degC: 100 %, 60 degC: 70 %, 80 degC: 45 %, 120 degC: 20 %, 150 degC: 0 %}}
  # The lightest flanges fall faster than their material does.
  class_150_steel:
    {takes: temperature, gives: pressure, source: asme-b16.5,
     points: {38 degC: 19.6 bar, 50 degC: 19.2 bar, 100 degC: 17.7 bar, 150 degC: 15.8 bar, 200 degC: 13.8 bar, 250 degC: 12.1 bar, 300 degC: 10.2 bar, 350 degC: 8.4 bar, 400 degC: 6.5 bar, 425 degC: 5.5 bar}}
  class_150_ductile:
    {takes: temperature, gives: pressure, source: nibco, why: "The first point is from memory.",
     points: {100 degF: 250 psi, 150 degF: 243 psi, 200 degF: 235 psi, 250 degF: 225 psi, 300 degF: 215 psi, 350 degF: 210 psi, 400 degF: 200 psi, 450 degF: 185 psi, 500 degF: 170 psi, 600 degF: 140 psi, 650 degF: 125 psi}}
  class_125_iron:
    {takes: temperature, gives: pressure, source: nibco, why: "Up to 12 in.",
     points: {150 degF: 200 psi, 200 degF: 190 psi, 250 degF: 175 psi, 300 degF: 165 psi, 350 degF: 150 psi, 400 degF: 140 psi, 450 degF: 125 psi}}
  cold_flange_rating:
    {takes: number, gives: pressure, between: step, source: estimate, why: "By ASME class. 125 and 250 are of iron, and the others of steel.",
     points: {125: 200 psi, 150: 19.6 bar, 250: 500 psi, 300: 51.1 bar, 600: 102.1 bar, 900: 153.2 bar, 1500: 255.3 bar, 2500: 425.5 bar}}

formulas:
  # A casing of unstated material is taken to be of the standard one.
  of_grey_iron: {kind: flag, label: rated as grey iron, equals: "first(pump.casing in ['grey_iron', 'white_iron'], not first(shows_api_build, false))"}
  of_ductile_iron: {kind: flag, label: rated as ductile iron, equals: "first(pump.casing == 'ductile_iron', false)"}
  hot_share:
    kind: fraction
    label: share of its cold rating that the casing keeps
    equals: >
      grey_iron_share(temperature) if of_grey_iron else ductile_iron_share(temperature) if of_ductile_iron
      else steel_share(temperature) if not known(pump.casing) else plastic_share(temperature) if pump.casing == 'plastic'
      else bronze_share(temperature) if pump.casing in ['bronze', 'aluminium']
      else stainless_share(temperature) if pump.casing == 'stainless_steel' else steel_share(temperature)
  light_flange_rating:
    kind: pressure
    label: rating of the lightest ASME flanges
    equals: class_125_iron(temperature) if of_grey_iron else class_150_ductile(temperature) if of_ductile_iron else class_150_steel(temperature)
  cold_rating: {kind: pressure, label: the maker's pressure rating, equals: "pump.max_pressure if rotodynamic else pressure_rating"}
  may_have_light_flanges:
    kind: flag
    label: its rating is that of the lightest ASME flanges
    equals: >
      not known(pump.flange_class) and not known(pump.flange_pn) and (cold_rating <= class_125_up_to if of_grey_iron
      else cold_rating <= class_150_up_to and (not of_ductile_iron or cold_rating >= ductile_class_150_from))
  weakened_by_heat: {kind: flag, label: the heat lowers its rating, equals: "temperature > ordinary_temperature or first(pump.casing == 'plastic', false)"}
  hot_rating:
    kind: pressure
    label: pressure rating at the liquid's temperature
    equals: (min(cold_rating * hot_share, light_flange_rating if may_have_light_flanges else cold_rating)) if weakened_by_heat else cold_rating
  flange_rating:
    kind: pressure
    label: the flanges' rating at the liquid's temperature
    equals: >
      pump.flange_pn * (hot_share if weakened_by_heat else 1) if known(pump.flange_pn)
      else min(cold_flange_rating(pump.flange_class) * hot_share, light_flange_rating) if pump.flange_class <= 150
      else cold_flange_rating(pump.flange_class) * hot_share
  needs_stated_rating:
    kind: flag
    label: asks more than a standard casing is sure to hold
    equals: >
      hot_service or in_series or max(suction_pressure, implied_suction_pressure) > ordinary_suction_pressure
      and not first(known(pump.shutoff_head) and casing_pressure <= (lightest_flanged_casing if known(flange_rating) else lightest_casing), false)
  rated_for_pressure: {kind: flag, label: its cold rating holds the pressure, equals: "orderable and (on_curves or displacing) and first(blocked_pressure <= cold_rating, false)"}
  casing_pressure: {kind: pressure, label: highest pressure in the casing, equals: "max(blocked_pressure, implied_pressure)"}
  built_for_the_cold: {kind: flag, label: its stated casing and an ordinary seal bear the cold, equals: "orderable and first(temperature >= pump.casing_coldest, false) and temperature >= coldest_ordinary_seal"}
  weakest_rating: {kind: pressure, label: the lower of its casing's and its flanges' ratings at this temperature, equals: "min(hot_rating, first(flange_rating, hot_rating))"}
  rated_for_temperature: {kind: flag, label: its rating covers the liquid's temperature, equals: "orderable and first(temperature <= pump.max_temperature, false)"}

criteria:
  - id: pressure.hot
    title: Casing rating too low at this temperature
    topic: pressure
    level: usual
    when: rated_for_pressure and hot_rating < cold_rating
    require: casing_pressure <= hot_rating
    message: "The casing sees {value}, and at {temperature} its rating of {cold_rating} falls to about {limit} (casing: {pump.casing}). Have the maker state its rating at this temperature."
    met: "The casing sees {value}; at {temperature} its rating of {cold_rating} falls to about {limit} (casing: {pump.casing})."
    why: Metals and plastics weaken as they warm.
    source: catalog
    examples:
      - {given: {type.id: end_suction, pump.layout: rotodynamic_curves, pump.casing: grey_iron, pump.max_pressure: 16 bar, temperature: 300 degC, shutoff_pressure: 10.9 bar}, expect: caution}
      - {given: {type.id: end_suction, pump.layout: rotodynamic_curves, pump.casing: ductile_iron, pump.max_pressure: 16 bar, temperature: 300 degC, shutoff_pressure: 10.9 bar}, expect: pass}
  - id: pressure.flanges
    title: Flange class too low
    topic: pressure
    level: usual
    when: orderable and known(flange_rating) and known(casing_pressure)
    require: casing_pressure <= flange_rating
    message: Its discharge flange sees {value}; at {temperature}, its class is rated for {limit}.
    why: A pump holds no more than its flanges do.
    source: catalog
    examples: [{given: {type.id: end_suction, pump.casing: carbon_steel, pump.flange_class: 150, temperature: 250 degC, shutoff_pressure: 13 bar}, expect: caution}]
  - id: pressure.flanges_unread
    title: Flange class not understood
    topic: pressure
    when: orderable and not known(pump.max_pressure) and not known(flange_rating) and first(mentions(pump.built_to, ['flange class', 'flange rating']), false)
    require: unknown
    unknown: Its flange class is neither an ASME class nor a PN ({pump.built_to}); confirm that the flanges hold {casing_pressure}.
    why: It is the only pressure limit that the catalog gives.
    source: catalog
    examples: [{given: {pump.built_to: "flange class: JIS 10K"}, expect: unknown}]
  - id: api.casing_margin
    title: Its casing lacks the API margin
    topic: pressure
    level: usual
    enquiry: enquiry.design_pressure_api
    when: rated_for_pressure and casing_pressure <= weakest_rating
    require: design_pressure <= weakest_rating
    message: The design pressure is {value}, with {api_pressure_margin} of the differential on top of shut-off; at {temperature} the casing is rated for {limit}.
    source: api-610
    examples: [{given: {type.id: end_suction, pump.layout: rotodynamic_curves, api_process: true, suction_pressure: 5.7 bar, pump.highest_head: 100 m, weight: 9.8 kPa, temperature: 20 degC, pump.max_pressure: 16 bar}, expect: caution}]
  - id: api.least_rating
    topic: pressure
    level: should
    enquiry: enquiry.least_rating
    when: rated_for_pressure
    require: min(pump.max_pressure, first(pump.flange_pn, cold_flange_rating(pump.flange_class), pump.max_pressure)) >= api_least_rating
    message: With its flanges, its casing is rated for {value}; API 610 asks at least {limit} when cold.
    source: api-610
    examples: [{given: {type.id: end_suction, pump.layout: rotodynamic_curves, api_process: true, shutoff_pressure: 9 bar, pump.max_pressure: 25 bar}, expect: caution}]
  - id: pressure.design
    topic: pressure
    level: should
    enquiry: enquiry.design_pressure
    when: rated_for_pressure and casing_pressure <= weakest_rating
    require: design_pressure <= weakest_rating
    message: The design pressure is {value}, with the enquiry's margin; at {temperature} the casing is rated for {limit}.
    source: estimate
    examples: [{given: {type.id: end_suction, pump.layout: rotodynamic_curves, pump.highest_head: 100 m, weight: 9.8 kPa, temperature: 20 degC, pump.max_pressure: 10 bar}, expect: caution}]

  - id: api.design_temperature
    title: Not rated for the design temperature
    topic: temperature
    level: usual
    enquiry: enquiry.design_temperature
    when: rated_for_temperature and api_process
    require: design_temperature <= pump.max_temperature
    message: The design temperature is {value}, with the enquiry's margin; the maker allows {limit}.
    source: estimate
    examples: [{given: {api_process: true, temperature: 190 degC, pump.max_temperature: 200 degC}, expect: caution}]
  - id: temperature.design
    topic: temperature
    level: should
    enquiry: enquiry.design_temperature
    when: rated_for_temperature and not api_process
    require: design_temperature <= pump.max_temperature
    message: The design temperature is {value}, with the enquiry's margin; the maker allows {limit}.
    source: estimate
    examples: [{given: {temperature: 110 degC, pump.max_temperature: 120 degC}, expect: caution}]
  - id: temperature.cold_elastomers
    topic: temperature
    level: should
    when: temperature < ordinary_cold and not known(pump.min_temperature) and built_for_the_cold
    require: temperature >= ordinary_cold
    message: The liquid is at {value}. Its casing stays tough, but below {limit} order elastomers for the cold.
    why: Common elastomers harden.
    source: estimate
    examples: [{given: {temperature: -30 degC, pump.casing_coldest: -46 degC}, expect: caution}]
  - id: temperature.lowest_design
    topic: temperature
    level: should
    when: orderable and (temperature < enquiry_cold_below or liquefied_gas) and first(temperature >= first(pump.min_temperature, pump.casing_coldest), false)
    require: lowest_design_temperature >= first(pump.min_temperature, pump.casing_coldest)
    message: The lowest design temperature is {value}; by its rating, or else its casing's material, it serves down to {limit}.
    why: Cold makes metals brittle, and a liquefied gas chills the pump when it is vented.
    source: estimate
    examples: [{given: {liquefied_gas: true, temperature: 20 degC, vapor_pressure: 8.4 bar, pump.casing_coldest: -29 degC}, expect: caution}]
