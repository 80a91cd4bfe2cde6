import { createHash, randomUUID } from 'node:crypto';
import type { Link } from './link.js';
import { RUN_LIFE_MS } from './protocol.js';
import { sendReply } from './replies.js';

const EMPTY_SCRIPT = 'return 0';

/**
 * Tries each kind of command that a worker needs, on the keys of a made-up run, and throws Redis's refusal.
 * Otherwise the worker would count as connected while it can take or answer no job.
 */
export async function checkPermissions(link: Link): Promise<void> {
  const { redis, names } = link;
  const run = randomUUID();
  await redis.eval(EMPTY_SCRIPT, 0);
  await redis.evalsha(createHash('sha1').update(EMPTY_SCRIPT).digest('hex'), 0).catch((error: Error) => {
    // Redis has restarted since the line above, but it allows the command.
    if (!error.message.startsWith('NOSCRIPT')) throw error;
  });
  await link.stateOf(run);
  const key = names.replies(run);
  try {
    await Promise.all([redis.zadd(key, 0, ''), redis.pexpire(key, RUN_LIFE_MS)]);
    await redis.bzpopmin(key, 1);
    await sendReply(link, run, '');
  } finally {
    await redis.del(key);
  }
}
