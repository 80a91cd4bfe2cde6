#!/usr/bin/env node
// A run's thread takes as long to start as the rest of the command takes to load, so it goes first. Import nothing else here.
import { Worker } from 'node:worker_threads';

const spareThread = process.argv[2] === 'run' ? new Worker(new URL('thread.js', import.meta.url)) : undefined;
// If it fails before it is needed, the run starts another and reports why.
spareThread?.on('error', () => {});

const { surviveHangUps } = await import('./signals.js');
surviveHangUps();
const { runProcess } = await import('./process.js');
await runProcess(spareThread);
