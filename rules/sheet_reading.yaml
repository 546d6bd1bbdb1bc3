# How closely a maker's data sheet must agree with itself before its charts are taken as read.
format: 1
parameters:
  sheet_scale_tolerance:
    value: 3 %
    kind: fraction
    source: estimate
    why: >-
      The most that two scales of one quantity may differ. Makers round a second scale (60 m at
      200 ft is 1.6 % off), while a misread unit is off by 10 % or more.
  sheet_duty_tolerance:
    value: 4 %
    kind: fraction
    source: estimate
    why: >-
      The most that a curve may miss the duty point printed beside it, in flow and in value. A nominal
      duty is rounded, so it is seldom exactly on the curve.
  sheet_npsh_tolerance:
    value: 0.55 m
    kind: head
    source: estimate
    why: A printed NPSH may hold a margin of half a metre that the curve does not.
  sheet_balance_tolerance:
    value: 6 %
    kind: fraction
    source: estimate
    why: >-
      Head, power and efficiency curves that balance this closely belong together. It is below the
      losses of most motors, so that shaft and electric power can be told apart.
  sheet_band_width:
    value: 10 %
    kind: fraction
    source: estimate
    why: >-
      Faint lines without labels that stay within this part of the greatest head, one on each side of
      a bold head curve, show its test tolerance. The largest and smallest impellers lie farther apart.
  sheet_supply_tolerance:
    value: 5 %
    kind: fraction
    source: estimate
    why: >-
      A pump whose head falls by more than this at a lower voltage is the same pump running slower.
      Single-phase and three-phase versions differ by less.
  sheet_small_curve:
    value: 50 %
    kind: fraction
    source: estimate
    why: >-
      A head curve that reaches less than this part of an unread curve, or of both its scales, may be
      a slow speed of the pump that the chart is for.
  sheet_water_density_tolerance:
    value: 3 %
    kind: fraction
    source: estimate
    why: A chart for a liquid within this of the density of cold water is taken as it is drawn.
  sheet_water_viscosity:
    value: 10 cSt
    kind: viscosity
    source: estimate
    why: A quotation for a thicker liquid may show corrected curves, which must not be corrected again.
