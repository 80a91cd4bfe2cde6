import type { Flag } from '../commands/flags.js';

export const FIT_FLAGS: Record<string, Flag[]> = {
  'Model:': [
    ['--model <formula>', "the response, ~ and its formula, such as 'y ~ a * exp(b * x)'"],
    [
      '--var <name[=range]>',
      'a=0:400, a=0: (at least 0), a=1e-6:1:log, a=3 (fixed), or a,b,c (free) (repeatable)',
      'variables',
    ],
    ['--initial <guesses>', 'where the first start is, such as a=300,b=2'],
  ],
  'Data:': [
    ['--uncertainties <column>', "each response's standard deviation, which then sets the size of the errors"],
    ['--weights <column>', "each row's relative weight"],
    ['--columns <names>', "names for the file's columns from the left, such as t,mass"],
    ['--decimal <point|comma>', 'the decimal mark, where the file does not show it'],
  ],
  'Method:': [
    ['--loss <name>', 'squares, or against outliers huber or cauchy (default: squares)'],
    ['--level <share>', 'the confidence level (default: 0.95)'],
    ['--seed <integer>', 'another seed tries other starts (default: 1)'],
    ['--max-starts <n>', 'the most starts for a search (default: 2000)'],
  ],
  'Output:': [
    ['--json', 'print the result object alone'],
    ['--report <file>', 'draw the data, the curve and the residuals in one HTML file'],
  ],
};
