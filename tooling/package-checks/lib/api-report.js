import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

/** Where an entry point's report is committed. */
export function reportPath({ folder, short }) {
  return join(folder, `${short.replaceAll('/', '-')}.api.md`);
}

/** The API report of a built entry point, and its faults, such as an export without a doc comment. */
export function extractApi({ folder, file }) {
  const scratch = mkdtempSync(join(tmpdir(), 'pso-api-'));
  const declarations = file.replace(/\.js$/, '.d.ts');
  const compilerOptions = { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', strict: true, types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that is not exported, but that an export refers to, is part of the surface too.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'none' },
          'ae-undocumented': { logLevel: 'error', addToApiReportFile: false },
        },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const faults = [];
  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback(message) {
        message.handled = true;
        if (message.logLevel === 'error') faults.push(message.formatMessageWithLocation(folder));
      },
    });
    return { report: readFileSync(join(scratch, 'report.api.md'), 'utf8'), faults };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
