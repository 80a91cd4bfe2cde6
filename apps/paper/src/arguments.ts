import { parseArgs } from 'node:util';
import { option, OptionError } from '@pso/core';
import { FULL, QUICK, type Scale } from './experiments.js';

export const USAGE = `Reruns the experiments of the PSOCLUS paper, and writes DIR/report.html.

Usage: npm run paper -- --out DIR [options]

  --out DIR            where the report and the runs go; an interrupted run resumes from there
  --quick              six problems, 8 runs and short checks
  --runs N             runs of each variant on each problem (default 25)
  --max-dimension N    leaves out larger problems (default 100, at least 10)
  --threads N          runs at once (default: one for each core)
  --update FILE        also renews the figures in this Markdown page, such as docs/paper.md
  --help
`;

function parse(args: string[]) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const options = { out: text, quick: flag, runs: text, 'max-dimension': text, threads: text, update: text };
  try {
    return parseArgs({ args, options: { ...options, help: { ...flag, short: 'h' } } }).values;
  } catch (cause) {
    throw new OptionError((cause as Error).message, { cause });
  }
}

/** `undefined` asks for the usage. */
export function readArguments(args: string[]) {
  const values = parse(args);
  if (values.help) return undefined;
  if (!values.out) throw new OptionError('Say where the report goes, with --out DIR.');
  const count = (name: 'runs' | 'max-dimension' | 'threads', min: number) => {
    const text = values[name];
    return option.integer(undefined, { min, max: 1000 })(text && /^\d+$/.test(text) ? Number(text) : text, `--${name}`);
  };
  const preset = values.quick ? QUICK : FULL;
  const [runs, maxDimension] = [count('runs', 1), count('max-dimension', 10)];
  const scale: Scale = { ...preset, runs: runs ?? preset.runs, maxDimension: maxDimension ?? preset.maxDimension };
  const flags = [
    values.quick && '--quick',
    runs && `--runs ${runs}`,
    maxDimension && `--max-dimension ${maxDimension}`,
  ];
  const command = ['npm run paper -- --out DIR', ...flags].filter(Boolean).join(' ');
  return { out: values.out, update: values.update, threads: count('threads', 1), scale, command };
}
