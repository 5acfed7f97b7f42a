import ts from 'typescript';

/** Every module that a file names, in any form. TypeScript's own `preProcessFile` misses `export * as`. */
export function importsOf(source: ts.SourceFile): ts.StringLiteral[] {
  return nodesOf(source)
    .map(specifierOf)
    .filter((node) => node !== undefined)
    .filter(ts.isStringLiteral);
}

export function nodesOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const loads = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require');
  return loads ? node.arguments[0] : undefined;
}
