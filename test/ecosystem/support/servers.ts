// Servers on loopback, each for the length of one test file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import pg from 'pg';
import { afterAll } from 'vitest';

const HOST = '127.0.0.1';

/** Starts a server, and gives its port. */
export async function listen(server: Server) {
  await once(server.listen(0, HOST), 'listening');
  return (server.address() as AddressInfo).port;
}

/** The URL of a server that echoes each request as JSON. A path with `fail` in it gets status 500. */
export async function httpServer() {
  const server = createServer(async (request, response) => {
    const { method, url = '' } = request;
    const body = await text(request).catch(() => '');
    response.writeHead(url.includes('fail') ? 500 : 200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ method, url, body }));
  });
  afterAll(() => void server.close().closeAllConnections());
  return `http://${HOST}:${await listen(server)}`;
}

/** The address of an empty Redis. */
export async function redisServer() {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');
  const server = spawn('redis-server', ['--bind', HOST, '--port', String(port), '--save', '']);
  afterAll(() => void server.kill());
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stdout.on('data', (chunk) => (log += chunk).includes('Ready to accept') && resolve());
    server.on('error', reject).on('exit', () => reject(new Error(`redis-server stopped:\n${log}`)));
  });
  return { host: HOST, port };
}

/** The URL of PostgreSQL, and a way to make this file's table `(id, name)` afresh with Ada and Bob in it. */
export function postgresTable(table: string) {
  const url = process.env.TEST_POSTGRES_URL;
  if (!url) throw new Error('Set TEST_POSTGRES_URL to a PostgreSQL database that the tests may write to');
  const pool = new pg.Pool({ connectionString: url });
  afterAll(() => pool.query(`drop table if exists ${table}`).finally(() => pool.end()));
  const reset = () =>
    pool.query(`drop table if exists ${table};
      create table ${table} (id integer primary key, name text);
      insert into ${table} values (1, 'Ada'), (2, 'Bob')`);
  return { url, reset };
}
