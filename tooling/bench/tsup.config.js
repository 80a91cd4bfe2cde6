// Nothing is bundled: the suites time the packages' own builds, and threads and processes load modules by their paths.
export default {
  entry: ['src/**/*.ts'],
  bundle: false,
  format: ['esm'],
  target: 'node20',
  clean: true,
};
