// Importing this module turns `autoCompile` on. dist/esm and dist/cjs import it, and dist/module does not.
import { startCompiling } from "./auto/compileIfHot.js";

interface Host {
  readonly process?: { readonly versions?: { readonly node?: string } };
  readonly Deno?: unknown;
  readonly document?: unknown;
}

const host = globalThis as Host;

// A page can load the prebuilt files too, and its security policy would report any attempt to generate code.
if ((host.process?.versions?.node || host.Deno) && !host.document) startCompiling();
