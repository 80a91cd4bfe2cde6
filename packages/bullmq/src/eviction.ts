import type { Link } from './link.js';

/** A sentence for the user if Redis may delete the queue's keys. A server that does not tell gets none. */
export async function evictionWarning({ redis }: Link): Promise<string | undefined> {
  const info = await redis.info('memory').catch(() => '');
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  if (!policy || policy === 'noeviction') return undefined;
  return `Redis's maxmemory-policy is ${policy}, but BullMQ needs noeviction: evicted points are evaluated again.`;
}
