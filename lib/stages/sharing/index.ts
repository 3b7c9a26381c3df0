export { byRef } from "./byRef.js";
