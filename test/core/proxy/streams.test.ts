// test/ecosystem has sockets and HTTP messages too.
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as tick } from 'node:timers/promises';
import { around, dynamic } from 'ghost-methods';
import { expect, test } from 'vitest';

test('a loop that is waiting gets what a layer ends with', async () => {
  const stream = dynamic(new PassThrough(), []);
  const reading = text(stream);
  await tick();
  stream.end('x');
  expect(await reading).toBe('x');
});

test("rules see Node's calls of a stream's own methods", async () => {
  const upper = around('_transform', ({ next }: any, chunk, ...rest) =>
    next(String(chunk).toUpperCase(), ...rest),
  );
  expect(await pipeline(Readable.from(['a', 'b']), dynamic(new PassThrough(), [upper]), text)).toBe('AB');
});
