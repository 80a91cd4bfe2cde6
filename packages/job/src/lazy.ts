// Each of these needs packages that take longer to load than a small run takes.

export const importStudies = () => import('./study/describe.js');
export const importWorkers = () => import('./load/worker.js');
export const importPreference = () => import('./run/preference.js');
export const importAsk = () => import('./ask-tell/ask.js');
export const importTell = () => import('./ask-tell/tell.js');
