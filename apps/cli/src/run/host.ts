// The script of a run's own process. As in pso.ts, the thread starts while the rest loads, so import nothing else here.
import { Worker } from 'node:worker_threads';
import type { HostAssignment, HostMessage } from './messages.js';

const spareThread = new Worker(new URL('thread.js', import.meta.url)).on('error', () => {});
// The command was killed. An exit would wait for a thread that is stuck in a native call.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
// Until the run begins, it is for the command to say what a hang-up means.
process.on('SIGHUP', () => {});

const { host } = await import('./hosting.js');
process.send!({ isReady: true } satisfies HostMessage, () => {});
process.once('message', (assignment: HostAssignment) => void host(assignment, spareThread));
