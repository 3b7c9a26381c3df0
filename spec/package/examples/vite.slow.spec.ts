import { withVite } from "../builders.js";
import { describeExamples } from "./describeExamples.js";

describeExamples("Vite", withVite, { isProduction: true });
