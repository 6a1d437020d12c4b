import { manual, number } from "./authored.js";
import { decode, encode } from "./coder.js";
import { commaCode } from "./comma-code.js";
import { efficiency, expectedLength, redundancy, saving, totalLength, variance } from "./costs.js";
import { ambiguousString, sardinasPatterson } from "./decodability.js";
import { fanoCode } from "./fano-code.js";
import { divergence, entropy } from "./information.js";
import { kraftSum } from "./kraft-sum.js";
import { lz77Decode, lz77Encode } from "./lz77.js";
import { dummyCount, mergeWeights } from "./merges.js";
import { optimalCode, optimalLengths } from "./optimal.js";
import { prefixCode } from "./prefix-code.js";
import { classify, isHuffman, isOptimal, isPrefixFree, isUniquelyDecodable, satisfiesKraft } from "./properties.js";
import type { Kind } from "./question.js";
import { shannonCode, shannonLengths } from "./shannon.js";

/** Every value of `ask`. */
export const KINDS: Record<string, Kind> = {
  "optimal-code": optimalCode,
  "optimal-lengths": optimalLengths,
  "prefix-code": prefixCode,
  "shannon-lengths": shannonLengths,
  "shannon-code": shannonCode,
  "fano-code": fanoCode,
  "comma-code": commaCode,
  "merge-weights": mergeWeights,
  "dummy-count": dummyCount,
  classify,
  "is-prefix-free": isPrefixFree,
  "is-uniquely-decodable": isUniquelyDecodable,
  "satisfies-kraft": satisfiesKraft,
  "is-optimal": isOptimal,
  "is-huffman": isHuffman,
  "ambiguous-string": ambiguousString,
  "sardinas-patterson": sardinasPatterson,
  "kraft-sum": kraftSum,
  entropy,
  divergence,
  "expected-length": expectedLength,
  variance,
  redundancy,
  efficiency,
  "total-length": totalLength,
  saving,
  encode,
  decode,
  "lz77-decode": lz77Decode,
  "lz77-encode": lz77Encode,
  number,
  manual,
};
