// A service is tested against a mocked repository, and against a query chain with one link made to throw.
import { callsOf, mock } from 'ghost-methods/vitest';
import { expect, test } from 'vitest';

interface Users {
  find(id: number): Promise<{ name: string } | undefined>;
  save(user: { name: string }): Promise<void>;
}

async function rename(users: Users, id: number, name: string): Promise<boolean> {
  const user = await users.find(id);
  if (user) await users.save({ ...user, name });
  return user !== undefined;
}

test('renames only a user that exists', async () => {
  const users = mock<Users>();
  users.find.calledWith(1).mockResolvedValue({ name: 'old' });

  expect([await rename(users, 1, 'new'), await rename(users, 2, 'new')]).toEqual([true, false]);
  expect(users.save).toHaveBeenCalledExactlyOnceWith({ name: 'new' });
  expect(callsOf(users).map(({ name }) => name)).toEqual(['find', 'save', 'find']);
});

interface Query {
  where(field: string, value: unknown): Query;
  limit(count: number): Query;
  run(): Promise<string[]>;
}

const admins = (query: Query): Promise<string[]> =>
  query
    .where('role', 'admin')
    .limit(10)
    .run()
    .catch(() => []);

test('lists no admins when the database is down', async () => {
  const query = mock<Query>({}, { chain: true });
  const { run } = query.where('role', 'admin').limit(10);
  run.mockResolvedValueOnce(['root']).mockRejectedValue(new Error('down'));

  expect([await admins(query), await admins(query)]).toEqual([['root'], []]);
});
