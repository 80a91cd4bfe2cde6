// Assignability overlooks an optional member that is gone, although a program that names it no longer compiles.
import ts from 'typescript';

const alternativesOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);

/** Finds the names that a released module has and today's lacks: exports, and members at any depth. */
export class MemberSearch {
  /** For each released type, today's types that it has been compared with. */
  private readonly compared = new Map<ts.Type, Set<ts.Type>>();

  constructor(
    private readonly checker: ts.TypeChecker,
    /** Whether a declaration is the release's, and not one of the standard library. */
    private readonly isReleased: (declaration: ts.Declaration) => boolean,
  ) {}

  *inModule(released: ts.Symbol, current: ts.Symbol): Generator<string> {
    const { checker } = this;
    const resolve = (symbol: ts.Symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const exported of checker.getExportsOfModule(released)) {
      const { name } = exported;
      const counterpart = checker.tryGetMemberInModuleExports(name, current);
      const before = resolve(exported);
      const after = counterpart && resolve(counterpart);
      const isValue = (before.flags & ts.SymbolFlags.Value) !== 0;
      if (!after || (isValue && !(after.flags & ts.SymbolFlags.Value))) {
        yield name;
        continue;
      }
      if (isValue) yield* this.inType(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after), name);
      else yield* this.inType(checker.getDeclaredTypeOfSymbol(before), checker.getDeclaredTypeOfSymbol(after), name);
    }
  }

  private *inType(released: ts.Type, current: ts.Type, path: string): Generator<string> {
    const compared = this.compared.get(released) ?? new Set();
    if (compared.has(current)) return;
    this.compared.set(released, compared.add(current));
    for (const alternative of alternativesOf(released)) {
      yield* this.inMembers(alternative, current, path);
      yield* this.inSignatures(alternative, current, path);
      const element = alternative.getNumberIndexType();
      const currentElement = alternativesOf(current)
        .map((type) => type.getNumberIndexType())
        .find(Boolean);
      if (element && currentElement) yield* this.inType(element, currentElement, `${path}[]`);
    }
  }

  private *inMembers(released: ts.Type, current: ts.Type, path: string): Generator<string> {
    const { checker } = this;
    // A conditional type that waits for its arguments has the members of its branches.
    const known = checker.getBaseConstraintOfType(current) ?? current;
    const candidates = alternativesOf(known).flatMap((type) => type.getProperties());
    for (const member of released.getProperties()) {
      if (!member.declarations?.some(this.isReleased) || member.name.startsWith('__@')) continue;
      const namesakes = candidates.filter(({ name }) => name === member.name);
      const memberPath = `${path}.${member.name}`;
      if (namesakes.length === 0) yield memberPath;
      // Among several, it is not known which one took its place.
      if (namesakes.length !== 1) continue;
      yield* this.inType(checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(namesakes[0]), memberPath);
    }
  }

  private *inSignatures(released: ts.Type, current: ts.Type, path: string): Generator<string> {
    const { checker } = this;
    // Of overloads, the last is the most general.
    const before = released.getCallSignatures().at(-1);
    const after = alternativesOf(current)
      .flatMap((type) => type.getCallSignatures())
      .at(-1);
    if (!before || !after) return;
    for (const [index, parameter] of before.parameters.entries()) {
      const counterpart = after.parameters.at(index);
      const parameterPath = `${path}(${parameter.name})`;
      if (!counterpart) yield parameterPath;
      else yield* this.inType(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(counterpart), parameterPath);
    }
    yield* this.inType(before.getReturnType(), after.getReturnType(), `${path}()`);
  }
}
