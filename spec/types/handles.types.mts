import { expectTypeOf } from "expect-type";
import { advanceBy, iter, peekable, pipe, putBack, range, sizeHint } from "stridewise";
import type { Handle, Peekable, SizeHint } from "stridewise";

type Word = { kind: "word"; text: string };
type Digit = { kind: "digit"; value: number };
type Token = Word | Digit;

declare const tokens: Peekable<Token>;
declare const mixed: Peekable<"a" | "b" | 1>;
declare const bare: Iterator<Date>;
declare function isWord(token: Token): token is Word;
declare function isDigit(token: Token): token is Digit;
declare function isString(value: unknown): value is string;

// Opening
const numbers = iter(range(3));
expectTypeOf(numbers).toEqualTypeOf<Handle<number>>();
expectTypeOf(iter(bare)).toEqualTypeOf<Handle<Date>>();
expectTypeOf(peekable(["text"])).toEqualTypeOf<Peekable<string>>();
expectTypeOf(pipe([1], peekable)).toEqualTypeOf<Peekable<number>>();
expectTypeOf(tokens).toExtend<Handle<Token> & IterableIterator<Token> & Disposable>();
expectTypeOf(advanceBy(1)(bare)).toEqualTypeOf<number>();
expectTypeOf(sizeHint(bare)).toEqualTypeOf<SizeHint>();
// @ts-expect-error An array is not an open iterator.
advanceBy(1)([1]);

// Steps
expectTypeOf([numbers.next(), numbers.nextBack()]).toEqualTypeOf<IteratorResult<number, undefined>[]>();
expectTypeOf(numbers.return()).toEqualTypeOf<IteratorResult<number, undefined>>();
expectTypeOf(numbers.nth).toEqualTypeOf<(n: number) => number | undefined>();
expectTypeOf(numbers.nthBack).toEqualTypeOf<(n: number) => number | undefined>();
expectTypeOf(tokens.advanceBy).toEqualTypeOf<(n: number) => number>();
expectTypeOf(tokens.advanceBackBy).toEqualTypeOf<(n: number) => number>();
expectTypeOf(numbers.nextChunk(1)).toEqualTypeOf<number[]>();
expectTypeOf(numbers.sizeHint()).toEqualTypeOf<SizeHint>();

// Peeking
expectTypeOf(tokens.isEmpty()).toEqualTypeOf<boolean>();
expectTypeOf(tokens.peek()).toEqualTypeOf<Token | undefined>();
expectTypeOf(tokens.peekNth(1)).toEqualTypeOf<Token | undefined>();
expectTypeOf(tokens.peekBack()).toEqualTypeOf<Token | undefined>();
expectTypeOf(tokens.peekChunk(1)).toEqualTypeOf<Token[]>();
expectTypeOf(tokens.peekMut((token) => token)).toEqualTypeOf<Token | undefined>();
expectTypeOf(tokens.putBack).toEqualTypeOf<(item: Token) => void>();

// A type guard narrows the item's type, and any other predicate keeps it.
expectTypeOf(tokens.nextIf(isWord)).toEqualTypeOf<Word | undefined>();
// Not in TypeScript 5.4: it infers no type guards.
expectTypeOf(tokens.nextIf((token) => token.kind === "digit")).toEqualTypeOf<Digit | undefined>();
expectTypeOf(tokens.nextIf(Boolean)).toEqualTypeOf<Token | undefined>();
expectTypeOf(tokens.nextBackIf(isWord)).toEqualTypeOf<Word | undefined>();
expectTypeOf(tokens.nextWhile(isDigit)).toEqualTypeOf<Digit[]>();
expectTypeOf(tokens.nextBackWhile(isDigit)).toEqualTypeOf<Digit[]>();
expectTypeOf(tokens.nextUntil(isDigit)).toEqualTypeOf<Token[]>();
expectTypeOf(tokens.nextIfEach(isWord, Boolean, isDigit)).toEqualTypeOf<[Word, Token, Digit] | undefined>();
// Not in TypeScript 5.4: it infers no type guards.
expectTypeOf(tokens.nextIfEach((token) => token.kind === "word")).toEqualTypeOf<[Word] | undefined>();
expectTypeOf(tokens.nextIfEach(...[isWord, isWord])).toExtend<Word[] | undefined>();
expectTypeOf(mixed.nextIf(isString)).toEqualTypeOf<"a" | "b" | undefined>();
expectTypeOf(mixed.nextWhile(isString)).toEqualTypeOf<("a" | "b")[]>();
expectTypeOf(mixed.nextIfEach(isString)).toEqualTypeOf<["a" | "b"] | undefined>();
expectTypeOf(peekable<unknown>([]).nextIfEach(isString)).toEqualTypeOf<[string] | undefined>();

// Equality
expectTypeOf(mixed.nextIfEq("a")).toEqualTypeOf<"a" | "b" | 1 | undefined>();
expectTypeOf(mixed.nextBackIfEq("a")).toEqualTypeOf<"a" | "b" | 1 | undefined>();
expectTypeOf(peekable("").nextIfSequence("->")).toEqualTypeOf<string[] | undefined>();
expectTypeOf(peekable([1]).nextFrontBackIfEq(1, 2)).toEqualTypeOf<[number, number] | undefined>();
expectTypeOf(tokens.nextFrontBackIf((a, b) => a.kind === b.kind)).toEqualTypeOf<[Token, Token] | undefined>();
// @ts-expect-error No item can equal it.
mixed.nextIfEq("c");

// `null` and `putBack` are removed from the result's type.
expectTypeOf(tokens.nextIfMap((token) => (isWord(token) ? token.text : null))).toEqualTypeOf<string | undefined>();
expectTypeOf(tokens.nextIfMap((token) => (isDigit(token) ? token.value : putBack(token)))).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(tokens.attempt((same) => same.nextIf(isWord) ?? null)).toEqualTypeOf<Word | undefined>();
// Not in TypeScript 5.4: it infers an array here.
expectTypeOf(tokens.attempt(() => ["a", 1])).toEqualTypeOf<[string, number] | undefined>();

// Brackets
const pairs = [["(", ")"]];
expectTypeOf(peekable("").nextBalanced({ pairs, until: (char) => char === "," })).toEqualTypeOf<string[]>();
expectTypeOf(
  tokens.nextBalanced({ pairs: [["word", "digit"]], until: isWord, key: (token) => token.kind }),
).toEqualTypeOf<Token[]>();
// @ts-expect-error Without a key, the brackets must be items.
tokens.nextBalanced({ pairs, until: isWord });
