import { spawnSync } from 'node:child_process';
import { endTree } from './process-tree.js';

/** Prints each process as its id, its parent's, and when it started in Unix milliseconds. */
const LIST_PROCESSES =
  'Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object ' +
  "{ '{0} {1} {2}' -f $_.ProcessId, $_.ParentProcessId, ([DateTimeOffset]$_.CreationDate).ToUnixTimeMilliseconds() }";

/**
 * Kills the descendants of programs that ended with the run. Windows ends only the run's direct children, and
 * `taskkill` cannot start from a process that has gone. `programs` has the time at which each was started, by its id.
 */
export function killOrphans(programs: ReadonlyMap<number, number>, endedAt: number): void {
  if (!programs.size) return;
  const args = ['-NoProfile', '-NonInteractive', '-Command', LIST_PROCESSES];
  const table = spawnSync('powershell.exe', args, { encoding: 'utf8', windowsHide: true }).stdout ?? '';
  for (const line of table.split('\n')) {
    const [id, parent, startedAt] = line.trim().split(' ').map(Number);
    // Ids are reused, so a child from outside the program's lifetime is another process's.
    const parentStartedAt = programs.get(parent) ?? Infinity;
    if (startedAt >= parentStartedAt && startedAt <= endedAt) void endTree(id);
  }
}
