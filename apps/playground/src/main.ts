import { writeCode } from './code.js';
import { startJob } from './engine/client.js';
import type { Report } from './engine/messages.js';
import { readLink, writeLink } from './link.js';
import { canBeShifted, DEFAULT_SETUP, type Pair, type Setup } from './setup.js';
import { find, setText } from './view/dom.js';
import { ProblemForm } from './view/problem-form.js';
import { copyOnClick, showCode } from './view/sharing.js';
import { Stage } from './view/stage.js';

let setup = DEFAULT_SETUP;
let stopJob: (() => void) | undefined;
/** The landscape whose finished picture the stage holds. */
let painted: string | undefined;

const notice = find('#notice');
const form = new ProblemForm(edit);
const stage = new Stage({
  method: (index, method) => edit({ methods: replaced(setup.methods, index, method) }),
  frontMethod: (index, method) => edit({ frontMethods: replaced(setup.frontMethods, index, method) }),
});

const replaced = <T>([a, b]: Pair<T>, index: number, item: T): Pair<T> => (index ? [a, item] : [item, b]);

const landscapeOf = ({ problem, formula, formulas, bounds, isShifted, seed }: Setup) =>
  JSON.stringify([problem, formula, formulas, bounds, isShifted && canBeShifted({ problem }) && seed]);

function receive(report: Report): void {
  switch (report.kind) {
    case 'accepted':
      showCode(writeCode(setup));
      return stage.begin(report.landscape, setup.budget);
    case 'terrain':
      painted = report.isFinal ? landscapeOf(setup) : undefined;
      return stage.setTerrain(report.terrain);
    case 'stretch':
      return stage.append(report.method, report.stretch);
    case 'failed':
      return stage.fail(report.method, report.message);
    case 'refused':
      form.showFault(report.fault);
      return stage.suspend();
    case 'crashed':
      setText(notice, `The run stopped. ${report.message}`);
      return stage.suspend();
  }
}

function run(next: Setup): void {
  setup = next;
  stopJob?.();
  stage.expect(setup);
  if (form.hasError) return stage.suspend();
  stopJob = startJob({ setup, needsTerrain: painted !== landscapeOf(setup) }, receive);
}

function edit(change: Partial<Setup>): void {
  run({ ...setup, ...change });
  setText(notice, '');
  history.replaceState(null, '', writeLink(setup));
}

function openLink(): void {
  const link = readLink(location.hash);
  const complaints = link.complaints.join(' ');
  setText(notice, complaints && `Defaults stand in for what this link got wrong. ${complaints}`);
  form.show(link.setup);
  run(link.setup);
}

copyOnClick(find('#copy-link'), () => new URL(writeLink(setup), location.href).href);
copyOnClick(find('#copy-code'), () => find('#code').textContent);
addEventListener('hashchange', openLink);
openLink();
