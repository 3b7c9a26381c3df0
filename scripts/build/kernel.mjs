// Assembles the kernel of stridewise/files into a module that holds its bytes, so that the package loads no file.
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const folder = new URL("../../lib/files/kernel/", import.meta.url);

const kernel = (await loadWabt()).parseWat("kernel.wat", readFileSync(new URL("kernel.wat", folder), "utf8"));
kernel.validate();
const base64 = Buffer.from(kernel.toBinary({}).buffer).toString("base64");

writeFileSync(
  new URL("assembled.ts", folder),
  `// \`npm run build:kernel\` writes this from kernel.wat.\nexport const ASSEMBLED = "${base64}";\n`,
);
