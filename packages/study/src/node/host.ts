// The main thread of a runner's process. The runs have a thread of their own, so that this one is always free to end
// the process when the study stops or is killed.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { messageOf } from '../run/message.js';
import type { Plan } from '../run/plan.js';
import { builtFile } from './built-file.js';
import type { Reply, Request } from './messages.js';

/** Node's exit code for a module whose top-level await never settles. */
const UNSETTLED = 13;
/** A thread that is stuck in a native call cannot be ended, and keeps its process from exiting. */
const MAX_STOP_MS = 500;

// A channel of its own, since a user's module may use `parentPort`.
const { port1: port, port2: workerPort } = new MessageChannel();
let worker: Worker | undefined;
let hasHungUp = false;

/** `onSent` also takes the error of a study that has gone. */
function reply(message: Reply, onSent = () => {}): void {
  process.send!(message, onSent);
}

function start(assignment: { plan: Plan; worker: number }): void {
  worker = new Worker(builtFile('worker'), {
    workerData: { ...assignment, port: workerPort },
    transferList: [workerPort],
    stdout: true,
  });
  worker.stdout.on('data', (output: Buffer) => reply({ output }));
  port.on('message', reply);
  worker.on('error', (error) => reply({ death: messageOf(error) }));
  worker.on('exit', (code) => {
    // Its last message travels on another channel than its exit, and may arrive second.
    const last = receiveMessageOnPort(port);
    if (last) reply(last.message as Reply);
    const hint = code && code !== UNSETTLED ? '' : ' Did it call process.exit, or await a promise that never settles?';
    reply({ death: `The thread ended with exit code ${code}.${hint}` });
  });
}

async function stop(): Promise<void> {
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), MAX_STOP_MS);
  await worker?.terminate();
  reply({ death: 'The study has stopped.' }, () => process.exit());
}

process.on('message', (request: Request) => {
  if ('plan' in request) start(request);
  else if ('task' in request) port.postMessage(request.task);
  // A pending signal is handled first.
  else if ('asksOfHangUp' in request) setImmediate(() => reply({ hasHungUp }));
  else void stop();
});
process.on('disconnect', () => void stop());
// These reach a whole process group, and it is for the study's own process to say what they mean.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.on('SIGHUP', () => (hasHungUp = true));
process.stderr.on('error', () => {});
