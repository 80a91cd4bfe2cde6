import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { attempt, isWindows, statFields } from '../support.js';

/** How long a program has after SIGTERM to tidy up, for example to cancel a remote job. */
const GRACE_MS = 3000;
/** The pause between two looks at a program that is ending doubles from the first of these to the second. */
const MIN_POLL_MS = 2;
const MAX_POLL_MS = 100;

interface Process {
  id: number;
  parent: number;
  group: number;
}

/** Each process as its id, state, parent and group. */
function processTable(): string[][] {
  if (process.platform !== 'linux') {
    const table = spawnSync('ps', ['-A', '-o', 'pid=,state=,ppid=,pgid='], { encoding: 'utf8' }).stdout ?? '';
    return table.split('\n').map((line) => line.trim().split(/\s+/));
  }
  const ids = (attempt(() => readdirSync('/proc')) ?? []).filter((name) => /^\d+$/.test(name));
  return ids.map((id) => [id, ...statFields(Number(id))]);
}

/** A zombie has ended, though it may stay listed for ever in a container. */
function runningProcesses(): Process[] {
  return processTable()
    .filter(([, state]) => state && !state.startsWith('Z'))
    .map(([id, , parent, group]) => ({ id: Number(id), parent: Number(parent), group: Number(group) }));
}

/** The process groups that are still running, of `groups` and of their members' descendants. */
function groupsFrom(groups: Iterable<number>): number[] {
  const processes = runningProcesses();
  const found = new Set(groups);
  for (const known of found) {
    const members = new Set(processes.filter(({ group }) => group === known).map(({ id }) => id));
    for (const { parent, group } of processes) if (members.has(parent)) found.add(group);
  }
  return [...found].filter((known) => processes.some(({ group }) => group === known));
}

function signalGroups(groups: readonly number[], signal: NodeJS.Signals): void {
  for (const group of groups) attempt(() => process.kill(-group, signal));
}

/** Signals `groups` and their descendants' groups, and returns them all. */
function signalTree(groups: readonly number[], signal: NodeJS.Signals): number[] {
  // Stopped first, so that they start nothing new while they are listed.
  signalGroups(groups, 'SIGSTOP');
  const all = [...new Set([...groups, ...groupsFrom(groups)])];
  signalGroups(all, signal);
  signalGroups(all, 'SIGCONT');
  return all;
}

/** Kills what is left of the process group that `leader` began. */
export function killGroup(leader: number): void {
  if (!isWindows) signalGroups([leader], 'SIGKILL');
}

/**
 * Ends a program, its process group, and their descendants that have left it: by SIGTERM, and after a grace by SIGKILL.
 * It resolves as soon as all have ended or been killed. Windows has no such signals, and kills them at once.
 */
export async function endTree(leader: number): Promise<void> {
  if (isWindows) {
    spawnSync('taskkill', ['/pid', String(leader), '/t', '/f'], { windowsHide: true });
    return;
  }
  // The groups are remembered, since nothing else leads to a process whose parent has ended.
  let groups = signalTree([leader], 'SIGTERM');
  let pauseMs = MIN_POLL_MS;
  for (let waitedMs = 0; groups.length && waitedMs < GRACE_MS; pauseMs = Math.min(2 * pauseMs, MAX_POLL_MS)) {
    await delay(pauseMs);
    waitedMs += pauseMs;
    groups = groupsFrom(groups);
  }
  if (groups.length) signalTree(groups, 'SIGKILL');
}
