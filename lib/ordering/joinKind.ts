/**
 * Which unmatched items `joinSorted` yields: none (`"inner"`), the left source's (`"left"`), or all (`"full"`).
 *
 * @category Merging
 */
export type JoinKind = "inner" | "left" | "full";

/**
 * What `joinSorted` yields for each kind of join.
 *
 * @category Merging
 */
export type Joined<L, R, Kind extends JoinKind> = Kind extends "inner"
  ? [left: L, right: R]
  : Kind extends "left"
    ? [left: L, right: R | undefined]
    : [left: L, right: R | undefined] | [left: undefined, right: R];
