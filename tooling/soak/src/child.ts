import { EvaluatorError } from '@pso/core';

/** What the run and the workers print once they are connected and handle SIGTERM. */
export const READY = 'soak: ready';
/** Their exit code if Redis is down when they start. */
export const EXIT_NO_REDIS = 75;

/** Runs the body of the run's or a worker's process, which does not outlive the soak. */
export async function runAsChild(body: () => Promise<void>): Promise<void> {
  process.stdin.on('end', () => process.exit(1)).resume();
  process.stdin.unref();
  try {
    await body();
  } catch (error) {
    if (!(error instanceof EvaluatorError && error.message.startsWith('Cannot connect to Redis'))) throw error;
    process.exitCode = EXIT_NO_REDIS;
  }
}
