// SEED and RUNS vary it.
import { describePlainSplit } from "./describePlainSplit.js";

describePlainSplit(Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 480));
