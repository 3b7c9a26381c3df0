interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

declare const TextDecoder: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;

/** It keeps a U+FEFF at the start of what it decodes, which may be any line. */
export function newDecoder(label: string, fatal: boolean): Decoder {
  return new TextDecoder(label, { fatal, ignoreBOM: true });
}

/** Gives the text of whole lines, or `undefined` if they hold bytes that are no text. */
export type Decode = (bytes: Uint8Array) => string | undefined;

export function decoderOf(encoding: string, isFatal: boolean): Decode {
  let decoder = newDecoder(encoding, isFatal);
  return (bytes) => {
    try {
      // Unless it is streaming, Node 20 reads windows-1252 as Latin-1.
      return encoding === "windows-1252" ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
    } catch (error) {
      // By name, since a test runner may run this in another realm than the decoder.
      if ((error as Error).name !== "TypeError") throw error;
      // Not every runtime resets a decoder that has failed.
      decoder = newDecoder(encoding, isFatal);
      return undefined;
    }
  };
}
