# Thresholds of the checks on catalog data (`pump-selector catalog check`).
# Where a name is followed by a type id, that figure replaces the general one for the type. This
# works for data_head_coefficient_limit, data_head_coefficient_floor, data_most_stages and
# data_head_wobble.
format: 1
parameters:
  data_head_coefficient_limit:
    value: 1.6
    kind: number
    source: estimate
    why: >-
      The most head that one stage can make, as a multiple of tip speed squared over 2g; centrifugal
      impellers give 0.9 to 1.3 at shut-off.
  data_head_coefficient_limit_high_speed:
    value: 1.9
    kind: number
    source: estimate
    why: Straight radial vanes make more head than backward-curved ones.
  data_head_coefficient_limit_regenerative_turbine:
    value: 20
    kind: number
    source: estimate
    why: >-
      The liquid passes through the vanes many times, so one wheel makes the head of several stages.
  data_head_coefficient_limit_jet:
    value: 6
    kind: number
    source: estimate
    why: The ejector adds its own head to that of the impeller.
  data_head_coefficient_floor:
    value: 0.25
    kind: number
    source: estimate
    why: Less head than this, as a multiple of tip speed squared over 2g, points to a wrong unit.
  data_head_coefficient_floor_axial_flow:
    value: 0.03
    kind: number
    source: estimate
    why: A propeller makes little head for its tip speed.
  data_head_coefficient_floor_mixed_flow:
    value: 0.03
    kind: number
    source: estimate
    why: A propeller makes little head for its tip speed.
  data_most_stages:
    value: 1
    kind: number
    source: estimate
    why: The stages allowed for when the catalog states none and the type has no figure below.
  data_most_stages_split_case:
    value: 2
    kind: number
    source: estimate
    why: This type is built with up to about 2 stages.
  data_most_stages_between_bearings:
    value: 2
    kind: number
    source: estimate
    why: This type is built with up to about 2 stages.
  data_most_stages_high_speed:
    value: 3
    kind: number
    source: estimate
    why: This type is built with up to about 3 stages.
  data_most_stages_regenerative_turbine:
    value: 4
    kind: number
    source: estimate
    why: This type is built with up to about 4 stages.
  data_most_stages_sealless_centrifugal:
    value: 2
    kind: number
    source: estimate
    why: This type is built with up to about 2 stages.
  data_most_stages_grinder:
    value: 2
    kind: number
    source: estimate
    why: This type is built with up to about 2 stages.
  data_most_stages_submersible_drainage:
    value: 2
    kind: number
    source: estimate
    why: This type is built with up to about 2 stages.
  data_most_stages_jet:
    value: 4
    kind: number
    source: estimate
    why: This type is built with up to about 4 stages.
  data_most_stages_mixed_flow:
    value: 3
    kind: number
    source: estimate
    why: This type is built with up to about 3 stages.
  data_most_stages_axial_flow:
    value: 3
    kind: number
    source: estimate
    why: This type is built with up to about 3 stages.
  data_most_stages_vertical_double_suction:
    value: 3
    kind: number
    source: estimate
    why: This type is built with up to about 3 stages.
  data_most_stages_horizontal_multistage:
    value: 20
    kind: number
    source: estimate
    why: This type is built with up to about 20 stages.
  data_most_stages_vertical_multistage:
    value: 40
    kind: number
    source: estimate
    why: This type is built with up to about 40 stages.
  data_most_stages_vertical_turbine:
    value: 40
    kind: number
    source: estimate
    why: This type is built with up to about 40 stages.
  data_most_stages_vertical_can:
    value: 40
    kind: number
    source: estimate
    why: This type is built with up to about 40 stages.
  data_most_stages_submersible_well:
    value: 120
    kind: number
    source: estimate
    why: This type is built with up to about 120 stages.
  data_head_spike_factor:
    value: 1.6
    kind: number
    source: estimate
    why: >-
      A head this many times above or below both its neighbours is a typing error; no saddle is as
      deep.
  data_head_wobble:
    value: 12 %
    kind: fraction
    source: estimate
    why: A head this far above or below both its neighbours is doubtful.
  data_head_wobble_axial_flow:
    value: 50 %
    kind: fraction
    source: estimate
    why: Propeller pumps have a saddle in their curve.
  data_head_wobble_mixed_flow:
    value: 30 %
    kind: fraction
    source: estimate
    why: Mixed-flow pumps may have a saddle in their curve.
  data_head_rise_factor:
    value: 1.25
    kind: number
    source: estimate
    why: >-
      A curve that ends this many times above its start, and never falls, is some other quantity.
  data_lost_digit_factor:
    value: 4
    kind: number
    source: estimate
    why: A point this many times above or below its neighbours has lost a digit or a decimal mark.
  data_displacement_wobble:
    value: 8 %
    kind: fraction
    source: estimate
    why: >-
      A displacement table runs one way, so a point this far beyond both its neighbours is a typing
      error.
  data_repeat_tolerance:
    value: 3 %
    kind: fraction
    source: estimate
    why: >-
      Two points at one flow or pressure are the same point if they differ by less than this share
      of the curve's highest value.
  data_chart_reading_tolerance:
    value: 2 %
    kind: fraction
    source: estimate
    why: A point read off a chart may lie this share of the axis below zero.
  data_impeller_order_tolerance:
    value: 3 %
    kind: fraction
    source: estimate
    why: >-
      A smaller impeller that makes this much more head than a larger one is probably mislabelled.
  data_efficiency_limit:
    value: 96 %
    kind: fraction
    source: estimate
    why: The largest pumps reach about 93 %.
  data_efficiency_floor:
    value: 1 %
    kind: fraction
    source: estimate
    why: A best efficiency below this is a fraction of one under a percent heading.
  data_power_tolerance:
    value: 15 %
    kind: fraction
    source: estimate
    why: >-
      Listed power further than this from what head and efficiency give is more than chart reading
      explains.
  data_power_gross_factor:
    value: 1.6
    kind: number
    source: estimate
    why: >-
      Listed power this many times away from what head and efficiency give is no slip in one curve
      but a wrong unit or meaning, so an import asks about it.
  data_printed_point_tolerance:
    value: 10 %
    kind: fraction
    source: estimate
    why: >-
      A printed duty point or maximum further than this from the curve is more than rounding and
      test tolerances explain.
  data_speed_floor:
    value: 50 rpm
    kind: speed
    source: estimate
    why: Even the largest drainage pumps turn faster; 2.9 rpm is 2.900 rpm misread.
  data_unit_ratio_tolerance:
    value: 4 %
    kind: fraction
    source: estimate
    why: A disagreement this close to the ratio of two units is named as a likely mix-up.
  data_swept_flow_factor:
    value: 1.6
    kind: number
    source: estimate
    why: Slip does not put a rated flow this many times away from displacement times speed.
  data_speed_limit:
    value: 40000 rpm
    kind: speed
    source: estimate
    why: Geared high-speed pumps reach about 25000 rpm.
  data_water_viscosity_limit:
    value: 5 cSt
    kind: viscosity
    source: estimate
    why: A rotodynamic curve at more than this is not a water curve, and would be derated twice.
  data_same_curve_tolerance:
    value: 0.3 %
    kind: fraction
    source: estimate
    why: >-
      Two files whose curves agree this closely give one curve, rounded in two ways. A revised
      quotation differs by more, and is another offer.
  data_same_speed_tolerance:
    value: 5 %
    kind: fraction
    source: estimate
    why: >-
      Speeds this close, such as 2,900 and 2,950 rpm, differ only by the motor's slip. Two files
      that give a model's curve at them are two offers, and not one pump at two speeds.
variables:
  pump.unread_limits: {kind: text, label: open points in the maker's file}
criteria:
  - id: data.unread_limit
    title: A point in the maker's file is open
    topic: data
    when: pump.usable and known(pump.unread_limits)
    require: unknown
    unknown: >-
      The maker's file leaves a point open: {pump.unread_limits}. Compare the duty with it, and
      enter the outcome as the maker's answer.
    why: A pump is not shown to suit while one of its stated limits goes unjudged.
    source: catalog
    examples: [{given: {pump.usable: true, pump.unread_limits: "Max pressure hot: 8"}, expect: unknown}]
