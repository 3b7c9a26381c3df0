import { withRollup } from "../builders.js";
import { describeExamples } from "./describeExamples.js";

describeExamples("rollup and terser", withRollup);
