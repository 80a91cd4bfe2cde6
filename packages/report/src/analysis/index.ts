// An entry of its own, since the libraries that draw take longer to load than a small run takes.
export { reviewRun, type Finding, type RunReview } from './findings.js';
export type { Recording } from './record/data.js';
export { createRecorder, type RecordedEvaluation, type Recorder, type RecorderOptions } from './record/recorder.js';
