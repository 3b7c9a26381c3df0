import { describePlainSplit } from "./describePlainSplit.js";

describePlainSplit(1_000_000, 12_000);
