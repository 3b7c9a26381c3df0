import ts from "typescript";
import { CLAIM, lineAt } from "./snippets.js";

/**
 * Turns each claim after a statement into a call of `__claims`:
 *
 *     expression; // => value
 *     const name = expression; // => value
 *     expression; // throws RangeError: message
 *
 * A claim may also be on the next line, and its value may span several comment lines.
 */
export function instrument(code) {
  const file = parse(code);
  const insertions = [];

  function visit(node) {
    const claim = (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) && claimAfter(code, node.end);
    const [before, after, position] = claim ? wrapping(node, claim, file) : [];
    if (claim) insertions.push([node.getStart(file), before]);
    ts.forEachChild(node, visit);
    if (claim) insertions.push([position, after]);
  }

  visit(file);
  return insertions.reduceRight((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), code);
}

/** Returns the code to insert before a statement, the code to insert after it, and the position of the second. */
function wrapping(node, { line, value, error }, file) {
  if (error) {
    const check = (thrown) => `__claims.threw(${line}, ${thrown}, ${JSON.stringify(error)});`;
    return [
      "__claim: { try { ",
      ` } catch (error) { ${check("error")} break __claim; } ${check("undefined")} }`,
      node.end,
    ];
  }
  if (ts.isExpressionStatement(node)) return [`__claims.gave(${line}, (`, `), (${value}\n))`, node.expression.end];
  const name = node.declarationList.declarations.at(-1).name.getText(file);
  return ["", `; __claims.gave(${line}, ${name}, (${value}\n));`, node.end];
}

function claimAfter(code, position) {
  const comments = /^(\s*)((?:\/\/.*\s*)+)/.exec(code.slice(position));
  if (!comments || CLAIM.exec(comments[2])?.index !== 0) return undefined;
  const line = lineAt(code, position + comments[1].length);
  const [first, ...rest] = comments[2].split("\n").map((text) => text.replace(/^\s*\/\/\s*/, "").trimEnd());
  if (first.startsWith("throws")) return { line, error: first.replace(/^throws\s+/, "") };
  let value = first.slice("=>".length);
  while (!isExpression(value)) {
    if (rest.length === 0) throw new SyntaxError(`Line ${line}: what follows "=>" is no expression.`);
    value += `\n${rest.shift()}`;
  }
  return { line, value };
}

function isExpression(text) {
  return parse(`(${text}\n)`).parseDiagnostics.length === 0;
}

function parse(code) {
  return ts.createSourceFile("snippet.ts", code, ts.ScriptTarget.Latest);
}
