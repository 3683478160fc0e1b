// A deep mock in the place of a `chain`: the same code makes the same calls on both.
import { around, chain, deep } from 'ghost-methods';
import { callsOf, mockDeep } from 'ghost-methods/vitest';
import { expect, test } from 'vitest';

interface Routes {
  users: { (id: number): { posts: { get(): string } }; list(limit: number): string };
  phone: { call(to: string): string; name: { get(): string } };
}

function use(api: Routes) {
  api.users.list(2);
  api.users(7).posts.get();
  api.phone.call('home');
  api.phone.name.get();
}

const CALLS = [['users.list', 2], ['users', 7], ['posts.get'], ['phone.call', 'home'], ['phone.name.get']];

test("takes a chain's calls, at a function's own names too where their parent is among the values", () => {
  const calls: unknown[] = [];
  const real: Routes = chain<Routes>(({ path }, ...args) => (calls.push([path.join('.'), ...args]), real));
  use(real);
  expect(calls).toEqual(CALLS);

  const api = mockDeep<Routes>({ phone: {} });
  api.users.calledWith(7).mockReturnValue(api as any);
  use(api);
  expect(callsOf(api).map(({ name, args }) => [name, ...args])).toEqual(CALLS);
});

test('is wrapped by deep as a chain is', () => {
  const mocked = mockDeep<Routes>();
  mocked.users.list.calledWith(2).mockReturnValue('Ada');
  const results = [chain<Routes>(() => 'Ada'), mocked].map((api) => {
    const labelled = around(/./, ({ path, next }, ...args) => [path, next(...args)]);
    return deep(api, [labelled]).users.list(2);
  });
  expect(results).toEqual(Array(2).fill([['users', 'list'], 'Ada']));
  expect(mocked.users.list).toHaveBeenCalledExactlyOnceWith(2);
});
