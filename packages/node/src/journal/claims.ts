import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { attempt, codeOf, statFields } from '../support.js';

/** How long a claim whose writer cannot be looked up outlives its heartbeat. */
export const LEASE_MS = 30_000;
const START_TIME_FIELD = 19;

/** A file in a lock folder, by which one writer asks for the journal. */
export interface Claim {
  file: string;
  pid: number;
  isLocal: boolean;
  /** The writer of an expired claim may be dead, or only paused. */
  state: 'alive' | 'dead' | 'expired';
}

/** Names the set of processes within which a process id means something. */
function machineId(): string {
  const namespace = attempt(() => fs.readlinkSync('/proc/self/ns/pid'));
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 12);
}

const startTimeOf = (pid: number): string | undefined => statFields(pid)[START_TIME_FIELD];

/** It ends in the start time, which tells this process from a later one with the same id. */
export function newClaimName(): string {
  return `${process.pid}-${machineId()}-${randomBytes(8).toString('hex')}_${startTimeOf(process.pid) ?? ''}`;
}

function processExists(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false;
  }
  const isZombie = statFields(pid)[0] === 'Z';
  return !isZombie;
}

/** `undefined` if what `read` looks for is not there. Any other error tells nothing, and is thrown. */
function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function stateByHeartbeat(file: string): Claim['state'] {
  const renewedAt = unlessMissing(() => fs.statSync(file).mtimeMs) ?? -Infinity;
  return Date.now() - renewedAt < LEASE_MS ? 'alive' : 'expired';
}

/** It throws if the process's files cannot be seen, as when it has another user or primary group. */
function hasOpen(pid: number, file: string): boolean {
  const targetOf = (fd: string) => unlessMissing(() => fs.readlinkSync(`/proc/${pid}/fd/${fd}`));
  return fs.readdirSync(`/proc/${pid}/fd`).some((fd) => targetOf(fd)?.endsWith(basename(file)));
}

function localState(file: string, pid: number, claimedStartTime: string | undefined): Claim['state'] {
  if (!processExists(pid)) return 'dead';
  // A writer keeps its claim open. Where that shows, neither a reused process id nor an ended thread passes for it.
  const isOpen = attempt(() => hasOpen(pid, file));
  if (isOpen !== undefined) return isOpen ? 'alive' : 'dead';
  const isSameProcess = claimedStartTime && claimedStartTime === startTimeOf(pid);
  return isSameProcess ? 'alive' : stateByHeartbeat(file);
}

/** It throws if the claims cannot be read, since any of them may be alive. */
export function claimsIn(folder: string): Claim[] {
  return (unlessMissing(() => fs.readdirSync(folder)) ?? []).flatMap((name) => {
    const [, id, machine, startTime] = /^(\d+)-(\w+)-\w+?(?:_(\d+))?$/.exec(name) ?? [];
    if (!id) return [];
    const file = join(folder, name);
    const pid = Number(id);
    const isLocal = machine === machineId();
    return { file, pid, isLocal, state: isLocal ? localState(file, pid, startTime) : stateByHeartbeat(file) };
  });
}
