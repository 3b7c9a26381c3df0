// Reads and writes the doc comment of an operation.

const WIDTH = 120;

/** The label that starts any part other than the description. */
const LABEL = /^(Cost:|@throws \w+|@\w+)\s*/;

/**
 * Maps each kind of part, such as "description", "Cost:" or "@throws RangeError", to its texts without the label. An
 * example keeps its line breaks, and any other text becomes one line.
 *
 * @param {string} comment
 * @returns {Map<string, string[]>}
 */
export function partsOf(comment) {
  const body = comment.slice("/**".length, -"*/".length).replace(/^ \*( |$)/gm, "");
  const [prose, ...tags] = body.split(/^ ?(?=@)/m);
  const parts = new Map();
  for (const block of [...prose.split("\n\n"), ...tags].map((text) => text.trim()).filter(Boolean)) {
    const kind = LABEL.exec(block)?.[1] ?? "description";
    const text = block.replace(LABEL, "");
    parts.set(kind, [...(parts.get(kind) ?? []), kind === "@example" ? text : text.replace(/\s+/g, " ")]);
  }
  return parts;
}

/**
 * @param {Map<string, string[]>} parts
 * @returns {string}
 */
export function formatComment(parts) {
  const lines = [...parts].flatMap(([kind, texts]) =>
    texts.flatMap((text) => {
      if (kind === "@example") return [kind, ...text.split("\n")];
      const paragraphs = (kind === "description" ? text : `${kind} ${text}`).split("\n\n");
      return paragraphs.flatMap((paragraph) => [...wrap(paragraph), ...(kind.startsWith("@") ? [] : [""])]);
    }),
  );
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/**
 * Cuts a paragraph into lines that fit a comment. Code and links stay on one line.
 *
 * @param {string} paragraph
 * @returns {string[]}
 */
export function wrap(paragraph) {
  const lines = [];
  for (const word of paragraph.match(/(?:`[^`]*`|\{@[^}]*\}|\S)+/g)) {
    const fits = lines.length > 0 && ` * ${lines.at(-1)} ${word}`.length <= WIDTH;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}
