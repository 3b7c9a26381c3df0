import ts from "typescript";

/**
 * A TypeScript transformer that leaves comments out of the JavaScript, of which the package has three copies. The
 * declarations keep the docs. `removeComments` would also take the marks by which bundlers drop an unused call.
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
