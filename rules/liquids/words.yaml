# Words that qualify a liquid. A word that is neither here nor a liquid's name is reported as not
# understood, and leaves the liquid's hazards open.
format: 1
hints:
  # ---- What else is in it
  sewage: {words: [fecal, rag, fiber, fibrous, stringy, hair, wipes, straw, lint, feathers, skins, stalks, unscreened], traits: [fibrous]}
  scraps: {words: [gristle, sinew, guts, viscera, entrails, trimmings, scraps, peel, rind, husks, hulls, chaff, pith, stems, twigs, sticks, branches, bark, roots, weeds, seaweed, kelp, reeds, moss, plastic bags, plastic film, litter, rubbish, garbage, wood chips, shavings, splinters], traits: [fibrous, silty, lumpy]}
  pieces: {words: [pieces, bits, lumps, chunks, fragments, pellets, granules, beads, flakes, crumbs, grains, seeds, pips, kernels, fish scales, jellyfish], traits: [silty, lumpy]}
  hard_pieces: {words: [bone, shells, eggshell, mussels, barnacles, snails, broken glass, cullet, rocks, pebbles, cobbles, rubble, stones, turnings, cuttings, clinker, cinders], traits: [abrasive, silty, lumpy]}
  hard_dirt: {words: [scale, rust, filings, quartz, garnet], traits: [abrasive, silty]}
  sludge: {words: [sludgy], traits: [sludge], unsettles: [viscosity]}
  slurry: {words: [slurried], traits: [slurry], unsettles: [density, viscosity], implies: slurry}
  grit: {words: [sandy, gritty, abrasive, erosive, fines, swarf, chips, catalyst, crystals, metallic], traits: [abrasive]}
  dirt: {words: [dirty, muddy, silty, turbid, debris, sediment, particles, dirt, leaves, trash, foul, sawdust, soot, particulates, suspended, suspended matter, laden, peat, loam], traits: [silty]}
  solids: {words: [solids, dry solids, total solids, suspended solids, dry matter, ds, ts, tss, dm, consistency, oven dry, bone dry, ss, insolubles], state: solids, slight_below: 50 ppm}
  corrosive: {words: [corrosive, acidic, acidified, alkaline, aggressive, low ph, high ph, salty], traits: [corrosive], hazards_vary: true}
  ions: {words: [nitrite, nitrate, sulfate, sulfite, chloride, cl, hydroxide, fluoride, bromide], traits: [corrosive], hazards_vary: true, constituent: true, slight_below: 300 ppm}
  salinity: {words: [tds, dissolved solids, total dissolved solids, dissolved salts, salinity], traits: [corrosive], constituent: true, slight_below: 1500 ppm}
  analysis: {words: [hardness, alkalinity, cod, bod, toc, volatile solids, vs, vss, protein, fat, sulfur, wax, alcohol], constituent: true}
  elements: {words: [iron, fe, manganese, mn, calcium, magnesium, carbonate, bicarbonate, p2o5, al2o3, so3], constituent: true, hazards_vary: true, slight_below: 500 ppm}
  chemical_endings: {words: [-ate, -ide, -ium, -ine, -ant, -ose, -yl, -ase, -ive, -izer, -ved], dissolved: true}
  sour: {words: [sour, acid gas, sulfide, sulfidic, stripped, sws], traits: [hazardous, corrosive], unsettles: [vapor_pressure]}
  toxic: {words: [tetrachloride, trichloride, oxychloride, toxic, hazardous, poisonous, lethal, carcinogenic, radioactive, infectious, phenolic, arsenic, chromate, dichromate, heavy metals, pcb, pfas, ammoniated, ammoniacal], traits: [hazardous]}
  residual_chlorine: {words: [free chlorine], traits: [hazardous], constituent: true, slight_below: 10 ppm}
  residuals: {words: [chlorine, cl2, sodium hypochlorite, hypochlorite, ammonia, nh3, oxygen, o2], slight_below: 10 ppm}
  soapy: {words: [soapy, sudsy], traits: [aerated]}
  oxidizing: {words: [oxidizing, oxidizer, oxidant, chlorate, perchlorate, persulfate, ozonated], traits: [oxidizer, hazardous]}
  fuel: {words: [paraffinic, naphthenic, aromatic, olefin], traits: [hydrocarbon, flammable], implies: hydrocarbon}
  flammable: {words: [flammable, inflammable, combustible, explosive, oily, alcoholic, solvent based, solvent borne], traits: [flammable], unsettles: [vapor_pressure]}
  oil: {words: [lubricating], traits: [lubricating]}
  gassing: {words: [gassing, off-gassing, effervescent], traits: [gassing]}
  dissolved_gas: {words: [carbonated, sparkling, fermenting, volatile, live, unstabilized, saturated], unsettles: [vapor_pressure]}
  free_gas: {words: [aerated, air, entrained air, froth, frothy, foam, foaming, foamy, gassy, multiphase, two-phase], traits: [aerated]}
  process_gas: {words: [gas, vapor, rich, loaded], unsettles: [vapor_pressure], hazards_vary: true}
  delicate: {words: [shear sensitive, delicate, fragile, floc, flocculated, cells, live fish], traits: [shear_sensitive]}
  sticky: {words: [sticky, tacky, curing, polymerizing], traits: [sticky]}
  scaling: {words: [crystallizing, scaling, supersaturated, mother liquor], traits: [crystallizing], hazards_vary: true}
  unknown_matter: {words: [contaminated, polluted, spent, waste, spill, spillage, chemical, reagent, additive, impure, impurities, unknown], hazards_vary: true}
  food: {words: [food, edible, fruit, vegetable, dairy, orange, apple, grape, lemon, mango, pineapple, berry, strawberry, banana, tomato, potato, carrot, chili, garlic, pasta, pizza, barbecue, bbq, salad, chicken, beef, vanilla, cocoa, malt, cane, beet, corn, soy, rice, wheat, almond, flavor, flavored, sweetened, nut, olive, sesame, coconut, avocado, peach, pear, guava, papaya, onion, bean, oat, barley, cereal, spice, herb, brewery, brewers, winery, bakery], trade: food, implies: food_product}
  farming: {words: [livestock, cattle, cow, pig, hog, swine, poultry, farm, barn, feedlot], trade: farming}
  mining: {words: [mine, mining, quarry, mineral, copper, gold, silver, nickel, zinc, uranium, platinum, flotation, leach], trade: mining}
  industry: {words: [industrial, factory, refinery, mill, paper, textile, tannery, foundry, hospital, laboratory], trade: industry}
  ground: {words: [well, borehole, bore, aquifer], traits: [groundwater]}
  food_grade: {words: [food grade, hygienic], traits: [food]}
  pure: {words: [sterile, aseptic, pharmaceutical, pharma, usp, ultrapure, high purity, electronic grade, semiconductor], traits: [pure]}
  # Part of an unknown chemical's name tells something, and never all.
  organic_endings: {words: [methyl, ethyl, propyl, isopropyl, butyl, isobutyl, amyl, hexyl, vinyl, allyl, phenyl, benzyl, dimethyl, diethyl, acrylate, methacrylate, -ane, -ene, -anol, -enol, -anone, -aldehyde, -acrylate, -benzene, -ether], traits: [flammable], unsettles: [density, viscosity, vapor_pressure], hazards_vary: true, implies: solvent}
  amine_endings: {words: [-amine, -nitrile, -cyanate, -cide], traits: [hazardous], unsettles: [density, viscosity, vapor_pressure], hazards_vary: true}

  # ---- Its state
  emulsion: {words: [emulsion, emulsified], traits: [shear_sensitive], unsettles: [viscosity], implies: latex}
  watery: {words: [aqueous, aq, solution, stock solution, soln, sol, liquor, water based, waterborne], state: aqueous, implies: aqueous_solution}
  dilute: {words: [dilute, diluted, dil, weak], state: dilute}
  strong: {words: [concentrate, concentrated, conc, strong], state: strong}
  neat: {words: [anhydrous, pure, neat, glacial, absolute, dry], state: neat}
  thickness: {words: [thick, thickened, viscous, heavy, gelled, thixotropic, non-newtonian, extract], unsettles: [density, viscosity]}
  trace: {words: [trace, traces of, residual], state: trace}
  hot: {words: [hot, warm, heated, preheated, superheated, high temperature, steam], state: hot}
  boiling: {words: [boiling, flashing, bubble point, at boiling point], state: boiling, unsettles: [vapor_pressure]}
  saturated: {words: [deaerator, deaerated, de-aerator, de-aerated, hotwell, hot well, surface condenser, turbine condensate, condensate extraction, reflux, reboiler, flash drum, flash tank, flash vessel, steam drum, overhead drum, overhead accumulator, overhead receiver, column bottoms, tower bottoms, stripper bottoms, vacuum bottoms, saturated water, saturated liquid], state: saturated}
  circulating: {words: [heating, loop, circuit, lthw, mthw, hthw], state: circulating}
  cold: {words: [cold, chilled, refrigerated, subcooled, low temperature, ice, iced], state: cold}
  molten: {words: [molten, melt, melted, fused], state: molten, traits: [solidifies], implies: unstated_melt}
  liquefied: {words: [liquefied, liquified, supercritical, dense phase], traits: [liquefied], implies: liquefied_gas}
  cryogenic: {words: [cryogenic, cryo], traits: [liquefied, cryogenic], implies: cryogen}
  condensate: {words: [condensate], implies: condensate_of_unstated_kind}
  refining: {words: [reflux, distillate, raffinate, demethanizer, deethanizer, depropanizer, debutanizer, depentanizer, deisobutanizer, fractionator, splitter, stabilizer, coker, fcc, hydrocracker, hydrotreater, reformer, visbreaker, flare, sump drum, drain drum, knockout drum, ko drum, slug catcher], implies: hydrocarbon}
  heat_carrier: {words: [heat transfer fluid, heat transfer medium, heating medium, htf], implies: thermal_oil}
  filtrate: {words: [permeate], implies: water}

  # ---- Words that change nothing
  grammar: {words: [a, an, the, of, at, as, to, by, on, or less, up to, about, approx, ca, max, min, some, type, grade, quality, based, base, liquid, liq, fluid, medium, media, product, feedstock, stream, cut, fraction, mix, mixed, mixture, blend, blended, premix, etc, free, content, full of, less than, below, under, over, around, maximum, small, large, fine, coarse, size, strength, concentration, wt, technical, commercial, industrial grade]}
  condition: {words: [clean, clear, fresh, raw, treated, untreated, filtered, screened, settled, clarified, softened, demineralized, demin, deionized, di, distilled, desalinated, ro, reverse osmosis, uf, ultrafiltered, dechlorinated, disinfected, degassed, condensed, cooled, cool, ambient, normal, plain, ordinary, natural, lean, semi-lean, wet, sweet, light, stabilized, refined, finished, off-spec, on-spec, recovered, regenerated, recycled, recycle, inhibited, pasteurized, homogenized, uht, virgin, extra virgin, whole, bleached, unbleached, softwood, hardwood, digested, anaerobic, aerobic, low sulfur, high sulfur, ultra low sulfur, straight run, hydrotreated, cracked, red, white, premium, regular, pressurized, high pressure, low pressure, hp, mp, lp, non-potable, cationic, anionic, drinking, de-oiled, purified, polished, conditioned, tempered, reclaimed, harvested, collected, stored, strained, sieved, once-through, new, old, low, high, desalted, skim, skimmed, active, available chlorine, fully, partly, partially, slightly, mildly, very, highly]}
  disinfection: {words: [chlorinated, fluoridated, brominated], waters_only: true}
  origin: {words: [tap, town, city, mains, municipal, domestic, household, residential, sanitary, plant, utility, utilities, offsite, river, lake, pond, canal, creek, dam, reservoir, lagoon, surface, spring, source, intake, land, field, garden, agricultural, fish, aquaculture, aquarium, hatchery, construction, building, basement, roof, rain, storm, marine, ship, aviation, automotive, machine, tool, shell, mobil, castrol, thickener, clarifier, digester, brook, weir, basin, cistern, catchment, mountain, glacier, village, community, public, network, grid, district, hotel, house, office, campus, park, golf course, landscape, turf, lawn, crop, orchard, vineyard, greenhouse, paddy, swimming, pool, site, works, waterworks, treatment, wtp, wwtp, stp, desalination, softener, filter, membrane, power plant, data center, north, south, east, west, upper, lower]}
  use: {words: [feed, supply, return, make-up, transfer, circulation, circulating, recirculation, recirculating, booster, injection, dosing, charge, loading, unloading, export, storage, distribution, discharge, suction, inlet, outlet, overflow, overhead, bottoms, drain, draw-off, main, primary, secondary, tertiary, auxiliary, emergency, standby, service, process, cooling, condenser, chiller, tower, evaporator, closed, open, system, fire, firefighting, fire fighting, sprinkler, hydrant, deluge, irrigation, drip, spray, wash, washing, washdown, flush, flushing, seal, sealing, gland, dilution, shower, descaling, test, hydrotest, solar, hvac, engine, generator, turbine, gear, hydraulic, pump, tank, drum, sump, pit, vessel, column, line, header, unit, zone, station, stage, separator, stripper, absorber, regenerator, reboiler, lift, lifting, jacket, radiator, boosting, pressure, pumped, delivery, transmission, pipeline, riser, top-up, fill, filling, refill, drainback, reuse, flow, bypass, side stream, bulk, day tank, break tank, jockey, protection, suppression, hose, mist, fogging, cleaning, rinsing, jetting, dust suppression, humidifier, coil, exchanger, heat, recovery, underfloor, air conditioning, ahu, component, equipment, bearing, compressor, instrument, sample, sampling, carrier, motive, hotwell, snowmaking, fgd, general, purpose, use, processing]}
