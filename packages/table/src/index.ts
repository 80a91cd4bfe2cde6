export { readTable, type Table, type TableOptions } from './read-table.js';
export type { DateOrder } from './dates.js';
export type { TimeScale, TimeUnit } from './times.js';

/** @internal */
export { Cells } from './cells.js';
/** @internal */
export { columnsHeaded, numberedColumn, withoutPlainUnit } from './headings.js';
/** @internal */
export { describeHeadings, findColumn, readMeasurements, type Measurements } from './measurements.js';
/** @internal */
export { unguarded, type Row } from './row.js';
/** @internal */
export { placeOf, type Sheet } from './sheet.js';
/** @internal */
export { findTable, readBody, type TableRules } from './table.js';
