declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean; ignoreBOM: boolean },
) => { readonly encoding: string; decode(bytes: Uint8Array, options: { stream: boolean }): string };

/** The standard name of an encoding. Throws a RangeError for an unknown label. */
export function encodingOf(label: string): string {
  return new TextDecoder(label).encoding;
}

/** Decodes whole lines. Returns `undefined` if they contain invalid bytes. */
export type Decode = (bytes: Uint8Array) => string | undefined;

export function decoderOf(encoding: string, fatal: boolean): Decode {
  // Node 20 has a smaller table under the name GBK, and reads windows-1252 as Latin-1 unless it is streaming.
  const label = encoding === "gbk" ? "gb18030" : encoding;
  const options = { stream: encoding === "windows-1252" };
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes) => {
    // The bytes may start at any line, where U+FEFF is text and not a byte-order mark.
    decoder ??= new TextDecoder(label, { fatal, ignoreBOM: true });
    try {
      return decoder.decode(bytes, options);
    } catch (error) {
      // Compare by name, because a test runner may put this code and the decoder in different realms.
      if ((error as Error).name !== "TypeError") throw error;
      // Not every runtime resets a decoder that has failed.
      decoder = undefined;
      return undefined;
    }
  };
}
