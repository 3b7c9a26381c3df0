interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

interface Host {
  TextDecoder?: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
  process?: { getBuiltinModule?(name: string): Host };
}

/** Jest's jsdom hides the global one, but not Node's modules. */
function findTextDecoder(): Host["TextDecoder"] {
  const host = globalThis as Host;
  return host.TextDecoder ?? host.process?.getBuiltinModule?.("node:util").TextDecoder;
}

export function checkTextDecoder(name: string): void {
  if (findTextDecoder()) return;
  throw new TypeError(`${name}: this runtime has no TextDecoder; set globalThis.TextDecoder, as from node:util`);
}

/** It keeps a U+FEFF at the start of what it decodes, which may be any line. */
export function newDecoder(label: string, fatal: boolean): Decoder {
  const TextDecoder = findTextDecoder() as NonNullable<Host["TextDecoder"]>;
  return new TextDecoder(label, { fatal, ignoreBOM: true });
}

/** Gives the text of whole lines, or `undefined` if they hold bytes that are no text. */
export type Decode = (bytes: Uint8Array) => string | undefined;

export function decoderOf(encoding: string, isFatal: boolean): Decode {
  // The standard gives the two one decoder, but Node 20 has a smaller one for GBK.
  const decode = runtimeDecoderOf(encoding === "gbk" ? "gb18030" : encoding, isFatal);
  if (["euc-kr", "big5", "euc-jp"].includes(encoding)) return withoutStrays(decode, isFatal);
  return ["shift_jis", "ibm866"].includes(encoding) ? withControlsInPlace(decode) : decode;
}

/** Whether the decoder is without Windows' Korean syllables or Hong Kong's characters, as Node's is. */
export function lacksTable(encoding: string): boolean {
  const reads = (character: string, ...bytes: number[]): boolean =>
    newDecoder(encoding, false).decode(Uint8Array.from(bytes)) === character;
  return encoding === "euc-kr" ? !reads("\ub620", 0x8c, 0x63) : encoding === "big5" && !reads("\u{2010c}", 0x88, 0x45);
}

function runtimeDecoderOf(encoding: string, isFatal: boolean): Decode {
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

/** For encodings that have no C1 control and no private-use character. Node gives those for bytes that it cannot read. */
function withoutStrays(decode: Decode, isFatal: boolean): Decode {
  const strays = /[\x80-\x9f\ue000-\uf8ff]/g;
  return (bytes) => {
    const text = decode(bytes);
    if (text === undefined || text.search(strays) < 0) return text;
    return isFatal ? undefined : text.replace(strays, "\ufffd");
  };
}

/** Node swaps three control characters in IBM's code pages, among them the Ctrl-Z that ends a DOS file. */
function withControlsInPlace(decode: Decode): Decode {
  const controls = "\x1a\x1c\x7f";
  const given = decode(Uint8Array.of(0x1a, 0x1c, 0x7f)) as string;
  if (given === controls) return decode;
  const swapped = new RegExp(`[${controls}]`, "g");
  return (bytes) => decode(bytes)?.replace(swapped, (control) => controls.charAt(given.indexOf(control)));
}
