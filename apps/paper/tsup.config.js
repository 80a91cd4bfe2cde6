// The variants are an entry of their own, because the study's threads import them.
export default { entry: ['src/main.ts', 'src/variants.ts'], format: ['esm'], target: 'node20', clean: true };
