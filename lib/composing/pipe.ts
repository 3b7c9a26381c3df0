import { adviceOnStep } from "../core/advice.js";

/**
 * Applies functions from left to right: `pipe(x, f, g)` is `g(f(x))`. Any function can be a step. The types cover up to
 * 20 steps.
 *
 * Cost: one call for each step.
 *
 * @example
 * pipe([0, 1, 2, 3, 4, 5, 6], stepBy(3), collect); // => [0, 3, 6]
 * @category Composing
 */
export function pipe<A>(value: A): A;
export function pipe<A, B>(value: A, step1: (value: A) => B): B;
export function pipe<A, B, C>(value: A, step1: (value: A) => B, step2: (value: B) => C): C;
export function pipe<A, B, C, D>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D): D;
export function pipe<A, B, C, D, E>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E): E;
export function pipe<A, B, C, D, E, F>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F): F;
export function pipe<A, B, C, D, E, F, G>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G): G;
export function pipe<A, B, C, D, E, F, G, H>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H): H;
export function pipe<A, B, C, D, E, F, G, H, I>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I): I;
export function pipe<A, B, C, D, E, F, G, H, I, J>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J): J;
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K): K;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L): L;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M): M;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N): N;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O): O;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P): P;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q): Q;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R): R;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R, step18: (value: R) => S): S;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R, step18: (value: R) => S, step19: (value: S) => T): T;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(value: A, step1: (value: A) => B, step2: (value: B) => C, step3: (value: C) => D, step4: (value: D) => E, step5: (value: E) => F, step6: (value: F) => G, step7: (value: G) => H, step8: (value: H) => I, step9: (value: I) => J, step10: (value: J) => K, step11: (value: K) => L, step12: (value: L) => M, step13: (value: M) => N, step14: (value: N) => O, step15: (value: O) => P, step16: (value: P) => Q, step17: (value: Q) => R, step18: (value: R) => S, step19: (value: S) => T, step20: (value: T) => U): U;
export function pipe(value: unknown, ...steps: ((value: unknown) => unknown)[]): unknown {
  for (const step of steps) {
    // The shared check functions would add many times this function's size to a bundle.
    if (typeof step !== "function") {
      throw new TypeError(`pipe: steps[${steps.indexOf(step)}] must be a function, got ${typeof step}${adviceOnStep(step) ?? ""}`);
    }
    value = step(value);
  }
  return value;
}
