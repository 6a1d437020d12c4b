title:
  en: Is it a Huffman code?
  it: È un codice di Huffman?
topic: huffman
difficulty: medium
random:
  code: { words: 5..7, class: prefix, huffman: any }
parts:
  sum: { ask: kraft-sum }
  huffman: { ask: is-huffman, needs: sum }
