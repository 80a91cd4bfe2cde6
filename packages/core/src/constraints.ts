// Constraints and equalities come as a list or under names. A search sees only lists, and a user gets back what they gave.
// The limits that a run's rules give follow the objective's own.

/** A number for each of several things, in their order or under their names. */
export type Values = readonly number[] | Readonly<Record<string, number>>;

/** `T`, with `constraints` and `equalities` that may have names, as in `constraints: { gain: -1.2 }`. */
export type WithNames<T, Numbers extends Values = Values> = T extends object
  ? Omit<T, List> & { constraints?: Numbers; equalities?: Numbers }
  : T;

/** The lists that `Returned` gives names. */
type NamedIn<Returned> = { [Key in List]: [NamesOf<Returned, Key>] extends [never] ? never : Key }[List];
/** The names that `Returned` gives to the numbers of one list. */
type NamesOf<Returned, Key extends List> = Returned extends { [_ in Key]: infer Numbers }
  ? Numbers extends readonly unknown[] | undefined
    ? never
    : keyof Numbers
  : never;

/** `T`, with the names that an objective which returns `Returned` gives its constraints and equalities. */
export type NamedAs<T, Returned> = [NamedIn<Returned>] extends [never]
  ? T
  : Omit<T, NamedIn<Returned>> & { [Key in NamedIn<Returned>]?: Record<NamesOf<Returned, Key>, number> };

export const LISTS = ['constraints', 'equalities'] as const;
/** The fields whose numbers may have names. */
type List = 'constraints' | 'equalities';
type Lists = { [Key in List]?: Values };

/** The names of those of an evaluation's lists that have any. */
export type Names = { readonly [Key in List]?: readonly string[] };

export const isList = (numbers: Values): numbers is readonly number[] => Array.isArray(numbers);
export const listOf = (numbers: Values = []) => (isList(numbers) ? numbers : Object.values(numbers));

/** A fresh copy, under these names if there are any. */
export function shaped(list: readonly number[], names: readonly string[] | undefined) {
  return names ? Object.fromEntries(names.map((name, k) => [name, list[k]])) : [...list];
}

const nameByPlace = (list: List, place: number) => `${list}[${place}]`;

/** What to call each constraint or equality: by its name, or else its place. `lastNames` are for the last ones. */
export function namesOf(list: List, numbers: Values = [], lastNames: readonly string[] = []): string[] {
  const own = isList(numbers) ? numbers.map((_, place) => nameByPlace(list, place)) : Object.keys(numbers);
  return own.map((name, place) => lastNames[place - own.length + lastNames.length] ?? name);
}

function joined(list: List, first: Values = [], second: Values): Values {
  if (isList(first) && isList(second)) return [...first, ...second];
  const names = namesOf(list, first);
  for (const name of Object.keys(second)) {
    // An object would move a key that is a whole number to its front.
    const isUsable = !names.includes(name) && !/^\d+$/.test(name);
    names.push(isUsable ? name : nameByPlace(list, names.length));
  }
  return shaped([...listOf(first), ...listOf(second)], names);
}

/** An outcome with these limits after its own. */
export function withLimits<T extends Lists>(outcome: T, limits: Lists = {}): T {
  const whole: Lists = { ...outcome };
  for (const list of LISTS) if (listOf(limits[list]).length) whole[list] = joined(list, outcome[list], limits[list]!);
  return whole as T;
}

/** An outcome without so many of its last constraints and equalities. */
export function withoutLast<T extends Lists>(outcome: T, counts: Record<List, number>): T {
  const own: Lists = { ...outcome };
  for (const list of LISTS) {
    if (counts[list] === 0 || !outcome[list]) continue;
    const names = namesOf(list, outcome[list]).slice(0, -counts[list]);
    const hasNames = names.some((name, place) => name !== nameByPlace(list, place));
    if (names.length === 0) delete own[list];
    else own[list] = shaped(listOf(outcome[list]).slice(0, names.length), hasNames ? names : undefined);
  }
  return own as T;
}

/** How many constraints and equalities there are. */
export const countsOf = ({ constraints, equalities }: Lists = {}): Record<List, number> => ({
  constraints: listOf(constraints).length,
  equalities: listOf(equalities).length,
});

const endsWith = (list: readonly number[], end: readonly number[]) =>
  end.every((number, k) => Object.is(number + 0, list[list.length - end.length + k] + 0));

/** Whether an outcome's lists end in these limits. */
export const endsInLimits = (outcome: Lists, limits: Lists) =>
  LISTS.every((list) => endsWith(listOf(outcome[list]), listOf(limits[list])));

export const areSameLimits = (a: Lists | undefined, b: Lists | undefined) =>
  a === b || (endsInLimits(a ?? {}, b ?? {}) && endsInLimits(b ?? {}, a ?? {}));

/** Keeps each name in the place where a run first saw it, since a search knows a constraint only by its place. */
export class NameOrder {
  private first: Names = {};

  /** An outcome's lists, with their names if any has them. */
  arrange(outcome: Lists): { [Key in List]: readonly number[] } & { names?: Names } {
    const arranged: ReturnType<NameOrder['arrange']> = { constraints: [], equalities: [] };
    for (const list of LISTS) {
      const numbers = outcome[list] ?? [];
      if (isList(numbers)) arranged[list] = numbers;
      else {
        const names = this.orderOf(list, numbers);
        arranged[list] = names.map((name) => numbers[name]);
        arranged.names = { ...arranged.names, [list]: names };
      }
    }
    return arranged;
  }

  private orderOf(list: List, numbers: Readonly<Record<string, number>>): readonly string[] {
    const names = Object.keys(numbers);
    const first = this.first[list];
    if (first?.length === names.length && first.every((name) => Object.hasOwn(numbers, name))) return first;
    // A failure may have returned only some.
    if (names.length > (first?.length ?? 0)) this.first = { ...this.first, [list]: names };
    return names;
  }
}
