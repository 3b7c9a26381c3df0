import { describePlainSplit } from "./plainSplit.js";

describePlainSplit(1_000_000, 12_000);
