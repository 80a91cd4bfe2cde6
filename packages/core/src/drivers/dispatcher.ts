import type { EvaluationContext } from '../objective.js';
import { unscored } from '../run/gate.js';
import type { Run } from '../run/run.js';
import { startTimeout } from '../timeout.js';
import { resolveBatch, scoreEach } from './batched.js';

export interface Callee<X> {
  /** Whether `call` takes all points of a batch, or just one. */
  takesBatch: boolean;
  ownsTimeout?: boolean;
  call(points: X[], context: EvaluationContext): unknown;
}

interface Call {
  indices: number[];
  /** Made on first use, since it costs more than a cheap objective does. */
  controller?: AbortController;
  cancelTimeout?: () => void;
}

const controllerOf = (call: Call) => (call.controller ??= new AbortController());

/** Keeps up to `concurrency` calls in flight until the gate's batch is scored. */
export class Dispatcher<X> {
  /** The points whose calls have started and not ended. */
  inFlight = 0;
  private readonly calls = new Set<Call>();
  private queue: number[] = [];
  private resume = () => {};

  constructor(private readonly run: Run<X>) {}

  /** Scores the open batch. It resolves early when the run ends, and rejects with the error that ends it. */
  evaluate(callee: Callee<X>): Promise<void> {
    const { gate, settings } = this.run;
    this.queue = unscored(gate).reverse();
    return new Promise((resolve, reject) => {
      this.resume = resolve;
      const proceed = (score?: () => void) => {
        try {
          score?.();
          while (this.queue.length && this.calls.size < settings.concurrency && !this.run.isDone) {
            if (!this.run.isInterrupted(this.inFlight)) this.launch(callee, proceed);
          }
          if (this.run.isDone || !this.calls.size) resolve();
        } catch (error) {
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it was thrown
          reject(this.run.fail(error, this.inFlight));
        }
      };
      proceed();
    });
  }

  /** Aborts the calls in flight and stops waiting for them. */
  cancel(reason: unknown): void {
    for (const call of this.calls) {
      call.cancelTimeout?.();
      controllerOf(call).abort(reason);
    }
    this.calls.clear();
    this.resume();
  }

  private launch(callee: Callee<X>, proceed: (score: () => void) => void): void {
    const { gate, settings } = this.run;
    const indices = this.queue.splice(callee.takesBatch ? 0 : -1).reverse();
    const call: Call = { indices };
    const end = (score: () => void) => {
      if (this.run.isDone || !this.calls.delete(call)) return;
      call.cancelTimeout?.();
      this.inFlight -= indices.length;
      proceed(score);
    };
    const reject = (cause: unknown, isTimeout: boolean) =>
      end(() => scoreEach(indices, (index) => gate.reject(index, cause, isTimeout)));

    this.calls.add(call);
    this.inFlight += indices.length;
    if (settings.timeoutMs && !callee.ownsTimeout) {
      call.cancelTimeout = startTimeout(settings.timeoutMs, () => {
        const timeout = new DOMException(`Timed out after ${settings.timeoutMs} ms`, 'TimeoutError');
        controllerOf(call).abort(timeout);
        reject(timeout, true);
      });
    }
    const context = {
      get signal() {
        return controllerOf(call).signal;
      },
    };
    const points = indices.map((index) => gate.point(index));
    new Promise((resolve) => resolve(callee.call(points, context))).then(
      (returned) =>
        end(() => (callee.takesBatch ? resolveBatch(gate, indices, returned) : gate.resolve(indices[0], returned))),
      (cause?: Partial<Error>) => reject(cause, !!callee.ownsTimeout && cause?.name === 'TimeoutError'),
    );
  }
}
