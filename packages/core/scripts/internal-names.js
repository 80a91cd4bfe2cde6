// A user's bundler cannot shorten member names, so the build shortens those that only core itself uses.
import { join } from 'node:path';
import ts from 'typescript';

const LETTERS = [...'etnroisaulchpdfmgbyvwkjqzETNROISAULCHPDFMGBYVWKJQZ'];

function* nodesOf(node) {
  yield node;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* nodesOf(child);
}

const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
const memberNames = (nodes) => nodes.filter(isMember).flatMap((member) => member.name?.text ?? []);

/** Maps each member name that is neither public nor the platform's to a short one, the same for every format. */
export function shortNames(root) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const files = fileNames.toSorted().map((name) => program.getSourceFile(name));
  const nodes = files.flatMap((file) => [...nodesOf(file)]);

  const index = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'src', 'index.ts')));
  const exported = checker.getExportsOfModule(index).flatMap((name) => checker.getAliasedSymbol(name).declarations);
  const accesses = nodes.filter(ts.isPropertyAccessExpression).map((access) => access.name);
  const isForeign = (name) => !files.includes(checker.getSymbolAtLocation(name)?.declarations?.[0].getSourceFile());
  const kept = new Set([
    ...memberNames(exported.flatMap((declaration) => [...nodesOf(declaration)])),
    ...exported.flatMap((declaration) =>
      checker
        .getTypeAtLocation(declaration)
        .getProperties()
        .map(({ name }) => name),
    ),
    ...accesses.filter(isForeign).map((name) => name.text),
  ]);

  const uses = (name) => nodes.filter((node) => ts.isIdentifier(node) && node.text === name).length;
  const internal = [...new Set(memberNames(nodes))].filter((name) => !kept.has(name)).sort((a, b) => uses(b) - uses(a));
  const short = ['', 'e', 't', 'n'].flatMap((prefix) => LETTERS.map((letter) => prefix + letter));
  return Object.fromEntries(internal.map((name, i) => [name, short[i]]));
}
