export { readTable, type Table, type TableOptions } from './read-table.js';

/** @internal */
export { Cells } from './cells.js';
/** @internal */
export { columnsHeaded, numberedColumn } from './headings.js';
/** @internal */
export { describeHeadings, findColumn, readMeasurements, type Measurements } from './measurements.js';
/** @internal */
export type { Row } from './row.js';
/** @internal */
export { placeOf, unguarded, type Sheet } from './sheet.js';
/** @internal */
export { findTable, readBody, type TableRules } from './table.js';
