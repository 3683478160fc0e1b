import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { CONNECTIONS, ids } from './connections.js';

const connect = CONNECTIONS.find(([, family]) => family === 'mysql')?.[2];

describe.runIf(connect)('MySQL', () => {
  const db = connect?.();
  afterAll(() => db!.close());
  const column = (type: string, ...literals: string[]) => db!.column('typed_values', type, literals);

  test.each(['utf8mb4', 'latin1'])(
    'in %s, text operators heed case and accents, while equality follows the column',
    async (set) => {
      const table = await column(`varchar(9) character set ${set}`, "'Émile'", "'emile'", "'EMILE'");
      expect(await ids(table.findAllByVStartingWith('em'))).toEqual([1]);
      expect(await ids(table.findAllByVNotContaining('mil'))).toEqual([2]);
      expect(await ids(table.findAllByVLike('_mile'))).toEqual([0, 1]);
      expect(await ids(table.findAllByVStartingWithIgnoreCase('ém'))).toEqual([0]);
      expect(await ids(table.findAllByVContaining('😀'))).toEqual([]);
      expect([await table.countByV('emile'), await table.countByVIgnoreCase('emile')]).toEqual([3, 3]);
    },
  );

  test('text is not zero, and zero is not text', async () => {
    const tokens = await column('varchar(9)', "'secret'", "'1st'", "'1'");
    for (const value of [0, false, 0n, 0.5]) expect(await tokens.deleteByV(value)).toBe(0);
    expect(await ids(tokens.findAllByVIn([1, 'x']))).toEqual([2]);

    const numbers = await column('integer', '0', '1', 'null');
    for (const value of ['abc', '1st', '', '-'])
      expect(await ids(numbers.findAllByV(value)), value).toEqual([]);
    expect([
      await numbers.countByVGt('abc'),
      await numbers.countByVNot('abc'),
      await numbers.countByVNot(''),
    ]).toEqual([0, 2, 2]);
    expect([await numbers.countByV('1'), await numbers.countByVLt(Infinity)]).toEqual([1, 2]);
  });

  test('a bit is a boolean', async () => {
    const table = await column('bit(1)', '0', '1');
    await db!.run('create index bits on typed_values (v)');
    expect([await ids(table.findAllByVFalse()), await ids(table.findAllByVTrue())]).toEqual([[0], [1]]);
  });

  test('ISO text keeps its zone', async () => {
    const table = await column('datetime', "'2024-06-10 12:00:00'");
    const { v } = await table.getById(0);
    const inParis = new Date(+v + 7_200_000).toISOString().replace('Z', '+02:00');
    expect([await table.countByV(inParis), await table.countByV('2024-06-10 12:00:00')]).toEqual([1, 1]);
  });

  test.each([{ timezone: '+05:30' }, { timezone: '-08:00', dateStrings: ['DATE'] }])(
    'a time is read as the driver reads it with %o',
    async (options) => {
      const own = connect!(options);
      onTestFinished(() => own.close());
      for (const type of ['date', 'datetime']) {
        const table = await own.column('typed_values', type, ["'2024-06-10'"]);
        expect(await table.countByV(new Date((await table.getById(0)).v)), type).toBe(1);
      }
    },
  );

  test('the longest list of dates is compared, and so are the ends of time', async () => {
    const table = await column(
      'datetime(6)',
      "'2024-06-10 12:00:00.000500'",
      "'2024-06-10 12:00:00.001'",
      'null',
    );
    const { v } = await table.getById(0);
    const dates = Array.from({ length: 32_766 }, (_, index) => new Date(+v + 2 * index));
    expect([await ids(table.findAllByVIn(dates)), await ids(table.findAllByVNotIn(dates))]).toEqual([
      [0],
      [1],
    ]);
    expect(await table.countByVBetween(new Date(-8.64e15), new Date(8.64e15))).toBe(2);
  });

  test('milliseconds compare with a Date', async () => {
    expect(await (await column('bigint', '1718020800000')).countByV(new Date(1718020800000))).toBe(1);
  });

  test('a look-up by key is one statement', async () => {
    const table = await column('varchar(9)', "'ann'");
    db!.statements.length = 0;
    expect([await table.countById(0), await table.countByV('ann')]).toEqual([1, 1]);
    expect(db!.statements).toHaveLength(2);
  });
});
