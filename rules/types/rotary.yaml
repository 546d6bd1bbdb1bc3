# Rotary displacement pumps other than screws.
# "low" and "high" bound the usual range; "least" and "most" are the outer limits, set generously.
# A figure is an estimate unless `sources` names it. The keys are in variables/types.yaml.
format: 1
types:
  peristaltic_hose:
    name: Peristaltic hose
    family: displacement
    works: Shoes squeeze a reinforced hose and push its contents along.
    other_names: [hose pump]
    uses: [abrasive slurries, lime and sludge, dosing of difficult liquids]
    strengths: [only the hose is wetted, runs dry, the highest lift]
    drawbacks: [the hose is a wearing part, pulsates, bulky]
    field:
      flow: {least: 0.0002 m3/h, low: 0.015 m3/h, high: 100 m3/h, most: 200 m3/h}
      pressure: {high: 16 bar, most: 25 bar}
      viscosity: {high: 47000 cSt, most: 1000000 cSt}
      solids: {high: 80 %, most: 85 %, size: 50 mm, abrasive: good, fibrous: good}
      lift: {high: 9 m, most: 9.5 m}
      turndown: {high: 20, most: 200}
      temperature: {least: -30 degC, low: -10 degC, high: 80 degC, most: 135 degC}
      common: {flow: {low: 0.1 m3/h, high: 50 m3/h}, pressure: {low: 0.5 bar, high: 13 bar}}
      passage: {sphere: 20 mm, flow: 10 m3/h}
      able: {slurry: good, paste: fair, hazard: fair, corrosion: good, boiling: unfit, gas: good, molten: unfit}
      built_for: {slurry: 9, laden: 8, thick_sludge: 8, delicate: 8, thin_sludge: 7, thick_food: 7, paste: 6, viscous: 6, chemical: 6, dirty_water: 5, fibres: 5, thin_food: 4, water: 2, dosing: 8}
      efficiency: {low: 40 %, high: 65 %}
      cost: 2.6
      sizing: {top_speed: 60 rpm, filling_speed: 150 rpm}
      needs_relief: true
      self_priming: true
      dry_running: true
      sealless: always
      hygienic: true
      shear: low
      pulsation: high
      accuracy: 2 %
    sources: {lift.most: verder, viscosity.high: verder, pressure.high: verder-pressure}

  peristaltic_tube:
    name: Peristaltic tube
    family: displacement
    works: Rollers squeeze a soft tube and push its contents along.
    other_names: [tube pump, peristaltic]
    uses: [chemical dosing, sampling, medical and laboratory use]
    strengths: [no valves to gas-lock, very wide turndown, runs dry]
    drawbacks: [low pressure, the tube must be changed]
    field:
      flow: {least: 0.0000001 m3/h, low: 0.000005 m3/h, high: 2 m3/h, most: 8 m3/h}
      pressure: {high: 7 bar, most: 14 bar}
      viscosity: {high: 10000 cSt, most: 50000 cSt}
      solids: {high: 20 %, most: 60 %, size: 5 mm, abrasive: good, fibrous: poor}
      lift: {high: 8.8 m, most: 9.5 m}
      turndown: {high: 1000, most: 10000}
      temperature: {least: -30 degC, low: -10 degC, high: 80 degC, most: 135 degC}
      common: {flow: {low: 0.00001 m3/h, high: 0.6 m3/h}, pressure: {low: 0.1 bar, high: 7 bar}}
      able: {slurry: good, paste: poor, hazard: fair, corrosion: good, boiling: unfit, gas: good, molten: unfit}
      built_for: {chemical: 9, delicate: 8, thin_food: 8, thick_food: 8, water: 7, dirty_water: 7, slurry: 7, viscous: 7, laden: 6, thin_sludge: 5, fuel: 5, oil: 3, dosing: 9}
      efficiency: {low: 20 %, high: 40 %}
      cost: 1.7
      sizing: {top_speed: 200 rpm, filling_speed: 250 rpm}
      needs_relief: true
      self_priming: true
      dry_running: true
      sealless: always
      hygienic: true
      shear: low
      pulsation: medium
      accuracy: 1 %
    sources: {pressure.high: qdos}

  vane:
    name: Sliding vane
    family: displacement
    works: Vanes slide out of an off-centre rotor and sweep the liquid round the casing.
    other_names: [rotary vane]
    uses: [liquefied gas, fuels and solvents, tanker unloading, hydraulics]
    strengths: [keeps its flow on thin liquids, strips lines, vanes make up their own wear]
    drawbacks: [clean liquids only]
    field:
      flow: {least: 0.01 m3/h, low: 0.2 m3/h, high: 500 m3/h, most: 900 m3/h}
      pressure: {high: 14 bar, most: 300 bar}
      viscosity: {high: 20000 cSt, most: 250000 cSt}
      solids: {high: 0.3 %, most: 5 %, size: 1 mm, abrasive: poor, fibrous: unfit}
      lift: {high: 6 m, most: 8.5 m}
      turndown: {high: 10, most: 20}
      temperature: {least: -55 degC, low: -35 degC, high: 150 degC, most: 260 degC}
      common: {flow: {low: 1 m3/h, high: 250 m3/h}, pressure: {low: 0.5 bar, high: 10 bar}}
      power: {high: 200 kW}
      unlubricated: {high: 14 bar, most: 30 bar}
      able: {slurry: unfit, paste: unfit, hazard: fair, corrosion: fair, boiling: good, gas: fair, molten: fair}
      built_for: {liquefied_gas: 10, fuel: 9, oil: 7, viscous: 6, chemical: 4, melt: 4, water: 2, process: 4, dosing: 3, fire: 3}
      efficiency: {low: 60 %, high: 85 %}
      cost: 2.0
      sizing: {top_speed: 1200 rpm, filling_speed: 900 rpm}
      needs_relief: true
      self_priming: true
      sealless: optional
      shear: medium
      pulsation: low
      api: true
      drive: {engine: true}

  axial_piston:
    name: Axial piston
    family: displacement
    works: A tilted plate strokes a ring of small pistons as they turn.
    other_names: [swashplate, radial piston]
    uses: [hydraulic power, seawater reverse osmosis]
    strengths: [very high pressure in a small size, variable stroke]
    drawbacks: [needs finely filtered liquid]
    field:
      flow: {least: 0.01 m3/h, low: 0.1 m3/h, high: 60 m3/h, most: 200 m3/h}
      pressure: {high: 420 bar, most: 1000 bar}
      viscosity: {low: 10 cSt, high: 1000 cSt, most: 2500 cSt}
      solids: {high: 0 %, most: 0.05 %, size: 0.03 mm, abrasive: unfit, fibrous: unfit}
      lift: {high: 0.5 m, most: 2 m}
      turndown: {high: 20, most: 200}
      temperature: {least: -45 degC, low: -25 degC, high: 90 degC, most: 130 degC}
      common: {flow: {low: 0.3 m3/h, high: 50 m3/h}, pressure: {low: 90 bar, high: 420 bar}}
      unlubricated: {high: 85 bar, most: 160 bar}
      able: {slurry: unfit, paste: unfit, hazard: fair, corrosion: poor, boiling: poor, gas: poor, molten: unfit}
      built_for: {oil: 10, water: 5, fuel: 3, viscous: 3, dosing: 3}
      efficiency: {low: 80 %, high: 92 %}
      cost: 2.8
      sizing: {top_speed: 1800 rpm, filling_speed: 1200 rpm}
      needs_relief: true
      pulsation: low
      drive: {engine: true}
    sources: {pressure.high: hydraulic-pumps}

  circumferential_piston:
    name: Circumferential piston
    family: displacement
    works: Two winged rotors turn in ring-shaped channels without touching.
    other_names: [external circumferential piston, ECP]
    uses: [dairy and food, cosmetics]
    strengths: [little slip even on thin liquids, gentle, cleans in place]
    drawbacks: [costly, hard solids jam it]
    field:
      flow: {least: 0.005 m3/h, low: 0.1 m3/h, high: 140 m3/h, most: 300 m3/h}
      pressure: {high: 35 bar, most: 50 bar}
      viscosity: {high: 1000000 cSt, most: 3000000 cSt}
      solids: {high: 30 %, most: 70 %, size: 30 mm, abrasive: poor, fibrous: poor}
      lift: {high: 5 m, most: 8 m}
      turndown: {high: 10, most: 50}
      temperature: {least: -45 degC, low: -30 degC, high: 150 degC, most: 200 degC}
      common: {flow: {low: 0.3 m3/h, high: 70 m3/h}, pressure: {low: 0.5 bar, high: 25 bar}}
      passage: {sphere: 15 mm, flow: 10 m3/h}
      able: {slurry: unfit, paste: fair, hazard: fair, corrosion: fair, boiling: poor, gas: fair, molten: fair}
      built_for: {thick_food: 9, delicate: 7, viscous: 6, thin_food: 6, paste: 5, laden: 5, dosing: 4}
      efficiency: {low: 50 %, high: 80 %}
      cost: 3.0
      sizing: {top_speed: 600 rpm, filling_speed: 700 rpm}
      dry_if_flushed: true
      needs_relief: true
      self_priming: true
      hygienic: true
      shear: low
      pulsation: low
      accuracy: 3 %

  lobe:
    name: Rotary lobe
    family: displacement
    works: Two timed rotors carry pockets of liquid round the casing.
    other_names: [lobe pump, rotary lobe]
    uses: [food and pharmaceuticals, sludge, pastes with soft pieces]
    strengths: [gentle, passes soft solids, compact and reversible]
    drawbacks: [slips on thin liquids, abrasives open its clearances]
    field:
      flow: {least: 0.005 m3/h, low: 0.1 m3/h, high: 1450 m3/h, most: 2500 m3/h}
      pressure: {high: 16 bar, most: 30 bar}
      viscosity: {high: 1000000 cSt, most: 3000000 cSt}
      solids: {high: 25 %, most: 70 %, size: 100 mm, abrasive: fair, fibrous: fair}
      lift: {high: 4 m, most: 8 m}
      turndown: {high: 10, most: 25}
      temperature: {least: -45 degC, low: -20 degC, high: 150 degC, most: 220 degC}
      common: {flow: {low: 0.7 m3/h, high: 400 m3/h}, pressure: {low: 0.5 bar, high: 10 bar}}
      passage: {sphere: 40 mm, flow: 25 m3/h}
      able: {slurry: poor, paste: fair, hazard: fair, corrosion: fair, boiling: poor, gas: fair, molten: fair}
      built_for: {thick_food: 10, thick_sludge: 9, laden: 9, delicate: 9, viscous: 9, thin_sludge: 9, fibres: 7, thin_food: 6, stock: 5, paste: 5, oil: 5, dirty_water: 4, sewage: 3, slurry: 3, fuel: 3, chemical: 3, melt: 3, dosing: 4, process: 4}
      efficiency: {low: 45 %, high: 75 %}
      cost: 2.3
      sizing: {top_speed: 600 rpm, filling_speed: 700 rpm}
      dry_if_flushed: true
      needs_relief: true
      self_priming: true
      hygienic: true
      shear: low
      pulsation: medium
      api: true
      drive: {engine: true}
    sources: {flow.high: boerger, pressure.high: boerger}

  internal_gear:
    name: Internal gear
    family: displacement
    works: A rotor gear turns an idler inside it, with a crescent between them.
    other_names: [gerotor, crescent pump]
    uses: [oils and resins, bitumen, paints and adhesives, chocolate]
    strengths: [a very wide viscosity range, two moving parts, smooth flow]
    drawbacks: [a bearing runs in the liquid, no large solids]
    field:
      flow: {least: 0.003 m3/h, low: 0.1 m3/h, high: 360 m3/h, most: 600 m3/h}
      pressure: {high: 17 bar, most: 320 bar}
      viscosity: {low: 2 cSt, high: 500000 cSt, most: 2000000 cSt}
      solids: {high: 3 %, most: 60 %, size: 3 mm, abrasive: fair, fibrous: unfit}
      lift: {high: 6 m, most: 8.5 m}
      turndown: {high: 10, most: 25}
      temperature: {least: -85 degC, low: -50 degC, high: 350 degC, most: 430 degC}
      common: {flow: {low: 0.3 m3/h, high: 170 m3/h}, pressure: {low: 0.3 bar, high: 14 bar}}
      power: {high: 150 kW}
      unlubricated: {high: 10 bar, most: 25 bar}
      able: {slurry: unfit, paste: fair, hazard: fair, corrosion: fair, boiling: fair, gas: fair, molten: good}
      built_for: {viscous: 10, oil: 10, melt: 8, laden: 7, fuel: 7, thick_food: 6, delicate: 5, liquefied_gas: 4, chemical: 4, paste: 3, process: 6, dosing: 5}
      efficiency: {low: 55 %, high: 80 %}
      cost: 1.7
      sizing: {top_speed: 1450 rpm, filling_speed: 1200 rpm}
      needs_relief: true
      self_priming: true
      sealless: optional
      hygienic: true
      shear: medium
      pulsation: low
      api: true
      drive: {engine: true}
    sources: {viscosity.high: fb-handbook}

  external_gear:
    name: External gear
    family: displacement
    works: Two meshing gears carry liquid round the casing between their teeth.
    other_names: [gear, gear pump, spur gear]
    uses: [lubrication and fuel oil, hydraulics, polymer and additive metering]
    strengths: [cheap and compact, precise at pressure]
    drawbacks: [any solids damage it, cannot run dry]
    field:
      flow: {least: 0.00001 m3/h, low: 0.001 m3/h, high: 340 m3/h, most: 700 m3/h}
      pressure: {high: 210 bar, most: 700 bar}
      viscosity: {low: 2 cSt, high: 100000 cSt, most: 20000000 cSt}
      solids: {high: 0 %, most: 0.5 %, size: 0.2 mm, abrasive: unfit, fibrous: unfit}
      lift: {high: 5 m, most: 7.6 m}
      turndown: {high: 10, most: 100}
      temperature: {least: -75 degC, low: -40 degC, high: 350 degC, most: 450 degC}
      common: {flow: {low: 0.005 m3/h, high: 60 m3/h}, pressure: {low: 0.5 bar, high: 250 bar}}
      power: {high: 400 kW}
      unlubricated: {high: 15 bar, most: 60 bar}
      able: {slurry: unfit, paste: poor, hazard: fair, corrosion: fair, boiling: poor, gas: poor, molten: good}
      built_for: {oil: 9, viscous: 7, melt: 7, fuel: 6, chemical: 5, water: 3, liquefied_gas: 3, thick_food: 3, dosing: 7, process: 6, fire: 5}
      hygienic: true
      efficiency: {low: 60 %, high: 85 %}
      cost: 1.7
      sizing: {top_speed: 1750 rpm, filling_speed: 1200 rpm}
      needs_relief: true
      self_priming: true
      sealless: optional
      pulsation: low
      accuracy: 2 %
      api: true
      drive: {engine: true}
    sources: {temperature.high: fb-handbook, viscosity.high: fb-handbook}

  flexible_impeller:
    name: Flexible impeller
    family: displacement
    works: Rubber vanes bend against a cam and squeeze the liquid out.
    other_names: [rubber impeller]
    uses: [wine and food, marine cooling, light chemical transfer]
    strengths: [cheap, primes itself, gentle]
    drawbacks: [low pressure, burns if run dry]
    field:
      flow: {least: 0.02 m3/h, low: 0.2 m3/h, high: 34 m3/h, most: 100 m3/h}
      pressure: {high: 4.1 bar, most: 8 bar}
      viscosity: {high: 20000 cSt, most: 100000 cSt}
      solids: {high: 10 %, most: 40 %, size: 20 mm, abrasive: fair, fibrous: poor}
      lift: {high: 3 m, most: 7 m}
      turndown: {high: 5, most: 10}
      temperature: {least: -20 degC, low: 0 degC, high: 80 degC, most: 100 degC}
      common: {flow: {low: 0.5 m3/h, high: 30 m3/h}, pressure: {low: 0.3 bar, high: 2.5 bar}}
      passage: {sphere: 10 mm, flow: 8 m3/h}
      able: {slurry: poor, paste: poor, hazard: poor, corrosion: fair, boiling: unfit, gas: fair, molten: unfit}
      built_for: {thin_food: 7, delicate: 6, thick_food: 6, water: 4, dirty_water: 3, laden: 3, viscous: 3, chemical: 3}
      efficiency: {low: 25 %, high: 45 %}
      cost: 1.7
      sizing: {top_speed: 1400 rpm, filling_speed: 800 rpm}
      ruined_dry: true
      needs_relief: true
      self_priming: true
      hygienic: true
      shear: low
      pulsation: low
      drive: {engine: true}
    sources: {flow.high: flexible-impeller, pressure.high: flexible-impeller}
