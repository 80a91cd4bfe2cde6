import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname, uptime } from 'node:os';
import { basename, join } from 'node:path';
import { attempt, codeOf } from '../support.js';
import { refusal } from './errors.js';

// The lock is a folder in which each would-be writer makes a claim of its own, and then looks for others. Nobody
// ever replaces a file, so two processes that find the same dead claim cannot both win.

const HEARTBEAT_MS = 5000;
/** How long a claim from another machine or container, whose process cannot be looked up, outlives its heartbeat. */
const REMOTE_LIFE_MS = 30_000;
const ATTEMPTS = 4;

interface Claim {
  file: string;
  pid: number;
  isLocal: boolean;
}

const folderOf = (path: string) => `${fs.realpathSync(path)}.lock`;

/** Names the set of processes within which a process id means something. */
function machineId(): string {
  const namespace = attempt(() => fs.readlinkSync('/proc/self/ns/pid'));
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 12);
}

function claimsIn(folder: string): Claim[] {
  return (attempt(() => fs.readdirSync(folder)) ?? []).flatMap((name) => {
    const [, pid, machine] = /^(\d+)-(\w+)-\w+$/.exec(name) ?? [];
    return pid ? { file: join(folder, name), pid: Number(pid), isLocal: machine === machineId() } : [];
  });
}

function processExists(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return false;
  }
  const isZombie = /\) Z [^)]*$/.test(attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? '');
  return !isZombie;
}

function isAlive({ file, pid, isLocal }: Claim): boolean {
  const ageMs = Date.now() - (attempt(() => fs.statSync(file).mtimeMs) ?? -Infinity);
  if (!isLocal) return ageMs < REMOTE_LIFE_MS;
  // A writer keeps its claim open. Where that shows, neither a reused process id nor an ended thread passes for it.
  const descriptors = attempt(() => fs.readdirSync(`/proc/${pid}/fd`));
  if (!descriptors) return ageMs < uptime() * 1000 && processExists(pid);
  return descriptors.some((fd) => attempt(() => fs.readlinkSync(`/proc/${pid}/fd/${fd}`))?.endsWith(basename(file)));
}

export const isLocked = (path: string) => claimsIn(folderOf(path)).some(isAlive);

export interface Lock {
  /** Throws if another writer has taken the journal over, or the lock was deleted. */
  confirm(): void;
  release(): void;
}

function stake(path: string, folder: string, file: string): Lock {
  fs.mkdirSync(folder, { recursive: true });
  const fd = fs.openSync(file, 'wx');
  const touch = () => fs.utimesSync(file, new Date(), new Date());
  const heartbeat = setInterval(() => attempt(touch), HEARTBEAT_MS).unref();
  return {
    confirm() {
      try {
        touch();
      } catch (error) {
        if (codeOf(error) !== 'ENOENT') throw error;
        throw refusal(path, 'is no longer locked by this run: its lock was deleted, or taken over by another machine.');
      }
    },
    release() {
      clearInterval(heartbeat);
      attempt(() => fs.closeSync(fd));
      attempt(() => fs.unlinkSync(file));
      attempt(() => fs.rmdirSync(folder));
    },
  };
}

function inUse(path: string, { pid, isLocal }: Claim): Error {
  const writer = !isLocal
    ? `a run on another machine or in another container. If that was killed, try again in ${REMOTE_LIFE_MS / 1000} seconds`
    : `another run, in ${pid === process.pid ? 'this process' : `process ${pid}`}. Wait for it, or use another file`;
  return refusal(path, `is being written by ${writer}.`);
}

/** Makes the caller the only writer of an existing file, or throws. */
export function lock(path: string): Lock {
  const folder = folderOf(path);
  for (let attemptsLeft = ATTEMPTS - 1; ; attemptsLeft--) {
    const file = join(folder, `${process.pid}-${machineId()}-${randomBytes(8).toString('hex')}`);
    let held;
    try {
      held = stake(path, folder, file);
    } catch (error) {
      // A writer that was leaving has just removed the folder.
      if (codeOf(error) === 'ENOENT' && attemptsLeft) continue;
      throw error;
    }
    const others = claimsIn(folder).filter((claim) => claim.file !== file);
    const rival = others.find(isAlive);
    if (!rival) {
      for (const dead of others) attempt(() => fs.unlinkSync(dead.file));
      return held;
    }
    held.release();
    if (!attemptsLeft) throw inUse(path, rival);
    // Two that arrive together both step back, and a random pause lets one of them go first.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * 30);
  }
}
