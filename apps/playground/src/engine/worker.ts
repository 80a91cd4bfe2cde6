import { runJob } from './job.js';
import type { Job } from './messages.js';

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  for (const report of runJob(data)) postMessage(report);
});
