import { withEsbuild } from "../builders.js";
import { describeExamples } from "./describeExamples.js";

describeExamples("esbuild", withEsbuild);
