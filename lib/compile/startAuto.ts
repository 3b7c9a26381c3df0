// Importing this module turns `autoCompile` on. The prebuilt files include it, and what bundlers get does not.
import { startCompiling } from "./auto/compileIfHot.js";

interface Host {
  readonly process?: { readonly versions?: { readonly node?: string } };
  readonly Deno?: unknown;
  readonly document?: unknown;
}

const host = globalThis as Host;

// A page can load the prebuilt files too, and its security policy would report an attempt that nobody asked for.
if ((host.process?.versions?.node || host.Deno) && !host.document) startCompiling();
