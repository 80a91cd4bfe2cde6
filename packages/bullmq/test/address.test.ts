import { inspect } from 'node:util';
import { OptionError } from '@pso/core';
import { expect, test } from 'vitest';
import { readAddress } from '../src/address.js';
import { redisQueue } from '../src/index.js';

test('a URL is taken apart, and its password masked in every spelling', () => {
  const { options, label, scrub } = readAddress('rediss://me:a%2Fb"c@redis.invalid:7000/2', 'test');
  expect(options).toEqual({
    host: 'redis.invalid',
    port: 7000,
    db: 2,
    username: 'me',
    password: 'a/b"c',
    tls: { servername: 'redis.invalid' },
  });
  expect(label).toBe('rediss://redis.invalid:7000/2');
  expect(scrub('a%2Fb"c a%2Fb%22c a/b"c a/b\\"c')).toBe('*** *** *** ***');
  expect(readAddress('redis://[::1]', 'test').options).toEqual({ host: '::1', port: 6379, db: 0 });
});

test.each([
  undefined,
  '',
  'redis://',
  'http://:secret@redis.invalid',
  'redis://:secret/1@redis.invalid',
  'redis://:secret%@redis.invalid',
  'redis://redis.invalid?password=secret',
  { password: 'secret' },
])('the URL %j is refused without being shown', (url) => {
  expect.assertions(2);
  try {
    redisQueue(url, { name: 'f' });
  } catch (error) {
    expect(error).toBeInstanceOf(OptionError);
    expect(inspect(error)).not.toContain('secret');
  }
});

test('the objective must be named', () => {
  expect(() => redisQueue('redis://redis.invalid', {})).toThrow(/name must be/);
});
