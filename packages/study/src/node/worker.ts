import { workerData, type MessagePort } from 'node:worker_threads';
import { inspect } from '../run/assemble.js';
import { execute, type Task } from '../run/execute.js';
import { messageOf } from '../run/message.js';
import type { Refusal } from '../run/refusal.js';
import type { Plan } from '../run/plan.js';
import type { Reply } from './messages.js';

const { plan, worker, port } = workerData as { plan: Plan; worker: number; port: MessagePort };
const reply = (message: Reply) => port.postMessage(message);
const host = { worker, warn: (message: string) => reply({ warning: String(message) }) };

inspect(plan, host).then(
  (problems) => {
    reply({ problems });
    // The port keeps the thread alive only while it waits for a task. So a run whose promise can never settle ends
    // the thread and is reported, where it would otherwise hang the study.
    const serve = (task: Task) =>
      void execute(plan, task, host).then((outcome) => {
        reply({ outcome });
        port.once('message', serve);
      });
    port.once('message', serve);
  },
  (error) => {
    const { path, label } = Object(error) as Refusal;
    reply({ refusal: { message: messageOf(error), path, label } });
  },
);
