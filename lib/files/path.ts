import { fileURLToPath } from "node:url";
import { fail } from "../core/checks.js";

/** The parts of `URL` that are used, declared here to avoid depending on DOM or Node types. */
export interface FileUrl {
  readonly href: string;
  readonly protocol: string;
}

/** Checks a path or a file URL, and returns the path. */
export function checkPath(name: string, path: string | FileUrl): string {
  const text: unknown = typeof path === "string" ? path : (path as Partial<FileUrl> | undefined)?.href;
  const refuse = (advice?: string): never =>
    fail(TypeError, name, "path", "a file's path or a file URL", text ?? path, advice);
  if (typeof text !== "string" || text === "") {
    return refuse(Symbol.asyncIterator in Object(path) ? "; for a stream, write pipe(stream, splitLines())" : "");
  }
  if (text.startsWith("file://")) return fileURLToPath(text);
  if (text !== path || /^https?:\/\//.test(text)) refuse("; fetch it, and write pipe(response.body, splitLines())");
  return text;
}

/** Quotes a path for a message. Unlike user data, a path is never shortened. */
export function quoted(path: string): string {
  return `"${path}"`;
}
