export { combinations } from "./combinations.js";
export { combinationsWithReplacement } from "./combinationsWithReplacement.js";
export { permutations } from "./permutations.js";
export { powerset } from "./powerset.js";
