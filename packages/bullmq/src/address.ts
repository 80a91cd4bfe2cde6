import { isIP } from 'node:net';
import { OptionError } from '@pso/core';
import type { RedisOptions } from 'ioredis';

/** A Redis server. The password is only in `options`. */
export interface Address {
  options: RedisOptions;
  /** The URL without its user and password, for messages. */
  label: string;
  /** Masks the password wherever it stands in a text. */
  scrub: (text: string) => string;
}

function parse(text: string): Address | undefined {
  const { protocol, hostname, host, port, username, password, pathname, search, hash } = new URL(text);
  if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d{0,9})?$/.test(pathname) || search || hash) return undefined;
  const machine = hostname.replace(/^\[|\]$/g, '');
  const secret = decodeURIComponent(password);
  const asTyped = /\/\/[^:]*:(.*)@/s.exec(text)?.[1] ?? '';
  const spellings = [asTyped, password, JSON.stringify(secret).slice(1, -1), secret].filter(Boolean);
  return {
    options: {
      host: machine,
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: secret || undefined,
      ...(protocol === 'rediss:' && { tls: isIP(machine) ? {} : { servername: machine } }),
    },
    label: `${protocol}//${host}${pathname}`,
    scrub: (message) => [...new Set(spellings)].reduce((rest, spelling) => rest.replaceAll(spelling, '***'), message),
  };
}

/** Unlike other refusals, this one never shows the value. */
export function readAddress(url: unknown, owner: string): Address {
  try {
    const address = (typeof url === 'string' || url instanceof URL) && parse(String(url));
    if (address) return address;
  } catch {
    // The parser's own error holds the URL.
  }
  throw new OptionError(
    `${owner}: the Redis URL must have the form redis[s]://[[user]:password@]host[:port][/database], ` +
      'with any of / ? # % in the password percent-encoded.',
  );
}
