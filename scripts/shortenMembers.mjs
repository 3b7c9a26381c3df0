import { transform } from "esbuild";

/**
 * The internal members that every bundle holds. A user's minifier may not rename properties, so the build does.
 * None may be a public name or one of the platform's, and the letters must be no other member's name in lib/.
 */
const SHORT_NAMES = {
  source: "e",
  pull: "t",
  bound: "r",
  advance: "o",
  hasBack: "i",
  close: "s",
  limit: "a",
  front: "u",
  live: "c",
  guard: "l",
  taken: "p",
  finish: "h",
  collection: "m",
  make: "d",
  plan: "y",
  pass: "b",
  claim: "x",
  trimmed: "g",
  gap: "w",
  backGap: "B",
  takeGap: "T",
};

/** A rollup plugin. Source maps keep the full names, and `npm run test:built` tests the result. */
export const shortenMembers = {
  name: "shorten-members",
  transform: (code) =>
    transform(code, {
      mangleProps: new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`),
      mangleCache: SHORT_NAMES,
      sourcemap: true,
    }),
};
