exercise: biased-coin
answers:
  H: 0.469
  nats: 0.325
  B-from-F: 0.5310
  B-from-certain: inf
  F-from-B: 0.7370
