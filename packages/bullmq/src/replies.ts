import { setTimeout as delay } from 'node:timers/promises';
import type { Link } from './link.js';
import { RUN_LIFE_MS, TICK_MS } from './protocol.js';
import { isTemporary } from './redis-errors.js';

const SEND = `
redis.call('RPUSH', KEYS[1], ARGV[1])
redis.call('PEXPIRE', KEYS[1], ARGV[2])
redis.call('PUBLISH', KEYS[1], ARGV[1])`;

/** Publishes a reply to a run, and stores it in case the run is not listening. It waits out an outage. */
export async function sendReply({ redis, names }: Link, run: string, text: string): Promise<void> {
  while (true) {
    try {
      await redis.eval(SEND, 1, names.replies(run), text, RUN_LIFE_MS);
      return;
    } catch (error) {
      if (!isTemporary(error)) throw error;
      await delay(TICK_MS);
    }
  }
}

/** Passes on a run's stored replies. Each is removed only once it is here, so a dropped connection loses none. */
export async function readReplies({ redis, names }: Link, run: string, read: (text: string) => void): Promise<void> {
  const list = names.replies(run);
  const texts = await redis.lrange(list, 0, -1);
  for (const text of texts) read(text);
  await Promise.all(texts.map((text) => redis.lrem(list, 1, text)));
}
