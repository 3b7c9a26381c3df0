// What a bundle gets until it asks for more, and a page under a strict policy always.
import { autoCompile } from "stridewise/compile";

autoCompile(false);

export { default } from "./stridewise.js";
