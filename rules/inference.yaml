# What follows from a duty. Rules chain: one rule's fact is the next rule's condition.
format: 1

services:
  general: No particular service.
  raw_sewage: Unscreened wastewater.
  stormwater: Rain and flood water, with debris.
  irrigation: Water for crops and land.
  potable_water: Drinking water supply and boosting.
  fire: A stationary fire pump.
  jockey: A small pump that keeps a fire main under pressure.
  api_610: Refinery, petrochemical and gas plant process duty.
  chemical_feed: Dosing a chemical into a process or a flow of water.
  food: Food, drink and other hygienic products.
  slurry: Heavy solids carried in a liquid.
  boiler_feed: Hot, deaerated feed water.
  hvac: Heating and chilled water circuits in buildings.

# A `step` is shown only on the way to another fact.
facts:
  raw_sewage: {kind: flag, merge: any, label: raw sewage}
  runoff: {kind: flag, merge: any, label: stormwater with debris}
  api_process: {kind: flag, merge: any, label: API process criteria apply}
  fire_duty: {kind: flag, merge: any, label: fire pump criteria apply}
  sphere_to_pass: {kind: diameter, merge: largest, label: sphere to pass}
  sphere_advised: {kind: diameter, merge: largest, label: advisable solids passage}
  least_opening: {kind: diameter, merge: largest, label: least pump opening}
  stringy: {kind: flag, merge: any, label: rags or fibres}
  abrasive: {kind: flag, merge: any, label: abrasive wear}
  settling_slurry: {kind: flag, merge: any, label: a settling slurry}
  thick_sludge: {kind: flag, merge: any, label: a thick sludge}
  paste: {kind: flag, merge: any, label: a paste}
  dirty: {kind: flag, merge: any, label: solids to handle, step: true}
  viscous: {kind: flag, merge: any, label: a viscous liquid}
  oily: {kind: flag, merge: any, label: a clean lubricating liquid}
  liquefied_gas: {kind: flag, merge: any, label: a liquefied gas}
  open_source: {kind: flag, merge: any, label: a pump can stand in the source, step: true}
  stored_inflow: {kind: flag, merge: any, label: the source stores the inflow, step: true}
  suction_lift: {kind: flag, merge: any, label: a suction lift, step: true}
  priming: {kind: flag, merge: any, label: a pump above the liquid needs priming}
  short_of_npsh: {kind: flag, merge: any, label: little NPSH}
  turndown: {kind: number, merge: largest, label: turndown of one pump, step: true}
  flow_varies: {kind: flag, merge: any, label: the flow must be controlled, step: true}
  cycles: {kind: flag, merge: any, label: start and stop on level}
  variable_speed: {kind: flag, merge: any, label: speed or stroke control}
  throttled: {kind: flag, merge: any, label: control by a valve}
  peak_factor: {kind: number, merge: largest, label: peak factor, step: true}
  advised_duty_pumps: {kind: number, merge: largest, label: duty pumps advised, default: 1}
  standby: {kind: number, merge: largest, label: standby pumps, default: 0}
  firm_capacity: {kind: flag, merge: any, label: peak flow with one pump out}
  metering: {kind: flag, merge: any, label: metering accuracy}
  hygienic: {kind: flag, merge: any, label: hygienic construction}
  containment: {kind: flag, merge: any, label: leaks must be contained}
  vapor_lock: {kind: flag, merge: any, label: risk of vapour lock}
  gassy: {kind: flag, merge: any, label: free gas in the liquid}
  non_overloading: {kind: flag, merge: any, label: a motor for the whole curve}
  npsh_ratio: {kind: number, merge: largest, label: NPSH margin ratio, default: general_npsh_ratio}
  npsh_extra: {kind: head, merge: largest, label: least NPSH margin, default: general_npsh_extra}

inference:
  # ---- Services
  - id: sewage.raw
    when: service == 'raw_sewage' or liquid.sewage
    then: {raw_sewage: true}
    why: Unscreened sewage brings the wastewater criteria with it.
    source: ten-states
    examples: [{given: {liquid.sewage: true}, expect: fires}, {given: {service: irrigation}, expect: silent}]
  - id: sewage.sphere
    when: raw_sewage and not (known(solids_size) and first(service != 'raw_sewage', true))
    then: {sphere_to_pass: sewage_sphere, least_opening: sewage_opening}
    why: Whatever a sewer carries must pass the pump. Outside municipal service, a stated size of solids holds instead.
    source: ten-states
    examples:
      - {given: {raw_sewage: true}, expect: {sphere_to_pass: 76.2 mm, least_opening: 101.6 mm}}
      - {given: {raw_sewage: true, solids_size: 35 mm}, expect: silent}
      - {given: {raw_sewage: true, service: raw_sewage, solids_size: 35 mm}, expect: {sphere_to_pass: 76.2 mm}}
  - id: sewage.rags
    when: raw_sewage or liquid.fibrous
    then: {stringy: true}
    why: Rags and fibres wrap around vanes and shafts.
    source: ludwigson-vertical
    examples: [{given: {liquid.fibrous: true}, expect: fires}]
  - id: surface_water.runoff
    when: service == 'stormwater' or liquid.runoff
    then: {runoff: true}
    why: Rain washes grit and litter into the drains.
    source: estimate
    examples: [{given: {liquid.runoff: true}, expect: fires}]
  - id: surface_water.sphere
    when: (runoff or service == 'irrigation') and not first(source in ['well', 'pipe', 'tank'], false)
    then: {sphere_advised: sewage_sphere}
    why: Open water carries debris, unless the intake is screened.
    source: ludwigson-vertical
    examples: [{given: {runoff: true}, expect: {sphere_advised: 3 in}}, {given: {service: irrigation, source: well}, expect: silent}]
  - id: general.npsh
    then: {npsh_ratio: general_npsh_ratio, npsh_extra: general_npsh_extra}
    why: The least margin, in any service.
    source: hi-9.6.1
    examples: [{given: {}, expect: {npsh_ratio: 1.1, npsh_extra: 0.6 m}}]
  - id: water.npsh
    when: raw_sewage or service in ['stormwater', 'irrigation', 'potable_water', 'fire']
    then: {npsh_ratio: 1.1, npsh_extra: 1 m}
    why: Water and wastewater pumps run long hours on aerated liquid.
    source: estimate
    examples: [{given: {service: potable_water}, expect: {npsh_extra: 1 m}}]
  - id: process.api
    when: service == 'api_610'
    then: {api_process: true}
    why: Process pumps are bought to stricter hydraulic criteria.
    source: api-610
    examples: [{given: {service: api_610}, expect: fires}]
  - id: process.npsh
    when: api_process or liquid.hydrocarbon
    then: {npsh_ratio: 1.1, npsh_extra: 1 m}
    why: The margin for hydrocarbon process pumps.
    source: hi-9.6.1
    examples: [{given: {api_process: true}, expect: {npsh_extra: 1 m}}]
  - id: boiler.npsh
    when: service == 'boiler_feed'
    then: {npsh_ratio: 1.3, npsh_extra: 1 m}
    why: Deaerator pressure falls quickly when the load drops.
    source: estimate
    examples: [{given: {service: boiler_feed}, expect: {npsh_ratio: 1.3}}]
  - id: slurry.npsh
    when: settling_slurry
    then: {npsh_ratio: 1.2, npsh_extra: 1 m}
    why: Cavitation and abrasion speed each other up.
    source: estimate
    examples: [{given: {settling_slurry: true}, expect: {npsh_ratio: 1.2}}]
  - id: fire.criteria
    when: service == 'fire'
    then: {fire_duty: true, non_overloading: true}
    why: A fire pump must serve at any flow that the hoses take.
    source: nfpa-20
    examples: [{given: {service: fire}, expect: fires}]
  - id: feed.metering
    when: service == 'chemical_feed' or dosing or needs.metering
    then: {metering: true}
    why: A dose must hold whatever the back pressure does.
    source: ludwigson-displacement
    examples: [{given: {dosing: true}, expect: fires}]
  - id: food.hygiene
    when: service == 'food' or needs.sanitary
    then: {hygienic: true}
    why: Product surfaces must be cleanable in place.
    source: estimate
    examples: [{given: {service: food}, expect: fires}]

  # ---- The liquid
  - id: solids.sphere
    when: known(solids_size)
    then: {sphere_to_pass: solids_size}
    why: The largest solids must pass the pump.
    source: duty
    examples: [{given: {solids_size: 12 mm}, expect: {sphere_to_pass: 12 mm}}]
  - id: solids.wear
    when: liquid.abrasive or service == 'slurry'
    then: {abrasive: true}
    why: Hard particles wear close clearances and fast surfaces.
    source: estimate
    examples: [{given: {service: slurry}, expect: fires}]
  - id: solids.slurry
    when: service == 'slurry' or liquid.slurry or (abrasive and solids >= slurry_from and not liquid.sludge)
    then: {settling_slurry: true}
    why: Heavy solids lower an impeller's head and settle in slow pipes.
    source: estimate
    examples: [{given: {abrasive: true, solids: 30 %}, expect: fires}, {given: {abrasive: true, solids: 1 %}, expect: silent}]
  - id: solids.thick_sludge
    when: liquid.sludge and (solids >= thick_sludge_from or viscous)
    then: {thick_sludge: true}
    why: Thickened sludge has a yield stress and flows poorly to an impeller.
    source: estimate
    examples: [{given: {liquid.sludge: true, solids: 6 %}, expect: fires}]
  - id: solids.paste
    when: liquid.paste or liquid.yield_stress >= paste_yield_stress or (liquid.sludge and solids >= paste_from) or (viscosity >= very_viscous_from and solids > trace_solids)
    then: {paste: true}
    why: A cake or paste has to be pushed, not thrown.
    source: estimate
    examples: [{given: {liquid.sludge: true, solids: 20 %}, expect: fires}]
  - id: solids.present
    when: stringy or abrasive or settling_slurry or liquid.sludge or liquid.silty or solids > trace_solids or known(sphere_to_pass)
    then: {dirty: true}
    why: Solids call for open passages.
    source: estimate
    examples: [{given: {solids: 2 %}, expect: fires}, {given: {solids: 0 %}, expect: silent}]
  - id: liquid.viscous
    when: viscosity >= viscous_from
    then: {viscous: true}
    why: An impeller loses head and efficiency, while a displacement pump slips less.
    source: estimate
    examples: [{given: {viscosity: 900 cSt}, expect: fires}, {given: {viscosity: 1 cSt}, expect: silent}]
  - id: liquid.oily
    when: (liquid.lubricating or liquid.hydrocarbon) and viscosity >= oily_from and not dirty and not hygienic
    then: {oily: true}
    why: It lubricates gears, screws and vanes.
    source: estimate
    examples: [{given: {liquid.lubricating: true, viscosity: 68 cSt}, expect: fires}]
  - id: liquid.liquefied_gas
    when: liquid.liquefied or liquid.cryogenic or (vapor_pressure > atmosphere and viscosity < thin_below and specific_gravity < 0.7 and not liquid.watery)
    then: {liquefied_gas: true}
    why: It stands at its boiling point and does not lubricate.
    source: estimate
    examples: [{given: {vapor_pressure: 8 bar, viscosity: 0.2 cSt, specific_gravity: 0.5}, expect: fires}]
  - id: liquid.containment
    when: liquid.hazardous or liquid.flammable
    then: {containment: true}
    why: A toxic or flammable liquid must not escape along the shaft.
    source: estimate
    examples: [{given: {liquid.flammable: true}, expect: fires}]
  - id: liquid.vapor_lock
    when: liquid.gassing
    then: {vapor_lock: true}
    why: Gas collects in a pump head and stops its valves from opening.
    source: hypochlorite
    examples: [{given: {liquid.gassing: true}, expect: fires}]
  - id: liquid.free_gas
    when: liquid.aerated
    then: {gassy: true}
    why: An impeller stops pumping when gas fills its eye.
    source: estimate
    examples: [{given: {liquid.aerated: true}, expect: fires}]

  # ---- The suction
  - id: suction.open
    when: source in ['wet_well', 'sump', 'channel', 'well']
    then: {open_source: true}
    why: A pump in the liquid needs no priming and no suction pipe.
    source: estimate
    examples: [{given: {source: sump}, expect: fires}, {given: {source: pipe}, expect: silent}]
  - id: suction.storage
    when: source in ['wet_well', 'sump']
    then: {stored_inflow: true}
    why: The level may rise and fall between starts.
    source: ludwigson-vertical
    examples: [{given: {source: wet_well}, expect: fires}]
  - id: suction.lift
    when: lift > 0
    then: {suction_lift: true}
    why: The liquid stands below the pump.
    source: ludwigson-displacement
    examples: [{given: {lift: 2 m}, expect: fires}, {given: {lift: -2 m}, expect: silent}]
  - id: suction.priming
    when: suction_lift or needs.self_priming
    then: {priming: true}
    why: An impeller cannot draw air out of its suction pipe.
    source: centrifugal-displacement
    examples: [{given: {suction_lift: true}, expect: fires}]
  - id: suction.tight
    when: npsh_available < tight_npsh and not suction_lift
    then: {short_of_npsh: true}
    why: Few pumps need so little.
    source: estimate
    examples: [{given: {npsh_available: 1.5 m}, expect: fires}]

  # ---- Flow control
  - id: flow.turndown
    when: known(minimum_flow)
    then: {turndown: pump_turndown}
    why: One pump must cover everything from its share of the peak down to the minimum.
    source: ludwigson-displacement
    examples: [{given: {pump_flow: 40 gpm, minimum_flow: 10 gpm}, expect: {turndown: 4}}]
  - id: flow.varies
    when: turndown > control_turndown or metering
    then: {flow_varies: true}
    why: A pump at one speed gives one flow.
    source: ludwigson-displacement
    examples: [{given: {turndown: 2}, expect: fires}, {given: {turndown: 1}, expect: silent}]
  - id: flow.cycles
    when: stored_inflow and control == 'unstated' and turndown > cycling_turndown and not metering
    then: {cycles: true}
    why: The pit evens out an inflow that is too wide for speed control.
    source: estimate
    examples: [{given: {stored_inflow: true, turndown: 8}, expect: fires}]
  - id: flow.valve
    when: control == 'throttled' or (control == 'unstated' and api_process and not metering)
    then: {throttled: true}
    why: Process pumps work against a control valve unless the duty says otherwise.
    source: estimate
    examples: [{given: {api_process: true}, expect: fires}, {given: {api_process: true, control: fixed}, expect: silent}]
  - id: flow.speed
    when: control == 'variable_speed' or (control == 'unstated' and flow_varies and not cycles and not throttled and not fire_duty and first(service != 'jockey', true))
    then: {variable_speed: true}
    why: Speed, or a reciprocating pump's stroke, follows the flow without throttling.
    source: ludwigson-displacement
    examples: [{given: {flow_varies: true}, expect: fires}, {given: {flow_varies: true, control: fixed}, expect: silent}]

  # ---- Number of pumps
  - id: station.peak_factor
    when: known(average_flow)
    then: {peak_factor: peak_flow / average_flow}
    why: It shows how rarely the full capacity is used.
    source: ludwigson-vertical
    examples: [{given: {peak_flow: 5000 gpm, average_flow: 4000 gpm}, expect: {peak_factor: 1.25}}]
  - id: station.several
    when: >
      not (fire_duty or service == 'jockey') and (peak_factor > many_pumps_peak_factor or peak_flow > many_pumps_flow
      or not (sleeps and on_and_off)
      and pressure_range > (many_displacement_pumps_pressure_range if metering or viscous else many_pumps_pressure_range))
    then: {advised_duty_pumps: 2}
    why: A large flow, a high peak factor or a wide pressure range is better shared.
    source: ludwigson-vertical
    examples: [{given: {peak_factor: 5, service: general}, expect: {advised_duty_pumps: 2}}]
  - id: station.firm
    when: raw_sewage or api_process or metering or service in ['stormwater', 'potable_water', 'boiler_feed']
    then: {firm_capacity: true}
    why: The service cannot stop for a repair.
    source: estimate
    examples: [{given: {raw_sewage: true}, expect: fires}]
  - id: station.standby_stated
    when: known(stated_standby)
    then: {standby: stated_standby}
    why: As the duty gives it.
    source: duty
    examples: [{given: {stated_standby: 2}, expect: {standby: 2}}]
  - id: station.standby
    when: not known(stated_standby) and service not in ['fire', 'jockey'] and (firm_capacity or not first(source == 'sump' and peak_flow < simplex_flow, false))
    then: {standby: 1}
    why: One installed spare is usual; only a small floor sump, and the pumps of a fire main, go without.
    source: ludwigson-vertical
    examples: [{given: {source: tank, service: general}, expect: {standby: 1}}, {given: {source: sump, peak_flow: 3 m3/h}, expect: silent}]
