# A cooling-water pump that has always run against a half-closed valve.
# Its curve is that of a typical size.
name: Throttled cooling pump
tag: P-730
liquid: {name: water, temperature: 28 degC}
flow: 180 m3/h
head: 34 m
static_head: 12 m
suction: {source: tank, level: 3 m}
pumps: {control: throttled, standby: 0}
site: {frequency: 50 Hz}
economics:
  energy_price: 0.14
  years: 10
  installation_cost: 5000
  profile: [{flow: 100 %, hours: 3000}, {flow: 70 %, hours: 5000}]
existing:
  model: ES 125-100-200/2900
  impeller: 200 mm
  motor: {power: 45 kW, efficiency: 93 %}
  readings:
    - flow: 180 m3/h
      suction: {pressure: 0.2 barg, elevation: 0.3 m, diameter: 150 mm}
      discharge: {pressure: 4.6 barg, elevation: 0.9 m, diameter: 125 mm}
      current: 57 A
      voltage: 400 V
      power_factor: 0.87
  costs: {trim: 1500, drive: 8000}
