// Pages, the only row, whole tables and deletes give the same answers on every source, in both spellings.
import { RecordNotFoundError, TooManyRecordsError } from 'ghost-methods/finders';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';
import { EVERY_STORE } from './stores.js';

const TYPES = { id: 'integer', team: 'text', score: 'integer' };
const PLAYERS = [
  { id: 0, team: 'red', score: 5 },
  { id: 1, team: 'blue', score: 9 },
  { id: 2, team: 'red', score: null },
  { id: 3, team: 'red', score: 7 },
  { id: 4, team: null, score: 7 },
  { id: 5, team: 'red', score: 7 },
];
const ids = (rows: any[]) => rows.map(({ id }) => id);
const SPELLINGS = Object.entries({
  snake_case: (name: string) => name,
  camelCase: (name: string) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
});

describe.each(EVERY_STORE)('%s', (_, open) => {
  const { load, close } = open();
  let players: any;
  beforeEach(async () => void (players = await load('players', TYPES, PLAYERS)));
  afterAll(close);

  describe.each(SPELLINGS)('in %s', (_, spell) => {
    const call = async (name: string, ...args: unknown[]) => players[spell(name)](...args);

    test.each<[string, unknown[], number[]]>([
      ['find_all', [{ orderBy: 'id_desc', limit: 2 }], [5, 4]],
      ['find_all', [{ orderBy: ['scoreDesc', 'id'], offset: 3 }], [5, 0, 2]],
      ['find_all_by_team', ['red', { orderBy: 'id', limit: 2, offset: 1 }], [2, 3]],
      ['find_all_by_team', ['red', { limit: 0 }], []],
      ['find_all_by_team_null', [{}], [4]],
      ['find_all_by_team_order_by_id', ['red', undefined], [0, 2, 3, 5]],
      ['find_all_by_team_order_by_score_desc', ['red', { orderBy: 'id_desc' }], [5, 3, 0, 2]],
      ['find_all_by_score_between', [5, 7, { orderBy: 'id', limit: undefined }], [0, 3, 4, 5]],
      ['find_top2_by_order_by_id', [{ limit: 5 }], [0, 1]],
      ['find_first2_by_order_by_id', [{ limit: 1 }], [0]],
      ['find_top2_by_team', ['red', { orderBy: 'id', offset: 1 }], [2, 3]],
    ])('%s(%j)', async (name, args, expected) => {
      expect(ids(await call(name, ...args))).toEqual(expected);
    });

    test.each<[string, unknown[], number[], number]>([
      ['find_page_by_team', ['red', { orderBy: 'id', limit: 3 }], [0, 2, 3], 4],
      ['find_page_by_team', ['red', { orderBy: 'id', limit: 3, offset: 3 }], [5], 4],
      ['find_page_by_team', ['red', { limit: 3, offset: 9 }], [], 4],
      ['find_page_by_team', ['red', { limit: 0 }], [], 4],
      ['find_page_by_team_or_score_order_by_id', ['blue', 5], [0, 1], 2],
      ['find_page_by_order_by_id_desc', [{ limit: 1 }], [5], 6],
      ['find_page_by_id_in', [[]], [], 0],
      ['search_page', [{ score_gte: 7 }, { orderBy: 'id', limit: 2, offset: 1 }], [3, 4], 4],
      ['search_page', [{ team: null }], [4], 1],
    ])('%s(%j)', async (name, args, expected, total) => {
      expect(await call(name, ...args)).toEqual({ rows: expected.map((id) => PLAYERS[id]), total });
    });

    test('the whole table, the top row and the only row', async () => {
      expect(await call('find_all')).toEqual(expect.arrayContaining(PLAYERS));
      expect(await call('count_all')).toBe(6);
      expect(await call('find_top_by_team_order_by_id_desc', 'red')).toEqual(PLAYERS[5]);
      expect(await call('find_one_by_team', 'blue')).toEqual(PLAYERS[1]);
      expect(await call('find_one_by_team', 'green')).toBeUndefined();
      const error = await call('find_one_by_team', 'red').catch((thrown) => thrown);
      const method = spell('find_one_by_team');
      expect(error).toBeInstanceOf(TooManyRecordsError);
      expect(error).not.toBeInstanceOf(RecordNotFoundError);
      expect(error).toMatchObject({ name: 'TooManyRecordsError', method, args: ['red'] });
      expect(error.message).toContain(`has more than one row for ${method}("red")`);
    });

    test.each<[string, unknown[], number[]]>([
      ['delete_by_team', ['red'], [1, 4]],
      ['delete_all_by_team', [null], [0, 1, 2, 3, 5]],
      ['remove_by_team_and_score_or_id', ['red', 7, 1], [0, 2, 4]],
      ['remove_all_by_score_not', [7], [2, 3, 4, 5]],
      ['delete_by_id_in', [[]], [0, 1, 2, 3, 4, 5]],
      ['delete_by_score_lt', [null], [0, 1, 2, 3, 4, 5]],
    ])('%s(%j)', async (name, args, left) => {
      expect(await call(name, ...args)).toBe(6 - left.length);
      expect(ids(await call('find_all', { orderBy: 'id' }))).toEqual(left);
    });
  });

  test.each<[string, unknown[], string]>([
    ['findAllByTeam', [{ limit: 1 }], 'the argument for "team" must be'],
    ['findPageByTeamAndScore', ['red', { limit: 1 }], 'the argument for "score" must be'],
    ['findAllByTeam', ['red', 10], 'received 2. Only { orderBy, limit, offset } may follow'],
    ['findAllByTeam', ['red', null], 'received 2'],
    ['findAllByTeam', ['red', {}, {}], 'received 3'],
    ['findByTeam', ['red', { limit: 1 }], 'takes 1 argument (for "team"); received 2'],
    ['findAll', [{ team: 'red' }], 'findAll: each option must be one of orderBy, limit, offset'],
    ['findAll', [{ limit: '10' }], 'findAll: limit must be a whole number from 0 up; received "10"'],
    ['findAll', [{ offset: 0.5 }], 'offset must be a whole number'],
    ['findAll', [{ orderBy: 'scor' }], 'findAll: unknown order "scor". Did you mean "score"'],
    ['findAll', [{ orderBy: [1] }], 'each order must be a string'],
    ['countAll', [{ team: 'red' }], 'countAll takes 0 arguments'],
    ['findByIdIn', [[NaN]], 'is a list whose items must be'],
    ['findByTeamLike', ['\\'], 'lone backslash'],
    ['searchPage', [{ taem: 'red' }], 'searchPage: unknown condition "taem"'],
    ['search', [{ id_between: 1 }], 'must be a pair'],
    ['search', [[]], 'must be a plain object'],
    ['search', [{}, 10], 'the options must be an object'],
    ['deleteByTeam', [], 'takes 1 argument'],
    ['deleteByTeam', [undefined], 'received undefined'],
    ['deleteByTeam', ['red', { limit: 1 }], 'received 2'],
  ])('%s(%j) is an invalid query, and changes nothing', async (name, args, message) => {
    const error = thrownBy(() => players[name](...args));
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({ code: 'INVALID_QUERY', message: expect.stringContaining(message) });
    expect(await players.countAll()).toBe(6);
  });

  test('a delete needs a condition', () => {
    for (const name of [
      'deleteBy',
      'deleteAll',
      'delete_all_by',
      'deleteByOrderById',
      'remove_by_order_by_id',
    ])
      expect(name in players, name).toBe(false);
  });
});
