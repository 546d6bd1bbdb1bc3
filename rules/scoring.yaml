# A score is the weighted mean of its terms, from 0 to 100. Each term takes a quantity through a
# curve to a share between 0 and 1. It orders pumps within a verdict, and never changes a verdict.
format: 1
type_score:
  - id: type_score.usual
    label: How usual it is for this job, of 10
    of: usual_for_job
    curve: {0: 0, 10: 1}
    weight: 50
    unknown: 0.6
    source: estimate
  - id: type_score.size
    label: Factor by which the duty is outside its commonest sizes
    of: flow_remove * head_remove
    curve: {1: 1, 1.5: 0.72, 2.5: 0.45, 5: 0.18, 12: 0}
    weight: 30
    source: estimate
  - id: type_score.reasons
    label: Reasons for and against
    of: estimate.preference
    curve: {-40: 0, 60: 1}
    weight: 55
    source: estimate
  - id: type_score.cost
    label: First cost
    of: relative_cost
    curve: {1: 1, 2: 0.62, 4: 0.25, 8: 0}
    weight: 12
    source: estimate
  - id: type_score.efficiency
    label: Expected efficiency
    of: estimate.efficiency
    kind: fraction
    curve: {5 %: 0, 50 %: 0.65, 90 %: 1}
    weight: 8
    source: estimate
  - id: type_score.energy
    label: Efficiency at large power
    when: hydraulic_power > large_power
    of: estimate.efficiency
    kind: fraction
    curve: {40 %: 0, 90 %: 1}
    weight: 8
    source: estimate
  - id: type_score.cautions
    label: Cautions and failures
    of: checks.cautions + 3 * checks.shortfall
    curve: {0: 1, 1: 0.6, 3: 0.1, 9: 0}
    weight: 12
    source: estimate

pump_score:
  - id: score.type
    label: How well its type suits the duty
    of: pump.type_score
    kind: fraction
    curve: {40 %: 0, 75 %: 0.15, 100 %: 1}
    weight: 60
    source: estimate
  - id: score.mains
    label: A typical size for other mains
    when: other_mains
    of: abs(pump.frequency - mains_frequency)
    kind: frequency
    curve: {0 Hz: 1, 5 Hz: 0}
    weight: 60
    source: estimate
  - id: score.efficiency
    label: Efficiency on the duty's own head
    of: hydraulic_power / pump.rated_power
    kind: fraction
    curve: {0 %: 0, 90 %: 1}
    weight: 25
    unknown: 0.3
    source: estimate
  - id: score.best_flow
    label: Rated flow against best-efficiency flow
    when: rotodynamic
    of: rated_share
    kind: fraction
    curve: {30 %: 0, 70 %: 0.6, 90 %: 1, 105 %: 1, 120 %: 0.6, 150 %: 0}
    weight: 20
    unknown: 0.3
    source: estimate
  - id: score.head
    label: Head in reserve
    when: rotodynamic
    of: first(pump.head_available, head_rating) / pump_head - 1
    kind: fraction
    curve: {-50 %: 0, 0 %: 0.6, 5 %: 1, 30 %: 1, 100 %: 0.4, 300 %: 0}
    weight: 15
    source: estimate
  - id: score.speed
    label: Place in the speed range
    when: displacement
    of: pump.rated_speed / usable_share
    kind: fraction
    curve: {0 %: 0, 25 %: 0.5, 50 %: 1, 75 %: 1, 100 %: 0.55, 200 %: 0}
    weight: 25
    source: estimate
  - id: score.pressure
    label: Pressure in reserve
    when: displacement
    of: first(pressure_rating, pump.table_pressure) / working_pressure - 1
    kind: fraction
    curve: {-50 %: 0, 10 %: 0.6, 40 %: 1, 200 %: 1, 2000 %: 0.3}
    weight: 10
    source: estimate
  - id: score.npsh
    label: NPSH margin
    of: min(net_npsh / npsh_needed, first(pump.far_npsh_available / far_npsh_needed, net_npsh / npsh_needed)) - 1
    kind: fraction
    curve: {-50 %: 0, 0 %: 0.5, 50 %: 1}
    weight: 15
    unknown: 0.4
    source: estimate
  - id: score.cautions
    label: Cautions, open points and failures
    of: checks.cautions + checks.unknowns / 2 + 6 * checks.shortfall
    curve: {0: 1, 6: 0.25, 20: 0}
    weight: 25
    source: estimate
