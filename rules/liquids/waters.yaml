# Waters and wastewaters. docs/liquids.md explains every key of a liquid.
format: 1
liquids:
  water:
    names: [h2o, moisture, agua, wasser, eau, acqua, potable, aqua, ro feed water, make-up water, rain water, snow melt, melt water, sweet water, soft water, hard water, chlorinated water, mineral water, service water, process water, cooling water, chw, cw, dm water, heat pump water]
    description: water (IAPWS)
    family: waters
    like_water: true
    traits: [watery]
    source: iapws
  wash_water: {names: [washing water, washings], description: water (IAPWS), like: water, by_trade: {food: food_wastewater, farming: food_wastewater, mining: mine_water}}
  groundwater:
    names: [well water, borehole water, bore water, borewell water, tube well water, aquifer water, artesian water]
    description: groundwater, taken as water
    like: water
    traits: [groundwater]
  pure_water:
    names: [water for injection, wfi, purified water, ultrapure water, upw, high purity water, pharma water]
    description: high-purity water
    like: water
    traits: [pure]
    doubtful: [iron, bronze, aluminum, chrome_iron]
  hot_water:
    names: [warm water, feed water, heating water, lthw, lphw, mthw, hthw, dhw, hhw, district heating water, jacket water, tempered water]
    description: water (IAPWS)
    like: water
    hot: true
    temperature: 70 degC
  boiler_feed_water:
    names: [bfw, boiler feed, boiler water, deaerated water, deaerator water, boiler blowdown, saturated water, heater drain, economizer water]
    description: boiler water (IAPWS)
    like: hot_water
    temperature: 90 degC
    saturated: true
  steam_condensate:
    names: [condensate water, condensed steam, turbine condensate, hotwell water, condensate return, return condensate]
    description: steam condensate (IAPWS)
    like: boiler_feed_water
  condensate_of_unstated_kind:
    description: steam condensate (IAPWS)
    like: steam_condensate
    note: Condensate is taken to be water; write 'hydrocarbon condensate' if it is that of a gas.
  chilled_condensate: {names: [air conditioning condensate, ac condensate, ahu condensate, coil condensate], description: water (IAPWS), like: water}
  heavy_water: {names: [d2o, deuterium oxide], like: water, density: 1105 kg/m3, viscosity_at: {4 degC: 2.1 cP, 20 degC: 1.25 cP, 100 degC: 0.33 cP}, lowest_temperature: 3.8 degC, hazards_vary: true, source: estimate}
  stormwater:
    names: [flood water, runoff, storm drainage, surface runoff, storm sewer water]
    description: stormwater, taken as water
    like: water
    traits: [runoff, silty]
    source: estimate
  drainage_water:
    names: [seepage, seepage water, site water, pit water, sump water, trench water, excavation water, quarry water, dewatering, drainage, drain water, backwash, backwash water, ditch water, polder water, tunnel water]
    description: drainage water, taken as water
    by_trade: {mining: mine_water}
    like: water
    traits: [silty]
    source: estimate
  seawater:
    names: [salt water, saline water, ocean water, ballast, ballast water, harbor water, harbour water, marine water]
    description: seawater of 35 g/kg
    like: water
    density: 1025 kg/m3
    viscosity_at: {-2 degC: 2.03 cP, 0 degC: 1.9 cP, 20 degC: 1.085 cP, 40 degC: 0.71 cP, 80 degC: 0.39 cP}
    specific_heat: 4.0 kJ/kg/K
    lowest_temperature: -2 degC
    traits: [corrosive]
    avoid: [iron, aluminum]
    doubtful: [stainless]
    suits: &salt [bronze, pvc, pp, pe, pvdf, ptfe, epdm, fkm, nbr, rubber, ceramic, duplex, titanium, nickel_alloy, frp]
    source: seawater
  brackish_water:
    names: [estuary water, tidal water, ro reject, ro concentrate, ro brine, desalination brine]
    description: salty water, taken as seawater
    like: seawater
    typical: true
  ice_slurry: {names: [slurry ice, flow ice, liquid ice], like: water, typical: true, temperature: -2 degC, viscosity_at: {0 degC: 8 cP}, source: estimate}
  pool_water: {names: [swimming pool water, spa water, fountain water], description: "pool water, taken as water", like: water, source: estimate}

  # ---- Wastewaters
  wastewater:
    names: [used water, abwasser, aguas residuales, eaux usees]
    description: wastewater, taken as water
    family: wastewaters
    like: water
    by_trade: {industry: industrial_wastewater, food: food_wastewater, farming: food_wastewater}
    traits: [silty, fibrous]
    source: estimate
  raw_sewage:
    names: [sewage, raw wastewater, municipal wastewater, domestic wastewater, household wastewater, sanitary wastewater, foul water, black water, sewerage, sewer water, combined sewer overflow, influent, toilet waste, esgoto]
    description: raw sewage, taken as water
    like: wastewater
    traits: [sewage]
    without: [fibrous]  # its rags are inferred; `fibrous` asks for a pump that cuts
  screened_sewage: {names: [settled sewage, screened wastewater, primary effluent, septic effluent, septic tank effluent, gray water, grey water, sullage, laundry water, centrate, supernatant, reject water], description: "wastewater without its coarse solids, taken as water", like: wastewater, without: [fibrous]}
  effluent:
    names: [treated effluent, final effluent, secondary effluent, tertiary effluent, reclaimed water, recycled water, treated wastewater, treated sewage, sewage effluent, treated sewage effluent, tse, reuse water]
    description: treated effluent, taken as water
    by_trade: {industry: industrial_wastewater, farming: food_wastewater}
    like: water
    source: estimate
  industrial_wastewater:
    names: [industrial effluent, trade effluent, trade waste, process wastewater, process effluent, chemical wastewater, chemical effluent, plant effluent, raw effluent, mill effluent, textile wastewater, textile effluent, tannery effluent, dye effluent, rinse water, plating rinse, scrubber water, scrubber liquor, quench water, process condensate, evaporator condensate, blowdown, liquid waste]
    description: industrial wastewater, taken as water
    like: wastewater
    without: [fibrous]
    hazards_vary: true
  food_wastewater: {names: [flume water, parlour washings, urine], description: "farm or food wastewater, taken as water", like: wastewater}
  leachate: {names: [landfill leachate], description: "landfill leachate, taken as water", like: wastewater, without: [fibrous], traits: [corrosive, hazardous], doubtful: [iron, bronze], suits: [pvc, pp, pe, pvdf, ptfe, ceramic, duplex]}
  bilge_water: {names: [bilge], description: "bilge water, taken as seawater", like: seawater, family: wastewaters, traits: [silty], doubtful: [stainless, epdm]}
  mine_water: {names: [mine drainage, mine flood water, shaft water, underground mine water], description: "mine water, taken as water", like: drainage_water, family: wastewaters, traits: [abrasive]}
  acid_mine_water: {names: [acid mine drainage, amd, acid rock drainage], description: "acid mine water, taken as water", like: mine_water, traits: [corrosive], avoid: [iron, bronze, aluminum], doubtful: [stainless], suits: [pvc, pp, pe, pvdf, ptfe, ceramic, duplex, rubber, epdm]}
  produced_water:
    names: [formation water, oilfield water, oilfield brine, flowback, frac water, desalter water, desalter brine, desalter effluent]
    description: oilfield water
    like: seawater
    family: wastewaters
    density: 1060 kg/m3
    typical: true
    traits: [hazardous]
    avoid: [aluminum, epdm]
    doubtful: [iron, stainless, bronze]
    suits: [duplex, nickel_alloy, ptfe, ceramic, frp]
    source: estimate
  geothermal_brine: {names: [geothermal water, geothermal fluid], like: seawater, typical: true, hot: true, temperature: 90 degC, traits: [crystallizing], suits: [duplex, titanium, nickel_alloy, ptfe, ceramic], source: estimate}
  white_water: {names: [paper machine water, wire pit water, cloudy filtrate], description: "paper mill white water, taken as water", like: water, family: wastewaters, traits: [silty], source: estimate}
  radioactive_water: {names: [reactor coolant, primary coolant, borated water, spent fuel pool water, radwaste], description: "reactor water, taken as water", like: water, traits: [hazardous], suits: [stainless], source: estimate}
  cutting_fluid: {names: [machine coolant, machine tool coolant, coolant emulsion, cnc coolant, hfa, hfa fluid, rolling emulsion, cutting coolant, grinding coolant, soluble oil, cutting emulsion, metalworking fluid, cutting oil emulsion], description: a water-mixed cutting fluid, like: water, typical: true, viscosity_at: {20 degC: 1.5 cP}, traits: [silty, lubricating], doubtful: [epdm], source: estimate}
