# Pipe materials with the roughness of new pipe, and the loss coefficients of open fittings.
# Whatever the source of a roughness or a k, each modulus, limit, wall, lining and laminar_k is an
# estimate: a handbook figure whose standard was not read. Figures by size are in inches for
# inch sizes, and else in millimetres. Steel's schedules come from the fluids package.
format: 1
pipe_materials:
  steel:
    names: [mild steel, ms, black steel, black iron, wrought iron, welded, seamless, erw, a53, a106, astm, gr a, gr b, grade a, grade b, api 5l, stahl, acier, acero, aço]
    roughness: 0.046 mm
    modulus: 205 GPa
    source: al-shannag
  carbon_steel: {names: [cs], roughness: 0.046 mm, modulus: 205 GPa, source: al-shannag}
  commercial_steel: {roughness: 0.046 mm, modulus: 205 GPa, source: al-shannag}
  stainless_steel:
    names: [stainless, sanitary, hygienic, ss, sst, inox, edelstahl, "304", 304l, "316", 316l, aisi 304, aisi 316, duplex, super duplex]
    roughness: 0.015 mm
    modulus: 195 GPa
    source: estimate
  galvanized_steel:
    names: [galvanized, galvanized iron, galvanized mild steel, gi, gs, gms, galv, galv steel, hdg]
    roughness: 0.15 mm
    modulus: 205 GPa
    source: estimate
  lined_steel:
    names: [cement lined steel, mortar lined steel, mscl, cml steel]
    roughness: 0.12 mm
    modulus: 205 GPa
    sized_by: bore
    source: estimate
  cast_iron:
    names: [ci, cip, grey iron, gray iron, grey cast iron, grauguss]
    roughness: 0.26 mm
    modulus: 100 GPa
    sized_by: bore
    usual_ratio: 20
    source: estimate
  ductile_iron:
    names: [ductile, di, dip, dicl, cldi, cldip, ductile cast iron, cement lined ductile iron, cement lined di, sg iron, ggg, fonte ductile]
    roughness: 0.12 mm
    modulus: 170 GPa
    usual_ratio: 30
    outside: {80 mm: 98, 100 mm: 118, 125 mm: 144, 150 mm: 170, 200 mm: 222, 250 mm: 274, 300 mm: 326, 350 mm: 378, 400 mm: 429, 450 mm: 480, 500 mm: 532, 600 mm: 635, 700 mm: 738, 800 mm: 842, 900 mm: 945, 1000 mm: 1048, 1200 mm: 1255, 1400 mm: 1462, 1600 mm: 1668, 3 in: 3.96, 4 in: 4.8, 6 in: 6.9, 8 in: 9.05, 10 in: 11.1, 12 in: 13.2, 14 in: 15.3, 16 in: 17.4, 18 in: 19.5, 20 in: 21.6, 24 in: 25.8, 30 in: 32, 36 in: 38.3, 42 in: 44.5, 48 in: 50.8}
    lining: {80 mm: 3, 100 mm: 3, 125 mm: 3, 150 mm: 3, 200 mm: 3, 250 mm: 3, 300 mm: 3, 350 mm: 5, 400 mm: 5, 450 mm: 5, 500 mm: 5, 600 mm: 5, 700 mm: 6, 800 mm: 6, 900 mm: 6, 1000 mm: 6, 1200 mm: 6, 1400 mm: 9, 1600 mm: 9, 3 in: 0.0625, 4 in: 0.0625, 6 in: 0.0625, 8 in: 0.0625, 10 in: 0.0625, 12 in: 0.0625, 14 in: 0.094, 16 in: 0.094, 18 in: 0.094, 20 in: 0.094, 24 in: 0.094, 30 in: 0.125, 36 in: 0.125, 42 in: 0.125, 48 in: 0.125}
    walls:
      K9: {80 mm: 6, 100 mm: 6, 125 mm: 6, 150 mm: 6, 200 mm: 6.3, 250 mm: 6.8, 300 mm: 7.2, 350 mm: 7.6, 400 mm: 8.1, 450 mm: 8.5, 500 mm: 9, 600 mm: 9.9, 700 mm: 10.8, 800 mm: 11.7, 900 mm: 12.6, 1000 mm: 13.5, 1200 mm: 15.3, 1400 mm: 17.1, 1600 mm: 18.9}
      K7: {80 mm: 5, 100 mm: 5, 125 mm: 5, 150 mm: 5, 200 mm: 5, 250 mm: 5.2, 300 mm: 5.6, 350 mm: 6, 400 mm: 6.3, 450 mm: 6.6, 500 mm: 7, 600 mm: 7.7, 700 mm: 8.4, 800 mm: 9.1, 900 mm: 9.8, 1000 mm: 10.5, 1200 mm: 11.9, 1400 mm: 13.3, 1600 mm: 14.7}
      K12: {80 mm: 7, 100 mm: 7.2, 125 mm: 7.5, 150 mm: 7.8, 200 mm: 8.4, 250 mm: 9, 300 mm: 9.6, 350 mm: 10.2, 400 mm: 10.8, 450 mm: 11.4, 500 mm: 12, 600 mm: 13.2, 700 mm: 14.4, 800 mm: 15.6, 900 mm: 16.8, 1000 mm: 18, 1200 mm: 20.4, 1400 mm: 22.8, 1600 mm: 25.2}
      C40: {80 mm: 4.4, 100 mm: 4.4, 125 mm: 4.5, 150 mm: 4.5, 200 mm: 4.7, 250 mm: 5.5, 300 mm: 6.2, 350 mm: 7.1, 400 mm: 7.8, 450 mm: 8.6, 500 mm: 9.3, 600 mm: 10.9}
      C30: {300 mm: 5.1, 350 mm: 6.3, 400 mm: 6.5, 450 mm: 6.9, 500 mm: 7.5, 600 mm: 8.7}
      class 350: {3 in: 0.25, 4 in: 0.25, 6 in: 0.25, 8 in: 0.25, 10 in: 0.26, 12 in: 0.28, 14 in: 0.31, 16 in: 0.34, 18 in: 0.36, 20 in: 0.38, 24 in: 0.43, 30 in: 0.49, 36 in: 0.56, 42 in: 0.63, 48 in: 0.7}
      class 52: {3 in: 0.28, 4 in: 0.29, 6 in: 0.31, 8 in: 0.33, 10 in: 0.35, 12 in: 0.37, 14 in: 0.39, 16 in: 0.4, 18 in: 0.41, 20 in: 0.42, 24 in: 0.44, 30 in: 0.47, 36 in: 0.53, 42 in: 0.59, 48 in: 0.65}
    source: estimate
  concrete:
    names: [rcc, rcp, pccp, reinforced concrete, prestressed concrete, beton]
    roughness: 1 mm
    modulus: 35 GPa
    sized_by: bore
    usual_ratio: 12
    source: estimate
  fibre_cement:
    names: [fiber cement, asbestos cement, ac]
    roughness: 0.03 mm
    modulus: 24 GPa
    sized_by: bore
    usual_ratio: 12
    source: estimate
  copper:
    names: [cu, brass, kupfer, cuivre, cobre]
    roughness: 0.0015 mm
    modulus: 117 GPa
    usual_ratio: 25
    outside: {0.25 in: 0.375, 0.375 in: 0.5, 0.5 in: 0.625, 0.75 in: 0.875, 1 in: 1.125, 1.25 in: 1.375, 1.5 in: 1.625, 2 in: 2.125, 2.5 in: 2.625, 3 in: 3.125, 4 in: 4.125, 5 in: 5.125, 6 in: 6.125, 8 in: 8.125, 15 mm: 15, 18 mm: 18, 22 mm: 22, 28 mm: 28, 35 mm: 35, 42 mm: 42, 54 mm: 54, 67 mm: 66.7, 76 mm: 76.1, 108 mm: 108, 133 mm: 133, 159 mm: 159}
    walls:
      type L: {0.25 in: 0.03, 0.375 in: 0.035, 0.5 in: 0.04, 0.75 in: 0.045, 1 in: 0.05, 1.25 in: 0.055, 1.5 in: 0.06, 2 in: 0.07, 2.5 in: 0.08, 3 in: 0.09, 4 in: 0.11, 5 in: 0.125, 6 in: 0.14, 8 in: 0.2}
      type K: {0.25 in: 0.035, 0.375 in: 0.049, 0.5 in: 0.049, 0.75 in: 0.065, 1 in: 0.065, 1.25 in: 0.065, 1.5 in: 0.072, 2 in: 0.083, 2.5 in: 0.095, 3 in: 0.109, 4 in: 0.134, 5 in: 0.16, 6 in: 0.192, 8 in: 0.271}
      type M: {0.375 in: 0.025, 0.5 in: 0.028, 0.75 in: 0.032, 1 in: 0.035, 1.25 in: 0.042, 1.5 in: 0.049, 2 in: 0.058, 2.5 in: 0.065, 3 in: 0.072, 4 in: 0.095, 5 in: 0.109, 6 in: 0.122, 8 in: 0.17}
      table X: {15 mm: 0.7, 18 mm: 0.8, 22 mm: 0.9, 28 mm: 0.9, 35 mm: 1.2, 42 mm: 1.2, 54 mm: 1.2, 67 mm: 1.2, 76 mm: 1.5, 108 mm: 1.5, 133 mm: 1.5, 159 mm: 2}
    source: estimate
  aluminium: {names: [aluminum], roughness: 0.015 mm, modulus: 70 GPa, source: estimate}
  pvc:
    names: [upvc, pvcu, pvc u, u pvc, polyvinyl chloride]
    roughness: 0.0015 mm
    modulus: 2.76 GPa
    sized_by: outside
    usual_ratio: 17
    design_stress: 10 MPa
    hottest: 60 degC
    cast_iron_ratios: [14, 18, 25, 51]
    two_series_from: 14 in
    source: estimate
  pvc_m: {names: [mpvc, m pvc, pvcm, modified pvc], roughness: 0.0015 mm, modulus: 2.76 GPa, sized_by: outside, usual_ratio: 23, design_stress: 17.5 MPa, hottest: 50 degC, source: estimate}
  pvc_o:
    names: [opvc, o pvc, pvco, oriented pvc, molecularly oriented pvc, biaxially oriented pvc, mopvc]
    roughness: 0.0015 mm
    modulus: 4 GPa
    sized_by: outside
    usual_ratio: 33
    design_stress: 36 MPa
    hottest: 45 degC
    cast_iron_sizes: true
    grades: {"315": 20 MPa, "355": 22 MPa, "400": 25 MPa, "450": 32 MPa, "500": 36 MPa}
    class_stress: 3550 psi
    source: estimate
  cpvc: {names: [pvc c], roughness: 0.0015 mm, modulus: 2.9 GPa, sized_by: outside, usual_ratio: 13.5, design_stress: 10 MPa, hottest: 93 degC, source: estimate}
  hdpe:
    names: [pe, pe 100, pe 100 rc, pe 4710, pe 3408, pehd, pe hd, pead, hppe, poly, polyethylene, polythene, high density polyethylene]
    roughness: 0.007 mm
    modulus: 1.1 GPa
    sized_by: outside
    design_stress: 8 MPa
    hottest: 60 degC
    source: estimate
  mdpe: {names: [pe 80, hdpe pe 80, ldpe], roughness: 0.007 mm, modulus: 0.8 GPa, sized_by: outside, design_stress: 6.3 MPa, hottest: 60 degC, source: estimate}
  pex:
    names: [pe x, pex a, pex b, pe rt]
    roughness: 0.007 mm
    modulus: 0.9 GPa
    sized_by: outside
    usual_ratio: 9
    hottest: 95 degC
    outside: {0.375 in: 0.5, 0.5 in: 0.625, 0.75 in: 0.875, 1 in: 1.125, 1.25 in: 1.375, 1.5 in: 1.625, 2 in: 2.125, 2.5 in: 2.625, 3 in: 3.125, 4 in: 4.125}
    source: estimate
  polypropylene: {names: [pp, ppr, pp r, pph, pp h], roughness: 0.007 mm, modulus: 1.2 GPa, sized_by: outside, usual_ratio: 7.4, design_stress: 5 MPa, hottest: 95 degC, source: estimate}
  pvdf: {roughness: 0.007 mm, modulus: 1.8 GPa, sized_by: outside, usual_ratio: 21, design_stress: 16 MPa, hottest: 140 degC, source: estimate}
  abs: {roughness: 0.007 mm, modulus: 2.2 GPa, sized_by: outside, usual_ratio: 17, design_stress: 8 MPa, hottest: 60 degC, source: estimate}
  grp: {names: [frp, gre, fiberglass, fibreglass, gfk], roughness: 0.03 mm, modulus: 15 GPa, sized_by: bore, usual_ratio: 45, source: estimate}
  hose: {names: [rubber hose, rubber, layflat, layflat hose, lay flat, flexible hose, flex hose, fire hose, delivery hose, discharge hose, suction hose, pvc hose, garden hose, braided hose, chemical hose, fuel hose], roughness: 0.03 mm, modulus: 0.5 GPa, sized_by: bore, usual_ratio: 12, source: estimate}
fittings:
  elbow_90:
    names: [elbow, bend, ell, 90 bend, 90 ell, standard elbow, standard 90 elbow, threaded 90 elbow, screwed 90 elbow, short radius 90 elbow, short radius elbow, sr 90 elbow, sr elbow]
    k: 0.9
    laminar_k: 800
    source: al-shannag
  elbow_90_flanged: {names: [flanged elbow, flanged 90 bend, welded 90 elbow], k: 0.3, laminar_k: 800, source: ludwigson-vertical}
  elbow_90_long:
    names: [long radius elbow, long radius 90 elbow, long radius bend, long radius 90 bend, long bend, lr elbow, lr 90 elbow, lr bend, lr 90 bend, swept bend, sweep]
    k: 0.3
    laminar_k: 800
    source: estimate
  elbow_45: {names: [45 bend, 45 ell], k: 0.4, laminar_k: 500, source: estimate}
  elbow_22: {names: [22.5 bend, 22.5 elbow, 22 bend], k: 0.2, laminar_k: 300, source: estimate}
  elbow_11: {names: [11.25 bend, 11.25 elbow, 11 bend], k: 0.1, laminar_k: 150, source: estimate}
  mitre_90: {names: [miter 90, mitre bend, miter bend, 90 mitre bend, 90 miter bend], k: 1.2, laminar_k: 1000, source: estimate}
  return_bend: {names: [180 bend, 180 elbow, u bend], k: 1.5, laminar_k: 1000, source: estimate}
  tee_through: {names: [tee run, tee line, tee inline, tee straight, tee thru, tee straight through, tee line flow], k: 0.6, laminar_k: 200, source: ludwigson-vertical}
  tee_branch: {names: [tee, tee side, tee side outlet, tee branch flow], k: 1.8, laminar_k: 800, source: ludwigson-vertical}
  wye: {names: [y branch, lateral], k: 1.0, laminar_k: 500, source: estimate}
  coupling: {names: [union, flexible coupling, dismantling joint, expansion joint], k: 0.08, laminar_k: 100, source: estimate}
  entrance: {names: [entry, inlet, sharp entrance, sharp entry, square entrance, tank outlet], k: 0.5, laminar_k: 160, source: al-shannag}
  entrance_projecting: {names: [projecting entry, re entrant], k: 1.0, laminar_k: 160, source: estimate}
  bellmouth: {names: [bell mouth, bellmouth entry, bellmouth entrance, suction bell, flare], k: 0.05, laminar_k: 160, source: estimate}
  exit: {names: [outlet, outfall, tank inlet], k: 1.0, source: ludwigson-vertical}
  reducer: {names: [contraction, eccentric reducer, concentric reducer, taper], k: 0.15, laminar_k: 160, source: estimate}
  expansion: {names: [increaser, expander, enlarger, enlargement], k: 0.15, laminar_k: 160, source: ludwigson-vertical}
  gate_valve: {names: [gate, sluice valve, knife gate, knife gate valve], k: 0.2, laminar_k: 300, source: estimate}
  ball_valve: {names: [full bore ball valve], k: 0.1, laminar_k: 300, source: estimate}
  plug_valve: {names: [eccentric plug valve, cock], k: 0.8, laminar_k: 500, source: estimate}
  butterfly_valve: {names: [butterfly, bfv], k: 0.5, laminar_k: 800, source: ludwigson-vertical}
  globe_valve: {names: [globe], k: 10, laminar_k: 1500, source: al-shannag}
  angle_valve: {k: 5, laminar_k: 1000, source: estimate}
  diaphragm_valve: {k: 2.5, laminar_k: 1000, source: estimate}
  check_valve:
    names: [check, nrv, non return valve, nonreturn valve, reflux valve, swing check, swing check valve, wafer check valve, dual plate check valve]
    k: 3.0
    laminar_k: 1500
    source: ludwigson-vertical
  ball_check_valve: {names: [ball check, ball nrv], k: 4.5, laminar_k: 1500, source: estimate}
  lift_check_valve: {names: [lift check, piston check valve, spring check valve], k: 12, laminar_k: 2000, source: estimate}
  flap_valve: {names: [flap gate], k: 1.5, laminar_k: 1000, source: estimate}
  foot_valve: {names: [foot valve with strainer], k: 7, laminar_k: 2000, source: estimate}
  strainer: {names: [y strainer, basket strainer], k: 2, laminar_k: 2000, source: estimate}
  magnetic_flow_meter: {names: [magmeter, mag meter, mag flow meter, magnetic flowmeter, electromagnetic flow meter], k: 0.1, source: estimate}
