import { FRONT_PROBLEMS, PROBLEMS } from '../catalogue.js';
import type { FormulaFault } from '../engine/messages.js';
import {
  BUDGETS,
  canBeShifted,
  hasOwnFormula,
  hasTwoObjectives,
  MAX_FORMULA_LENGTH,
  OWN_FORMULA,
  OWN_FORMULAS,
} from '../setup.js';
import { readRange, readSeed, SettingError, type Setup } from '../setup.js';
import { element, find, setText } from './dom.js';
import { formatCount } from './format.js';

const TYPING_PAUSE_MS = 300;
/** How many characters are quoted on each side of a formula's fault. */
const EXCERPT_REACH = 24;
const ABOUT_FORMULAS = 'Use x, y, + − * / ^, pi and functions such as sin, exp, sqrt and abs.';

/** The controls for what is searched: the problem, the seed and the budget. */
export class ProblemForm {
  private readonly problem = find<HTMLSelectElement>('#problem');
  private readonly budget = find<HTMLSelectElement>('#budget');
  private readonly shift = find<HTMLInputElement>('#shift');
  private readonly seed = find<HTMLInputElement>('#seed');
  private readonly formula = find<HTMLInputElement>('#formula');
  private readonly formulas = ['#formula-f', '#formula-g'].map((selector) => find<HTMLInputElement>(selector));
  private readonly bounds = ['x-lower', 'x-upper', 'y-lower', 'y-upper'].map((id) => find<HTMLInputElement>(`#${id}`));
  /** The fields whose text could not be applied. */
  private readonly unusable = new Set<HTMLInputElement>();

  constructor(private readonly onChange: (change: Partial<Setup>) => void) {
    const { problem, budget, shift, seed, formula, formulas, bounds } = this;
    problem.append(
      problemGroup('One objective', new Option('Your own formula…', OWN_FORMULA), PROBLEMS),
      problemGroup('Two objectives', new Option('Your own two formulas…', OWN_FORMULAS), FRONT_PROBLEMS),
    );
    budget.append(...BUDGETS.map((count) => new Option(formatCount(count), String(count))));

    problem.addEventListener('change', () => {
      this.describeProblem();
      onChange({ problem: problem.value });
    });
    budget.addEventListener('change', () => onChange({ budget: Number(budget.value) }));
    shift.addEventListener('change', () => onChange({ isShifted: shift.checked }));
    find('#new-seed').addEventListener('click', () => {
      seed.value = String(Math.floor(Math.random() * 1e6));
      this.clearError([seed]);
      onChange({ seed: Number(seed.value) });
    });
    this.watch([seed], () => ({ seed: readSeed(seed.value) }));
    this.watch([formula], () => ({ formula: formulaIn(formula) }));
    this.watch(formulas, () => ({ formulas: [formulaIn(formulas[0]), formulaIn(formulas[1])] }));
    this.watch(bounds, () => {
      const [left, right, bottom, top] = bounds.map(({ value }) => value);
      return { bounds: [readRange('x', left, right), readRange('y', bottom, top)] };
    });
    find('#problem-form').addEventListener('submit', (event) => event.preventDefault());
  }

  /** Whether a field on show holds something other than the set-up does. */
  get hasError(): boolean {
    return [...this.unusable].some((input) => input.offsetParent !== null);
  }

  /** Fills in every control, in place of whatever was typed. */
  show(setup: Setup): void {
    this.problem.value = setup.problem;
    this.budget.value = String(setup.budget);
    this.shift.checked = setup.isShifted;
    this.seed.value = String(setup.seed);
    this.formula.value = setup.formula;
    setup.formulas.forEach((formula, k) => (this.formulas[k].value = formula));
    setup.bounds.flat().forEach((bound, i) => (this.bounds[i].value = String(bound)));
    for (const inputs of [[this.seed], [this.formula], this.formulas, this.bounds]) this.clearError(inputs);
    this.describeProblem();
  }

  showFault({ formula, message, position }: FormulaFault): void {
    const inputs = this.problem.value === OWN_FORMULAS ? this.formulas : [this.formula];
    const faulty = [inputs.find(({ value }) => value === formula) ?? inputs[0]];
    if (position === undefined || !formula.trim()) return showError(faulty, message);
    const excerpt = element(
      'code',
      { ariaHidden: 'true' },
      formula.slice(Math.max(0, position - EXCERPT_REACH), position),
      element('mark', {}, formula[position] ?? ' '),
      formula.slice(position + 1, position + EXCERPT_REACH),
    );
    showError(faulty, excerpt, element('span', {}, message));
  }

  private describeProblem(): void {
    const problem = this.problem.value;
    const isFormula = hasOwnFormula({ problem });
    document.body.dataset.objectives = hasTwoObjectives({ problem }) ? 'two' : 'one';
    find('#formula-fields').hidden = !isFormula;
    find('.switch').hidden = !canBeShifted({ problem });
    setText(find('#about'), isFormula ? ABOUT_FORMULAS : (PROBLEMS[problem] ?? FRONT_PROBLEMS[problem]).about);
  }

  private clearError(inputs: HTMLInputElement[]): void {
    for (const input of inputs) this.unusable.delete(input);
    showError(inputs);
  }

  /** What the inputs change. If that cannot be read it is nothing, and they get an error. */
  private changeIn(inputs: HTMLInputElement[], read: () => Partial<Setup>): Partial<Setup> {
    this.clearError(inputs);
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SettingError)) throw error;
      const faulty = inputs.filter(({ id }) => error.fields?.includes(id) ?? true);
      for (const input of faulty) this.unusable.add(input);
      showError(faulty, error.message);
      return {};
    }
  }

  /** Applies typed text after a pause, or at once on Enter or on leaving the field. */
  private watch(inputs: HTMLInputElement[], read: () => Partial<Setup>): void {
    let timer: number | undefined;
    const apply = () => {
      // Leaving a field whose text was already applied must not restart the run.
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      this.onChange(this.changeIn(inputs, read));
    };
    for (const input of inputs) {
      input.addEventListener('change', apply);
      input.addEventListener('input', () => {
        clearTimeout(timer);
        timer = window.setTimeout(apply, TYPING_PAUSE_MS);
      });
    }
  }
}

function problemGroup(label: string, own: HTMLOptionElement, problems: Record<string, { label: string }>): HTMLElement {
  return element(
    'optgroup',
    { label },
    own,
    ...Object.entries(problems).map(([name, entry]) => new Option(entry.label, name)),
  );
}

function formulaIn({ id, value }: HTMLInputElement): string {
  if (value.length <= MAX_FORMULA_LENGTH) return value;
  throw new SettingError(`A formula may have ${formatCount(MAX_FORMULA_LENGTH)} characters at most.`, [id]);
}

/** Puts a message under the inputs, or takes it away when none is given. */
function showError(inputs: HTMLInputElement[], ...message: (Node | string)[]): void {
  find(`#${inputs[0].getAttribute('aria-describedby')}`).replaceChildren(...message);
  for (const input of inputs) input.ariaInvalid = String(message.length > 0);
}
