# The other words of a catalog's `materials` and `seal`. In `materials`, a word that is in no list
# leaves the pump's materials unknown. House rules add a group of their own under any role.
format: 1
build_words:
  casing:
    role: casing
    words: [casing, casings, case, pressure casing, stage casing, stage casings, suction casing, discharge casing, volute, housing, body, barrel, bowl, bowls, head, liquid end, fluid end, wet end, hose, tube, wetted parts, wetted, all wetted parts,
      gehause, gehaeuse, pumpengehause, spiralgehause, dosierkopf, corps, carcasa, cuerpo, voluta, carcaca, corpo, cassa, huis, pomphuis, korpus, govde, корпус, 泵体, 泵壳, 壳体]
  impeller:
    role: impeller
    words: [impeller, impellers, imp, propeller, rotor, rotors, gear, gears, idler, lobes, screws, vanes, internals, trim, fitted, working parts,
      laufrad, laufrader, roue, impulsor, rodete, girante, waaier, wirnik, cark, рабочее колесо, колесо, 叶轮]
  other_parts:
    role: part
    words: [shaft, shafts, sleeve, sleeves, wear ring, wear rings, casing ring, casing rings, casing wear ring, casing wear rings, case wear rings, impeller wear ring, impeller wear rings, ring, rings, wear plate, wear parts,
      strainer, suction bell, bell, inducer, stuffing box, seal chamber, gland, spring, springs, nut, key, bolts, studs, cover, casing cover, diffuser, diffusers, column, bush, bushes, bushing, bushings, bearing, bearings, seal, seals, mechanical seal, mech seal, faces, o-ring, o-rings, gasket, gaskets, casing gasket, elastomer, elastomers,
      diaphragm, diaphragms, ball, balls, seat, seats, valve, valves, stator, plunger, plungers, piston, pistons, packing, fasteners, containment shell, can,
      welle, wellenhulse, spaltring, spaltringe, deckel, gehausedeckel, leitrad, dichtung, dichtungen, gleitringdichtung, o-ringe, membran, arbre, chemise, joint, joints, bagues, garniture, membrane,
      eje, camisa, anillos, junta, juntas, sello, membrana, eixo, luva, aneis, selo, albero, tenuta, guarnizioni, wal, вал, 轴, 泵轴, 密封]
  dry_parts:
    role: dry_part
    words: [baseplate, base, frame, bearing frame, bearing housing, bearing bracket, bracket, lantern, motor, motor housing, motor casing, motor stool, coupling, guard, coupling guard, centre section, center section,
      lagertrager, grundplatte, motorgehause, socle, palier, bancada, soporte, mancal]
  linings:
    role: lining
    words: [lined, lining, liner, liners, encapsulated, ausgekleidet, auskleidung, revetu, revetue, revestido, revestida, revestimiento, revestimento, rivestito, rivestita, 衬, 内衬]
  coatings:
    role: coating
    words: [coated, coating, painted, epoxy, galvanized, galvanised, plated, chrome plated, cataphoresis, e-coated, beschichtet, beschichtung]
  joining:
    role: joining
    words: [and, with, c/w, w/, und, mit, et, avec, "y", con, e, com, met, и]
  alternatives:
    role: alternative
    words: [or, oder, ou, o, oppure, или, 或]
  denials:  # of what follows
    role: denial
    words: ["no", non, not, without, free of, free from, ohne, kein, keine, sans, sin, sem, senza, без]
  absences:  # of what stands before
    role: absence
    words: [free, frei]
  options:  # the phrase that holds one is only offered
    role: option
    words: [option, options, optional, optionally, on request, upon request, available, alternative, alternatively, similar, prepared for, suitable for, convertible, upgrade, at extra cost,
      not included, not required, not supplied, not fitted, not offered, not available, excluded, nicht enthalten, non inclus, no incluido,
      auf anfrage, wahlweise, sur demande, optionnel, optionnelle, opcional, bajo pedido, sob consulta, opzionale, su richiesta, a richiesta]
  plan:
    role: plan
    words: [plan, plans, plano, planes, piano]
  units:  # the number before one is no plan
    role: unit
    words: [mm, inch, bar, barg, psi, psig]
  fillers:
    role: filler
    words: [api, api 610, api 685, api 682, iso, iso 13709, astm, asme, sa, aisi, sae, uns, saf, sus, en, din, bs, jis, gb, is, en 10213, en 1561, en 1563, en 10283, en 10088, nace, mr0175, mr0103,
      a217, a240, a276, a312, a322, a351, a434, a479, a487, a494, a564, a582, a743, a744, a182, a193, gr, grade, type, tp, class, cl, classe, clase, klasse, table, annex, 10th, 11th, 12th, ed, edition,
      material, materials, moc, construction, werkstoff, werkstoffe, w-nr, materiau, materiaux, materiales, materiale, pump, pompe, bomba, pompa, all, full, fully, solid, standard, parts,
      throughout, entirely, complete, completely, komplett, tout, todo, toda, tutto, metal, metallic, nt, normalized, annealed, tempered, heat treated, solution annealed, passivated,
      cast, casting, forged, wrought, fabricated, welded, pressed, stamped, investment, hardened, hard faced, polished, electropolished, glass filled, glass reinforced, reinforced, sintered, virgin, fda, food grade,
      jacketed, flange, flanges, flanged, rf, ansi, pn 10, pn 16, pn 25, pn 40, class 125, class 150, class 250, class 300, class 600, or equivalent, or equal, 3 mm ca, 6 mm ca, 3 mm corrosion allowance, 6 mm corrosion allowance, equivalent, suction, discharge, ii, iii, rt, gh, qt, jr,
      in, of, to, per, the, as, made, vs, aus, de, du, au, do, da, em, al, fundido, fundida, moule, fuso]
