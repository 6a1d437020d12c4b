title:
  en: Could Huffman have built it?
  it: Può averlo costruito Huffman?
topic: huffman
difficulty: medium
statement:
  en: >
    No probabilities are given. Draw each tree, and look for a branch that no merge would leave
    unused.
  it: >
    Le probabilità non sono date. Disegna ogni albero e cerca un ramo che nessuna fusione lascerebbe
    inutilizzato.
parts:
  q1: { ask: is-huffman, code: [0, 10, 11] }
  q2: { ask: is-huffman, code: [00, 01, 10, 110] }
  q3: { ask: is-huffman, code: [01, 10] }
  q4: { ask: is-huffman, D: 3, code: [0, 1, 20, 21, 220, 221] }
  q5: { ask: is-huffman, D: 3, code: [0, 10, 11, 120, 121, 122] }
