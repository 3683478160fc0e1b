// Process runners and loggers, used as their READMEs do.
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as execa from 'execa';
import pino from 'pino';
import winston from 'winston';
import { $ } from 'zx/core';
import { collect, compare } from './support/compare.js';

compare('execa', {
  make: () => ({ ...execa }),
  cacheable: ['execa'],
  async use(module) {
    const sleeping = module.execa('sleep', ['10']);
    sleeping.kill();
    return [
      await sleeping.catch((error: any) => error.signal),
      (await module.execa`echo hi`).stdout,
      (await module.execa('echo', ['hi']).pipe`tr a-z A-Z`).stdout,
      await collect(module.execa`printf ${'a\nb'}`),
      await module.execa('false').catch((error: unknown) => error instanceof module.ExecaError),
      module.execaSync`echo hi`.stdout,
    ];
  },
  expected: ['SIGTERM', 'hi', 'HI', ['a', 'b'], true, 'hi'],
});

compare('zx', {
  make: () => ({ $: $({ quiet: true }) }),
  cacheable: ['$'],
  async use(shell) {
    const sleeping = shell.$`sleep 10`.nothrow();
    await sleeping.kill();
    return [
      (await sleeping).ok,
      [(await shell.$`echo hi`).stdout, await shell.$`echo '[1]'`.json()],
      await shell.$`echo hi`.pipe(shell.$`tr a-z A-Z`).text(),
      await shell.$`echo hi >&2`.pipe.stderr(shell.$`cat`).text(),
      await shell.$({ halt: true })`echo late`
        .pipe(shell.$({ halt: true })`cat`)
        .run()
        .text(),
      await collect(shell.$`printf 'a\nb'`),
      [await shell.$`exit 3`.exitCode, await shell.$`exit 4`.catch((output: any) => output.exitCode)],
      await shell.$`echo ${shell.$`echo inner`}`.text(),
    ];
  },
  expected: [false, ['hi\n', [1]], 'HI\n', 'hi\n', 'late\n', ['a', 'b'], [3, 4], 'inner\n'],
});

const linesOf = async (stream: PassThrough) =>
  (await text(stream.end()))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

compare('winston', {
  make: () => winston.createLogger({ level: 'info', format: winston.format.json() }),
  cacheable: ['isLevelEnabled'],
  async use(logger) {
    const stream = new PassThrough();
    logger.add(new winston.transports.Stream({ stream }));
    logger.info('one', { n: 1 }).debug('hidden');
    logger.child({ id: 7 }).log('warn', 'two');
    await once(logger.end(), 'finish');
    return [logger.isLevelEnabled('debug'), await linesOf(stream)];
  },
  expected: [
    false,
    [
      { level: 'info', message: 'one', n: 1 },
      { level: 'warn', message: 'two', id: 7 },
    ],
  ],
});

let destination: PassThrough;

compare('pino', {
  make: () => pino({ base: null, timestamp: false }, (destination = new PassThrough())),
  cacheable: ['isLevelEnabled'],
  async use(logger) {
    logger.debug('hidden');
    logger.child({ id: 7 }).info('one');
    logger.level = 'debug';
    logger.debug({ n: 1 }, 'two');
    logger.child({}, { level: 'error' }).info('hidden');
    return [logger.isLevelEnabled('debug'), await linesOf(destination)];
  },
  expected: [
    true,
    [
      { level: 30, id: 7, msg: 'one' },
      { level: 20, n: 1, msg: 'two' },
    ],
  ],
});
