// The conditions under which a variable exists.
import { createSpace, type ChoiceValue, type Condition, type Domain, type ValueRange, type Variable } from '@pso/core';
import { complain, parseNumber } from '@pso/table/text';
import { fieldsOf, itemsOf, readEach, refuse, textEntry, type Entry } from './entry.js';
import { readData, readNumber, splitCommas } from './values.js';

const FORMS = 'a condition such as model=svm, model=svm,ridge or layers>=2';
const REQUIREMENT = /^([^<>=!]+?)\s*(>=|<=|==?)\s*([^<>=\s].*)$/s;

type Requirement = [parent: string, allowed: Condition[string]];

function readValues(items: Entry[]): ChoiceValue[] {
  return items.map((item) => (item.scalar ? (readData(item) as ChoiceValue) : refuse(item, 'a single value')));
}

function requirementOfText(entry: Entry): Requirement {
  const [, parent, relation, text] = REQUIREMENT.exec(entry.scalar?.text.trim() ?? '') ?? refuse(entry, FORMS);
  if (relation.startsWith('=')) return [parent, readValues(splitCommas(text).map((item) => textEntry(item, entry)))];
  return [parent, { [relation === '>=' ? 'min' : 'max']: readNumber(textEntry(text, entry)) }];
}

function requirementsOf(entry: Entry): Requirement[] {
  if (!entry.fields) return [requirementOfText(entry)];
  return Array.from(entry.fields, ([parent, field]) => [
    parent,
    field.fields
      ? readEach(fieldsOf(field, ['min', 'max']), { min: readNumber, max: readNumber })
      : readValues(field.items ?? [field]),
  ]);
}

const isRange = (allowed: Condition[string]): allowed is ValueRange => !Array.isArray(allowed);

/** A mapping such as `{ model: svm }`, a text such as `layers>=2`, or a list of those, which must all hold. */
export function readCondition(entry: Entry): Condition {
  const condition = new Map<string, Condition[string]>();
  for (const [parent, allowed] of itemsOf(entry).flatMap(requirementsOf)) {
    const earlier = condition.get(parent);
    const isOtherEnd =
      earlier && isRange(earlier) && isRange(allowed) && !Object.keys(allowed).some((end) => end in earlier);
    if (earlier && !isOtherEnd) complain(entry, `it names ${parent} twice. List its values once, as in ${parent}=a,b.`);
    condition.set(parent, isOtherEnd ? { ...earlier, ...allowed } : allowed);
  }
  return condition.size > 0 ? Object.fromEntries(condition) : refuse(entry, FORMS);
}

/** The value that the user meant. A number may be in quotes, and a typed 007 has been read as 7. */
export function asValueOf(domain: Domain | undefined, given: unknown): unknown {
  if (!domain || given instanceof Object || !Number.isNaN(domain.numberOf(given))) return given;
  const spelt = domain.read(String(given), parseNumber);
  return spelt ?? domain.values?.find((value) => Number(value) === given) ?? given;
}

/** The variables, with each value in a condition as the choice that it spells. */
export function withTypedConditions(variables: Record<string, Variable>): Record<string, Variable> {
  if (!Object.values(variables).some(({ when }) => when)) return variables;
  const unconditional = Object.entries(variables).map(([name, variable]) => [name, { ...variable, when: undefined }]);
  const space = createSpace(Object.fromEntries(unconditional) as typeof variables);
  const typed = ([parent, allowed]: Requirement): Requirement => [
    parent,
    isRange(allowed) ? allowed : allowed.map((value) => asValueOf(space.domain(parent), value) as ChoiceValue),
  ];
  const entries = Object.entries(variables).map(([name, variable]): [string, Variable] => [
    name,
    variable.when ? { ...variable, when: Object.fromEntries(Object.entries(variable.when).map(typed)) } : variable,
  ]);
  return Object.fromEntries(entries);
}
