/** The tsup settings of a published library: ESM, CommonJS and types for both. */
export function library(overrides = {}) {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    removeNodeProtocol: false,
    // tsup's declaration build sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    ...overrides,
    // Declarations take most of a build's time, and running an app needs none.
    ...(process.env.PSO_SKIP_TYPES && { dts: false }),
  };
}
