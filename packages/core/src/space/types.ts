/** What a choice may hold: values that survive a journal, a worker and JSON. */
export type ChoiceValue = string | number | boolean | null;

/** The values of an integer from `min` to `max`, both included. Either may be left out. */
export interface ValueRange {
  /** The smallest value. */
  readonly min?: number;
  /** The largest value. */
  readonly max?: number;
}

/** For each of some other variables, the values that it must have. */
export type Condition = Readonly<Record<string, readonly ChoiceValue[] | ValueRange>>;

/** A real variable, made by {@link real}. */
export interface RealVariable {
  /** The kind of variable. */
  readonly type: 'real';
  /** The smallest value. */
  readonly lower: number;
  /** The largest value. */
  readonly upper: number;
  /** Whether it is searched on a logarithmic scale. */
  readonly log: boolean;
  /** The distance between its values, if it takes only those. */
  readonly step?: number;
  /** When it exists, if not always. */
  readonly when?: Condition;
}

/** A whole-number variable, made by {@link integer}. */
export interface IntegerVariable {
  /** The kind of variable. */
  readonly type: 'integer';
  /** The smallest value. */
  readonly lower: number;
  /** The largest value. */
  readonly upper: number;
  /** Whether it is searched on a logarithmic scale. */
  readonly log?: boolean;
  /** The distance between its values, if that is not 1. */
  readonly step?: number;
  /** When it exists, if not always. */
  readonly when?: Condition;
}

/** One of a list of values, made by {@link choice} or {@link ordered}. */
export interface ChoiceVariable<T extends ChoiceValue = ChoiceValue> {
  /** The kind of variable. */
  readonly type: 'choice';
  /** The values to choose from. */
  readonly values: readonly T[];
  /** Whether the values form a series, which is searched like an integer. */
  readonly ordered?: boolean;
  /** When it exists, if not always. */
  readonly when?: Condition;
}

/** Any variable. It is plain data. */
export type Variable = RealVariable | IntegerVariable | ChoiceVariable;

/** A list of `[lower, upper]` pairs or numeric variables (x is an array), or a record of variables (x is an object). */
export type Space =
  | readonly (readonly number[] | RealVariable | IntegerVariable)[]
  | { readonly [name: string]: readonly number[] | Variable };

/** The type of one variable's value. */
export type ValueOf<V> = V extends ChoiceVariable<infer T> ? T : number;

/** The type of a point, such as `result.x`, in the space `S`. A conditional variable is optional. */
export type PointOf<S extends Space> = S extends readonly unknown[]
  ? number[]
  : [Extract<S[keyof S], { when: object }>] extends [never]
    ? { -readonly [Name in keyof S]: ValueOf<S[Name]> }
    : { -readonly [Name in keyof S as S[Name] extends { when: object } ? never : Name]: ValueOf<S[Name]> } & {
        -readonly [Name in keyof S as S[Name] extends { when: object } ? Name : never]?: ValueOf<S[Name]>;
      };

/** The objective's argument. It is {@link PointOf}, and for a list of known length also says that each item exists. */
export type ArgumentOf<S extends Space> = PointOf<S> &
  (S extends readonly [unknown, ...unknown[]] ? { [Index in keyof S & `${number}`]: number } : unknown);

/** A space as plain data, for journals and evaluators. */
export interface SpaceDescription {
  /** The variables' names, in order. Absent when x is an array. */
  names?: string[];
  /** The variables, in order, with each pair as a real variable. */
  variables: Variable[];
}
