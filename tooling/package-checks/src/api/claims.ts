// Turns a release's API report into a declaration file that compiles only if today's types are compatible with it.
import ts from 'typescript';

/** The types that may change in a way that is safe only for their kind. */
export interface Allowances {
  /** Interfaces that users call and read, but do not implement. They may gain members. */
  madeOnlyByUs: readonly string[];
  /** Options that users write, and that we never hand back. They may allow more values. */
  madeOnlyByUsers?: readonly string[];
  /** Unions that may gain alternatives. */
  growingUnions: readonly string[];
  /**
   * Conditional types, each with type arguments that it must give the same type for. The compiler takes two such types
   * to differ unless their text is the same.
   */
  conditionalTypes?: Readonly<Record<string, readonly string[]>>;
}

/** The name under which a file of claims imports today's build. */
const TODAY = 'today';

/** Where the released module is found, in place of today's. */
export const releasedName = (specifier: string) => `released-${specifier.replace(/\W/g, '-')}`;

type TypeDeclaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration;

const declaresType = (node: ts.Node): node is TypeDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);

/** The report's code, made to compile, and to refer to the other reports of its release. */
function declarationsOf(report: string, { growingUnions, conditionalTypes = {} }: Allowances): string {
  return report
    .slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'))
    .replace(/from '(@pso\/[^']+)'/g, (_, specifier: string) => `from './${releasedName(specifier)}.js'`)
    .replace(/^(function|class|const) /gm, 'declare $&')
    .replace(/^export type (\w+) = /gm, (start, name: string) =>
      growingUnions.includes(name) ? `${start}${TODAY}.${name} | ` : start,
    )
    .replace(/^export type (\w+)(<(\w+)[^=]*>) = /gm, (start, name: string, parameters: string, argument: string) =>
      name in conditionalTypes ? `${start}${TODAY}.${name}<${argument}>;\ntype Released${name}${parameters} = ` : start,
    );
}

/** Each export's public name, with the name that it has inside the report. */
function exportedNames(file: ts.SourceFile): Map<string, string> {
  const names = new Map<string, string>();
  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause)) {
      for (const { name, propertyName } of statement.exportClause.elements)
        names.set(name.text, (propertyName ?? name).text);
    } else if (statement.getText().startsWith('export ')) {
      for (const name of declaredNames(statement)) names.set(name, name);
    }
  }
  return names;
}

function declaredNames(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  return (declaresType(statement) || ts.isFunctionDeclaration(statement)) && statement.name
    ? [statement.name.text]
    : [];
}

/** A claim that `From` is assignable to `To`, as a type whose name says what is claimed. */
const claim = (name: string, from: string, to: string, parameters = '') =>
  `type ${name}${parameters} = Assignable<${from}, ${to}>;`;

function typeClaims(
  name: string,
  declaration: TypeDeclaration,
  { madeOnlyByUs, madeOnlyByUsers }: Allowances,
): string[] {
  const { typeParameters } = declaration;
  const list = (items?: string[]) => (items ? `<${items.join(', ')}>` : '');
  const parameters = list(typeParameters?.map((parameter) => parameter.getText()));
  const typeArguments = list(typeParameters?.map((parameter) => parameter.name.text));
  const released = `${declaration.name!.text}${typeArguments}`;
  const current = `${TODAY}.${name}${typeArguments}`;

  const reading = claim(`${name}_canStillBeRead`, current, released, parameters);
  const making = claim(`${name}_canStillBeMade`, released, current, parameters);
  if (madeOnlyByUsers?.includes(name)) return [making];
  if (!madeOnlyByUs.includes(name)) return [reading, making];
  // The compiler overlooks a method's narrower parameters, unless they are compared by themselves.
  const members = ts.isInterfaceDeclaration(declaration) ? [...declaration.members] : [];
  const calls = members.filter(ts.isMethodSignature).map((method) => {
    const key = method.name.getText();
    const parametersIn = (type: string) => `Parameters<${type}['${key}']>`;
    return claim(`${name}_${key}_canStillBeCalled`, parametersIn(released), parametersIn(current), parameters);
  });
  return [reading, ...calls];
}

function sampleClaims(name: string, sample: string, index: number): string[] {
  const [released, current] = [`Released${name}<${sample}>`, `${TODAY}.${name}<${sample}>`];
  return [
    claim(`${name}_sample${index}_canStillBeRead`, current, released),
    claim(`${name}_sample${index}_canStillBeMade`, released, current),
  ];
}

/** The report of the module `specifier`, followed by the claims about each export that it declares. */
export function claimsOf(specifier: string, report: string, allowances: Allowances): string {
  const declarations = declarationsOf(report, allowances);
  const file = ts.createSourceFile('report.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const claims = [...exportedNames(file)].flatMap(([name, localName]) => {
    const declaration = file.statements.find((statement) => declaredNames(statement).includes(localName));
    if (!declaration) return [];
    const samples = allowances.conditionalTypes?.[name];
    if (samples) return samples.flatMap((sample, i) => sampleClaims(name, sample, i));
    const ofValue = claim(`${name}_canStillBeUsed`, `typeof ${TODAY}.${name}`, `typeof ${localName}`);
    if (!declaresType(declaration)) return [ofValue];
    const ofType = typeClaims(name, declaration, allowances);
    return ts.isClassDeclaration(declaration) ? [ofValue, ...ofType] : ofType;
  });
  return [
    `import * as ${TODAY} from '${specifier}';`,
    declarations,
    'type Assignable<From extends To, To> = From;',
    ...claims,
    'export {};',
  ].join('\n');
}
