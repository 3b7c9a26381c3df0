import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";

type Methods = Record<string, (this: unknown, ...args: unknown[]) => string>;

/** The built-in methods that decode bytes to text. */
const DECODERS = [
  [TextDecoder.prototype, "decode"],
  [StringDecoder.prototype, "write"],
  [Buffer.prototype, "toString"],
] as unknown as [Methods, string][];

/** Runs `job` on a file that holds `text`. Returns its result, and the number of characters that it decoded. */
export async function decodedBy(
  text: string,
  job: (path: string) => unknown,
): Promise<[result: unknown, decoded: number]> {
  const folder = mkdtempSync(join(tmpdir(), "stridewise-"));
  const path = join(folder, "lines.txt");
  writeFileSync(path, text);
  let decoded = 0;
  const originals = DECODERS.map(([owner, name]) => {
    const original = owner[name]!;
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      decoded += result.length;
      return result;
    };
    return original;
  });
  try {
    const result = await job(path);
    if (decoded === 0) throw new Error("the probe saw no decoding: add the library's way to DECODERS");
    return [result, decoded];
  } finally {
    DECODERS.forEach(([owner, name], index) => (owner[name] = originals[index]!));
    rmSync(folder, { recursive: true });
  }
}
