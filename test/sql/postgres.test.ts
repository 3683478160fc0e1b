import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import pg from 'pg';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { CONNECTIONS, enterZone, ids } from './connections.js';

describe.each(CONNECTIONS.filter(([, family]) => family === 'postgres'))('%s', (title, _, connect) => {
  const db = connect();
  afterAll(() => db.close());
  const column = (type: string, ...literals: string[]) => db.column('typed_values', type, literals);

  test.each([
    ['numeric', '5', '100', '9'],
    ['bigint', '5', '100', '9'],
    ['timestamptz', "'2024-06-10 11:00Z'", "'2024-06-10 13:00Z'", '2024-06-10T12:00:00Z'],
    ['interval', "'5 days'", "'100 days'", '9 days'],
    ['inet', "'5.0.0.0'", "'100.0.0.0'", '9.0.0.0'],
  ])('ignoring case changes nothing about %s', async (type, less, greater, bound) => {
    const table = await column(type, less, greater);
    expect(await table.deleteByVLessThanAllIgnoreCase(bound)).toBe(1);
    expect(await ids(table.findAll())).toEqual([1]);
  });

  test('a domain is compared as its base, and an enum or a UUID takes any text in any case', async () => {
    await db.run('drop domain if exists price cascade');
    await db.run('drop type if exists time_of_day cascade');
    await db.run('create domain price as numeric');
    await db.run("create type time_of_day as enum ('1st', 'Dusk')");
    expect(await (await column('price', '5', '100')).countByVLessThanIgnoreCase('9')).toBe(1);
    expect(await (await column('time_of_day', "'1st'")).countByVInIgnoreCase(['1ST', '9'])).toBe(1);
    expect(await (await column('uuid', 'gen_random_uuid()')).countByVIgnoreCase('9')).toBe(0);
  });

  test('a table that is made after its source is still asked about', async () => {
    await db.run('drop table if exists latecomer');
    const table: any = finders(kyselySource(db.kysely, 'latecomer', ['v']));
    await expect(table.countByVLessThanIgnoreCase('9')).rejects.toThrow('does not exist');
    await db.run('create table latecomer as select 100 as v');
    expect(await table.countByVLessThanIgnoreCase('9')).toBe(0);
  });

  test("a column's type is asked for once, and only where it matters", async () => {
    const table = await column('text', "'Ann'");
    db.statements.length = 0;
    await table.countByVIgnoreCase('ann1@example.com');
    expect(db.statements).toHaveLength(1);
    await table.countByVIgnoreCase('1');
    await table.countByVIgnoreCase('2');
    expect(db.statements).toHaveLength(4);
  });

  test.each(['UTC', 'Asia/Tokyo', 'Europe/London'])(
    'in %s, a date keeps the time that it is compared with',
    async (zone) => {
      onTestFinished(enterZone(zone));
      const table = await column('date', "'2024-06-10'", "'2024-06-11'");
      const noon = new Date(+(await table.getById(0)).v + 12 * 3_600_000);
      expect(await ids(table.findAllByVBefore(noon))).toEqual([0]);
      expect(await table.deleteByVGreaterThanEqual(noon)).toBe(1);
    },
  );

  test('a Date stands for its whole millisecond, in a list of any length', async () => {
    const table = await column(
      'timestamptz',
      ...['1229', '123456', '124'].map((digits) => `'2024-06-10 12:00:00.${digits}Z'`),
    );
    const { v } = await table.getById(1);
    const others = Array.from({ length: 500 }, (_, index) => new Date(+v + 2 * (index - 250)));
    expect([await ids(table.findAllByV(v)), await ids(table.findAllByVIn(others))]).toEqual([[1], [1]]);
    expect(await ids(table.findAllByVNotIn(others))).toEqual([0, 2]);
    expect(await table.deleteByVAfter(v)).toBe(1);
  });

  test('the ends of time are compared', async () => {
    const table = await column(
      'timestamptz',
      "'0044-03-15 12:00Z BC'",
      "'12345-01-01Z'",
      "'infinity'",
      "'-infinity'",
    );
    expect(
      await ids(table.findAllByVIn([new Date('-000043-03-15T12:00Z'), new Date('+012345-01-01T00:00Z')])),
    ).toEqual([0, 1]);
    expect(await ids(table.findAllByVBetween(new Date(-8.64e15), new Date(8.64e15)))).toEqual([0, 1]);
  });

  test('a real is compared as it is read', async () => {
    const table = await column('real', '123456790');
    expect([
      await table.countByV(123456790),
      await table.countByV(123456792),
      await table.countByVLt(123456791),
    ]).toEqual([1, 0, 1]);
    expect([await table.countByVLt(1e300), await table.countByVGt(1e-300)]).toEqual([1, 1]);
  });

  test("a char's padding is optional, and an inet has no mask that it does not show", async () => {
    const codes = await column('char(5)', "'Ab'");
    for (const text of ['ab', 'ab   '])
      expect([await codes.countByVIgnoreCase(text), await codes.countByVEndingWithIgnoreCase(text)]).toEqual([
        1, 1,
      ]);
    const hosts = await column('inet', "'10.0.0.1'");
    expect([await hosts.countByVEndingWith('.1'), await hosts.countByVContaining('32')]).toEqual([1, 0]);
  });

  test('a composite value that is partly null is no null', async () => {
    await db.run('drop type if exists pair cascade');
    await db.run('create type pair as (a integer, b integer)');
    const table = await column('pair', "'(1,1)'", "'(2,)'", 'null');
    expect(await ids(table.findTop5ByOrderByVDesc())).toEqual([1, 0, 2]);
    expect([await ids(table.findAllByVNotNull()), await ids(table.findAllByVNull())]).toEqual([[0, 1], [2]]);
  });

  test.runIf(title === 'PostgreSQL')('a date that the driver leaves as text is in UTC', async () => {
    onTestFinished(enterZone('Asia/Tokyo'));
    const getTypeParser = (id: number) =>
      id === pg.types.builtins.DATE ? String : pg.types.getTypeParser(id);
    const asText = connect({ types: { getTypeParser } });
    onTestFinished(() => asText.close());
    const table = await asText.column('typed_values', 'date', ["'2024-06-10'"]);
    expect(await table.findAllByV(new Date('2024-06-10'))).toEqual([{ id: 0, v: '2024-06-10' }]);
  });
});
