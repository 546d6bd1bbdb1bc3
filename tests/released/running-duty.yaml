service: hvac
flow: {minimum: 10 m3/h, normal: 60 m3/h, rated: 95 m3/h}
margins: {flow: 5 %, head: 5 %}
suction: {source: pipe, pressure: 2 barg, subcooled: true}
discharge:
  closed_loop: true
  set_point: 6 m
  pipes: [{length: 500 m, friction_rate: 4 m/100 m}]
pumps: {control: variable_speed, low_flow: bypass, alternate: true, standby: 1}
economics:
  energy_price: 0.15
  profile: [{flow: 100 %, hours: 2000}, {flow: 50 m3/h, hours: 3000}]
confirmed:
  - {model: NEW, rule: npsh.margin, note: "Letter of 3 May, item 4"}
existing:
  model: OLD
  impeller: 200 mm
  motor: {power: 18.5 kW, efficiency: 91 %, transmission: 100 %}
  readings:
    - flow: 95 m3/h
      suction: {pressure: 2 barg, elevation: 0.3 m, diameter: 150 mm, k: 0.2}
      discharge: {pressure: 5.9 barg, elevation: 0.8 m, diameter: 125 mm}
      past_valve: 4.5 barg
      current: 24.5 A
      voltage: 400 V
      power_factor: 0.87
    - {head: 44 m, input_power: 13.9 kW, speed: 2900 rpm, running: 1}
  costs: {trim: 800, drive: 3000}
