format: 1
types:
  (blank): inline
units:
  page 2/head: m
accept:
- 448a88ef6225ec1a
pictures:
- file: two-pages.pdf
  fingerprint: 448a88ef6225ec1a
  view:
    corners:
    - [48.2, 41.24]
    - [498.37, 41.24]
    - [498.37, 409.44]
    - [48.2, 409.44]
    size: [1250, 1023]
  scope: chart
  replaces: [295.0, 247.0]
  horizontal:
    quantity: flow
    unit: m3/h
    ticks:
    - {at: 171.68, value: 0.0}
    - {at: 1199.44, value: 120.0}
    beside: 913.92
  vertical:
  - quantity: head
    unit: m
    ticks:
    - {at: 918.76, value: 0.0}
    - {at: 224.33, value: 50.0}
    beside: 179.16
    reach: [224.33, 918.76]
  curves:
  - quantity: head
    model: AB 50-160 B
    scale: 0
    points:
    - [171.68, 363.22]
    - [214.5, 363.94]
    - [257.33, 366.01]
    - [300.15, 369.49]
    - [342.97, 374.36]
    - [385.8, 380.58]
    - [428.62, 388.24]
    - [471.44, 397.26]
    - [514.27, 407.68]
    - [557.09, 419.49]
    - [599.91, 432.66]
    - [642.74, 447.27]
    - [685.56, 463.23]
    - [728.38, 480.59]
    - [771.21, 499.35]
    - [814.03, 519.46]
    - [856.85, 541.02]
    - [899.68, 563.92]
    - [942.5, 588.23]
    - [985.32, 613.93]
    - [1028.15, 640.99]
