// All that the code of a site may import. A bundler keeps only what is used, and none of it needs a pipeline.
import "../../protocol.js";

export { runsIn } from "../../common/arithmetic/layout.js";
export { saturate } from "../../common/arithmetic/sizes.js";
export { checkCondition } from "../../common/checks/condition.js";
export { checkInit } from "../../common/checks/foldByInit.js";
export { addToObject, checkPair } from "../../common/collections.js";
export { PickSpan, RisingIndices } from "../../common/picking/risingIndices.js";
export { Extremes, negated } from "../../ordering/extremes.js";
export { checkRankCount, Ranking, reversed } from "../../ordering/ranking.js";
export { sortWith } from "../../ordering/sort.js";
export { sortByKeys } from "../../ordering/sortByKeys.js";
export * from "../../compile/helpers.js";
export { pipe } from "../../composing/pipe.js";
export { checkBare, checkCount, checkSource, failType, refuseCallback } from "../../core/checks.js";
export { abort, abortAll, closeAll } from "../../core/closing.js";
export { END, isEnd } from "../../core/cursor.js";
export { failShrunk } from "../../core/reading/tail.js";
export { Unreached } from "../../core/reading/unreached.js";
export { checkPart } from "../../core/reading/openPart.js";
export { Progression } from "../../sources/progression.js";
export { countRange } from "../../sources/range.js";
export { countFrom } from "../../sources/rangeFrom.js";
export { countInclusive } from "../../sources/rangeInclusive.js";
export * from "./backEnd.js";
export * from "./laterParts.js";
export * from "./loopIterator.js";
export * from "./protocolReader.js";
