declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean; ignoreBOM: boolean },
) => { readonly encoding: string; decode(bytes: Uint8Array, options: { stream: boolean }): string };

/** The standard name of an encoding. An unknown label is a RangeError. */
export function encodingOf(label: string): string {
  return new TextDecoder(label).encoding;
}

/** Gives the text of whole lines, or `undefined` if they hold bytes that are no text. */
export type Decode = (bytes: Uint8Array) => string | undefined;

export function decoderOf(encoding: string, fatal: boolean): Decode {
  // Node 20 has a smaller table under the name GBK, and reads windows-1252 as Latin-1 unless it is streaming.
  const label = encoding === "gbk" ? "gb18030" : encoding;
  const options = { stream: encoding === "windows-1252" };
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes) => {
    // What is decoded may start at any line, where a U+FEFF is text.
    decoder ??= new TextDecoder(label, { fatal, ignoreBOM: true });
    try {
      return decoder.decode(bytes, options);
    } catch (error) {
      // By name, since a test runner may run this in another realm than the decoder.
      if ((error as Error).name !== "TypeError") throw error;
      // Not every runtime resets a decoder that has failed.
      decoder = undefined;
      return undefined;
    }
  };
}
