import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { attempt, isWindows } from '../support.js';

/** Each process as its id, its parent's and its group's. */
function listProcesses(): number[][] {
  if (process.platform !== 'linux') {
    const table = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' }).stdout ?? '';
    return table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  }
  const ids = (attempt(() => readdirSync('/proc')) ?? []).filter((name) => /^\d+$/.test(name));
  return ids.map((id) => {
    const stat = attempt(() => readFileSync(`/proc/${id}/stat`, 'utf8')) ?? '';
    const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return [id, parent, group].map(Number);
  });
}

/** Kills what is left of the process group that `leader` began. */
export function killGroup(leader: number): void {
  if (!isWindows) attempt(() => process.kill(-leader, 'SIGKILL'));
}

/** Kills the leader of a process group, the group, and their descendants that have left it. */
export function killTree(leader: number): void {
  if (isWindows) {
    spawnSync('taskkill', ['/pid', String(leader), '/t', '/f'], { windowsHide: true });
    return;
  }
  // Stopped first, so that the group starts nothing new while it is listed.
  attempt(() => process.kill(-leader, 'SIGSTOP'));
  const processes = listProcesses();
  const tree = new Set([leader]);
  for (const member of tree) {
    for (const [id, parent, group] of processes) if (parent === member || group === member) tree.add(id);
  }
  for (const member of tree) killGroup(member);
  for (const member of tree) if (member !== leader) attempt(() => process.kill(member, 'SIGKILL'));
}
