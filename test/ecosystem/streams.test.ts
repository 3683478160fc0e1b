// Node's streams and HTTP messages compare `this` with themselves in many places, and wait for ever if it differs.
import { once } from 'node:events';
import { createServer, get, request } from 'node:http';
import { connect, createServer as createTcpServer } from 'node:net';
import { PassThrough, Readable, Transform, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import { setImmediate as tick } from 'node:timers/promises';
import { createGzip, gunzipSync } from 'node:zlib';
import { around, dynamic } from 'ghost-methods';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect, passOn } from './support/compare.js';
import { httpServer, listen } from './support/servers.js';

const echo = await httpServer();

const letters = () => Readable.from(['a', 'b']);
const joined = async (chunks: AsyncIterable<unknown>) => (await collect(chunks)).join('');

function sink() {
  const chunks: string[] = [];
  const stream = new Writable({
    highWaterMark: 1,
    write: (chunk, _, done) => (chunks.push(String(chunk)), setImmediate(done)),
  });
  return Object.assign(stream, { chunks });
}

async function serve(respond: (request: any, response: any) => unknown) {
  const server = createServer(respond);
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${await listen(server)}`;
}

describe.each<[string, (stream: any) => any]>([
  ['no layer', (stream) => stream],
  ['a layer with no rules', (stream) => dynamic(stream, [])],
  ['a layer that wraps every method', (stream) => dynamic(stream, [around(/./, passOn)])],
])('through %s', { timeout: 3000 }, (_, layered) => {
  describe('a stream that is written and read', () => {
    test('gives a waiting loop what it ends with', async () => {
      const stream = layered(new PassThrough());
      const reading = joined(stream);
      await tick();
      stream.end('x');
      expect(await reading).toBe('x');
    });

    test('gives a waiting loop each write in turn', async () => {
      const stream = layered(new PassThrough({ encoding: 'utf8' }));
      const chunks = stream[Symbol.asyncIterator]();
      for (const letter of 'ab') {
        const next = chunks.next();
        await tick();
        stream.write(letter);
        expect((await next).value).toBe(letter);
      }
    });

    test('fails a waiting loop when it is destroyed', async () => {
      const stream = layered(new PassThrough());
      const reading = joined(stream);
      await tick();
      stream.destroy(new Error('broken'));
      await expect(reading).rejects.toThrow('broken');
    });

    test('can be written while its target is read, and the reverse', async () => {
      const [first, second] = [new PassThrough(), new PassThrough()];
      const reading = Promise.all([joined(first), joined(layered(second))]);
      await tick();
      layered(first).end('x');
      second.end('y');
      expect(await reading).toEqual(['x', 'y']);
    });

    test('stands in a pipeline before a function', async () => {
      expect(await pipeline(letters(), layered(new PassThrough()), joined)).toBe('ab');
    });

    test('transforms between two streams', async () => {
      const upper = new Transform({ transform: (chunk, _, done) => done(null, String(chunk).toUpperCase()) });
      const end = sink();
      await pipeline(letters(), layered(upper), end);
      expect(end.chunks.join('')).toBe('AB');
    });

    test('compresses', async () => {
      const chunks = await pipeline(letters(), layered(createGzip()), collect);
      expect(String(gunzipSync(Buffer.concat(chunks)))).toBe('ab');
    });
  });

  describe('a readable stream', () => {
    test('is read by its helpers, and as a web stream', async () => {
      const upper = layered(letters()).map((letter: string) => letter.toUpperCase());
      expect(await upper.toArray()).toEqual(['A', 'B']);
      expect(await joined(Readable.toWeb(layered(letters())))).toBe('ab');
    });

    test('gives a waiting loop what is pushed', async () => {
      const stream = layered(new Readable({ read() {} }));
      const reading = joined(stream.iterator());
      await tick();
      stream.push('x');
      stream.push(null);
      expect(await reading).toBe('x');
    });

    test('is piped to a slow stream', async () => {
      const end = layered(letters()).pipe(sink());
      await finished(end);
      expect(end.chunks).toEqual(['a', 'b']);
    });
  });

  describe('a writable stream', () => {
    test('ends a pipeline', async () => {
      const end = layered(sink());
      await pipeline(letters(), end);
      expect(end.chunks).toEqual(['a', 'b']);
    });

    test('takes nothing once it is unpiped', async () => {
      const [source, end] = [layered(new PassThrough()), layered(sink())];
      source.pipe(end);
      source.write('a');
      await once(end, 'drain');
      source.unpipe(end);
      source.write('b');
      await finished(end.end());
      expect(end.chunks).toEqual(['a']);
    });
  });

  test('a socket is written and read', async () => {
    const server = createTcpServer((socket) => socket.pipe(socket));
    onTestFinished(() => void server.close());
    const socket = layered(connect(await listen(server as any), '127.0.0.1'));
    const reading = joined(socket);
    socket.write('a');
    socket.end('b');
    expect(await reading).toBe('ab');
  });

  describe('HTTP', () => {
    test("a server's request is piped to its response", async () => {
      const url = await serve((incoming, response) => pipeline(layered(incoming), layered(response)));
      expect(await (await fetch(url, { method: 'POST', body: 'ab' })).text()).toBe('ab');
    });

    test('a server reads in a loop and answers in pieces, twice on one connection', async () => {
      const url = await serve(async (incoming, outgoing) => {
        const response = layered(outgoing).writeHead(201, { 'x-kind': 'test' });
        response.flushHeaders();
        response.write(await joined(layered(incoming)));
        response.end('!');
      });
      for (const body of ['a', 'b']) {
        const reply = await fetch(url, { method: 'POST', body });
        expect([reply.status, reply.headers.get('x-kind'), await reply.text()]).toEqual([
          201,
          'test',
          `${body}!`,
        ]);
      }
    });

    test("a stream is piped to a client's request", async () => {
      const outgoing = layered(request(echo, { method: 'POST' }));
      const [[response]] = await Promise.all([once(outgoing, 'response'), pipeline(letters(), outgoing)]);
      expect(JSON.parse(await text(response)).body).toBe('ab');
    });

    test("a client's response is read in a loop", async () => {
      const [response] = await once(get(`${echo}/a`), 'response');
      expect(JSON.parse(await joined(layered(response))).url).toBe('/a');
    });
  });
});
