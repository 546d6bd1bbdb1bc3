# What an enquiry asks of a pump's construction. ../enquiry.yaml has the other lines, and says how
# they are chosen.
format: 1
enquiry:
  # ---- Materials
  - id: enquiry.materials_tough
    when: needs_tough_casing
    part: construction
    item: casing
    asks: Ductile iron, steel or another tough metal; no grey iron or plastic.
    why: A brittle casing can crack under pressure, thermal shock or fire.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 150 degC}, expect: fires}]
  - id: enquiry.materials_steel
    when: needs_steel_casing
    part: construction
    item: casing
    priority: 1
    asks: Cast steel or stainless steel; no iron.
    why: An iron casing can crack in a fire, and let the liquid out.
    source: estimate
    examples: [{given: {api_process: true}, expect: fires}]
  - id: enquiry.materials_cold
    when: needs_cold_casing
    part: construction
    item: casing
    priority: 2
    asks: Austenitic stainless steel, or a steel that stays tough at the lowest design temperature.
    why: Iron and plain steel may be brittle at this temperature.
    source: estimate
    examples: [{given: {temperature: -45 degC}, expect: fires}]
  - id: enquiry.materials
    part: construction
    item: wetted materials
    asks: The maker's proposal, with a written statement that it suits this liquid.
    why: Nothing that is known of the liquid points to one material.
    source: estimate
    examples: [{given: {}, expect: fires}]
  - id: enquiry.materials_water
    when: liquid.watery and not (liquid.attacks or liquid.unidentified or needs_special_casing or known(liquid.suitable))
    part: construction
    item: wetted materials
    priority: 1
    asks: Cast iron casing, or better; the maker's standard working parts.
    why: These are usual, and cheapest, for water.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 20 degC, liquid.watery: true}, expect: fires}, {given: {liquid.watery: true, liquid.attacks: true}, expect: silent}]
  - id: enquiry.materials_oil
    when: liquid.hydrocarbon and not (liquid.corrosive or liquid.cryogenic)
    part: construction
    item: wetted materials
    priority: 1
    asks: Metal, with elastomers that suit the liquid, such as FKM; no EPDM.
    why: Hydrocarbons do not corrode metals, but they swell EPDM.
    source: estimate
    examples: [{given: {liquid.hydrocarbon: true}, expect: fires}]
  - id: enquiry.materials_sewage
    when: raw_sewage or liquid.sludge or runoff
    part: construction
    item: wetted materials
    priority: 2
    asks: The maker's standard for sewage; hardened wear parts and a stainless steel shaft are preferred.
    why: Grit wears the pump, and sulphide attacks copper alloys.
    source: estimate
    examples: [{given: {raw_sewage: true}, expect: fires}]
  - id: enquiry.materials_abrasive
    when: needs_wear_parts
    part: construction
    item: wetted materials
    priority: 4
    asks: High-chromium white iron, or an elastomer lining for fine solids.
    why: The solids wear ordinary metals away.
    source: estimate
    examples: [{given: {type.id: slurry, abrasive: true, settling_slurry: true}, expect: fires}]
  - id: enquiry.materials_corrosive
    when: liquid.corrosive
    part: construction
    item: wetted materials
    priority: 6
    asks: An alloy or a plastic, such as a PTFE lining, that the maker warrants for this strength and temperature; elastomers too.
    why: What withstands a corrosive liquid depends on its strength, temperature and impurities.
    source: estimate
    examples: [{given: {liquid.corrosive: true}, expect: fires}]
  - id: enquiry.materials_hygienic
    when: needs_clean_metals
    part: construction
    item: wetted materials
    priority: 7
    asks: 316L stainless steel or the like, and food-grade elastomers; no iron, copper or aluminium.
    why: The product and the cleaning agents both touch it.
    source: estimate
    examples: [{given: {hygienic: true}, expect: fires}]
  - id: enquiry.materials_molten
    when: liquid.molten or liquid.unidentified
    part: construction
    item: wetted materials
    priority: 8
    asks: The maker's proposal, with references on the same liquid.
    why: No usual choice can be assumed for this liquid.
    source: estimate
    examples: [{given: {liquid.unidentified: true}, expect: fires}]
  - id: enquiry.materials_suitable
    when: known(liquid.suitable)
    part: construction
    item: known to suit
    asks: "{liquid.suitable}."
    why: Others need the maker's word.
    source: compatibility
    examples: [{given: {liquid.suitable: PTFE}, expect: fires}]

  # ---- Seal
  - id: enquiry.seal
    when: enquiry_has_seal
    part: construction
    item: seal
    asks: Single mechanical seal, or the maker's standard.
    why: Nothing that is known of the liquid calls for more.
    source: estimate
    examples: [{given: {type.id: end_suction}, expect: fires}]
  - id: enquiry.seal_hot
    when: enquiry_has_seal and hot_service
    part: construction
    item: seal
    priority: 1
    asks: Single mechanical seal for high temperature, with a cooled seal chamber.
    why: Hot liquid flashes or cokes between the faces.
    source: estimate
    examples: [{given: {type.id: end_suction, temperature: 160 degC}, expect: fires}]
  - id: enquiry.seal_solids
    when: enquiry_has_seal and (dirty or abrasive or liquid.crystallizing or liquid.sticky)
    part: construction
    item: seal
    priority: 2
    asks: Mechanical seal with silicon carbide faces and a clean flush or quench; or flushed packing.
    why: Solids and deposits wear plain faces and clog their springs.
    source: estimate
    examples: [{given: {type.id: slurry, abrasive: true}, expect: fires}]
  - id: enquiry.seal_packing
    when: enquiry_has_seal and (fire_duty or type.reciprocating)
    part: construction
    item: seal
    priority: 3
    asks: Packed glands, or the maker's standard.
    why: Packing wears gradually, and is usual on fire pumps and on pistons and plungers.
    source: estimate
    examples: [{given: {type.id: split_case, fire_duty: true}, expect: fires}]
  - id: enquiry.seal_flammable
    when: enquiry_has_seal and liquid.flammable and not (readily_ignites or type.reciprocating or needs.sealless)
    part: construction
    item: seal
    priority: 4
    asks: Single mechanical seal, or the maker's standard; no packed gland.
    why: A packed gland has to drip, and runs hot when it does not.
    source: estimate
    examples: [{given: {type.id: end_suction, liquid.flammable: true, temperature: 20 degC, vapor_pressure: 0.1 kPa}, expect: fires}]
  - id: enquiry.seal_volatile
    when: enquiry_has_seal and readily_ignites and not (second_barrier or type.reciprocating or needs.sealless)
    part: construction
    item: seal
    priority: 4
    asks: Single mechanical seal, or better; no lip seal or packed gland.
    why: They weep as they wear, and a spill of this liquid ignites readily.
    source: estimate
    examples: [{given: {type.id: end_suction, liquid.flammable: true, vapor_pressure: 50 kPa}, expect: fires}]
  - id: enquiry.seal_contained
    when: needs_dual_seals
    part: construction
    item: seal
    priority: 4
    asks: Dual seals with a monitored barrier or buffer fluid, or a sealless build.
    why: The liquid is toxic, flashing, or hot and flammable, and a single seal lets it out when it fails.
    source: estimate
    examples: [{given: {type.id: end_suction, second_barrier: true}, expect: fires}]
  - id: enquiry.seal_wet_motor
    when: type.wet_motor and dirty
    part: construction
    item: seal
    priority: 5
    asks: Two mechanical seals with an oil chamber and a moisture sensor.
    why: A leak would reach the motor.
    source: estimate
    examples: [{given: {type.id: submersible_sewage, dirty: true}, expect: fires}]
  - id: enquiry.seal_none
    when: not enquiry_has_seal or needs.sealless
    part: construction
    item: seal
    priority: 6
    asks: No shaft seal.
    why: The type has none, or the duty asks for none.
    source: estimate
    examples: [{given: {type.id: metering_diaphragm}, expect: fires}, {given: {type.id: end_suction}, expect: silent}]
  - id: enquiry.seal_monitored
    when: (not enquiry_has_seal or needs.sealless) and second_barrier
    part: construction
    item: seal
    priority: 7
    asks: No shaft seal; a second barrier with leak detection.
    why: A burst diaphragm, hose or can would let the liquid out.
    source: estimate
    examples: [{given: {type.id: metering_diaphragm, second_barrier: true}, expect: fires}]
  - id: enquiry.jacket
    when: liquid.solidifies
    part: construction
    item: heating
    asks: Jacket or tracing on the casing and the seal.
    why: The liquid sets in a pump that cools.
    source: estimate
    examples: [{given: {liquid.solidifies: true}, expect: fires}]
  - id: enquiry.venting
    when: vapor_lock
    part: construction
    item: venting
    asks: A self-venting pump head, or an automatic vent.
    why: Gas from the liquid gathers in the pump and stops its flow.
    source: estimate
    examples: [{given: {vapor_lock: true}, expect: fires}]
  - id: enquiry.standard_api
    when: api_process
    part: construction
    item: standard
    asks: Built to API 610, or to the API standard for its type.
    why: The duty's service asks for it.
    source: duty
    examples: [{given: {api_process: true}, expect: fires}]
  - id: enquiry.standard_fire
    when: fire_duty
    part: construction
    item: standard
    asks: Pump, driver and controller listed or approved for fire service.
    why: The authority and the insurer accept no other.
    source: nfpa-20
    founded: estimate
    examples: [{given: {fire_duty: true}, expect: fires}]
