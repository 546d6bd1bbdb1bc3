# Two pumps hold a differential at the furthest coil of a variable-flow loop.
name: Chilled-water set
tag: CHWP-1
service: hvac
liquid: {name: water, temperature: 44 degF}
flow: 1200 gpm
margins: {head: 5 %}
suction: {source: pipe, pressure: 25 psig}
discharge:
  closed_loop: true
  set_point: 20 ft
  pipes: [{name: mains and fittings, length: 1100 ft, friction_rate: 3 ft/100 ft}]
  equipment: [{name: chiller, loss: 18 ft}]
pumps: {duty: 2, standby: 1, control: variable_speed}
site: {frequency: 60 Hz}
economics: {energy_price: 0.14, hours_per_year: 5000, profile: cooling}
