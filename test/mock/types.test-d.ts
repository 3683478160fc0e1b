import { expect as jestExpect, jest } from '@jest/globals';
import { chain, rule } from 'ghost-methods';
import { mocker } from 'ghost-methods/mock';
import {
  callsOf,
  type DeepMockProxy,
  mock,
  mockDeep,
  mockFn,
  type MockProxy,
  spy,
} from 'ghost-methods/vitest';
import type { Kysely } from 'kysely';
import { expect, expectTypeOf, type Mocked, test, vi } from 'vitest';

class Repo {
  private cache = 1;
  #hidden = 2;
  size = 0;
  settings = { port: 1, reload: (_force: boolean) => 'done' };
  async find(id: number, _options?: { tags: string[] }) {
    return { id: id + this.cache + this.#hidden };
  }
  parse(text: string): number;
  parse(count: number, unit: string): string;
  parse(input: unknown) {
    return input;
  }
  echo<Value>(value: Value) {
    return value;
  }
  close?(): void;
}

test('a mock is assignable to its type, private members included', () => {
  const take = (_: Repo) => {};
  take(mock<Repo>());
  take(mockDeep<Repo>());
  take(mock<Repo>({}, { chain: true }));
  take(spy(new Repo()));
  take(mock());
  expectTypeOf(mock({}, { of: Repo })).toEqualTypeOf<MockProxy<Repo>>();
  expectTypeOf(mocker(jest.fn).mockDeep<Repo>()).toEqualTypeOf<DeepMockProxy<Repo>>();
  expectTypeOf(mock<Repo>().size).toEqualTypeOf<number>();
  expectTypeOf(mock<Repo>().echo('a' as const)).toEqualTypeOf<'a'>();
  expectTypeOf(callsOf(mock<Repo>())[0].args).toEqualTypeOf<unknown[]>();
});

test('a class gives a mock its type', () => {
  class Single {
    private constructor() {}
    run() {}
  }
  expectTypeOf(mock(Repo)).toEqualTypeOf<MockProxy<Repo>>();
  expectTypeOf(mockDeep(Repo, { strict: true })).toEqualTypeOf<DeepMockProxy<Repo>>();
  mock(Single).run.mockReturnValue();
  mock(Repo, { chain: true }).find.mockResolvedValue({ id: 1 });
  mock<Repo>(Repo).find.mockResolvedValue({ id: 1 });
});

test('a deep mock stands in for a chain, whose type lacks the reserved names', () => {
  interface Routes {
    boxes: { (id: string): { start(): void }; list(): string[]; inspect(): void };
  }
  const [real, mocked] = [chain<Routes>(() => {}), mockDeep<Routes>()];
  mocked.boxes.list.mockReturnValue(['a']);
  const api: typeof real = mocked;
});

test('an untyped mockFn can be assigned to any method', () => {
  const [repo, untyped] = [mock<Repo>(), mockFn()];
  repo.find = mockFn().mockResolvedValue(undefined);
  repo.find = repo.parse = repo.echo = repo.close = mockDeep<Repo>().settings.reload = untyped;
  untyped.mockImplementation((...args) => args.map((each) => each));
  untyped.mock.calls.map((args) => args.map((each) => each));
  untyped.mock.calls[0].map((each) => each);
  mock<{ log(text: string, level?: number, ...rest: unknown[]): void }>().log = untyped;
  mock<{ stop(): void }>().stop = untyped;
  const typed = <Method extends () => void>(): Method => mockFn<Method>();
  // @ts-expect-error wrong result
  repo.find = mockFn<() => string>();
});

test('stubs are checked against the method', () => {
  const repo = mock<Repo>({ size: 1, settings: { port: 2 } });
  repo.find.mockResolvedValue({ id: 1 }).mockImplementation(async (id) => ({ id }));
  repo.find.calledWith(expect.any(Number), { tags: [jestExpect.any(String)] }).mockResolvedValue({ id: 1 });
  repo.close.mockReturnValue();
  expectTypeOf(repo.find.mock.calls[0][0]).toEqualTypeOf<number>();
  // @ts-expect-error wrong result
  repo.find.mockResolvedValue({ id: 'a' });
  // @ts-expect-error wrong argument
  repo.find.calledWith('a');
  // @ts-expect-error wrong value
  mock<Repo>({ size: 'a' });
  // @ts-expect-error no such method
  repo.nope();
  // @ts-expect-error only a deep mock has spies here
  repo.settings.reload.mockReturnValue('a');
});

test('stubs are checked for any overload', () => {
  const { parse } = mock<Repo>();
  parse.calledWith('a').mockReturnValue(1);
  parse.calledWith(1, 'px').mockReturnValue('a');
  parse.mockReturnValue(1).mockReturnValue('a');
  // @ts-expect-error this overload gives a number
  parse.calledWith('a').mockReturnValue('a');
  // @ts-expect-error no overload gives a boolean
  parse.mockReturnValue(true);
});

test('deep mocks, chains and rules', () => {
  const repo = mockDeep<Repo>({}, { rules: [rule(/^find/, ({ self }) => self.size)] });
  repo.settings.reload.calledWith(true).mockReturnValue('a');
  // @ts-expect-error wrong result
  repo.settings.reload.mockReturnValue(1);

  interface Query {
    where(field: string): Query;
    run(): Promise<number>;
  }
  const query = mock<Query>({}, { chain: true });
  query.where('a').where('b').run.mockResolvedValue(1);
  expectTypeOf(query.where('a').run()).toEqualTypeOf<Promise<number>>();
});

test("an implementation takes the last overload's types", () => {
  interface Db {
    run(all: number[]): number;
    run(work: (id: number) => string): string;
  }
  const db = mock<Db>();
  db.run.mockImplementation((work) => work(1)).mockImplementationOnce((all: number[]) => all.length);
});

test("results are typed, and the runner's own types are a call away", () => {
  const repo = mock<{ count(): number }>();
  const [result] = repo.count.mock.results;
  if (result.type === 'return') expectTypeOf(result.value).toEqualTypeOf<number>();
  const forVitest: Mocked<{ count(): number }> = vi.mocked(repo);
  const forJest: jest.Mocked<{ count(): number }> = jest.mocked(repo);
  vi.mocked(repo.count).mockThrow(new Error());
});

test("a chain keeps a generic method's types", () => {
  const db = mock<Kysely<{ users: { id: number } }>>({}, { chain: true });
  const query = db.selectFrom('users').select('id').where('id', '>', 1);
  vi.mocked(query.execute).mockResolvedValue([{ id: 1 }]);
  expectTypeOf(query.execute()).resolves.toEqualTypeOf<{ id: number }[]>();
});

test('a large recursive type', () => {
  type Db = Kysely<{ users: { id: number } }>;
  const db = mockDeep<Db>();
  db.introspection.getTables.mockResolvedValue([]);
  const real: Db = db;
  expectTypeOf(db.selectFrom('users').select('id').execute()).resolves.toEqualTypeOf<{ id: number }[]>();
});
