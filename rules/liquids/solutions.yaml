# Solutions in water: glycols, alcohols, brines, acids, alkalis and treatment chemicals. A table by
# strength is an estimate at 20 degC, and serves only where the entry's model does not reach.
format: 1
liquids:
  aqueous_solution:
    description: a solution in water
    family: solutions in water
    like_water: true
    typical: true
    hazards_vary: true
    traits: [watery]
    suits: []
    source: estimate

  # ---- Glycols and alcohols
  ethylene_glycol_solution:
    description: ethylene glycol
    family: glycols
    like: aqueous_solution
    solution: ethylene_glycol
    strength: 40 %
    density_by_strength: {60 %: 1077 kg/m3, 80 %: 1098 kg/m3, 100 %: 1113 kg/m3}
    viscosity_by_strength: {60 %: 4.9 cP, 80 %: 9.5 cP, 100 %: 21 cP}
    freezing_by_strength: {60 %: -51 degC, 80 %: -45 degC, 90 %: -29 degC, 100 %: -13 degC}
    bulk_modulus: 3 GPa
    hazards_vary: false
    source: melinder
  propylene_glycol_solution:
    description: propylene glycol
    like: ethylene_glycol_solution
    solution: propylene_glycol
    strength: 40 %
    density_by_strength: {60 %: 1043 kg/m3, 80 %: 1044 kg/m3, 100 %: 1036 kg/m3}
    viscosity_by_strength: {60 %: 9.3 cP, 80 %: 21 cP, 100 %: 57 cP}
    freezing_by_strength: {60 %: -50 degC, 100 %: -59 degC}
  glycol: {names: [antifreeze, glycol brine, glycolated water, engine coolant, inhibited glycol], description: "glycol of unstated kind, taken as ethylene glycol", like: ethylene_glycol_solution, varies: true}
  ethylene_glycol: {names: [monoethylene glycol, meg, eg, ethanediol, dowtherm sr-1, antifrogen n], description: pure ethylene glycol, like: glycol, compound: 107-21-1, by_strength: {0 %: ethylene_glycol_solution, 99 %: ethylene_glycol}, without: [watery], source: perry}
  propylene_glycol: {names: [monopropylene glycol, mpg, pg, "1,2-propylene glycol", propanediol, dowfrost, antifrogen l], description: pure propylene glycol, like: ethylene_glycol, compound: 57-55-6, by_strength: {0 %: propylene_glycol_solution, 99 %: propylene_glycol}}
  coolant: {description: "a coolant, taken as ethylene glycol", like: glycol, hazards_vary: true}
  triethylene_glycol: {names: [teg, deg, diethylene glycol, lean glycol, rich glycol, polyethylene glycol, peg], description: "a heavy glycol, taken as triethylene glycol", family: glycols, typical: true, density_at: {20 degC: 1124 kg/m3, 200 degC: 975 kg/m3}, viscosity_at: {20 degC: 48 cP, 60 degC: 9 cP, 200 degC: 0.75 cP}, vapor_pressure_at: {20 degC: 0.1 kPa, 200 degC: 100 kPa}, specific_heat: 2.2 kJ/kg/K, flash_point: 140 degC, suits: [iron, stainless, ptfe, epdm], source: estimate}
  glycerol:
    names: [glycerin, glycerine, crude glycerin]
    description: glycerol
    family: glycols
    strength: 100 %
    standard: true
    density_by_strength: {25 %: 1060 kg/m3, 50 %: 1126 kg/m3, 75 %: 1195 kg/m3, 100 %: 1261 kg/m3}
    viscosity_by_strength: {20 %: 1.76 cP, 40 %: 3.72 cP, 60 %: 10.8 cP, 70 %: 22.5 cP, 80 %: 60 cP, 90 %: 219 cP, 95 %: 523 cP, 100 %: 1410 cP}
    like_water: true
    source: estimate
  ethanol_solution:
    description: ethanol
    family: alcohols
    like: aqueous_solution
    solution: ethyl_alcohol
    volume_of_mixture: true
    strength: 40 %
    density_by_strength: {60 %: 891 kg/m3, 80 %: 843 kg/m3, 90 %: 818 kg/m3, 100 %: 789 kg/m3}
    viscosity_by_strength: {60 %: 2.55 cP, 80 %: 1.88 cP, 100 %: 1.2 cP}
    vapor_pressure_by_strength: {10 %: 3.2 kPa, 30 %: 4.6 kPa, 60 %: 5.4 kPa, 100 %: 5.9 kPa}
    freezing_by_strength: {60 %: -45 degC, 100 %: -114 degC}
    hazards_vary: false
    traits: [flammable]
    suits: &alcohol_proof [iron, stainless, bronze, duplex, nickel_alloy, pp, pe, pvdf, ptfe, epdm, ceramic]
    source: melinder
  methanol_solution:
    description: methanol
    like: ethanol_solution
    solution: methyl_alcohol
    strength: 40 %
    density_by_strength: {60 %: 894 kg/m3, 80 %: 847 kg/m3, 100 %: 791 kg/m3}
    viscosity_by_strength: {60 %: 1.6 cP, 80 %: 1.13 cP, 100 %: 0.59 cP}
    vapor_pressure_by_strength: {10 %: 3.7 kPa, 30 %: 6 kPa, 60 %: 8.8 kPa, 100 %: 13 kPa}
    freezing_by_strength: {60 %: -74 degC, 100 %: -98 degC}
    traits: [hazardous]
    doubtful: [fkm, aluminum]

  # ---- Brines and other salts
  brine:
    names: [saline, salt solution, salt brine, pickle brine]
    description: brine of unstated salt, taken as sodium chloride
    family: brines and salts
    like: aqueous_solution
    solution: 7647-14-5
    strength: 20 %
    freezing_by_strength: &salt_freezes {5 %: -3 degC, 10 %: -6.6 degC, 15 %: -10.9 degC, 20 %: -16.5 degC, 23.3 %: -21.1 degC, 26.3 %: 0 degC}
    varies: true
    bulk_modulus: 3.2 GPa
    hazards_vary: false
    traits: [corrosive]
    avoid: [aluminum]
    doubtful: [iron, stainless]
    suits: [bronze, pvc, pp, pe, pvdf, ptfe, epdm, fkm, nbr, rubber, ceramic, duplex, titanium, nickel_alloy, frp]
    source: laliberte
  sodium_chloride: {names: [nacl, salt, common salt], description: sodium chloride brine, like: brine, varies: false}
  saturated_brine: {description: sodium chloride brine, like: sodium_chloride, strength: 26 %, standard: true, traits: [crystallizing]}
  calcium_chloride: {names: [cacl2], description: calcium chloride brine, like: brine, solution: 10043-52-4, strength: 25 %, freezing_by_strength: {10 %: -5.8 degC, 15 %: -11 degC, 20 %: -18.3 degC, 25 %: -29 degC, 30 %: -45 degC, 32 %: -28 degC, 36 %: -3 degC, 40 %: 13 degC, 50 %: 30 degC}}
  magnesium_chloride: {names: [mgcl2, bittern], description: magnesium chloride brine, like: brine, solution: 7786-30-3, strength: 20 %, freezing_by_strength: {10 %: -8.4 degC, 15 %: -16.3 degC, 20 %: -28.6 degC, 22 %: -33 degC, 30 %: -17 degC}}
  potassium_chloride: {names: [kcl], like: brine, solution: 7447-40-7, strength: 15 %, freezing_by_strength: {10 %: -4.8 degC, 19.7 %: -10.7 degC, 25.5 %: 20 degC}}
  lithium_chloride: {names: [licl, lithium brine], like: brine, solution: 7447-41-8, strength: 30 %}
  lithium_bromide: {names: [libr], like: brine, solution: null, like_water: true, strength: 55 %, density_by_strength: {30 %: 1263 kg/m3, 50 %: 1535 kg/m3, 60 %: 1715 kg/m3}, viscosity_by_strength: {30 %: 1.7 cP, 50 %: 3.8 cP, 60 %: 8.5 cP}, typical: true, traits: [crystallizing], source: estimate}
  completion_brine: {names: [calcium bromide, zinc bromide, kill fluid, completion fluid], like: lithium_bromide, hazards_vary: true}
  potassium_formate: {names: [formate brine], like: brine, solution: 590-29-4, strength: 40 %, freezing_by_strength: {20 %: -12 degC, 30 %: -22 degC, 40 %: -36 degC, 48 %: -51 degC}, doubtful: [iron], suits: &mild [stainless, pvc, pp, pe, pvdf, ptfe, epdm, ceramic, duplex, titanium, nickel_alloy, frp]}
  potassium_acetate: {names: [runway deicer], like: potassium_formate, solution: 127-08-2, strength: 40 %, freezing_by_strength: {20 %: -12 degC, 30 %: -23 degC, 40 %: -38 degC, 45 %: -48 degC}}
  sodium_sulfate: {names: [na2so4, glauber salt], like: potassium_formate, solution: 7757-82-6, strength: 12 %, traits: [crystallizing]}
  magnesium_sulfate: {names: [mgso4, epsom salt], like: sodium_sulfate, solution: 7487-88-9, strength: 20 %}
  sodium_nitrate: {names: [nano3], like: sodium_sulfate, solution: 7631-99-4, strength: 30 %}
  calcium_nitrate: {names: ["ca(no3)2"], like: sodium_sulfate, solution: 10124-37-5, strength: 45 %}
  sodium_thiosulfate: {names: [na2s2o3], like: sodium_sulfate, solution: 7772-98-7, strength: 30 %}
  ammonium_sulfate: {names: ["(nh4)2so4"], like: sodium_sulfate, solution: 7783-20-2, strength: 38 %, avoid: [bronze, iron]}
  ammonium_chloride: {names: [nh4cl], like: brine, solution: 12125-02-9, strength: 20 %, avoid: [bronze, iron, aluminum]}
  ammonium_nitrate: {names: [nh4no3], like: ammonium_sulfate, solution: 6484-52-2, strength: 50 %, traits: [oxidizer, hazardous]}
  sodium_chlorate: {names: [naclo3], like: ammonium_nitrate, solution: 7775-09-9, strength: 45 %, suits: [titanium, pvdf, ptfe, ceramic]}
  copper_sulfate: {names: [cuso4], like: ammonium_sulfate, solution: 7758-98-7, strength: 15 %, traits: [hazardous], avoid: [iron, aluminum, bronze]}
  zinc_sulfate: {names: [znso4], like: copper_sulfate, solution: 7733-02-0, strength: 25 %}
  nickel_sulfate: {names: [niso4], like: copper_sulfate, solution: 7786-81-4, strength: 25 %}
  urea_solution: {names: [urea], description: urea, like: potassium_formate, solution: null, like_water: true, strength: 40 %, density_by_strength: {32.5 %: 1090 kg/m3, 50 %: 1140 kg/m3}, viscosity_by_strength: {32.5 %: 1.4 cP, 50 %: 2 cP}, freezing_by_strength: {32.5 %: -11 degC, 40 %: 0 degC, 50 %: 17 degC, 70 %: 57 degC}, traits: [crystallizing], avoid: [iron, bronze, aluminum], source: estimate}
  diesel_exhaust_fluid: {names: [adblue, def, aus 32], description: urea, like: urea_solution, strength: 32.5 %, standard: true}
  liquid_fertilizer: {names: [uan, uan 32, uan 28, fertilizer, urea ammonium nitrate, nitrogen solution, npk, ammonium polyphosphate], like: aqueous_solution, family: brines and salts, density: 1310 kg/m3, viscosity_at: {20 degC: 5 cP}, hazards_vary: false, traits: [corrosive, crystallizing], avoid: [bronze], doubtful: [iron], suits: *mild}
  nutrient_solution: {names: [hydroponic solution, fertigation water], like: aqueous_solution, hazards_vary: false}

  # ---- Acids
  acid:
    names: [mineral acid, mixed acid, pickle liquor, pickling liquor, etchant, descaler, electrolyte, plating solution, plating bath, anolyte, pregnant leach solution, pls, leach solution, leach liquor, aqua regia]
    description: an acid of unstated kind
    family: acids
    like: aqueous_solution
    density: 1150 kg/m3
    viscosity_at: {20 degC: 2 cP}
    hazards_vary: false
    traits: [corrosive, hazardous]
    doubtful: [iron, bronze, aluminum]
    suits: [ptfe]
  dilute_sulfuric_acid:
    names: [battery acid, weak sulfuric acid]
    description: sulfuric acid
    like: acid
    solution: 7664-93-9
    strength: 30 %
    by_strength: &sulfuric {0 %: dilute_sulfuric_acid, 78 %: sulfuric_acid_93, 95.5 %: sulfuric_acid_98}
    avoid: [iron, bronze, aluminum, nbr]
    doubtful: [stainless, duplex, pp, epdm]
    suits: [pvc, pvdf, ptfe, fkm, ceramic, nickel_alloy]
    source: laliberte
  sulfuric_acid:
    names: [h2so4, sulfuric, oil of vitriol]
    description: sulfuric acid
    like: acid
    strength: 93 %
    by_strength: *sulfuric
    typical: false
    varies: true
    density_by_strength: {78 %: 1704 kg/m3, 85 %: 1779 kg/m3, 93 %: 1828 kg/m3, 98 %: 1836 kg/m3, 100 %: 1831 kg/m3}
    viscosity_at: {0 degC: 48 cP, 20 degC: 23 cP, 50 degC: 9.5 cP}
    vapor_pressure_at: {20 degC: 0.02 kPa, 100 degC: 1.5 kPa}
    specific_heat: 1.55 kJ/kg/K
    without: [watery]
    avoid: [bronze, aluminum, pp, epdm, nbr, rubber, titanium, frp]
    doubtful: [iron, stainless, pvc, pvdf]
    suits: [ptfe, fkm, ceramic, nickel_alloy]
  sulfuric_acid_93: {description: sulfuric acid, like: sulfuric_acid, standard: true, varies: false}
  sulfuric_acid_98: {names: [concentrated sulfuric acid], description: sulfuric acid, like: sulfuric_acid, strength: 98 %, standard: true, viscosity_at: {10 degC: 37 cP, 20 degC: 26 cP, 50 degC: 10.5 cP}, lowest_temperature: -1 degC}
  oleum: {names: [fuming sulfuric acid, chlorosulfonic acid], like: acid, density: 1915 kg/m3, viscosity_at: {20 degC: 40 cP}, without: [watery], avoid: [bronze, aluminum, pvc, pp, pe, pvdf, epdm, nbr, rubber]}
  hydrochloric_acid:
    names: [hcl, muriatic acid, hydrochloric, spirits of salt]
    like: acid
    solution: 7647-01-0
    strength: 32 %
    standard: true
    by_strength: {0 %: hydrochloric_acid, 99 %: hydrogen_chloride}
    density_by_strength: {36 %: 1179 kg/m3, 40 %: 1198 kg/m3}
    viscosity_by_strength: {36 %: 2.0 cP, 40 %: 2.15 cP}
    vapor_pressure_by_strength: {28 %: 2.3 kPa, 32 %: 3.73 kPa, 36 %: 14.5 kPa, 38 %: 28.3 kPa}
    avoid: [iron, stainless, bronze, aluminum, duplex, chrome_iron, nbr]
    doubtful: [pp, epdm]
    suits: [pvc, pe, pvdf, ptfe, fkm, ceramic]
    source: laliberte
  nitric_acid:
    names: [hno3, nitric]
    like: acid
    solution: 7697-37-2
    strength: 60 %
    density_by_strength: {70 %: 1413 kg/m3, 90 %: 1483 kg/m3, 100 %: 1513 kg/m3}
    # Laliberté's viscosity ends at 31 %, and is far off beyond.
    viscosity_by_strength: {30 %: 1.3 cP, 40 %: 1.55 cP, 50 %: 1.85 cP, 60 %: 2.05 cP, 70 %: 2.05 cP, 85 %: 1.6 cP, 100 %: 0.9 cP}
    vapor_pressure_by_strength: {80 %: 2.3 kPa, 100 %: 6.4 kPa}
    traits: [oxidizer]
    avoid: [iron, bronze, epdm, nbr, rubber]
    doubtful: [stainless, pvc, pp, pe, fkm, pvdf]
    suits: [ptfe, ceramic]
    source: laliberte
  phosphoric_acid: {names: [h3po4, phosphoric, orthophosphoric acid], like: acid, assayed_as: {p2o5: 1.38}, solution: 7664-38-2, strength: 75 %, density_by_strength: {85 %: 1689 kg/m3, 100 %: 1870 kg/m3}, viscosity_by_strength: {80 %: 33 cP, 85 %: 47 cP, 100 %: 230 cP}, freezing_by_strength: {62 %: -85 degC, 75 %: -20 degC, 85 %: 21 degC, 100 %: 42 degC}, avoid: [iron, bronze, aluminum], doubtful: [stainless, nbr], suits: &plastics [pvc, pp, pe, pvdf, ptfe, epdm, fkm], source: laliberte}
  hydrofluoric_acid: {names: [hydrofluoric, hf acid], like: acid, strength: 49 %, density_by_strength: {49 %: 1160 kg/m3, 70 %: 1230 kg/m3}, viscosity_by_strength: {49 %: 1.0 cP}, vapor_pressure_by_strength: {49 %: 3.3 kPa, 70 %: 17 kPa}, by_strength: {0 %: hydrofluoric_acid, 99 %: hydrogen_fluoride}, avoid: [iron, stainless, duplex, bronze, aluminum, titanium, ceramic, frp, nbr], doubtful: [pvc, pp, pe, fkm, epdm], suits: [pvdf, ptfe]}
  fluorosilicic_acid: {names: [hydrofluosilicic acid, hexafluorosilicic acid, fluosilicic acid, h2sif6, hfsa], like: acid, strength: 24 %, density: 1220 kg/m3, avoid: [iron, stainless, bronze, aluminum, titanium, ceramic], suits: *plastics}
  hydrobromic_acid: {names: [hbr], like: acid, strength: 48 %, density: 1490 kg/m3, avoid: [iron, stainless, bronze, aluminum, duplex, nbr], suits: [pvdf, ptfe, fkm]}
  chromic_acid: {names: [chrome plating solution], like: acid, traits: [oxidizer], suits: [pvdf, ptfe]}
  citric_acid: {names: [citric, lactic acid, tartaric acid, malic acid, sulfamic acid], description: "a weak acid, taken as citric acid", like: acid, strength: 50 %, density: 1240 kg/m3, viscosity_at: {20 degC: 7 cP}, without: [hazardous], avoid: [iron, bronze], suits: *mild}
  acetic_acid_solution: {description: acetic acid, like: acid, typical: false, strength: 30 %, density_by_strength: {20 %: 1026 kg/m3, 50 %: 1057 kg/m3, 80 %: 1070 kg/m3, 100 %: 1049 kg/m3}, viscosity_by_strength: {20 %: 1.43 cP, 50 %: 2.16 cP, 80 %: 2.72 cP, 100 %: 1.22 cP}, avoid: [iron, bronze, nbr, fkm], suits: [stainless, duplex, nickel_alloy, titanium, pp, pe, ptfe, ceramic]}
  acetic_acid: {names: [ch3cooh, ethanoic acid], description: glacial acetic acid, like: acetic_acid_solution, compound: 64-19-7, by_strength: {0 %: acetic_acid_solution, 99 %: acetic_acid}, traits: [flammable], without: [watery], source: perry}
  formic_acid: {names: [hcooh], like: acetic_acid_solution, solution: 64-18-6, strength: 85 %, vapor_pressure_by_strength: {70 %: 2.4 kPa, 100 %: 4.5 kPa}, doubtful: [stainless], source: laliberte}
  peracetic_acid: {names: [paa, peroxyacetic acid], like: acid, strength: 15 %, density: 1140 kg/m3, traits: [oxidizer, gassing], avoid: [iron, bronze, nbr, rubber], suits: [stainless, pvdf, ptfe]}

  # ---- Alkalis
  alkali:
    names: [alkaline solution, catholyte, bayer liquor, sodium aluminate]
    description: an alkali of unstated kind
    family: alkalis
    like: acid
    avoid: [bronze, aluminum]
    doubtful: []
    suits: [ptfe, pp, pe, epdm]
  caustic_soda:
    names: [sodium hydroxide, naoh, caustic, lye, soda lye, caustic lye, natronlauge]
    like: alkali
    solution: 1310-73-2
    strength: 50 %
    by_strength: {0 %: caustic_soda_25, 35 %: caustic_soda_50}
    density_by_strength: {50 %: 1525 kg/m3, 73 %: 1770 kg/m3}
    viscosity_by_strength: {56 %: 130 cP}
    freezing_by_strength: {10 %: -10 degC, 19 %: -28 degC, 25 %: -17 degC, 30 %: 0 degC, 38 %: 15 degC, 45 %: 6 degC, 50 %: 12 degC, 73 %: 62 degC}
    bulk_modulus: 6 GPa
    traits: [crystallizing]
    avoid: [bronze, aluminum, fkm]
    doubtful: [iron, pvdf, nbr]
    suits: [stainless, duplex, nickel_alloy, pvc, pp, pe, ptfe, epdm, ceramic]
    source: laliberte
  caustic_soda_25: {description: caustic soda, like: caustic_soda, strength: 25 %, standard: true, bulk_modulus: 5 GPa, doubtful: [pvdf, nbr], suits: [iron, stainless, duplex, nickel_alloy, pvc, pp, pe, ptfe, epdm, ceramic]}
  caustic_soda_50: {description: caustic soda, like: caustic_soda, standard: true, avoid: [iron, bronze, aluminum, fkm], doubtful: [pvdf, nbr]}
  spent_caustic: {like: caustic_soda_25, strength: 10 %, typical: true, suits: [nickel_alloy, ptfe], description: spent caustic soda}
  caustic_potash: {names: [potassium hydroxide, koh, potash lye], like: caustic_soda, solution: 1310-58-3, strength: 45 %, freezing_by_strength: {20 %: -24 degC, 31 %: -65 degC, 45 %: -29 degC, 50 %: 4 degC}}
  aqueous_ammonia: {names: [aqua ammonia, ammonium hydroxide, nh4oh, ammonia liquor, ammoniacal liquor], description: ammonia in water, like: alkali, solution: 7664-41-7, strength: 25 %, density_by_strength: {50 %: 832 kg/m3, 100 %: 610 kg/m3}, viscosity_by_strength: {34 %: 1.2 cP, 100 %: 0.14 cP}, vapor_pressure_by_strength: {5 %: 7 kPa, 10 %: 13 kPa, 20 %: 34 kPa, 25 %: 51 kPa, 30 %: 76 kPa, 50 %: 280 kPa, 100 %: 857 kPa}, traits: [gassing], avoid: [bronze, aluminum, fkm], suits: [iron, stainless, duplex, pvc, pp, pe, ptfe, epdm, ceramic], source: laliberte}
  soda_ash: {names: [sodium carbonate, na2co3, washing soda], description: sodium carbonate, like: alkali, solution: 497-19-8, strength: 10 %, without: [hazardous, corrosive], traits: [crystallizing], avoid: [], doubtful: [aluminum], source: laliberte}
  sodium_bicarbonate: {names: [nahco3, baking soda], like: soda_ash, solution: 144-55-8, strength: 6 %}
  potassium_carbonate: {names: [k2co3, benfield solution, hot potassium carbonate], like: alkali, solution: 584-08-7, strength: 30 %, traits: [crystallizing], suits: [stainless, duplex, ptfe, epdm], source: laliberte}
  sodium_silicate: {names: [water glass], like: alkali, density: 1390 kg/m3, viscosity_at: {20 degC: 200 cP}, traits: [sticky, crystallizing], without: [watery, hazardous], suits: [iron, stainless, pp, pe, pvc, ptfe, epdm]}
  sodium_sulfide: {names: [na2s, sodium hydrosulfide, nahs, nash], like: alkali}
  cyanide_solution: {names: [sodium cyanide, nacn, potassium cyanide, kcn, cyanide, barren solution], like: alkali, suits: [iron, stainless, pp, pe, ptfe, epdm]}
  white_liquor: {names: [green liquor, cooking liquor], description: kraft cooking liquor, like: alkali, hot: true, temperature: 85 degC, traits: [crystallizing], suits: [stainless, duplex, ptfe]}
  black_liquor:
    names: [weak black liquor, spent sulfite liquor, lignosulfonate]
    like: white_liquor
    strength: 17 %
    solids_dissolve: true
    by_strength: {0 %: black_liquor, 60 %: heavy_black_liquor}
    density_by_strength: {17 %: 1095 kg/m3, 50 %: 1310 kg/m3, 80 %: 1510 kg/m3}
    viscosity_by_strength: {17 %: 2.5 cP, 35 %: 12 cP, 50 %: 250 cP, 65 %: 100000 cP, 80 %: 5000000 cP}
    without: [watery]
  heavy_black_liquor: {names: [strong black liquor, concentrated black liquor, firing liquor, thick black liquor], description: black liquor, like: black_liquor, strength: 70 %, temperature: 115 degC, viscosity_at: {100 degC: 400 cP, 130 degC: 90 cP}, traits: [solidifies]}
  cleaning_solution: {names: [cip, cip solution, cleaning agent, degreaser, cleaner], description: a cleaning solution of a few per cent, like: aqueous_solution, traits: [corrosive], doubtful: [iron, bronze, aluminum], suits: [ptfe]}

  # ---- Amines, as gas treating uses them
  amine:
    names: [alkanolamine, sulfinol, amine solvent]
    description: a gas treating amine
    family: amines
    like: alkali
    strength: 45 %
    density_by_strength: {45 %: 1042 kg/m3, 100 %: 1040 kg/m3}
    viscosity_by_strength: {30 %: 3.5 cP, 45 %: 8.5 cP, 100 %: 100 cP}
    avoid: [bronze, aluminum, fkm, nbr]
    suits: [iron, stainless, duplex, ptfe, epdm, ceramic]
  mdea: {names: [methyldiethanolamine, amdea], description: MDEA, like: amine}
  dea: {names: [diethanolamine, dipa, dga, diglycolamine, triethanolamine], description: DEA or a like amine, like: amine, strength: 30 %, density_by_strength: {30 %: 1036 kg/m3, 100 %: 1097 kg/m3}, viscosity_by_strength: {30 %: 3.3 cP, 85 %: 150 cP, 100 %: 800 cP}}
  mea: {names: [monoethanolamine, ethanolamine], description: MEA, like: amine, strength: 30 %, density_by_strength: {30 %: 1013 kg/m3, 100 %: 1016 kg/m3}, viscosity_by_strength: {30 %: 2.9 cP, 100 %: 24 cP}}

  # ---- Treatment chemicals
  treatment_chemical:
    names: [antiscalant, scale inhibitor, corrosion inhibitor, inhibitor, oxygen scavenger, dispersant, phosphate, trisodium phosphate, orthophosphate, polyphosphate, dye, dyestuff, dye liquor]
    description: a treatment chemical in water
    family: treatment chemicals
    like: aqueous_solution
    density: 1100 kg/m3
    viscosity_at: {20 degC: 5 cP}
  biocide: {names: [glutaraldehyde, disinfectant, sanitizer, pesticide, herbicide, insecticide, fungicide, glyphosate, xanthate, h2s scavenger, triazine, hydrazine hydrate, formalin, morpholine], description: a toxic chemical in water, like: treatment_chemical, traits: [hazardous]}
  sodium_hypochlorite:
    names: [hypochlorite, hypo, bleach, naocl, naclo, javel, chlorine bleach, calcium hypochlorite]
    assayed_as: {chlorine: 1, free chlorine: 1, cl2: 1}
    like: treatment_chemical
    typical: false
    hazards_vary: false
    strength: 12.5 %
    standard: true
    density: 1196 kg/m3
    viscosity_at: {0 degC: 4.2 cP, 20 degC: 2.5 cP, 40 degC: 1.6 cP}
    traits: [corrosive, hazardous, gassing, oxidizer]
    avoid: [iron, stainless, bronze, aluminum, nbr]
    doubtful: [pp, epdm]
    suits: [pvc, pe, pvdf, ptfe, fkm, ceramic, titanium]
  chlorine_dioxide: {names: [clo2, chlorine water, chlorine solution, sodium chlorite], description: a chlorine oxidant in water, like: sodium_hypochlorite, typical: true, strength: null, density: 1005 kg/m3, viscosity_at: {20 degC: 1 cP}, suits: [pvdf, ptfe, titanium, ceramic]}
  hydrogen_peroxide: {names: [h2o2, peroxide], like: treatment_chemical, solution: 7722-84-1, strength: 50 %, hazards_vary: false, traits: [corrosive, hazardous, gassing, oxidizer], avoid: [iron, bronze, nbr, rubber], doubtful: [pp, epdm], suits: [stainless, pvc, pe, pvdf, ptfe, fkm, ceramic], source: laliberte}
  permanganate: {names: [potassium permanganate, sodium permanganate, kmno4], like: treatment_chemical, density: 1020 kg/m3, viscosity_at: {20 degC: 1 cP}, hazards_vary: false, traits: [oxidizer, hazardous], suits: [stainless, pvc, pvdf, ptfe, ceramic]}
  sodium_bisulfite: {names: [nahso3, sodium metabisulfite, smbs, sbs, bisulfite], like: treatment_chemical, strength: 38 %, density: 1330 kg/m3, hazards_vary: false, traits: [corrosive, gassing, crystallizing], avoid: [iron], suits: *mild}
  ferric_chloride:
    names: [fecl3, iron chloride, ferric, iron iii chloride]
    like: treatment_chemical
    solution: 7705-08-0
    strength: 40 %
    standard: true
    viscosity_by_strength: {43 %: 12 cP, 47 %: 20 cP}
    hazards_vary: false
    traits: [corrosive]
    avoid: [iron, stainless, bronze, aluminum]
    suits: [pvc, pp, pe, pvdf, ptfe, epdm, fkm, nbr, rubber, ceramic, titanium, frp]
    source: laliberte
  ferrous_chloride: {names: [fecl2], like: ferric_chloride, solution: 7758-94-3, strength: 20 %, viscosity_by_strength: {20 %: 2.2 cP, 30 %: 4 cP}, density_by_strength: {20 %: 1200 kg/m3, 30 %: 1320 kg/m3}}
  ferrous_sulfate: {names: [feso4, copperas], like: ferric_chloride, solution: 7720-78-7, strength: 15 %, avoid: [iron, bronze, aluminum], suits: *mild}
  ferric_sulfate: {names: ["fe2(so4)3"], like: ferrous_sulfate, solution: 10028-22-5, strength: 43 %, density_by_strength: {30 %: 1310 kg/m3, 50 %: 1610 kg/m3}, viscosity_by_strength: {30 %: 6 cP, 50 %: 60 cP}}
  alum:
    names: [aluminum sulfate, "al2(so4)3"]
    description: liquid alum
    like: treatment_chemical
    typical: false
    hazards_vary: false
    strength: 48 %
    standard: true
    density: 1333 kg/m3
    viscosity_at: {5 degC: 45 cP, 20 degC: 25 cP, 40 degC: 12 cP}
    traits: [corrosive]
    avoid: [iron]
    doubtful: [bronze]
    suits: [stainless, duplex, pvc, pp, pe, pvdf, ptfe, epdm, fkm, nbr, ceramic, frp]
  coagulant: {names: [polyaluminum chloride, pac, pacl, ach, aluminum chlorohydrate, aluminum chloride], description: "a coagulant, taken as polyaluminium chloride", like: alum, typical: true, strength: null, density: 1250 kg/m3, avoid: [iron, bronze, aluminum], doubtful: [stainless], suits: *plastics}
