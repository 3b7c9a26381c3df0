export { mergeSorted } from "./mergeSorted.js";
export { mergeSortedBy } from "./mergeSortedBy.js";
export { mergeSortedWith } from "./mergeSortedWith.js";
