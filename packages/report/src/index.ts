export { reportFiles, studyReport, type StudyReportOptions } from './study-report.js';
export { recordingReport, runReport, type RecordingReportOptions, type RunReportOptions } from './run-report.js';
export type { FrontPick } from './analysis/front/front.js';
export type { Recording } from './analysis/record/data.js';

export { toCsv, toJson, toLatex, toMarkdown } from './tables/formats.js';
export { studyTables, type StudyTables } from './tables/study-tables.js';
export type { Cell, StyledCell, Table } from './tables/table.js';

export { boxPlots } from './figures/box-plots.js';
export { convergencePlots, targetPlot } from './figures/curves.js';
export type { Figure } from './figures/draw.js';
export { renderPage, type Block, type Page, type Section } from './html/page.js';
