# Materials, as makers write them. Case, accents, spaces and hyphens do not count in a name.
# The liquids' lists speak of the `charted` materials, and so of each `grade_of` one. Any other
# passes only with a liquid that lists it under `suits`, or that suits the material it is `like`.
# `loose_names` give way to a material of `narrowed_by` beside them: "cast iron GGG40" is ductile.
# Grades, numbers and the `coldest` temperatures are from memory of the ASTM, EN, JIS and GB lists.
format: 1
materials:
  # ---- Irons and plain steels
  iron: {label: iron or carbon steel, standard: true, metal: true, base_metal: true, names: [ferrous, ferrous metal]}
  grey_iron:
    grade_of: iron
    casing: grey_iron
    coldest: -20 degC
    loose_names: [cast iron, iron, ci, gusseisen, guss, fonte, fundicion, fundicion de hierro, hierro, hierro fundido, ferro fundido, fofo, ghisa, gietijzer, zeliwo, dokum, чугун, 铸铁]
    narrowed_by: [ductile_iron, chrome_iron, ni_resist]
    names: [grey iron, gray iron, grey cast iron, gray cast iron, lamellar graphite, meehanite, grauguss, fonte grise, fundicion gris, hierro gris,
      ferro fundido cinzento, ghisa grigia, zeliwo szare, серый чугун, сч, 灰铸铁, gg, gjl, jl, fgl, fc 200, fc 250, fc 300, ht 200, ht 250, fg 200, fg 220, fg 260,
      a48, a126, a278, class 25, class 30, class 35, class 40, cl 30, cl 35, "0.6020", "0.6025", "0.6030", "5.1300", "5.1301", "5.1302"]
  ductile_iron:
    grade_of: iron
    casing: ductile_iron
    coldest: -29 degC
    names: [ductile, ductile iron, ductile cast iron, nodular, nodular iron, spheroidal, spheroidal graphite, sg iron, sg cast iron, di, dci, spharoguss, sphaeroguss, kugelgraphit, kugelgraphitguss,
      fonte gs, graphite spheroidal, ductil, sferoidale, nodulair, sferoidalne, высокопрочный чугун, вч, 球墨铸铁, ggg, gjs, js, fgs, fcd, qt 400, qt 450, qt 500,
      a395, a536, 60-40-18, 65-45-12, 80-55-06, "0.7040", "0.7043", "0.7050", "5.3103", "5.3105", "5.3106", "5.3200"]
  carbon_steel:
    grade_of: iron
    casing: carbon_steel
    coldest: -29 degC
    loose_names: [steel, cast steel, forged steel, stahl, stahlguss, acier, acier moule, acero, aco, acciaio, staal, gietstaal, stal, staliwo, сталь, 钢, 铸钢]
    narrowed_by: [low_temperature_steel, alloy_steel, chrome_steel, stainless, duplex, super_duplex, super_austenitic]
    names: [carbon steel, mild steel, cs, c steel, c stahl, kohlenstoffstahl, acier au carbone, acier carbone, acero al carbono, acero al carbon, acero carbono, aco carbono, aco ao carbono,
      acciaio al carbonio, koolstofstaal, углеродистая сталь, 碳钢, wca, wcb, wcc, a216, a105, a106, a36, a516, a266, gp240, gp240gh, gp280gh, gs-c25, gs-45, p250gh, p265gh, s235, s235jr, s355,
      st 37, st 52, c22.8, c35, c45, ck45, en8, "1018", "1020", "1040", "1045", scph2, zg230, j03002, "1.0619", "1.0625", "1.0460", "1.0425", "1.0446", "1.0038", "1.0503", "1.1191"]
  low_temperature_steel:
    grade_of: iron
    casing: carbon_steel
    coldest: -46 degC
    loose_names: [lt, impact tested]
    narrowed_by: [grey_iron, ductile_iron, chrome_steel, stainless, duplex, super_duplex]
    names: [ltcs, low temperature carbon steel, low temperature steel, low temp carbon steel, lcb, lcc, lc1, lc2, lc3, lf2, a352, a350, g20mn5, g17mn5, "1.6220", "1.1131"]
  alloy_steel:
    grade_of: iron
    casing: carbon_steel
    coldest: -29 degC
    names: [alloy steel, low alloy steel, chrome moly, nitrided steel, nitriding steel, "4130", "4140", "4340", 42crmo, 16mncr, 40cr, en19, en24, wc6, wc9, g17crmo, "1.7225", "1.7357", "1.7131"]
  ni_resist: {metal: true, base_metal: true, charted: false, like: iron, no_better_than: stainless, casing: grey_iron, names: [ni-resist, ni-resist d2, ni-resist type d2, a436, a439, austenitic iron, austenitic cast iron]}
  chrome_iron:
    label: high-chromium iron
    metal: true
    base_metal: true
    charted: false
    hard_wearing: true
    casing: white_iron
    names: [high chrome, high chromium, hi-chrome, chrome iron, chromium iron, white iron, white cast iron, hard iron, hard metal, ni-hard, a532, a05, a49, 25 % chrome iron, 25 % cr iron,
      27 % chrome, 27 % cr, 28 % chrome, 28 % cr, cr26, cr27, hc600, norihard, hyperchrome, ultrachrome, hartguss, chromhartguss, alto cromo, fonte au chrome, 高铬, 高铬铸铁, 高铬合金]

  # ---- Stainless steels and alloys
  chrome_steel:
    label: 12 % chromium steel
    metal: true
    charted: false
    like: iron
    no_better_than: stainless
    casing: chrome_steel
    coldest: -29 degC
    names: [chrome steel, chromium steel, martensitic, 12 % chrome, 12 % chromium, 12 % cr, 13 % chrome, 13 % chromium, 13 % cr, 11-13 % cr, 11-13 % chrome, 12-14 % cr, 13 % cr 4 % ni, 13 % cromo, 12 % cromo, 13 % chrom,
      cr13, 1cr13, 2cr13, 3cr13, chromstahl, chromstahlguss, acier au chrome, acero al cromo, aco cromo, acciaio al cromo, ca6nm, ca15, ca40, f6nm, f6a, "410", "416", "420", "430", "431", 440c, 17-4 ph, 17-4, cb7cu,
      x12cr13, x20cr13, x17crni16, gx4crni13, gx5crni13, gx4crnimo13, gx8crni12, scs1, scs5, scs6, j91540,
      "1.4006", "1.4008", "1.4016", "1.4021", "1.4027", "1.4028", "1.4034", "1.4057", "1.4107", "1.4122", "1.4313", "1.4317", "1.4542"]
  stainless:
    label: stainless steel
    metal: true
    casing: stainless_steel
    coldest: -254 degC
    loose_names: [stainless steel, stainless, ss, s/s, sst, st st, inox, inoxydable, inoxidable, inoxidavel, inossidabile, edelstahl, edelstahlguss, rostfrei, rostfreier, nichtrostend, nichtrostender, niro, rvs, roestvast, roestvrij,
      nierdzewna, paslanmaz, нержавеющая, 不锈钢]
    narrowed_by: [chrome_steel, duplex, super_duplex, super_austenitic, nickel_alloy]
    names: [austenitic, "316", 316l, 316ti, "304", 304l, "303", "317", 317l, "321", "347", 904l, 18-8, 18/8, 18/10, v2a, v4a, nitronic, uranus b6, crni steel, crnimo steel, crni stahl, crnimo stahl,
      cf8, cf3, cf8m, cf3m, cf8c, cg8m, cg3m, scs13, scs14, scs16, s30400, s31600, s31603, j92900, j92800, 12х18н10т, 0cr18ni9, 06cr19ni10,
      x5crni18, x2crni19, x5crnimo17, x2crnimo17, x6crnimoti17, gx5crni19, gx6crni18, gx5crnimo19, gx2crnimo19, gx6crnimo18,
      "1.4301", "1.4305", "1.4306", "1.4307", "1.4308", "1.4309", "1.4401", "1.4404", "1.4408", "1.4409", "1.4435", "1.4436", "1.4539", "1.4541", "1.4550", "1.4552", "1.4571", "1.4581"]
  duplex:
    label: duplex stainless steel
    metal: true
    charted: false
    like: stainless
    hard_wearing: true
    casing: duplex
    coldest: -50 degC
    names: [duplex, duplexstahl, dss, 双相钢, 双相不锈钢, "2205", "2304", 22 % cr, cd4mcu, cd4mcun, cd3mn, cd6mn, a890, a995, f51, s31803, s32205, j92205, noridur, durcomet 100, uranus 45n,
      x2crnimon22, gx2crnimon22, gx2crnimocun25, "1.4362", "1.4460", "1.4462", "1.4470", "1.4517", "1.4593"]
  super_duplex:
    grade_of: duplex
    casing: duplex
    coldest: -50 degC
    names: [super duplex, sdss, "2507", 25 % cr duplex, cd3mwcun, ce3mn, f53, f55, s32750, s32760, j93380, j93404, zeron, ferralium, noriclor, uranus 52n, x2crnimon25, gx2crnimon26, "1.4410", "1.4469", "1.4501", "1.4507", "1.4573"]
  super_austenitic: {grade_of: duplex, casing: stainless_steel, coldest: -196 degC, names: [super austenitic, 6 % mo, 254 smo, al-6xn, ck3mcun, cn3mn, s31254, "1.4529", "1.4547"]}
  nickel_alloy:
    metal: true
    charted: false
    casing: special_alloy
    coldest: -196 degC
    names: [nickel alloy, hastelloy, inconel, incoloy, monel, chlorimet, durimet 20, carpenter 20, alloy 20, alloy c, alloy 59, alloy 400, alloy 625, alloy 718, alloy 825, c-22, c-276,
      cn7m, cw2m, cw6m, cw6mc, cw12mw, cx2mw, m35-1, n10276, n08020, n06625, 哈氏合金, "2.4360", "2.4602", "2.4610", "2.4660", "2.4686", "2.4819", "2.4856", "2.4858"]
  titanium: {metal: true, charted: false, casing: special_alloy, coldest: -59 degC, names: [titanium, titan, titane, titanio, ti, b367, 钛, "3.7031", "3.7035"]}
  hard_facing: {metal: true, charted: false, like: stainless, names: [stellite, stellited, colmonoy, tungsten carbide, wolframkarbid, widia, tc, wc]}

  # ---- Other metals
  bronze:
    metal: true
    base_metal: true
    casing: bronze
    coldest: -196 degC
    names: [bronze, brass, copper, gunmetal, aluminium bronze, aluminum bronze, nickel aluminium bronze, nickel aluminum bronze, ni-al bronze, al bronze, nab, nibral, tin bronze, silicon bronze, phosphor bronze,
      zinnbronze, aluminiumbronze, rotguss, messing, laiton, bronce, laton, latao, bronzo, ottone, brons, бронза, латунь, 青铜, 黄铜, 铜, lg2, ab2, rg5, b62, b148, b584, c83600, c87600, c90300, c90500, c95400, c95500, c95800,
      cusn, g-cusn, cual, cuzn, cual10fe5ni5, cual10ni, cc333g, cc480k, cc491k, "2.0975", "2.1050", "2.1096"]
  aluminum: {label: aluminium, metal: true, base_metal: true, charted: false, casing: aluminium, coldest: -196 degC, names: [aluminium, aluminum, aluminio, alluminio, alu, alsi, a356, алюминий, 铝, 铝合金]}

  # ---- Plastics
  pvc: {label: PVC, casing: plastic, names: [pvc, upvc, pvc-u, pvc-c, cpvc]}
  pp: {label: PP, casing: plastic, names: [pp, pp-h, gfpp, gfrpp, frpp, polypropylene, polypropylen, polipropileno, polipropilene, polypro, 聚丙烯]}
  pvdf: {label: PVDF, casing: plastic, names: [pvdf, kynar, solef]}
  ptfe: {label: PTFE, inert: true, names: [ptfe, tfe, teflon, pfa, fep, f46, etfe, tefzel, ffkm, ffpm, kalrez, chemraz, isolast, perfluoroelastomer, 氟塑料, 聚四氟乙烯]}
  pe: {label: PE, charted: false, casing: plastic, names: [pe, hdpe, pe-hd, uhmwpe, pe-uhmw, polyethylene, polyethylen, polietileno]}
  frp: {label: FRP, charted: false, casing: plastic, names: [frp, grp, gfk, fibreglass, fiberglass, vinyl ester]}
  peek: {label: PEEK, charted: false, like: stainless, names: [peek, pps, ryton, vespel]}
  other_plastic:
    label: plastic
    charted: false
    casing: plastic
    loose_names: [plastic, thermoplastic, composite, technopolymer, kunststoff, plastique, plastico, tecnopolimero]
    narrowed_by: [pvc, pp, pvdf, ptfe, pe, frp, peek]
    names: [noryl, ppo, ppe, pom, acetal, nylon, polyamide, polycarbonate, lexan, acrylic, pmma, ectfe, halar]

  # ---- Elastomers, and seal faces
  epdm: {label: EPDM, names: [epdm, epr, nordel, ethylene propylene]}
  fkm: {label: FKM, standard: true, names: [fkm, fpm, viton, fluoroelastomer, fluorocarbon, 氟橡胶]}
  nbr: {label: nitrile, names: [nbr, hnbr, nitrile, nitril, nitrilo, buna, buna-n, perbunan, 丁腈橡胶]}
  rubber: {label: natural rubber, charted: false, hard_wearing: true, names: [natural rubber, nr, linatex, naturkautschuk, caoutchouc naturel, caucho natural, borracha natural]}
  polyurethane: {charted: false, hard_wearing: true, names: [polyurethane, urethane, pu, pur, poliuretano]}
  other_elastomer:
    label: rubber
    charted: false
    hard_wearing: true
    loose_names: [rubber, gummi, caoutchouc, caucho, goma, borracha, gomma, 橡胶]
    narrowed_by: [epdm, fkm, nbr, rubber, polyurethane]
    names: [neoprene, chloroprene, hypalon, csm, butyl, silicone, vmq, santoprene, hytrel, aflas]
  ceramic: {inert: true, names: [ceramic, ceramics, keramik, ceramique, ceramica, alumina, aluminium oxide, aluminum oxide, al2o3, zirconia, silicon carbide, siliziumkarbid, sic, ssic, sisic, 碳化硅, 陶瓷]}
  carbon: {charted: false, like: ceramic, names: [carbon, graphite, graphit, grafoil, kohle, carbone, grafito, grafite, 石墨]}

# The material classes of API 610, 11th edition. S-6 and the casing of S-8 are second-hand, and the rest from memory.
material_classes:
  I-1: {casing: grey_iron, impeller: grey_iron}
  I-2: {casing: grey_iron, impeller: bronze}
  S-1: {casing: carbon_steel, impeller: grey_iron}
  S-3: {casing: carbon_steel, impeller: ni_resist}
  S-4: {casing: carbon_steel, impeller: carbon_steel}
  S-5: {casing: carbon_steel, impeller: carbon_steel}
  S-6: {casing: carbon_steel, impeller: chrome_steel}
  S-8: {casing: carbon_steel, impeller: stainless}
  S-9: {casing: carbon_steel, impeller: nickel_alloy}
  C-6: {casing: chrome_steel, impeller: chrome_steel}
  A-7: {casing: stainless, impeller: stainless}
  A-8: {casing: stainless, impeller: stainless}
  D-1: {casing: duplex, impeller: duplex}
  D-2: {casing: super_duplex, impeller: super_duplex}
