title:
  en: Divergence has a direction
  it: La divergenza ha un verso
topic: entropy
difficulty: easy
statement:
  en: >
    Mistaking a biased coin for a fair one does not cost the same as the reverse.
  it: >
    Scambiare una moneta truccata per una equa non costa quanto l'errore opposto.
sources:
  B: { h: 0.9, t: 0.1 }
  F: { h: 0.5, t: 0.5 }
parts:
  H: { ask: entropy, source: B }
  nats: { ask: entropy, source: B, base: e }
  B-from-F: { ask: divergence, source: B, against: F, expected: { value: 0.531 } }
  B-from-certain: { ask: divergence, source: B, against: { h: 1, t: 0 } }
  F-from-B: { ask: divergence, source: F, against: B, expected: { value: 0.737 } }
