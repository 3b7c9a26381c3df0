// Set SEED and RUNS in the environment to try other texts.
import { describePlainSplit } from "./describePlainSplit.js";

describePlainSplit(Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 480));
