import { BUILT_IN_PLUGINS, optionNames, type BuiltInPlugin } from '@pso/job';
import { oneOf, textEntry } from '@pso/job/settings';
import { listFrontProblems, listProblems, type FrontProblemInfo, type ProblemInfo } from '@pso/problems';
import { count } from '@pso/table/text';
import { EXIT } from '../failure.js';
import { json, table } from '../output/text.js';
import type { Invocation } from './program.js';

const CLASSES: Record<ProblemInfo['class'], string> = {
  US: 'unimodal, separable',
  UN: 'unimodal, nonseparable',
  MS: 'multimodal, separable',
  MN: 'multimodal, nonseparable',
  constrained: 'constrained',
};

function problemRow({ name, title, dimension, minDimension, maxDimension, scalable, ...info }: ProblemInfo): string[] {
  return [
    name,
    String(dimension),
    scalable ? `${minDimension} to ${count(maxDimension)}` : 'fixed',
    CLASSES[info.class],
    title,
  ];
}

function frontProblemRow({ name, dimension, objectives, title }: FrontProblemInfo): string[] {
  return [name, String(dimension), String(objectives), title];
}

async function pluginInfo([name, plugin]: [string, BuiltInPlugin]) {
  return { name, kind: plugin.kind, summary: plugin.summary, options: await optionNames(plugin) };
}

export async function list({ terminal, argument, flags }: Invocation): Promise<number> {
  const only = argument && oneOf('problems', 'plugins')(textEntry(argument, { label: 'What to list', folder: '' }));
  const problems = only === 'plugins' ? undefined : listProblems();
  const frontProblems = problems && listFrontProblems();
  const plugins = only === 'problems' ? undefined : await Promise.all(Object.entries(BUILT_IN_PLUGINS).map(pluginInfo));
  const tables = [
    problems && table([['Problem', 'Dimension', '--dim', 'Class', 'Title'], ...problems.map(problemRow)], 'lr'),
    frontProblems &&
      table([['Problem', 'Dimension', 'Objectives', 'Title'], ...frontProblems.map(frontProblemRow)], 'lrr'),
    plugins &&
      table([
        ['Plugin', 'Kind', 'What it does, and its options'],
        ...plugins.flatMap(({ name, kind, summary, options }) => [
          [name, kind, summary],
          ...(options.length ? [['', '', `  ${options.join(', ')}`]] : []),
        ]),
      ]),
  ];
  await terminal.out(flags.json ? json({ problems, frontProblems, plugins }) : tables.filter(Boolean).join('\n'));
  return EXIT.ok;
}
