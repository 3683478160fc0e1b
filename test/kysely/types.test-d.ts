import { finders, type Source } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { type Generated, Kysely, sql, type Transaction } from 'kysely';
import { expectTypeOf } from 'vitest';

interface Tables {
  notes: { id: Generated<number>; title: string; tenant_id: number };
  tenants: { id: number; plan: string };
}
declare const db: Kysely<Tables>;
declare const transaction: Transaction<Tables>;

const notes = finders(
  kyselySource(db, 'notes', ['id'], { where: (eb) => eb('tenant_id', '=', 1), dates: 'iso' }),
);
expectTypeOf(notes.findById(1)).toEqualTypeOf<Promise<{ id: number } | undefined>>();
kyselySource(transaction, 'notes', ['id'], {
  where: (eb) => eb('notes.tenant_id', 'in', eb.selectFrom('tenants').select('tenants.id')),
});
kyselySource(db, 'notes', ['id'], { where: sql<boolean>`tenant_id = 1` });

// @ts-expect-error: a column of another table
kyselySource(db, 'notes', ['id'], { where: (eb) => eb('plan', '=', 'free') });
// @ts-expect-error: a value of the wrong type
kyselySource(db, 'notes', ['id'], { where: (eb) => eb('tenant_id', '=', 'one') });
// @ts-expect-error: no condition is returned
kyselySource(db, 'notes', ['id'], { where: (eb) => void eb('tenant_id', '=', 1) });
// @ts-expect-error: not a format
kyselySource(db, 'notes', ['id'], { dates: 'unix' });

// Any database that Kysely's own types describe will do.
class Shop extends Kysely<Tables> {}
declare const shop: Shop;
declare const untyped: Kysely<any>;
expectTypeOf(kyselySource(shop, 'tenants', ['plan'])).toEqualTypeOf<Source<{ plan: string }, true>>();
kyselySource(untyped, 'anything', ['at_all'], { where: (eb) => eb('tenant_id', '=', 1) });
kyselySource<Tables, 'notes', 'id'>(db, 'notes', ['id']);
export const generic = <DB, Table extends keyof DB & string>(
  given: Kysely<DB> | Transaction<DB>,
  table: Table,
  columns: (keyof DB[Table] & string)[],
) => kyselySource(given, table, columns);
// @ts-expect-error: a query is not a database
kyselySource(db.selectFrom('notes'), 'notes', ['id']);

declare const uploads: Kysely<{ uploads: { id: number; hash: Buffer } }>;
const byHash = finders(kyselySource(uploads, 'uploads', ['id', 'hash']));
expectTypeOf(byHash.countByHash(Buffer.from(''))).toEqualTypeOf<Promise<number>>();
// @ts-expect-error: an id is not bytes
void byHash.countById(Buffer.from(''));
// A source with bytes is still a `Source` of its rows.
export const annotated: Source<{ hash: Buffer }, true> = kyselySource(uploads, 'uploads', ['hash']);
