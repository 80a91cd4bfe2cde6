import { library } from '@pso/tsup-config';

// Only mathjs's parser is bundled. Its notice goes with the code, and its licence is in THIRD-PARTY-NOTICES.
export default library({
  noExternal: ['mathjs'],
  banner: {
    js: '/*! Includes the expression parser of math.js. Copyright (C) 2013-2026 Jos de Jong. Apache License 2.0. */',
  },
});
