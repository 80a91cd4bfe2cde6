import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { StopSignal } from './terminal.js';

const TERMINAL_STREAMS = [0, 1, 2].filter(isatty);
/** The standard streams that nohup takes off the terminal. Outside Linux it may leave the input there. */
const REDIRECTED_BY_NOHUP = process.platform === 'linux' ? [0, 1, 2] : [1, 2];
/** Node undoes what nohup does to SIGHUP before any of our code runs, so the streams are the only trace of it. */
const outlivesTerminal = !TERMINAL_STREAMS.some((fd) => REDIRECTED_BY_NOHUP.includes(fd));
const STOP_SIGNALS: StopSignal[] = outlivesTerminal ? ['SIGINT', 'SIGTERM'] : ['SIGHUP', 'SIGINT', 'SIGTERM'];

/** Lets a process that uses no terminal go on after a hang-up, of which `listener` is told. */
export function surviveHangUps(listener = () => {}): void {
  if (outlivesTerminal) process.on('SIGHUP', listener);
}

/** Call it just before the exit, at which Node restores the terminal's settings, and crashes if that has gone. */
export function closeLostTerminal(): void {
  for (const fd of TERMINAL_STREAMS) if (!isatty(fd)) closeSync(fd);
}

/** Takes over the signals that ask this process to stop, until the returned function is called. */
export function onStop(listener: (signal: StopSignal) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
}
