title:
  en: A sliding window
  it: Una finestra scorrevole
topic: lz77
difficulty: medium
statement:
  en: >
    LZ77 needs no probabilities: it points back at what it has already seen.
  it: >
    A LZ77 non servono le probabilità: punta all'indietro a ciò che ha già visto.
parts:
  tokens: { ask: lz77-encode, window: 4, max-match: 3, message: xyxyxyz, points: 2 }
  digits:
    ask: lz77-decode
    points: 2
    D: 10
    window: 7
    max-match: 9
    pointer: position
    initial: 0000000
    encoded: 605651600640
