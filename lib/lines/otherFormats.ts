import { LF, type LineSettings } from "./rules.js";

/** How many leading bytes are needed to identify a format. Tar's signature ends last. */
export const SIGNATURE_SIZE = 265;

/** Signatures, in hex. None contains an LF, so the first line of a text is enough to rule them out. */
const ARCHIVES = {
  gzip: /^1f8b08/,
  bzip2: /^425a683[1-9](314159265359|177245385090)/,
  xz: /^fd377a585a00/,
  zstd: /^(28b52ffd|5.2a4d18)/,
  lz4: /^04224d18/,
  zip: /^504b0304/,
  "7-Zip": /^377abcaf271c/,
  compress: /^1f9d[89]/,
  tar: /^.{514}7573746172(0030|202000)/,
};

/** Throws for formats that would otherwise be decoded as nonsense. */
export function refuseOtherFormats({ name, subject, encoding }: LineSettings, head: Uint8Array): void {
  function refuse(complaint: string): never {
    throw new TypeError(`${name}: ${subject} ${complaint}`);
  }
  const hex = Array.from(head, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const [kind] = Object.entries(ARCHIVES).find(([, start]) => start.test(hex)) ?? [];
  if (kind === "gzip")
    refuse(
      'is compressed with gzip; stream it through createGunzip() or DecompressionStream("gzip") into splitLines()',
    );
  if (kind)
    refuse(
      `is ${kind === "tar" ? "packed" : "compressed"} with ${kind}; unpack it first, or stream its text into splitLines()`,
    );
  if (encoding !== "utf-16le" && /^(fffe0000|0000feff)/.test(hex))
    refuse("is UTF-32, which TextDecoder cannot read; convert it to UTF-8");
  if (encoding !== undefined || head[0] === LF || head[1] === LF) return;
  const nuls = Array.from(head.subarray(0, 4), (byte) => (byte === 0 ? "0" : "x")).join("");
  const likely = nuls === "x0x0" ? "utf-16le" : nuls === "0x0x" ? "utf-16be" : undefined;
  if (likely) refuse(`looks like UTF-16 without a byte-order mark; pass { encoding: "${likely}" }`);
}
