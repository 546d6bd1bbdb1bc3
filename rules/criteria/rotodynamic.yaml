# Criteria for rotodynamic catalog pumps.
format: 1
criteria:
  # ---- Flow and head
  - id: curve.end
    title: Too small, the flow is past the end of its curve
    topic: flow
    when: on_curves
    require: pump.curve_flow <= pump.curve_end
    message: The rated flow falls at {value} on its full-speed curve, which ends at {limit}.
    why: Past the maker's last point nothing is promised.
    source: ludwigson-vertical
    examples: [{given: {pump.layout: rotodynamic_curves, pump.curve_flow: 175 m3/h, pump.curve_end: 160 m3/h}, expect: fail}]
  - id: curve.start
    title: Too large, the flow is before the start of its curve
    topic: curve
    when: on_curves and pump.curve_start > 0
    require: pump.curve_flow >= pump.curve_start
    message: The rated flow falls at {value} on its full-speed curve, which starts at {limit}.
    why: Before the maker's first point nothing is promised.
    source: ludwigson-vertical
    examples: [{given: {pump.layout: rotodynamic_curves, pump.curve_flow: 12 m3/h, pump.curve_start: 19 m3/h}, expect: fail}]
  - id: head.reach
    title: Too little head at the rated flow
    topic: head
    when: on_curves and known(pump.head_available) and not needs_more_speed
    require: pump.head_available >= least_head
    message: With its largest impeller it makes {value} at the rated flow; the duty needs {limit}.
    why: Short of head, it settles at a lower flow.
    source: ludwigson-vertical
    examples: [{given: {pump.layout: rotodynamic_curves, pump.head_available: 33 m, pump_head: 50 m}, expect: fail}]
  - id: head.highest
    title: Too little head anywhere on its curve
    topic: head
    when: on_curves and not known(greatest_head) and highest_reach < pump_head
    require: highest_reach >= pump_head
    message: The highest head on its curve is {value}; the duty needs {limit}.
    why: No point of its curve reaches the duty.
    source: ludwigson-vertical
    examples: [{given: {pump.layout: rotodynamic_curves, pump.highest_head: 33 m, pump_head: 50 m}, expect: fail}]
  - id: head.reserve
    topic: head
    level: should
    when: meets_head and known(greatest_head) and not least_head < pump_head
    require: greatest_head >= pump_head * (1 + head_reserve)
    message: At the rated flow it can make {value} at most; {limit} would leave {head_reserve} in reserve.
    why: Pipes age and estimates err; a larger impeller is the cheap cure.
    source: api-610
    examples: [{given: {meets_head: true, pump.head_available: 51 m, pump_head: 50 m}, expect: caution}]
  - id: head.throttled
    topic: head
    level: should
    when: meets_head and not (variable_speed or fire_duty) and spare_head > valve_from
    require: pump.rated_head <= pump_head * (1 + most_throttling)
    message: As selected it makes {value}; above {limit}, a valve wastes much of its power.
    why: An oversized pump costs energy every hour.
    source: estimate
    examples: [{given: {meets_head: true, pump.rated_head: 40 m, pump_head: 20 m}, expect: caution}]
  - id: impeller.trim
    topic: curve
    level: should
    when: meets_head and first(pump.impeller < pump.largest_impeller, false) and not pump.impeller_enlarged
    require: pump.impeller >= pump.largest_impeller * deepest_trim
    message: The impeller is trimmed to {value}; below {limit} it no longer matches its casing well.
    why: A deep trim costs efficiency and raises recirculation.
    source: estimate
    examples: [{given: {meets_head: true, pump.impeller: 140 mm, pump.largest_impeller: 200 mm}, expect: caution}]
  - id: ratings.flow
    title: Flow above its range
    topic: flow
    when: rotodynamic and on_ratings
    require: pump.max_flow >= pump_flow
    message: Its greatest flow is {value}; the duty needs {limit}.
    why: The flow must lie in the maker's range.
    source: catalog
    examples: [{given: {type.id: inline, pump.layout: ratings, pump.max_flow: 10 m3/h, pump_flow: 12 m3/h}, expect: fail}]
  - id: ratings.head
    title: Head above its range
    topic: head
    when: rotodynamic and on_ratings
    require: head_rating >= pump_head
    message: Its greatest head is {value}; the duty needs {limit}.
    why: The head must lie in the maker's range.
    source: catalog
    examples: [{given: {type.id: inline, pump.layout: ratings, pump.max_head: 10 m, pump_head: 12 m}, expect: fail}]
  - id: ratings.least_flow
    title: Lowest flow below its range
    topic: turndown
    when: rotodynamic and on_ratings and known(pump.min_flow)
    require: pump.lowest_flow >= pump.min_flow
    message: The lowest flow is {value}; its range starts at {limit}.
    why: The minimum flow must lie in the maker's range too.
    source: ludwigson-vertical
    examples: [{given: {type.id: inline, pump.layout: ratings, pump.min_flow: 800 gpm, pump.lowest_flow: 750 gpm}, expect: fail}]
  - id: ratings.curve
    title: No curve
    topic: curve
    when: rotodynamic and on_ratings
    require: unknown
    unknown: It has no curve, and its greatest flow and greatest head are not reached together.
    why: Only a curve shows the head at the duty's flow.
    source: ludwigson-vertical
    examples: [{given: {type.id: inline, pump.layout: ratings}, expect: unknown}]

  # ---- The whole range of operation
  - id: runout.on_curve
    title: Runs off its curve at the lowest head
    topic: curve
    when: runs_free
    require: throttled_end_head >= pump.end_head
    message: Alone at the lowest head it runs off the end of its curve; there it still makes {limit} against {value}.
    met: Alone at the lowest head it stays on its curve; at the end it makes {limit} against {value}.
    why: Past the end of the curve, power and NPSH required climb without a promise.
    source: ludwigson-vertical
    examples: [{given: {runs_free: true, pump.end_system_head: 10 m, pump.end_head: 23 m, pump.rated_head: 35 m, pump_head: 35 m, pump.curve_end: 160 m3/h, pump_flow: 120 m3/h}, expect: fail}]
  - id: runout.needs_valve
    topic: curve
    level: usual
    when: runs_free and throttled_end_head >= pump.end_head and pump.end_system_head < pump.end_head
    require: pump.end_system_head >= pump.end_head
    message: It stays on its curve only while throttled; with the valve open, the system asks {value} where the curve ends at {limit}.
    why: The valve becomes a part that must not be forgotten.
    source: estimate
    examples: [{given: {runs_free: true, pump.end_system_head: 20 m, pump.end_head: 23 m, throttled_end_head: 30 m}, expect: caution}]
  - id: runout.speed_limit
    topic: curve
    level: should
    when: meets_head and curve_known and not (on_and_off or fire_duty)
    require: pump.end_system_head >= pump.end_head
    message: Alone, at full speed and the lowest head it would run off its curve ({limit} against {value}); the controls must prevent that.
    met: Even alone, at full speed and the lowest head it stays on its curve ({limit} against {value} at the end).
    why: Controls fail, and pumps are run by hand.
    source: ludwigson-vertical
    examples: [{given: {meets_head: true, curve_known: true, variable_speed: true, pump.end_system_head: 20 m, pump.end_head: 23 m}, expect: caution}]
  - id: range.end
    title: Runs off its curve when slowed
    topic: curve
    when: within_curve and variable_speed and pump.highest_curve_flow > pump.curve_flow
    require: pump.highest_curve_flow <= pump.curve_end
    message: Slowed to its lowest head, it runs at {value} on its full-speed curve, which ends at {limit}.
    why: Slowing a pump against a low head moves it towards the end of its curve.
    source: ludwigson-vertical
    examples: [{given: {within_curve: true, variable_speed: true, pump.highest_curve_flow: 170 m3/h, pump.curve_flow: 120 m3/h, pump.curve_end: 160 m3/h}, expect: fail}]
  - id: range.start
    title: Lowest flow before the start of its curve
    topic: turndown
    when: within_curve and pump.curve_start > 0 and pump.lowest_curve_flow < pump.curve_flow
    require: pump.lowest_curve_flow >= pump.curve_start
    message: At the lowest flow it runs at {value} on its full-speed curve, which starts at {limit}.
    why: Before the maker's first point nothing is promised.
    source: ludwigson-vertical
    examples: [{given: {within_curve: true, pump.lowest_curve_flow: 5 m3/h, pump.curve_flow: 12 m3/h, pump.curve_start: 8 m3/h}, expect: fail}]
  - id: region.minimum_flow
    title: Below its minimum continuous flow
    topic: operating_region
    when: within_curve and not fire_duty
    require: pump.lowest_curve_flow >= least_continuous_flow
    message: Its lowest flow is {value}, referred to full speed; its minimum continuous flow is {limit}.
    why: At low flow it recirculates, vibrates and heats up.
    source: ludwigson-vertical
    examples:
      - {given: {type.id: end_suction, within_curve: true, pump.lowest_curve_flow: 6 m3/h, pump.best_flow: 110 m3/h}, expect: fail}
      - {given: {type.id: end_suction, within_curve: true, pump.lowest_curve_flow: 60 m3/h}, expect: unknown}
  - id: region.far_too_large
    title: Far too large for the duty
    topic: operating_region
    when: within_curve and not known(pump.best_flow) and not known(pump.min_flow)
    require: (fire_rating if fire_duty else pump.lowest_curve_flow) >= pump.curve_end * least_share_of_curve
    message: Its lowest flow is {value} on a curve that runs to {pump.curve_end}; no pump of that size runs for long below {limit}.
    why: Without an efficiency curve, the length of the head curve still shows the pump's size.
    source: estimate
    examples: [{given: {within_curve: true, pump.lowest_curve_flow: 18 m3/h, pump.curve_end: 1400 m3/h}, expect: fail}]
  - id: region.likely_large
    topic: operating_region
    level: should
    when: rotodynamic and sized and not (known(pump.best_flow) or fire_duty)
    require: first(pump.curve_flow, pump_flow) >= first(pump.curve_end, pump.max_flow) * usual_share_of_curve
    message: The rated flow is {value}; a pump of this size is at home from about {limit}.
    why: The best-efficiency point lies in the outer half of a published curve.
    source: estimate
    examples:
      - {given: {type.id: end_suction, pump.curve_flow: 20 m3/h, pump.curve_end: 100 m3/h}, expect: caution}
      - {given: {type.id: inline, pump_flow: 60 m3/h, pump.max_flow: 100 m3/h}, expect: pass}
  - id: region.best_unknown
    title: Best-efficiency flow not known
    topic: operating_region
    when: within_curve and known(pump.min_flow) and not (known(pump.best_flow) or fire_duty)
    require: unknown
    unknown: Its best-efficiency flow is not known, so neither is the end of its allowable region.
    why: The maker's least flow bounds the region on one side only.
    source: estimate
    examples: [{given: {within_curve: true, pump.min_flow: 5 m3/h}, expect: unknown}]
  - id: region.allowable_end
    title: Past its allowable region
    topic: operating_region
    when: within_curve and known(pump.best_flow) and not (fire_duty or first(runs_free and valve_holds_flow, false))
    require: highest_share <= allowable_to
    message: Its highest flow is {value} of the best-efficiency flow; the allowable region ends at {limit}.
    why: Far to the right it cavitates and its shaft is overloaded.
    source: estimate
    examples: [{given: {within_curve: true, pump.highest_curve_flow: 170 m3/h, pump.best_flow: 100 m3/h}, expect: fail}]
  - id: region.allowable_throttled
    title: Past its allowable region even when throttled
    topic: operating_region
    when: known(pump.best_flow) and runs_free and valve_holds_flow
    require: rated_share <= allowable_to
    message: Throttled to the rated flow, it runs at {value} of the best-efficiency flow; the allowable region ends at {limit}.
    why: Far to the right it cavitates and its shaft is overloaded.
    source: estimate
    examples: [{given: {runs_free: true, spare_head: 30 %, pump.curve_flow: 170 m3/h, pump.best_flow: 100 m3/h}, expect: fail}]
  - id: region.preferred_from
    topic: operating_region
    level: should
    when: within_curve and known(pump.best_flow) and not fire_duty
    require: lowest_share >= region_from
    message: Its lowest flow is {value} of the best-efficiency flow; the preferred region starts at {limit}.
    why: Seals and bearings last longest near the best-efficiency flow.
    source: hi-9.6.3
    examples: [{given: {within_curve: true, pump.specific_speed: 30, pump.lowest_curve_flow: 60 m3/h, pump.best_flow: 100 m3/h}, expect: caution}]
  - id: region.preferred_to
    topic: operating_region
    level: should
    when: within_curve and known(pump.best_flow) and not fire_duty
    require: highest_share <= region_to
    message: Its highest flow is {value} of the best-efficiency flow; the preferred region ends at {limit}.
    why: Seals and bearings last longest near the best-efficiency flow.
    source: hi-9.6.3
    examples: [{given: {within_curve: true, pump.specific_speed: 100, pump.highest_curve_flow: 118 m3/h, pump.best_flow: 100 m3/h}, expect: caution}]
  - id: api.rated_from
    title: Rated flow too far below its best point
    topic: operating_region
    enquiry: enquiry.region_api
    when: within_curve
    require: rated_share >= api_rated_from
    message: The rated flow is {value} of the best-efficiency flow; process duty needs {limit} or more.
    why: The rated point belongs close to the best point.
    source: api-610
    examples: [{given: {type.id: end_suction, api_process: true, within_curve: true, rated_share: 75 %}, expect: fail}]
  - id: api.rated_to
    title: Rated flow too far above its best point
    topic: operating_region
    enquiry: enquiry.region_api
    when: within_curve
    require: rated_share <= api_rated_to
    message: The rated flow is {value} of the best-efficiency flow; process duty allows {limit}.
    why: The rated point belongs close to the best point.
    source: api-610
    examples: [{given: {type.id: end_suction, api_process: true, within_curve: true, rated_share: 105 %}, expect: pass}]
  - id: region.temperature_rise
    title: Overheats the liquid
    topic: temperature
    when: within_curve and known(pump.temperature_rise)
    require: pump.temperature_rise <= highest_temperature_rise
    message: At its lowest flow the liquid warms by {value}; {limit} is the limit.
    why: Warmed liquid flashes in the clearances.
    source: temperature-rise
    examples: [{given: {within_curve: true, pump.temperature_rise: 12 K}, expect: fail}]
  - id: speed.lowest
    title: Would have to run too slowly
    topic: turndown
    when: variable_speed and within_curve and known(pump.lowest_speed)
    require: pump.lowest_speed >= slowest_allowed
    message: It must slow to {value} of full speed; its lowest is {limit}.
    why: A motor's cooling and a pump's bearings need speed.
    source: estimate
    examples: [{given: {variable_speed: true, within_curve: true, pump.lowest_speed: 60 %, pump.min_speed: 2000 rpm, pump.speed: 2900 rpm}, expect: fail}]
  - id: speed.mains
    topic: speed
    level: usual
    when: on_curves and has_motor and known(frequency) and known(pump.speed) and not known(pump.frequency) and not variable_speed and not type.sizing.geared
    require: abs(1 - pump.speed / synchronous_speed) <= greatest_slip
    message: Its curve is for {pump.speed}, which is no motor speed on {frequency}; it needs a belt, a gear or speed control.
    met: Its {pump.speed} is a motor speed on {frequency}.
    why: On other mains it turns faster or slower than its curve says.
    source: estimate
    examples:
      - {given: {pump.layout: rotodynamic_curves, frequency: 50 Hz, pump.speed: 3500 rpm}, expect: caution}
      - {given: {pump.layout: rotodynamic_curves, frequency: 60 Hz, pump.speed: 1450 rpm}, expect: caution}
      - {given: {pump.layout: rotodynamic_curves, frequency: 50 Hz, pump.speed: 1500 rpm}, expect: pass}
  - id: speed.usual
    topic: speed
    level: should
    when: variable_speed and within_curve and known(pump.lowest_speed) and not known(pump.min_speed)
    require: pump.lowest_speed >= usual_lowest_speed
    message: It must slow to {value} of full speed; {limit} is the usual lowest.
    why: Lower speeds need the maker's word.
    source: ludwigson-vertical
    examples: [{given: {variable_speed: true, within_curve: true, pump.lowest_speed: 40 %}, expect: caution}]
  - id: npsh.greatest_flow
    title: Too little NPSH at its greatest flow
    topic: npsh
    when: within_curve and known(pump.far_flow) and known(npsh_needed) and known(pump.npsh_available) and not deeper_can_serves
    require: pump.far_npsh_available >= far_npsh_needed
    message: At {pump.far_flow}, NPSH available is {value}; the pump needs {pump.far_npsh_required}, or {limit} with its margin.
    why: NPSH required rises, and NPSH available falls, as the pump runs out.
    source: ludwigson-vertical
    examples: [{given: {within_curve: true, pump.far_flow: 130 m3/h, npsh_needed: 4.7 m, pump.npsh_available: 5.5 m, pump.far_npsh_available: 5.5 m, pump.far_npsh_required: 5.6 m}, expect: fail}]
  - id: npsh.past_its_curve
    title: Too little NPSH, even where its NPSH curve ends
    topic: npsh
    when: within_curve and known(pump.npsh_at_least) and known(pump.npsh_available)
    require: pump.npsh_available >= max(pump.npsh_at_least * rated_npsh_ratio, pump.npsh_at_least + rated_npsh_extra)
    message: NPSH available is {value}; where its NPSH curve ends, short of the rated flow, it already needs {limit} with its margin.
    why: NPSH required only rises past the last listed point.
    source: hi-9.6.1
    examples: [{given: {within_curve: true, pump.npsh_at_least: 3.3 m, pump.npsh_available: 2.5 m}, expect: fail}]
  - id: npsh.suction_speed
    topic: npsh
    level: should
    when: within_curve and known(pump.suction_specific_speed)
    require: pump.suction_specific_speed <= highest_suction_speed
    message: Its suction specific speed is {value} (rpm, m³/s, m); above {limit} its stable range narrows.
    why: A large eye recirculates at part flow.
    source: suction-speed
    examples: [{given: {within_curve: true, pump.suction_specific_speed: 260}, expect: caution}]

  # ---- The shape of the curve
  - id: curve.stable
    topic: curve
    level: should
    when: within_curve and (duty_pumps > 1 or curve_known or api_process)
    require: droop <= droop_tolerance
    message: Its curve droops, from {pump.highest_head} to {pump.start_head} at low flow, so pumps can hunt or share unevenly.
    met: Its head rises steadily towards low flow.
    why: A drooping curve gives two flows at one head.
    source: ludwigson-vertical
    examples: [{given: {within_curve: true, duty_pumps: 2, pump.highest_head: 51 m, pump.start_head: 47 m}, expect: caution}]
  - id: curve.starts_against
    title: Cannot start against the static head
    topic: curve
    when: within_curve and curve_known and known(pump.shutoff_head)
    require: pump.shutoff_head >= static_head
    message: Its shut-off head is {value}; to open its check valve it must pass the static head of {limit}.
    why: A drooping pump may never start to deliver.
    source: estimate
    examples: [{given: {within_curve: true, curve_known: true, pump.shutoff_head: 47 m, static_head: 48 m}, expect: fail}]
  - id: curve.rise
    topic: curve
    level: should
    when: within_curve and not api_process and duty_pumps > 1 and not in_series
    require: rise_head >= risen_head
    message: Its head rises to {value} at shut-off; pumps in parallel share the flow steadily from {limit}.
    why: On a flat curve a small change of head is a large change of flow.
    source: api-610
    examples: [{given: {within_curve: true, duty_pumps: 2, pump.shutoff_head: 52 m, pump.rated_head: 50 m}, expect: caution}, {given: {within_curve: true, api_process: true, pump.shutoff_head: 52 m, pump.rated_head: 50 m}, expect: silent}]
  - id: api.parallel_rise
    title: Curve too flat for parallel running
    topic: curve
    when: within_curve and api_process and duty_pumps > 1 and not in_series
    require: rise_head >= risen_head
    message: Its head rises to {value} at shut-off; process pumps in parallel need {limit}.
    why: On a flat curve one pump pushes the other towards shut-off.
    source: api-610
    examples: [{given: {within_curve: true, api_process: true, duty_pumps: 2, pump.shutoff_head: 52 m, pump.rated_head: 50 m}, expect: fail}]

  # ---- Casing
  - id: pressure.casing
    title: Casing rating too low
    topic: pressure
    when: on_curves and (known(pump.max_pressure) or needs_stated_rating)
    require: shutoff_pressure <= pump.max_pressure
    message: Against a shut valve the casing sees {value}; it is rated for {limit}.
    unknown: The catalog gives no pressure rating, and this duty asks more than a standard casing is sure to hold; have the maker confirm a design pressure of {design_pressure}.
    why: Suction pressure and shut-off head add up.
    source: catalog
    examples: [{given: {pump.layout: rotodynamic_curves, suction_pressure: 6 bar, pump.highest_head: 50 m, weight: 9.8 kPa, pump.max_pressure: 10 bar}, expect: fail}]
  - id: pressure.casing_unseen
    topic: pressure
    level: usual
    when: on_curves and known(pump.max_pressure) and not known(pump.shutoff_head) and shutoff_pressure <= pump.max_pressure
    require: shutoff_pressure * (1 + shutoff_allowance) <= pump.max_pressure
    message: Its curve does not show shut-off, where the casing could see {value}; it is rated for {limit}.
    why: The head goes on rising before the first published point.
    source: estimate
    examples: [{given: {pump.layout: rotodynamic_curves, shutoff_pressure: 9 bar, pump.max_pressure: 10 bar}, expect: caution}]
