import ts from 'typescript';

const TYPE = ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class;

/** The package's types that the exports of the declaration file `entry` use, however deeply, and that it does not export. */
export function hiddenTypesOf(entry) {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOwn = ({ declarations = [] }) =>
    declarations.some((one) => one.getSourceFile().fileName.includes('/ocaml-random/dist/'));

  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map(resolved);
  const used = new Set(exported);
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && resolved(symbol).flags & TYPE && isOwn(resolved(symbol)))
      used.add(resolved(symbol));
    const isPrivate =
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    if (!isPrivate) ts.forEachChild(node, visit);
  }
  for (const symbol of used) symbol.declarations.forEach(visit);
  return [...used].filter((symbol) => !exported.includes(symbol)).map(({ name }) => name);
}
