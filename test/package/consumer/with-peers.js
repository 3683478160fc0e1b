import { fn } from '@vitest/spy';
import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { mocker } from 'ghost-methods/mock';
import { DummyDriver, Kysely, SqliteAdapter, SqliteQueryCompiler } from 'kysely';

const dialect = {
  createAdapter: () => new SqliteAdapter(),
  createDriver: () => new DummyDriver(),
  createQueryCompiler: () => new SqliteQueryCompiler(),
};
let sql;
const db = new Kysely({ dialect, log: ({ query }) => void (sql = query.sql) });
const repo = mocker(fn).mockDeep();
repo.users.find.calledWith({ id: 1 }).mockReturnValue('ann');

finders(kyselySource(db, 't', ['id']))
  .find_all_by_id_gt(1)
  .then(() => console.log(JSON.stringify([sql, repo.users.find({ id: 1 })])));
