import type { Plugin, PluginContext } from '@pso/core';
import type { Scoreboard } from './scoreboard.js';

/**
 * Feeds the progress bar from the context of a plugin that has no hooks, and only when the bar has been redrawn.
 * `onProgress` would build a whole result in every iteration, which halves the speed with a cheap objective.
 */
export function progressProbe(board: Scoreboard, sign: number): { plugin: Plugin; poll(): void } {
  let run: PluginContext | undefined;
  return {
    plugin: { name: 'progress-bar', setup: (context) => ((run = context), {}) },
    poll() {
      if (run && board.isAsked()) board.answer(run, sign);
    },
  };
}
