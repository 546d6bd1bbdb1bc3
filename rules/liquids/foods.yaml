# Foods, drinks and cultures. A viscosity with a flow index is apparent, at `reference_shear_rate`.
format: 1
liquids:
  beverage:
    names: [drink, liquid food, iced tea, green tea, black tea, tea extract, coffee, soft drink, cola, lemonade, soy sauce, vinegar, soup stock, chicken stock, beef stock, bouillon]
    description: a thin food or drink
    family: foods and drinks
    like_water: true
    typical: true
    density: 1040 kg/m3
    viscosity_at: {20 degC: 1.5 cP}
    specific_heat: 3.9 kJ/kg/K
    traits: [food]
    source: estimate
  food_product: {description: a food of unstated kind, like: beverage, density: 1100 kg/m3, viscosity_at: {20 degC: 200 cP}}
  beer: {names: [lager, ale, cider], like: beverage, density: 1010 kg/m3, viscosity_at: {20 degC: 1.5 cP}, lowest_temperature: -2.5 degC}
  wine: {like: beverage, density: 993 kg/m3, lowest_temperature: -6 degC}
  wort: {like: beverage, density: 1050 kg/m3, viscosity_at: {20 degC: 1.9 cP}}
  spirits: {names: [whisky, whiskey, vodka, rum, gin, brandy, liqueur, tequila], description: "spirits, taken as ethanol", like: ethanol_solution, family: foods and drinks, strength: 34 %, traits: [food]}
  mash: {names: [brewery mash, grain mash, corn mash, grape must, must, crushed grapes, trub, lees], like: beverage, density: 1080 kg/m3, viscosity_at: {20 degC: 400 cP}, yield_stress: 5 Pa, flow_index: 0.5, traits: [fibrous]}
  yeast: {names: [yeast slurry, yeast cream, cream yeast], like: beverage, density: 1070 kg/m3, viscosity_at: {20 degC: 250 cP}, flow_index: 0.6, traits: [shear_sensitive]}

  # ---- Dairy and egg
  milk:
    names: [buttermilk, whey, soy milk, oat milk, almond milk, chocolate milk, leche, milch]
    like: beverage
    family: dairy products
    typical: false
    density: 1030 kg/m3
    viscosity_at: {2 degC: 3.7 cP, 20 degC: 2.1 cP, 75 degC: 0.7 cP}
    lowest_temperature: -0.5 degC
    avoid: [iron, bronze]
    suits: [stainless, duplex, pvc, pp, pe, pvdf, ptfe, epdm, fkm, nbr, ceramic]
  cream: {names: [cream fat, coconut milk, evaporated milk, milk concentrate, whey concentrate, concentrated milk], like: milk, typical: true, density: 1000 kg/m3, viscosity_at: {20 degC: 40 cP}, traits: [shear_sensitive]}
  ice_cream_mix: {names: [ice cream], like: cream, density: 1100 kg/m3, viscosity_at: {5 degC: 250 cP}, flow_index: 0.7, lowest_temperature: -8 degC}
  condensed_milk: {like: cream, density: 1300 kg/m3, viscosity_at: {20 degC: 4000 cP}, flow_index: 0.85, without: [shear_sensitive], traits: [sticky]}
  yogurt: {names: [yoghurt, kefir, sour cream, creme fraiche, cultured milk, curd, cottage cheese, custard, pudding], description: yogurt or a like gel, like: cream, density: 1050 kg/m3, viscosity_at: {10 degC: 900 cP}, yield_stress: 10 Pa, flow_index: 0.45}
  cheese: {names: [cream cheese, processed cheese, quark, butter, margarine], description: soft cheese or butter, like: yogurt, viscosity_at: {20 degC: 15000 cP}, yield_stress: 200 Pa, traits: [paste]}
  egg: {names: [whole egg, egg white, egg yolk, albumen], description: liquid egg, like: cream, density: 1035 kg/m3, viscosity_at: {5 degC: 60 cP}}

  # ---- Sugars and starches
  sugar_solution:
    names: [sugar, sucrose]
    description: sucrose
    family: sugars and syrups
    like: beverage
    solution: 57-50-1
    solids_dissolve: true
    strength: 65 %
    density_by_strength: {50 %: 1230 kg/m3, 60 %: 1286 kg/m3, 70 %: 1347 kg/m3, 80 %: 1412 kg/m3}
    viscosity_by_strength: {50 %: 15.4 cP, 60 %: 58.5 cP, 65 %: 147 cP, 70 %: 482 cP, 75 %: 2330 cP, 80 %: 21000 cP}
    source: laliberte
  juice: {names: [fruit juice, lime juice, cane juice, beet juice, thin juice, nectar], description: "juice, taken as sucrose", like: sugar_solution, strength: 12 %, varies: true}
  juice_concentrate: {names: [concentrated juice, fcoj, thick juice, coffee extract], description: "a concentrate, taken as sucrose", like: sugar_solution, typical: true}
  syrup: {names: [sugar syrup, liquid sugar, simple syrup, maple syrup, invert sugar, hfcs, high fructose corn syrup, fructose, sorbitol, agave, sirup], description: "a syrup, taken as sucrose", like: sugar_solution, strength: 70 %, varies: true, traits: [sticky, crystallizing]}
  molasses: {names: [treacle, blackstrap], like: beverage, family: sugars and syrups, typical: false, density: 1425 kg/m3, viscosity_at: {20 degC: 7500 cP, 50 degC: 700 cP}, specific_heat: 2.3 kJ/kg/K, lowest_temperature: -20 degC, varies: true, traits: [sticky]}
  corn_syrup: {names: [glucose syrup, glucose, dextrose syrup, malt extract, golden syrup], like: molasses, density: 1400 kg/m3, viscosity_at: {20 degC: 100000 cP, 60 degC: 2000 cP}, varies: true}
  honey: {like: molasses, density: 1420 kg/m3, viscosity_at: {20 degC: 12000 cP, 45 degC: 900 cP}, varies: true}
  caramel: {names: [toffee, fondant], like: corn_syrup, typical: true, temperature: 70 degC, traits: [solidifies]}
  massecuite: {names: [sugar magma], like: molasses, typical: true, density: 1490 kg/m3, temperature: 60 degC, viscosity_at: {45 degC: 400000 cP, 70 degC: 40000 cP}, flow_index: 0.85, traits: [abrasive, crystallizing, shear_sensitive]}
  starch_slurry: {names: [starch milk, starch], like: beverage, density: 1160 kg/m3, viscosity_at: {20 degC: 20 cP}, solids: 36 %, solids_gravity: 1.6, median_size: 0.02 mm, traits: [slurry]}
  cooked_starch: {names: [starch paste, gelatin, gelatine], like: beverage, viscosity_at: {60 degC: 600 cP}, flow_index: 0.55, temperature: 60 degC, traits: [sticky]}

  # ---- Sauces and pastes
  sauce: {names: [gravy, soup, dressing, salsa, fruit preparation, pie filling, batter], description: a sauce, family: sauces and pastes, like: beverage, density: 1080 kg/m3, viscosity_at: {20 degC: 2500 cP}, yield_stress: 20 Pa, flow_index: 0.45, traits: [shear_sensitive]}
  cheese_sauce: {names: [chocolate sauce, cream sauce, white sauce], description: a thick sauce, like: sauce, viscosity_at: {20 degC: 5000 cP}}
  ketchup: {names: [catsup, tomato sauce, mustard], like: sauce, density: 1140 kg/m3, viscosity_at: {20 degC: 1600 cP}, yield_stress: 25 Pa, flow_index: 0.35, without: [shear_sensitive]}
  mayonnaise: {names: [mayo], like: sauce, density: 940 kg/m3, viscosity_at: {20 degC: 4000 cP}, yield_stress: 70 Pa}
  puree: {names: [fruit pulp, tomato pulp, mango pulp, orange pulp, apple pulp, passata, apple sauce, baby food, smoothie], description: a fruit or vegetable puree, like: sauce, viscosity_at: {20 degC: 1000 cP}, yield_stress: 12 Pa, flow_index: 0.4, without: [shear_sensitive]}
  jam: {names: [marmalade, jelly, preserves], like: sauce, density: 1320 kg/m3, viscosity_at: {20 degC: 7000 cP}, traits: [sticky]}
  paste: {description: a paste, by_trade: {food: food_paste, mining: paste_tailings}, family: sauces and pastes, like_water: true, typical: true, hazards_vary: true, density: 1200 kg/m3, viscosity_at: {20 degC: 15000 cP}, yield_stress: 200 Pa, flow_index: 0.4, traits: [paste], source: estimate}
  food_paste: {names: [tomato paste, tomato concentrate, peanut butter, nut butter, nut paste, tahini, hummus, mashed potato, garlic paste, chili paste], like: paste, density: 1130 kg/m3, hazards_vary: false, traits: [food]}
  dough: {names: [minced meat, ground meat, mince, meat, meat emulsion, meat paste, sausage meat, pet food, surimi, marzipan], description: dough or minced meat, like: food_paste, viscosity_at: {20 degC: 40000 cP}, yield_stress: 600 Pa}

  # ---- Fats
  vegetable_oil:
    names: [edible oil, cooking oil, frying oil, olive oil, sunflower oil, soybean oil, soya oil, soy oil, rapeseed oil, canola oil, corn oil, peanut oil, groundnut oil, cottonseed oil, linseed oil, sesame oil, mustard oil, rice bran oil, seed oil, fish oil]
    like: oil
    family: fats and edible oils
    typical: false
    varies: true
    density: 918 kg/m3
    viscosity_at: {20 degC: 72 cSt, 40 degC: 35 cSt, 100 degC: 8 cSt}
    flash_point: 300 degC
    traits: [food]
    doubtful: [epdm, rubber, bronze]
  castor_oil: {like: vegetable_oil, density: 960 kg/m3, viscosity_at: {20 degC: 1030 cSt, 40 degC: 250 cSt, 100 degC: 19 cSt}, without: [food]}
  fat: {names: [tallow, lard, animal fat, palm oil, crude palm oil, cpo, palm kernel oil, palm olein, coconut oil, cocoa butter, ghee, shortening, butter oil], description: a melted fat, like: vegetable_oil, temperature: 50 degC, traits: [solidifies]}
  fatty_acid: {names: [oleic acid, pfad, tall oil], like: fat, typical: true, without: [food], traits: [corrosive], doubtful: [iron, bronze, epdm], suits: [stainless, duplex, ptfe, fkm]}
  lecithin: {like: vegetable_oil, typical: true, density: 1030 kg/m3, viscosity_at: {25 degC: 10000 cP, 60 degC: 1000 cP}}
  chocolate: {names: [milk chocolate, cocoa mass, cocoa liquor, chocolate mass, couverture, compound coating], description: melted chocolate, like: fat, typical: true, petroleum: false, density: 1270 kg/m3, temperature: 45 degC, lowest_temperature: 27 degC, viscosity_at: {30 degC: 6500 cP, 50 degC: 2500 cP}, yield_stress: 20 Pa, traits: [shear_sensitive], without: [lubricating]}

  # ---- Cultures and medicines
  culture: {names: [cell culture, cell suspension, culture medium, growth medium, fermentation broth, broth, vaccine, protein solution, enzyme, algae, plasma, serum], description: a biological liquid, family: cultures and medicines, like_water: true, typical: true, hazards_vary: true, density: 1020 kg/m3, viscosity_at: {20 degC: 3 cP}, traits: [shear_sensitive, pure], source: estimate}
  blood: {like: culture, density: 1055 kg/m3, viscosity_at: {37 degC: 4 cP}}
  buffer_solution: {names: [pbs, physiological saline, normal saline, dialysate, infusion solution], like: culture, density: 1005 kg/m3, viscosity_at: {20 degC: 1.02 cP}, without: [shear_sensitive], traits: [watery]}
