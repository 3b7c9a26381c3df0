// Random texts and options, and a simple model of the lines that a reader should yield for them.
import { latin1, utf16be, utf16le } from "./support.js";

const hex = (...texts) => texts.map((text) => Buffer.from(text, "hex"));
/**
 * In UTF-16, some of these contain the byte of an LF or a CR. Some pairs contain the two bytes of an LF or an "a"
 * across their boundary.
 */
const CHARACTERS = [..."é😀\ufeff\u2028\u0a0a\u0a00\u0100\u010a\u0d0a\u800a\u6100\v"];

/** `mark` is the byte order mark, `write` encodes ASCII, `others` are non-ASCII characters, and `broken` is invalid. */
const ENCODINGS = [
  { label: "utf-8", mark: "efbbbf", write: Buffer.from, broken: hex("ff", "e282", "8a", "f09f98") },
  { label: "utf-16le", mark: "fffe", write: utf16le, broken: hex("00d8", "00dc") },
  { label: "utf-16be", mark: "feff", write: utf16be, broken: hex("d800", "dc00") },
  { label: "windows-1252", write: latin1, others: hex("80", "8a", "e9"), broken: [] },
  { label: "shift_jis", write: latin1, others: hex("955c", "8abf", "b1", "8361"), broken: hex("95") },
  { label: "gbk", write: latin1, others: hex("d6d0", "8140", "8161"), broken: hex("d6") },
  { label: "gb18030", write: latin1, others: hex("d6d0", "81308130"), broken: hex("d6", "8130") },
];

/**
 * Makes a random text. Some lines start with a four-digit number, in ascending order. With `isJson`, all other lines
 * are blank.
 */
export function anyText({ below, pick, some }, isJson = false) {
  const { label, mark, write, others = CHARACTERS.map((one) => write(one)), broken } = pick(ENCODINGS);
  const isMarked = mark && below(2);
  const isBroken = !isJson && below(3) === 0;
  const ends = pick([["\n"], ["\r\n"], ["\r"], ...(isJson ? [] : [["\n", "\r\n", "\r", "\r\r\n"]])]);
  const words = isJson ? [] : ["a", "b c", "x".repeat(pick([4, 30, 700]))];
  const pieces = [
    ...[...ends, ...ends, " ", "\t", ...words].map((text) => write(text)),
    ...(isJson ? [] : [pick(others), pick(others)]),
    ...(isBroken ? broken : []),
  ];
  let stamp = 1000;
  const nextStamp = () => write(`${pick(ends)}${(stamp += below(3))}${isJson ? "" : ":"}`);
  const body = some(pick([3, 20, 200]), () => (below(6) ? pick(pieces) : nextStamp()));
  if (isBroken && below(4) === 0) body.push(latin1("\n"));
  // A leading U+FEFF would be read as a byte order mark.
  while (!isMarked && body[0]?.equals(write("\ufeff"))) body.shift();
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  const text = decoder.decode(Buffer.concat(body), { stream: true }) + decoder.decode();
  const hole = !isMarked && text !== "" && below(4) === 0 ? "\0".repeat(pick([2, 3, 9, 300])) : "";
  const bytes = Buffer.concat([...hex(isMarked ? mark : ""), write(hole), ...body]);
  return {
    bytes,
    decoded: isMarked ? `\ufeff${text}` : hole + text,
    options: { encoding: isMarked || label === "utf-8" ? undefined : label, invalid: isBroken ? "replace" : "throw" },
    lines: plainSplit(text, bytes, write),
  };
}

/** Splits a text into the expected lines. Their contents come from `text`, and their offsets from `bytes`. */
function plainSplit(text, bytes, write) {
  const endsAtLf = text.includes("\n");
  const lineEnd = write(endsAtLf ? "\n" : "\r");
  const starts = [0];
  for (let at = 0; (at = bytes.indexOf(lineEnd, at) + 1) > 0;)
    if ((at - 1) % lineEnd.length === 0) starts.push(at - 1 + lineEnd.length);
  return text
    .split(endsAtLf ? /\r*\n/ : "\r")
    .map((text, at) => ({ text, start: starts[at], end: starts[at + 1] ?? bytes.length, isWhole: at + 1 in starts }))
    .filter(({ text, isWhole }) => isWhole || text !== "");
}

export function anyOptions({ bytes, decoded, lines, options }, { below, pick }) {
  const maybe = (make) => (below(2) ? make() : undefined);
  function anyPlace() {
    if (below(2)) return Math.min(pick([below(5), below(bytes.length + 1), pick(lines)?.end ?? 0]), bytes.length);
    const least = 1000 + below(pick([3, 40]));
    return (line) => (/^ *1\d{3}/.test(line) ? parseInt(line) >= least : undefined);
  }
  function anyNeedle() {
    const from = below(decoded.length);
    return pick(["a", " ", "xxxxx", "€", "1", decoded.slice(from, from + 1 + below(pick([2, 9, 80])))]);
  }
  const saved = below(4) === 0 ? pick(lines) : undefined;
  return {
    ...options,
    after: saved && { text: saved.text, start: saved.start, end: saved.end },
    start: saved ? undefined : maybe(anyPlace),
    end: maybe(() => (below(9) ? anyPlace() : bytes.length + 7)),
    containing: maybe(anyNeedle),
    offsets: below(2) === 0,
    partial: pick(["keep", "keep", "drop"]),
    reverse: below(4) === 0,
  };
}

/** The items that `readLines` must yield with these options. */
export function select({ lines }, options, skipsBlanks = false) {
  const { after, start = after?.end ?? 0, end = Infinity, containing = "", offsets, partial, reverse } = options;
  const whole = lines.filter(({ isWhole }) => isWhole || partial !== "drop");
  const offsetOf = (place) =>
    typeof place === "number" ? place : (whole.find(({ text }) => place(text))?.start ?? Infinity);
  const [from, to] = [offsetOf(start), offsetOf(end)];
  const items = whole
    .filter(({ text, start }) => start >= from && start < to && text.includes(containing))
    .filter(({ text }) => !skipsBlanks || /[^ \t\r\ufeff]/.test(text))
    .map(({ text, start, end }) => (offsets ? { text, start, end } : text));
  return reverse ? items.reverse() : items;
}
