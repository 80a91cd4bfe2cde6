import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { attempt, codeOf } from '../support.js';

/** How long a claim whose writer cannot be looked up outlives its heartbeat. */
export const LEASE_MS = 30_000;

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

export const newClaimName = () => `${process.pid}-${machineId()}-${randomBytes(8).toString('hex')}`;

function processExists(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return false;
  }
  const isZombie = /\) Z [^)]*$/.test(attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? '');
  return !isZombie;
}

function stateByHeartbeat(file: string): Claim['state'] {
  const renewedAt = attempt(() => fs.statSync(file).mtimeMs) ?? -Infinity;
  return Date.now() - renewedAt < LEASE_MS ? 'alive' : 'expired';
}

function localState(file: string, pid: number): Claim['state'] {
  if (!processExists(pid)) return 'dead';
  // A writer keeps its claim open. Where that shows, neither a reused process id nor an ended thread passes for it.
  const descriptors = attempt(() => fs.readdirSync(`/proc/${pid}/fd`));
  if (!descriptors) return stateByHeartbeat(file);
  const isClaim = (fd: string) => attempt(() => fs.readlinkSync(`/proc/${pid}/fd/${fd}`))?.endsWith(basename(file));
  return descriptors.some(isClaim) ? 'alive' : 'dead';
}

export function claimsIn(folder: string): Claim[] {
  return (attempt(() => fs.readdirSync(folder)) ?? []).flatMap((name) => {
    const [, id, machine] = /^(\d+)-(\w+)-\w+$/.exec(name) ?? [];
    if (!id) return [];
    const file = join(folder, name);
    const pid = Number(id);
    const isLocal = machine === machineId();
    return { file, pid, isLocal, state: isLocal ? localState(file, pid) : stateByHeartbeat(file) };
  });
}
