import { spawn } from 'node:child_process';
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { attempt, codeOf } from '../support.js';

const { O_NONBLOCK, O_RDONLY, O_WRONLY } = constants;
/** As much as a pipe holds by default. */
const buffer = Buffer.allocUnsafe(2 ** 16);

/** A pipe of the operating system, on Linux, where `/proc` opens any number of further ends of it. */
export class Pipe {
  /** `reader` does not block. */
  constructor(private reader: number | undefined) {}

  /** An end for a program. It blocks, as programs expect. */
  openChildEnd(use: 'read' | 'write'): number {
    return reopen(this.reader!, use === 'read' ? O_RDONLY : O_WRONLY);
  }

  openWriter(): number {
    return reopen(this.reader!, O_WRONLY | O_NONBLOCK);
  }

  /** What has arrived, until the next read of any pipe: no bytes for nothing yet, and `undefined` for the end. */
  read(): Buffer | undefined {
    try {
      const length = readSync(this.reader!, buffer);
      return length ? buffer.subarray(0, length) : undefined;
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      return buffer.subarray(0, 0);
    }
  }

  /** Empties the pipe. Returns false, and leaves it closed, if another process could still read from it. */
  reclaim(): boolean {
    const writer = this.openWriter();
    try {
      this.close();
      if (hasReader(writer)) return false;
      this.reader = reopen(writer, O_RDONLY | O_NONBLOCK);
    } finally {
      closeSync(writer);
    }
    while (this.read()?.length);
    return true;
  }

  close(): void {
    if (this.reader !== undefined) closeSync(this.reader);
    this.reader = undefined;
  }
}

export type StandardPipes = [stdin: Pipe, stdout: Pipe, stderr: Pipe];

const reopen = (fd: number, flags: number) => openSync(`/proc/self/fd/${fd}`, flags);

/** Only a write can tell. */
function hasReader(writer: number): boolean {
  try {
    writeSync(writer, '\n');
    return true;
  } catch (error) {
    return codeOf(error) !== 'EPIPE';
  }
}

/** Holds three pipes as descriptors 4 to 6, prints its process id, and ends when descriptor 3 does. */
const PIPE_SCRIPT =
  ': | { : | { : | { read -r pid rest </proc/self/stat; echo "$pid"; read -r rest <&3; } 6<&0; } 5<&0; } 4<&0';
const SCRIPT_DESCRIPTORS = [4, 5, 6];

function openPipesOf(pid: number): StandardPipes | undefined {
  const open = (fd: number) => attempt(() => openSync(`/proc/${pid}/fd/${fd}`, O_RDONLY | O_NONBLOCK));
  const readers = SCRIPT_DESCRIPTORS.map(open);
  const pipes = readers.map((reader) => new Pipe(reader));
  if (readers.every((reader) => reader !== undefined && fstatSync(reader).isFIFO())) return pipes as StandardPipes;
  for (const pipe of pipes) pipe.close();
  return undefined;
}

/** Node cannot make a pipe, so a shell does. Resolves to `undefined` where that does not work. */
export async function makePipes(): Promise<StandardPipes | undefined> {
  if (process.platform !== 'linux') return undefined;
  const shell = attempt(() =>
    spawn('/bin/sh', ['-c', PIPE_SCRIPT], { detached: true, env: {}, stdio: ['ignore', 'pipe', 'ignore', 'pipe'] }),
  );
  shell?.on('error', () => {});
  if (shell?.pid === undefined) return undefined;
  const printed = await new Promise((resolve) => shell.stdout!.once('data', resolve).once('close', resolve));
  const pipes = openPipesOf(Number(String(printed)));
  for (const stream of shell.stdio) stream?.destroy();
  return pipes;
}
