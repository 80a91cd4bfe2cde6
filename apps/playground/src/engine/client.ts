import type { Job, Report } from './messages.js';

/** Runs a job in a worker of its own, and returns a function that ends it at once, however busy it is. */
export function startJob(job: Job, onReport: (report: Report) => void): () => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Report>) => onReport(data);
  worker.onerror = ({ message }) =>
    onReport({ kind: 'crashed', message: message || 'Its script could not be loaded.' });
  worker.postMessage(job);
  return () => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
}
