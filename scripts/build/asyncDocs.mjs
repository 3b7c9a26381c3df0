// An async operation inherits the doc comment of the sync export with the same name, part by part, as in Javadoc. The
// parts are the description, `Cost:`, the `@throws` of each class of error, and `@category`. A part in the async
// comment replaces the inherited part, and can include it with `{@inheritDoc}`. An example is never inherited.
import { readFileSync } from "node:fs";
import { formatComment, partsOf } from "./docComment.mjs";
import { noteOnRejecting, reword } from "./asyncWording.mjs";

const LIB = new URL("../../lib/", import.meta.url);
const INHERITED = "{@inheritDoc}";

/** Matches the doc comment and name of an exported function or constant, in a source file or a declaration file. */
const DOCUMENTED = /^(\/\*\*(?:(?!\*\/).)*\*\/)(?=\nexport (?:declare )?(?:async )?(?:function|const) (\w+))/gms;

const ORDER = ["description", "Cost:", "@throws TypeError", "@throws", "@example", "@category"];
const rankOf = (kind) => ORDER.findIndex((start) => kind.startsWith(start));

/**
 * Returns a module of lib/async, or its declarations, with the inherited parts merged into each doc comment.
 *
 * @param {string} text
 * @returns {string}
 */
export function withInheritedDocs(text) {
  return text.replace(DOCUMENTED, (_, comment, name) => {
    const inherited = syncCommentOf(name);
    const whole = inherited ? mergeComments(inherited, comment) : comment;
    if (whole.includes(INHERITED)) throw new Error(`The doc of async ${name} has nothing to put for ${INHERITED}.`);
    return whole;
  });
}

/**
 * @param {string} syncComment
 * @param {string} asyncComment
 * @returns {string}
 */
export function mergeComments(syncComment, asyncComment) {
  const parts = partsOf(syncComment);
  parts.delete("@example");
  for (const [kind, texts] of parts) parts.set(kind, texts.map(reword).filter(Boolean));
  for (const [kind, texts] of partsOf(asyncComment)) {
    const inherited = parts.get(kind)?.join("\n\n") || INHERITED;
    parts.set(
      kind,
      texts.map((text) => text.replace(INHERITED, () => inherited)),
    );
  }
  const errors = [...parts].flatMap(([kind, texts]) => (kind.startsWith("@throws") ? texts : []));
  parts.get("description").push(...noteOnRejecting(errors));
  return formatComment(new Map([...parts].sort(([a], [b]) => rankOf(a) - rankOf(b))));
}

function syncCommentOf(name) {
  const index = readFileSync(new URL("index.ts", LIB), "utf8");
  const path = new RegExp(`^export \\{[^}]*\\b${name}\\b[^}]*\\} from "(.*)\\.js"`, "m").exec(index)?.[1];
  if (!path) return undefined;
  const text = readFileSync(new URL(`${path}.ts`, LIB), "utf8");
  const comment = [...text.matchAll(DOCUMENTED)].find((match) => match[2] === name)?.[1];
  if (!comment) throw new Error(`lib/${path}.ts has no doc comment on ${name} for the async form to inherit.`);
  return comment;
}
