import { withWebpack } from "../builders.js";
import { describeExamples } from "./describeExamples.js";

describeExamples("webpack", withWebpack, { isProduction: true });
