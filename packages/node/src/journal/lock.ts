import * as fs from 'node:fs';
import { join } from 'node:path';
import { attempt, codeOf } from '../support.js';
import { claimsIn, LEASE_MS, newClaimName, type Claim } from './claims.js';
import { refusal } from './errors.js';
import { replaceWithCopy } from '../replace-file.js';

// The lock is a folder in which each would-be writer makes a claim of its own, and then looks for others. Nobody
// ever replaces a claim, so two processes that find the same dead one cannot both win.

const HEARTBEAT_MS = 5000;
const ATTEMPTS = 4;
const MAX_BACKOFF_MS = 30;
/** One writer that has the journal for longer than this is a run, and not worth waiting for. */
const MAX_TURN_MS = 120_000;

const ownClaims = new Set<string>();

const folderOf = (path: string) => `${fs.realpathSync(path)}.lock`;
const copyOf = (claimFile: string) => `${claimFile}.copy`;
const isAlive = (claim: Claim) => claim.state === 'alive';

export const isLocked = (path: string) => claimsIn(folderOf(path)).some(isAlive);

export interface Lock {
  /** Throws if another writer has taken the journal over, or the lock was deleted. */
  confirm(): void;
  /** Like `confirm`, and also a heartbeat. That is slower, but no network file system answers it from its cache. */
  renew(): void;
  release(): void;
}

function makeClaim(path: string, folder: string, file: string): Lock {
  fs.mkdirSync(folder, { recursive: true });
  const fd = fs.openSync(file, 'wx');
  ownClaims.add(file);
  const touch = () => fs.utimesSync(file, new Date(), new Date());
  const heartbeat = setInterval(() => attempt(touch), HEARTBEAT_MS).unref();
  function renew(): void {
    try {
      touch();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
      throw refusal(path, 'is no longer locked by this run: its lock was deleted, or taken over by another run.');
    }
  }
  return {
    confirm() {
      if (!fs.existsSync(file)) renew();
    },
    renew,
    release() {
      clearInterval(heartbeat);
      ownClaims.delete(file);
      attempt(() => fs.closeSync(fd));
      attempt(() => fs.unlinkSync(file));
      attempt(() => fs.rmdirSync(folder));
    },
  };
}

/**
 * A paused writer may wake between its check of the lock and its write, so no check can stop it. Instead the journal
 * is replaced by a copy, and that writer is left with a file that has no name.
 */
function takeOver(path: string, ownFile: string, held: Lock, others: Claim[]): void {
  for (const { file } of others) {
    attempt(() => fs.unlinkSync(file));
    // If that writer was paused while it took over, it now has no copy to put in our journal's place.
    attempt(() => fs.unlinkSync(copyOf(file)));
  }
  if (!others.some(({ state }) => state === 'expired')) return;
  // Some files cannot be replaced, such as one that is mounted by itself. Writers still only append to those.
  attempt(() => replaceWithCopy(fs.realpathSync(path), copyOf(ownFile), () => held.renew()));
}

function inUse(path: string, { pid, isLocal }: Claim): Error {
  const writer = !isLocal
    ? `a run on another machine or in another container. If that was killed, try again in ${LEASE_MS / 1000} seconds`
    : `another run, in ${pid === process.pid ? 'this process' : `process ${pid}`}. Wait for it, or use another file`;
  return refusal(path, `is being written by ${writer}.`);
}

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * MAX_BACKOFF_MS);

/** The lock, or else the claim that stood in its way. Neither if a writer that was leaving has just removed the folder. */
function tryToLock(path: string): { held?: Lock; writer?: Claim } {
  const folder = folderOf(path);
  const file = join(folder, newClaimName());
  let held;
  try {
    held = makeClaim(path, folder, file);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    throw error;
  }
  let others;
  try {
    others = claimsIn(folder).filter((claim) => claim.file !== file);
  } catch (error) {
    held.release();
    throw error;
  }
  const writer = others.find(isAlive);
  if (writer) held.release();
  else takeOver(path, file, held, others);
  return writer ? { writer } : { held };
}

/** Makes the caller the only writer of an existing file, or throws. It may replace the file, so open that afterwards. */
export function lock(path: string): Lock {
  for (let attempts = 1; ; attempts++) {
    const { held, writer } = tryToLock(path);
    if (held) return held;
    if (writer && attempts >= ATTEMPTS) throw inUse(path, writer);
    // Two that arrive together both step back, and a random pause lets one of them go first.
    pause();
  }
}

/** Like `lock`, but it waits while others take their turns. A waiter makes no claim, which would hold up the rest. */
export function lockInTurn(path: string): Lock {
  const firstSeen = new Map<string, number>();
  for (; ; pause()) {
    const writer = claimsIn(folderOf(path)).find(isAlive);
    const held = writer ? undefined : tryToLock(path).held;
    if (held) return held;
    if (!writer) continue;
    if (!firstSeen.has(writer.file)) firstSeen.set(writer.file, performance.now());
    // A writer in this very thread cannot finish meanwhile.
    if (ownClaims.has(writer.file) || performance.now() - firstSeen.get(writer.file)! > MAX_TURN_MS)
      throw inUse(path, writer);
  }
}
