# Screw pumps.
# "low" and "high" bound the usual range; "least" and "most" are the outer limits, set generously.
# A figure is an estimate unless `sources` names it. The keys are in variables/types.yaml.
format: 1
types:
  twin_screw:
    name: Twin screw
    family: displacement
    works: Two timed screws carry the liquid along their axes without touching.
    other_names: [two screw, twin-screw]
    uses: [crude and heavy oil, oil with gas, terminals, hygienic products]
    strengths: [large viscous flows, low NPSH, carries gas]
    drawbacks: [costly, timing gears and four seals]
    field:
      flow: {least: 0.05 m3/h, low: 1 m3/h, high: 4000 m3/h, most: 9000 m3/h}
      pressure: {high: 100 bar, most: 160 bar}
      viscosity: {high: 1000000 cSt, most: 3000000 cSt}
      solids: {high: 3 %, most: 50 %, size: 30 mm, abrasive: fair, fibrous: poor}
      lift: {high: 7.5 m, most: 8.5 m}
      turndown: {high: 10, most: 25}
      temperature: {least: -60 degC, low: -30 degC, high: 350 degC, most: 420 degC}
      common: {flow: {low: 4 m3/h, high: 2500 m3/h}, pressure: {low: 1 bar, high: 50 bar}}
      passage: {sphere: 15 mm, flow: 30 m3/h}
      able: {slurry: poor, paste: fair, hazard: fair, corrosion: fair, boiling: fair, gas: good, molten: good}
      built_for: {oil: 9, viscous: 8, thick_food: 8, laden: 6, delicate: 6, fuel: 6, melt: 2, thin_food: 5, paste: 4, liquefied_gas: 4, process: 7}
      efficiency: {low: 50 %, high: 80 %}
      cost: 3.3
      sizing: {top_speed: 1750 rpm, filling_speed: 1750 rpm}
      dry_if_flushed: true
      needs_relief: true
      self_priming: true
      hygienic: true
      shear: low
      pulsation: none
      api: true
      drive: {engine: true, steam: true}
    sources: {flow.high: brennan, pressure.high: brennan}

  three_screw:
    name: Three screw
    family: displacement
    works: A driven screw turns two idlers on a film of the liquid itself.
    other_names: [triple screw]
    uses: [lubrication systems, fuel oil, hydraulic lifts]
    strengths: [quiet and free of pulsation, efficient on oil]
    drawbacks: ['clean, lubricating liquids only']
    field:
      flow: {least: 0.02 m3/h, low: 0.3 m3/h, high: 750 m3/h, most: 1300 m3/h}
      pressure: {high: 250 bar, most: 350 bar}
      viscosity: {low: 2 cSt, high: 20000 cSt, most: 200000 cSt}
      solids: {high: 0 %, most: 0.3 %, size: 0.2 mm, abrasive: unfit, fibrous: unfit}
      lift: {high: 7 m, most: 8.5 m}
      turndown: {high: 5, most: 15}
      temperature: {least: -45 degC, low: -20 degC, high: 200 degC, most: 320 degC}
      common: {flow: {low: 1 m3/h, high: 350 m3/h}, pressure: {low: 2 bar, high: 120 bar}}
      unlubricated: {high: 10 bar, most: 60 bar}
      able: {slurry: unfit, paste: unfit, hazard: fair, corrosion: poor, boiling: unfit, gas: poor, molten: fair}
      built_for: {oil: 10, fuel: 7, viscous: 5, melt: 4, process: 7}
      efficiency: {low: 65 %, high: 85 %}
      cost: 2.3
      sizing: {top_speed: 2900 rpm, filling_speed: 1750 rpm}
      needs_relief: true
      self_priming: true
      sealless: optional
      shear: medium
      pulsation: none
      api: true
      drive: {engine: true, steam: true}
    sources: {flow.high: brennan}

  archimedes_screw:
    name: Archimedes screw
    family: displacement
    works: An inclined screw lifts pockets of water up an open trough.
    other_names: [screw lift, archimedean screw]
    uses: [treatment works inlets, land drainage, return sludge]
    strengths: [passes anything, follows the inflow without control, very long life]
    drawbacks: ['lifts only, into an open channel', large civil works]
    field:
      flow: {least: 10 m3/h, low: 100 m3/h, high: 40000 m3/h, most: 60000 m3/h}
      head: {low: 0.5 m, high: 12 m, most: 20 m}
      viscosity: {high: 200 cSt, most: 2000 cSt}
      solids: {high: 6 %, most: 15 %, size: 300 mm, abrasive: good, fibrous: good}
      turndown: {high: 20, most: 1000}
      temperature: {least: -15 degC, low: 0 degC, high: 40 degC, most: 80 degC}
      common: {flow: {low: 300 m3/h, high: 30000 m3/h}, head: {low: 1 m, high: 10 m}}
      passage: {sphere: 100 mm, flow: 100 m3/h}
      able: {slurry: fair, paste: unfit, hazard: unfit, corrosion: poor, boiling: unfit, gas: good, molten: unfit}
      built_for: {sewage: 8, thin_sludge: 8, dirty_water: 7, fibres: 7, delicate: 6, water: 4}
      efficiency: {low: 70 %, high: 85 %}
      cost: 2.8
      sizing: {top_speed: 40 rpm}
      open_trough: true
      mounting: immersed
      dry_running: true
      shear: low
      for_solids: true
      drive: {engine: true}

  progressing_cavity:
    name: Progressing cavity
    family: displacement
    works: A helical rotor turns in a rubber stator, moving sealed cavities along it.
    other_names: [progressive cavity, eccentric screw, single screw, PC pump]
    uses: [sludge and cake, polymer, viscous liquids with solids, heavy oil]
    strengths: ['steady, gentle flow', thick and abrasive liquids, good lift]
    drawbacks: [ruined by dry running, long, the stator limits heat and solvents]
    field:
      flow: {least: 0.0001 m3/h, low: 0.003 m3/h, high: 500 m3/h, most: 800 m3/h}
      pressure: {high: 48 bar, most: 300 bar}
      viscosity: {high: 3000000 cSt, most: 10000000 cSt}
      solids: {high: 70 %, most: 85 %, size: 100 mm, abrasive: good, fibrous: fair}
      lift: {high: 8.5 m, most: 9 m}
      turndown: {high: 10, most: 100}
      temperature: {least: -40 degC, low: -15 degC, high: 120 degC, most: 300 degC}
      common: {flow: {low: 0.03 m3/h, high: 200 m3/h}, pressure: {low: 0.5 bar, high: 24 bar}}
      passage: {sphere: 25 mm, flow: 12 m3/h}
      able: {slurry: good, paste: good, hazard: fair, corrosion: fair, boiling: unfit, gas: good, molten: poor}
      built_for: {thick_sludge: 10, paste: 10, laden: 10, delicate: 10, thin_sludge: 9, viscous: 9, thick_food: 9, slurry: 8, fibres: 7, stock: 6, oil: 6, dirty_water: 6, sewage: 4, chemical: 4, thin_food: 4, fuel: 3, water: 2, dosing: 8, process: 5}
      efficiency: {low: 50 %, high: 75 %}
      cost: 2.1
      sizing: {top_speed: 500 rpm, stage_pressure: 6 bar, filling_speed: 550 rpm}
      ruined_dry: true
      also_downhole: true
      needs_relief: true
      self_priming: true
      hygienic: true
      shear: low
      pulsation: none
      accuracy: 3 %
      api: true
      drive: {engine: true}
    sources: {lift.high: army-sludge, viscosity.high: netzsch}
