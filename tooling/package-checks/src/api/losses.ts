import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { claimsOf, releasedName, type Allowances } from './claims.js';
import { MemberSearch } from './members.js';

const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

function describe({ file, start, messageText }: ts.Diagnostic): string {
  const line = file!.text.split('\n')[file!.getLineAndCharacterOfPosition(start!).line];
  const subject = /^type (\w+)/.exec(line)?.[1] ?? line.trim();
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  const shortened = message.replace(/import\("([^"]*)"[^)]*\)/g, (_, path: string) =>
    path.includes('/released-') ? 'released' : 'today',
  );
  return `${subject}: ${shortened}`;
}

/**
 * What a program that was written against `reports`, by specifier, could no longer do with the packages that resolve in
 * the ESM project `project`.
 */
export function findApiLosses(project: string, reports: ReadonlyMap<string, string>, allowances: Allowances): string[] {
  const pathOf = (specifier: string) => join(project, `${releasedName(specifier)}.d.ts`);
  for (const [specifier, report] of reports) writeFileSync(pathOf(specifier), claimsOf(specifier, report, allowances));
  const program = ts.createProgram([...reports.keys()].map(pathOf), compilerOptions);
  const checker = program.getTypeChecker();
  const files = new Map([...reports.keys()].map((specifier) => [program.getSourceFile(pathOf(specifier))!, specifier]));
  const members = new MemberSearch(checker, (declaration) => files.has(declaration.getSourceFile()));

  return [...files].flatMap(([file, specifier]) => {
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const importOfToday = file.statements.find(ts.isImportDeclaration)!;
    const current = checker.getSymbolAtLocation(importOfToday.moduleSpecifier);
    if (!current) return [`${specifier}: the module is gone`];
    const lost = [...members.inModule(checker.getSymbolAtLocation(file)!, current)].map((path) => `${path} is gone`);
    return [...lost, ...diagnostics.map(describe)].map((loss) => `${specifier}: ${loss}`);
  });
}
