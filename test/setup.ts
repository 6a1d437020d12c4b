import fc from "fast-check";

fc.configureGlobal({ seed: 1952, numRuns: 200 });
