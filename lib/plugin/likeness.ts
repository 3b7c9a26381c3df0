// Maps a position in compiled code to its source by comparing the surrounding words. That needs no parser for the
// source's language, and also finds calls in a template.

/** Compilers change quotes, commas, braces and spacing at will, so those are left out. */
const WORD = /[\p{ID_Continue}$]+|[()[\].=]/gu;

/** Comments and Markdown's code blocks, which often hold a copy of real code. */
const REMARK = /(?<!\S)(?:\/\/.*|\/\*[^]*?\*\/)|\{\/\*[^]*?\*\/|<!--[^]*?-->|^```[^]*?^```/gm;

/**
 * The most pairs to compare for one word. Beyond that, a place is compared only with candidates at a similar rank,
 * which keeps the time linear.
 */
const PAIRS = 20_000;

interface Place {
  readonly offset: number;
  readonly isCall: boolean;
  /** The nearest words come first. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** Maps each offset in `code` to one in `source`. An offset with no match is left out. */
export function findAlike(offsets: readonly number[], code: string, source: string): Map<number, number> {
  const [compiled, written] = [withoutRemarks(code), withoutRemarks(source)];
  const occurrences = new Map<string, number[]>();
  for (const { 0: word, index } of written.matchAll(WORD)) listAt(occurrences, word).push(index);

  const wanted = new Map<string, Place[]>();
  for (const offset of offsets) {
    const [word = ""] = code.slice(offset, offset + 200).match(WORD) ?? [];
    // A use that a compiler generated, such as a `require`, is mapped to the import.
    listAt(wanted, occurrences.has(word) ? word : "stridewise").push(placeAt(compiled, offset));
  }
  const candidatesFor = (word: string): Place[] => listAt(occurrences, word).map((offset) => placeAt(written, offset));
  return new Map([...wanted].flatMap(([word, places]) => [...pairUp(places, candidatesFor(word))]));
}

/**
 * Assigns the best-scoring pairs first. Places share a candidate only if none is free, as when a compiler copied a
 * call.
 */
function pairUp(places: readonly Place[], candidates: readonly Place[]): Map<number, number> {
  const reach = Math.ceil(PAIRS / places.length) + 2;
  const pairs = places.flatMap((place, rank) => {
    const middle = Math.floor((rank * candidates.length) / places.length);
    const near = candidates.slice(Math.max(middle - reach, 0), middle + reach);
    return near.map((candidate) => ({ from: place.offset, to: candidate.offset, score: scoreOf(place, candidate) }));
  });
  pairs.sort((a, b) => b.score - a.score);
  const [found, taken] = [new Map<number, number>(), new Set<number>()];
  for (const mayShare of [false, true]) {
    for (const { from, to } of pairs) {
      if (found.has(from) || (taken.has(to) && !mayShare)) continue;
      found.set(from, to);
      taken.add(to);
    }
  }
  return found;
}

/** A compiled call was also a call in the source, so matching that counts for more than matching the arguments. */
function scoreOf(place: Place, { isCall, before, after }: Place): number {
  return Number(place.isCall && isCall) + likeness(place.before, before) + likeness(place.after, after);
}

/** The weight of the heaviest common subsequence. A word weighs less the further it is from the place. */
function likeness(left: readonly string[], right: readonly string[]): number {
  const best = new Array<number>(right.length + 1).fill(0);
  for (let i = 0; i < left.length; i++) {
    for (let j = 0, diagonal = 0; j < right.length; j++) {
      const matched = left[i] === right[j] ? diagonal + 1 / (4 + i + j) : 0;
      diagonal = best[j + 1]!;
      best[j + 1] = Math.max(matched, diagonal, best[j]!);
    }
  }
  return best[right.length]!;
}

function placeAt(text: string, offset: number): Place {
  const [before, after] = [text.slice(Math.max(offset - 100, 0), offset), text.slice(offset, offset + 400)];
  return {
    offset,
    isCall: /^[\w$.]+[(<]/.test(after),
    before: before.match(WORD)?.slice(-4).reverse() ?? [],
    after: after.match(WORD)?.slice(0, 32) ?? [],
  };
}

function withoutRemarks(text: string): string {
  return text.replace(REMARK, (remark) => " ".repeat(remark.length));
}

function listAt<T>(lists: Map<string, T[]>, key: string): T[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}
