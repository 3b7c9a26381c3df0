import { parseAst } from "rollup/parseAst";

/**
 * Works around a bug in the minifier of webpack 5.114. If a function is called once and starts by reading a parameter,
 * the minifier moves the argument to that read. If it then inlines a function called in that argument, it loses the
 * call:
 *
 *     function outer(x) { return f(x); }
 *     function inner(a) { g(a); return h(a); }
 *     use(outer(inner(1)));   // becomes use(f(()))
 *
 * The minifier moves nothing past an empty statement, so this adds one at the start of each named function with a
 * parameter. Minifiers drop those, so they cost no bytes. spec/package/webpackGuard.slow.spec.ts fails once the bug is
 * fixed.
 */
export function webpackGuard() {
  return { name: "webpack-guard", renderChunk: guardFunctions };
}

export function guardFunctions(code) {
  const insertions = [];

  function visit(node) {
    const { type, params, body } = (node.type === "VariableDeclarator" && node.init) || node;
    const isNamed = node.type === "FunctionDeclaration" || node.type === "VariableDeclarator";
    if (isNamed && type.includes("Function") && params.length > 0) {
      if (body.type === "BlockStatement") insertions.push([body.start + 1, ";"]);
      // Inserts after the arrow, because `body.start` is inside any parentheses around the body.
      else insertions.push([code.lastIndexOf("=>", body.start - 1) + 2, " {; return ("], [node.init.end, "); }"]);
    }
    for (const child of Object.values(node).flat()) if (child?.type) visit(child);
  }

  visit(parseAst(code));
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), code);
}
