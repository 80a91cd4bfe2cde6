// An entry of its own, since the libraries that draw take longer to load than a small run takes.
export type { Finding } from './findings.js';
export { reviewRun, type RunReview } from './review.js';
export type { Recording } from './record/data.js';
export { createRecorder, type RecordedEvaluation, type Recorder, type RecorderOptions } from './record/recorder.js';

// For the `pso` command.
/** @internal */
export { describeComparison } from './comparison.js';
/** @internal */
export { describeSteps } from './steps.js';
