/**
 * Which items without a partner `joinSorted` yields: none, those of the left source, or those of both.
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
