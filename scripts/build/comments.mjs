import ts from "typescript";

/**
 * A TypeScript transformer that removes comments from the JavaScript, which the package ships three times. The
 * declarations keep the docs. `removeComments` would also remove the pure annotations that let bundlers drop unused
 * calls.
 */
export function keepOnlyPureMarks(context) {
  function visit(node) {
    if (!isMarkedPure(node)) ts.setEmitFlags(node, ts.EmitFlags.NoComments);
    return ts.visitEachChild(node, visit, context);
  }
  return visit;
}

function isMarkedPure(node) {
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
  return isCall && /^\s*\/\* @__PURE__ \*\//.test(node.getFullText());
}
