import { ADVANCE_BY, SIZE_HINT } from "stridewise";
import { tracked } from "../../support/tracked.js";

export const INJECTED = new Error("injected");

/** Makes the sources and callbacks of one run, and records their use. This sync version is the model. */
export class SyncWorld {
  sources = [];
  calls = [];
  /** The places at which an error could have been injected, each as `id:where`. */
  sites = new Set();
  /** The messages of the errors that `catchError` has caught. */
  caught = [];
  /** The handles that are parts of a merge and have not been opened. */
  unreached = new Set();
  ids = 0;

  /** @param fault The member of `sites` that fails in this run. */
  constructor(fault) {
    this.fault = fault;
  }

  /** Returns a function that makes sources. They all have the same protocol, and fail at the same place. */
  maker(protocol) {
    const id = this.ids++;
    const [faulty, where] = this.fault?.split(":") ?? [];
    const failure = where === "close" ? { failClose: true } : { failAt: Number(where) };
    return (items, outer) => {
      for (const site of [...items.keys(), "close"]) this.sites.add(`${id}:${site}`);
      const source = tracked(items, protocol, faulty === String(id) ? { ...failure, error: INJECTED } : {});
      this.sources.push(source);
      return this.present(source, outer);
    };
  }

  callback(f) {
    const id = this.ids++;
    return (...args) => {
      const site = `${id}:${args.filter((arg) => typeof arg === "number")}`;
      this.sites.add(site);
      this.calls.push(site);
      return this.answer(() => {
        if (site === this.fault) throw INJECTED;
        return f(...args);
      });
    };
  }

  hasMetFault() {
    const hasFailed = ({ faults, reached, counts }) =>
      reached.includes(faults.failAt) || (faults.failClose && counts.closed > 0);
    return this.calls.includes(this.fault) || this.sources.some(hasFailed);
  }

  own(handle, isPart) {
    if (!isPart) return handle;
    this.unreached.add(handle);
    const key = Symbol.asyncIterator in handle ? Symbol.asyncIterator : Symbol.iterator;
    return Object.assign(handle, { [key]: () => (this.unreached.delete(handle), handle) });
  }

  present(source) {
    return source;
  }

  answer(act) {
    return act();
  }
}

/** The async version. Most calls return promises, which settle only when the scheduler picks them. */
export class AsyncWorld extends SyncWorld {
  /** The pending promises that the scheduler can settle next. */
  due = [];
  breaches = [];
  /** The sources whose `return()` is still pending, and must be awaited. */
  cleaning = new Set();

  constructor(fault, roll) {
    super(fault);
    this.roll = roll;
  }

  answer(act) {
    return this.roll.below(3) === 0 ? act() : this.defer(act, { mayStall: true });
  }

  defer(act, marks) {
    return new Promise((resolve, reject) => {
      function settle() {
        try {
          resolve(act());
        } catch (error) {
          reject(error);
        }
      }
      this.due.push({ settle, ...marks });
    });
  }

  /** @param outer The source that `source` is a part of. It must be closed after `source`. */
  present(source, outer) {
    if (this.roll.below(5) === 0) return source;
    const presented = { parts: [], [Symbol.asyncIterator]: () => this.open(source, presented) };
    outer?.parts?.push(source);
    return presented;
  }

  open(source, { parts }) {
    const inner = source[Symbol.iterator]();
    // A call counts as pending until its caller has had a chance to see the result.
    let isUnderWay = false;
    let isClosed = false;
    const onSettle = () => (isUnderWay = false);
    const ask = (act) => {
      if (isUnderWay) this.breaches.push("a call while another was pending");
      if (isClosed) this.breaches.push("a call after return()");
      isUnderWay = true;
      // After a close, reject like a cancelled request, so that the test detects an unhandled rejection.
      const answer = () => (isClosed ? Promise.reject(new Error("cancelled")) : act());
      // Return the result of `then`. Calling `then` on the returned promise would mark its rejection as handled.
      return this.defer(answer, { mayStall: true }).then(
        (value) => (queueMicrotask(onSettle), value),
        (error) => {
          queueMicrotask(onSettle);
          throw error;
        },
      );
    };
    const iterator = {
      next: () => ask(() => inner.next()),
      return: () => {
        if (isClosed) this.breaches.push("a second return()");
        if (parts.some((part) => part.isOpen() || this.cleaning.has(part)))
          this.breaches.push("closed before its part");
        isClosed = true;
        const outcome = (async () => (isUnderWay && inner.done ? { done: true } : inner.return()))();
        outcome.catch(() => {});
        // An async generator queues `return()` behind the pending call, so it may never settle.
        if (isUnderWay) return this.roll.below(2) ? outcome : new Promise(() => {});
        this.cleaning.add(source);
        return this.defer(() => (this.cleaning.delete(source), outcome), {});
      },
    };
    if (inner[ADVANCE_BY]) iterator[ADVANCE_BY] = (n) => ask(() => inner[ADVANCE_BY](n));
    if (inner[SIZE_HINT]) iterator[SIZE_HINT] = () => inner[SIZE_HINT]();
    return iterator;
  }
}
