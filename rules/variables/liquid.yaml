# What the program supplies of the liquid.
format: 1
variables:
  temperature: {kind: temperature, label: liquid temperature}
  specific_gravity: {kind: number, label: specific gravity, default: 1}
  viscosity: {kind: viscosity, label: viscosity}
  vapor_pressure: {kind: pressure, label: vapour pressure}
  solids: {kind: fraction, label: solids by mass, default: 0 %}
  solids_size: {kind: diameter, label: size of the solids}
  liquid.name: {kind: text, label: liquid}
  liquid.assumed: {kind: flag, label: density or viscosity is assumed, default: false}
  liquid.vapor_assumed: {kind: flag, label: vapour pressure is assumed, default: false}
  liquid.attacks: {kind: flag, label: the liquid attacks some materials, default: false}
  liquid.abrasive: {kind: flag, label: the liquid is abrasive, default: false}
  liquid.fibrous: {kind: flag, label: the liquid is fibrous, default: false}
  liquid.shear_sensitive: {kind: flag, label: the liquid is shear-sensitive, default: false}
  liquid.corrosive: {kind: flag, label: the liquid is corrosive, default: false}
  liquid.hazardous: {kind: flag, label: the liquid is hazardous, default: false}
  liquid.flammable: {kind: flag, label: the liquid is flammable, default: false}
  liquid.gassing: {kind: flag, label: the liquid gives off gas, default: false}
  liquid.lubricating: {kind: flag, label: the liquid lubricates, default: false}
  liquid.hydrocarbon: {kind: flag, label: the liquid is a hydrocarbon, default: false}
  liquid.sewage: {kind: flag, label: the liquid is sewage, default: false}
  liquid.runoff: {kind: flag, label: the liquid is stormwater, default: false}
  liquid.sludge: {kind: flag, label: the liquid is a sludge or paste, default: false}
  liquid.slurry: {kind: flag, label: the liquid is a slurry, default: false}
  liquid.food: {kind: flag, label: the liquid is a food, default: false}
  liquid.watery: {kind: flag, label: the liquid is mostly water, default: false}
  liquid.groundwater: {kind: flag, label: the liquid is groundwater, default: false}
  liquid.silty: {kind: flag, label: the liquid is dirty water, default: false}
  liquid.lumpy: {kind: flag, label: the liquid carries pieces, default: false}
  liquid.paste: {kind: flag, label: the liquid is a cake or paste, default: false}
  liquid.stock: {kind: flag, label: the liquid is paper stock, default: false}
  liquid.non_lubricating: {kind: flag, label: the liquid does not lubricate, default: false}
  liquid.liquefied: {kind: flag, label: the liquid is a gas kept liquid, default: false}
  liquid.cryogenic: {kind: flag, label: the liquid is a cryogen, default: false}
  liquid.solidifies: {kind: flag, label: the liquid sets as it cools, default: false}
  liquid.molten: {kind: flag, label: the liquid is a molten metal or salt, default: false}
  liquid.crystallizing: {kind: flag, label: the liquid leaves crystals, default: false}
  liquid.sticky: {kind: flag, label: the liquid is sticky or cures, default: false}
  liquid.oxidizer: {kind: flag, label: the liquid is an oxidizer, default: false}
  liquid.aerated: {kind: flag, label: the liquid carries free gas or froth, default: false}
  liquid.pure: {kind: flag, label: the liquid must stay very pure, default: false}
  liquid.non_newtonian: {kind: flag, label: the liquid is not Newtonian, default: false}
  liquid.law_assumed: {kind: flag, label: the flow law is assumed, default: false}
  liquid.unidentified: {kind: flag, label: the liquid's hazards are not known, default: false}
  liquid.yield_stress: {kind: stress, label: yield stress, default: 0 Pa}
  liquid.open_hazards: {kind: text, label: hazards that are not known}
  liquid.strength_assumed: {kind: flag, label: the strength is assumed, default: false}
  liquid.solids_assumed: {kind: flag, label: the share of solids is assumed, default: false}
  liquid.fibres_assumed: {kind: flag, label: only the name says that the liquid is fibrous, default: false}
  liquid.viscosity_assumed: {kind: flag, label: viscosity is assumed, default: false}
