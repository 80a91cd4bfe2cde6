import { readdirSync, readFileSync } from 'node:fs';

/** A negative id is a process group. One that has just ended is no error. */
export function sendSignal(id: number, signal: NodeJS.Signals): void {
  try {
    process.kill(id, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

function parentAndGroupOf(pid: string): { pid: number; parent: number; group: number }[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return [{ pid: Number(pid), parent: Number(parent), group: Number(group) }];
  } catch {
    return [];
  }
}

/** The process groups that a group's leader and its descendants lead, its own first. It needs Linux. */
export function groupsUnder(leader: number): number[] {
  const processes = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(parentAndGroupOf);
  const family = new Set([leader]);
  const groups = [leader];
  for (const ancestor of family) {
    for (const { pid, parent, group } of processes) {
      if (parent !== ancestor) continue;
      family.add(pid);
      if (group === pid) groups.push(group);
    }
  }
  return groups;
}
