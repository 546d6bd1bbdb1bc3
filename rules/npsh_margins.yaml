# The NPSH margin of one pump. It is the service's, and larger for an impeller with a large eye:
# outside its preferred region, and on paper stock anywhere. ANSI/HI 9.6.1 gives hydrocarbons and
# building services no more for it than they have here already.
format: 1
parameters:
  large_eye_npsh_ratio: {value: 1.2, kind: number, source: hi-9.6.1}
  large_eye_npsh_extra: {value: 1 m, kind: head, source: hi-9.6.1}
  stock_suction_speed: {value: 145, kind: number, source: hi-9.6.1, why: "7,500 in US units."}

formulas:
  large_eye_on_stock: {kind: flag, label: a high suction specific speed for stock, equals: "liquid.stock and first(pump.suction_specific_speed > stock_suction_speed, false)"}
  large_eye: {kind: flag, label: a high suction specific speed, equals: "not liquid.hydrocarbon and service != 'hvac' and pump.suction_specific_speed > highest_suction_speed"}
  large_eye_when_rated: {kind: flag, label: needs the larger margin at the rated flow, equals: "large_eye_on_stock or first(large_eye and not region_from <= rated_share <= region_to, false)"}
  large_eye_when_far: {kind: flag, label: needs the larger margin at its greatest flow, equals: "large_eye_on_stock or first(large_eye and not region_from <= highest_share <= region_to, false)"}
  rated_npsh_ratio: {kind: number, label: NPSH margin ratio at the rated flow, equals: "max(npsh_ratio, large_eye_npsh_ratio) if large_eye_when_rated else npsh_ratio"}
  rated_npsh_extra: {kind: head, label: least NPSH margin at the rated flow, equals: "max(npsh_extra, large_eye_npsh_extra) if large_eye_when_rated else npsh_extra"}
  far_npsh_ratio: {kind: number, label: NPSH margin ratio at the greatest flow, equals: "max(npsh_ratio, large_eye_npsh_ratio) if large_eye_when_far else npsh_ratio"}
  far_npsh_extra: {kind: head, label: least NPSH margin at the greatest flow, equals: "max(npsh_extra, large_eye_npsh_extra) if large_eye_when_far else npsh_extra"}

enquiry:
  - id: enquiry.npsh_large_eye
    when: rotodynamic and not liquid.hydrocarbon and service != 'hvac' and npsh_ratio < large_eye_npsh_ratio
    part: margins
    item: suction specific speed
    asks: Above {highest_suction_speed} (rpm, m³/s, m) and outside the preferred region, an NPSH ratio of {large_eye_npsh_ratio} and {large_eye_npsh_extra} to spare.
    why: A large eye recirculates away from its best flow.
    source: hi-9.6.1
    examples: [{given: {type.id: end_suction, service: general}, expect: fires}]
  - id: enquiry.npsh_stock
    when: rotodynamic and liquid.stock
    part: margins
    item: suction specific speed
    priority: 1
    asks: Above {stock_suction_speed} (rpm, m³/s, m), an NPSH ratio of {large_eye_npsh_ratio} and {large_eye_npsh_extra} to spare.
    why: A large eye recirculates, and stock carries air.
    source: hi-9.6.1
    examples: [{given: {type.id: end_suction, liquid.stock: true}, expect: fires}]
