# Three pumps hold the pressure at the top of a tower block, and sleep at night.
name: Tower booster set
tag: BP-1
service: potable_water
flow: {minimum: 0.5 m3/h, peak: 48 m3/h}
suction: {source: tank, level: 1 m, loss: 0.5 m}
discharge: {level: 46 m, pressure: 2 barg, loss: 9 m}
pumps: {duty: 3, standby: 1, control: variable_speed, low_flow: sleep, alternate: true}
site: {frequency: 50 Hz}
economics:
  energy_price: 0.2
  profile:
    - {flow: 100 %, hours: 300}
    - {flow: 60 %, hours: 1500}
    - {flow: 25 %, hours: 4000}
    - {flow: 0.5 m3/h, hours: 2960}
