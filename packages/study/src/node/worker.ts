import { workerData, type MessagePort } from 'node:worker_threads';
import { inspect, messageOf } from '../run/assemble.js';
import { execute, type Task } from '../run/execute.js';
import type { Plan } from '../run/plan.js';

const { plan, port } = workerData as { plan: Plan; port: MessagePort };

inspect(plan).then(
  (problems) => {
    port.postMessage({ problems });
    // The port keeps the thread alive only while it waits for a task. So a run whose promise can never settle ends
    // the thread and is reported, where it would otherwise hang the study.
    const serve = (task: Task) =>
      void execute(plan, task).then((outcome) => {
        port.postMessage(outcome);
        port.once('message', serve);
      });
    port.once('message', serve);
  },
  (error) => port.postMessage({ refusal: messageOf(error) }),
);
