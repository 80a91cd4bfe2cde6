export const T: Record<string, number> = { cap: 6, reg: 0.1, ml: 0.12, reml: 1, mlS: 0.3, diag: 0.5, keep: 0, shrink: 0.8, taylor: 1, iso: 0.3, dd: 0.3, mlN: 0.5 };
