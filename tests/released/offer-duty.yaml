format: 1
flow: 80 m3/h
head: 45 m
choose: {model: 65-200 (offer-b.csv), reason: It is the later quotation.}
