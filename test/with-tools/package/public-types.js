// What the package's declaration files offer, as the compiler reads them.
import { basename } from 'node:path';
import ts from 'typescript';

const TYPE = ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class;
const TOP_LEVEL = TYPE | ts.SymbolFlags.Function | ts.SymbolFlags.BlockScopedVariable;

const isOwn = ({ declarations = [] }) =>
  declarations.some((one) => one.getSourceFile().fileName.includes('/ocaml-random/dist/'));

/** For each of the declaration `files`: its exports by name, and all symbols of ours that they use, however deeply. */
function surfacesOf(files) {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  return files.map((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const exported = new Map(
      checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolved(symbol)]),
    );
    const used = new Set(exported.values());
    function visit(node) {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol && resolved(symbol).flags & TOP_LEVEL && isOwn(resolved(symbol)))
        used.add(resolved(symbol));
      const isPrivate =
        ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      if (!isPrivate) ts.forEachChild(node, visit);
    }
    for (const symbol of used) symbol.declarations.forEach(visit);
    return { entry: basename(file).split('.')[0], exported, used: [...used] };
  });
}

/** The package's types that the exports of the declaration file `entry` use, and that it does not export. */
export function hiddenTypesOf(entry) {
  const [{ exported, used }] = surfacesOf([entry]);
  const open = new Set(exported.values());
  return used.filter((symbol) => symbol.flags & TYPE && !open.has(symbol)).map(({ name }) => name);
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Overloads keep their order, which decides what the compiler picks. */
function textOf({ declarations }) {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n');
}

/** The names that each of `files` exports, and then every declaration once, by name and without comments. */
export function reportOf(files) {
  const surfaces = surfacesOf(files);
  const lists = surfaces.map(({ entry, exported }) =>
    [`// Exports of ${entry}:`, ...[...exported.keys()].sort()].join('\n//   '),
  );
  const symbols = new Set(surfaces.flatMap(({ used }) => used));
  const named = [...symbols].map((symbol) => `${symbol.name} ${textOf(symbol)}`);
  const declarations = named.sort().map((text) => text.slice(text.indexOf(' ') + 1));
  return `${[...lists, ...declarations].join('\n\n')}\n`;
}
