# A stationary fire pump is listed at a rated flow, and judged by the shape of its curve around it.
# The duty and each of its cases is a demand, which may lie on either side of that rating.
format: 1

parameters:
  fire_least_demand: {value: 90 %, kind: fraction, source: nfpa-20-demand}
  fire_advised_demand: {value: 140 %, kind: fraction, source: nfpa-20-demand}
  fire_least_share: {value: 45 %, kind: fraction, source: estimate, why: "A listed rating lies no further left of the best-efficiency flow."}

variables:
  fire_rating: {kind: flow, label: rated flow of the fire pump}
  pump.fire_head: {kind: head, label: the head at its rated flow}

formulas:
  fire_overload: {kind: flow, label: overload flow of the fire pump, equals: "first(fire_rating, pump_flow) * fire_overload_flow"}
  fire_demand: {kind: fraction, label: demand over the rated flow, equals: "pump_flow / fire_rating"}
  # A curve that stops short of shut-off still settles this where it has already passed the limit.
  fire_shutoff_head: {kind: head, label: the shut-off head, equals: "pump.highest_head if pump.highest_head > pump.fire_head * fire_shutoff else max(pump.shutoff_head, pump.highest_head)"}

criteria:
  - id: fire.type
    judges: [types, pumps]
    topic: service
    level: usual
    when: fire_duty
    require: first(type.built_for.fire >= listed_fire_rating, false)
    message: The type is not commonly listed as a main fire pump.
    met: The type is made as a listed fire pump; order that build.
    why: Insurers accept only listed pumps.
    source: estimate
    examples: [{given: {type.id: jet, fire_duty: true}, expect: caution}]
  - id: fire.lift
    title: Suction lift on a fire pump
    judges: [types, pumps]
    topic: lift
    when: fire_duty and rotodynamic and not immersed
    require: lift <= 0
    message: The suction lift is {value}; a centrifugal fire pump must have none.
    why: It must start primed, every time.
    source: nfpa-20-lift
    examples: [{given: {type.id: split_case, fire_duty: true, lift: 2 m}, expect: fail}]
  - id: fire.demand
    title: Demand too far past the fire pump's rating
    judges: [station, pumps]
    topic: flow
    when: fire_duty and first(fire_demand > 1, false)
    require: fire_demand <= fire_overload_flow
    message: The demand is {value} of the rated flow of {fire_rating}; a fire pump may be used up to {limit}.
    why: Past its overload point a listing promises nothing.
    source: nfpa-20-demand
    examples:
      - {given: {fire_duty: true, pump_flow: 1600 gpm, fire_rating: 1000 gpm}, expect: fail}
      - {given: {fire_duty: true, pump_flow: 1250 gpm, fire_rating: 1000 gpm}, expect: pass}
  - id: fire.demand_advised
    judges: [station]
    topic: flow
    level: should
    when: fire_duty and first(1 < fire_demand <= fire_overload_flow, false)
    require: fire_demand <= fire_advised_demand
    message: The demand is {value} of the rated flow of {fire_rating}; up to {limit} is advised.
    why: So far out, its head depends on very good suction conditions.
    source: nfpa-20-demand
    examples: [{given: {fire_duty: true, pump_flow: 1450 gpm, fire_rating: 1000 gpm}, expect: caution}]
  - id: fire.oversized
    judges: [station]
    topic: flow
    level: should
    when: fire_duty and not has_cases and not is_case and first(fire_demand < 1, false)
    require: fire_demand >= fire_least_demand
    message: The demand is {value} of the rated flow of {fire_rating}; below {limit}, a smaller rating would serve.
    why: The water supply must be able to give the larger pump its test flow.
    source: nfpa-20-demand
    examples: [{given: {fire_duty: true, pump_flow: 700 gpm, fire_rating: 1000 gpm}, expect: caution}]
  - id: fire.least_flow
    title: Rated below its minimum continuous flow
    topic: flow
    when: fire_duty and within_curve and known(pump.min_flow)
    require: fire_rating >= pump.min_flow
    message: The rated flow is {value}; the maker's minimum continuous flow is {limit}.
    why: The rating must lie in the maker's range.
    source: catalog
    examples: [{given: {fire_duty: true, within_curve: true, fire_rating: 100 gpm, pump.min_flow: 250 gpm}, expect: fail}]
  - id: fire.size
    topic: curve
    level: usual
    when: fire_duty and within_curve and known(pump.best_flow)
    require: fire_rating >= pump.best_flow * fire_least_share
    message: The rated flow is {value}; a pump of this size is seldom listed below {limit}, so confirm its listing.
    met: The rated flow is {value}; a pump of this size may be listed from about {limit}.
    why: Each casing is listed for a few rated flows only.
    source: estimate
    examples: [{given: {fire_duty: true, within_curve: true, fire_rating: 250 gpm, pump.best_flow: 1500 gpm}, expect: caution}]
  - id: fire.shutoff
    title: Shut-off head too high for a fire pump
    topic: curve
    when: fire_duty and within_curve
    require: fire_shutoff_head <= pump.fire_head * fire_shutoff
    message: Its head rises to {value} towards shut-off; a fire pump's may reach {limit}.
    why: The sprinkler pipes see this pressure at every test.
    source: nfpa-20
    examples: [{given: {fire_duty: true, within_curve: true, pump.shutoff_head: 75 m, pump.highest_head: 75 m, pump.fire_head: 50 m}, expect: fail}]
  - id: fire.overload_flow
    title: Curve too short for a fire pump
    topic: curve
    when: fire_duty and within_curve
    require: pump.curve_end >= fire_overload
    message: Its curve ends at {value}; a fire pump must reach {limit}.
    why: A fire can draw more than the design flow.
    source: nfpa-20
    examples: [{given: {fire_duty: true, within_curve: true, pump.curve_end: 140 m3/h, pump_flow: 100 m3/h}, expect: fail}]
  - id: fire.overload_range
    title: Range too short for a fire pump
    topic: flow
    when: fire_duty and rotodynamic and on_ratings and known(pump.max_flow)
    require: pump.max_flow >= fire_overload
    message: Its greatest flow is {value}; a fire pump must reach {limit}.
    why: A fire can draw more than the design flow.
    source: nfpa-20
    examples: [{given: {fire_duty: true, type.id: split_case, pump.layout: ratings, pump.max_flow: 1600 gpm, pump_flow: 1500 gpm}, expect: fail}]
  - id: fire.overload_head
    title: Too little head at overload for a fire pump
    topic: curve
    when: fire_duty and within_curve and known(pump.overload_head)
    require: pump.overload_head >= pump.fire_head * fire_overload_head
    message: At {fire_overload_flow} of the rated flow it makes {value}; a fire pump must make {limit}.
    why: A fire can draw more than the design flow.
    source: nfpa-20
    examples: [{given: {fire_duty: true, within_curve: true, pump.overload_head: 30 m, pump.fire_head: 50 m}, expect: fail}]
  - id: fire.system_pressure
    topic: pressure
    level: usual
    when: fire_duty and not known(system_rating) and pump.usable
    require: blocked_pressure <= fire_system_rating
    message: At shut-off, with the highest suction pressure, the system sees {value}; its parts are usually rated for {limit}. Give discharge.rating if they hold more.
    met: At shut-off, with the highest suction pressure, the system sees {value}; its parts are usually rated for {limit}.
    why: A fire pump runs against closed sprinklers at every test.
    source: nfpa-20-churn
    examples: [{given: {type.id: end_suction, fire_duty: true, shutoff_pressure: 220 psi}, expect: caution}]
