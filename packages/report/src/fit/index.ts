export { fitReport, type FitReportOptions } from './fit-report.js';
