import { type CompiledQuery, ExpressionWrapper, type SelectQueryNode, sql } from 'kysely';
import type { Adapter, Detour, Row } from '../sql/adapter.js';
import type { DateFormat, Declaration } from '../sql/dialect.js';
import { joined, Native } from '../sql/fragment.js';
import { describe } from './columns.js';
import type { AnyKysely, Driver } from './database.js';
import { expressionOf } from './expression.js';
import { referenceTo, writtenName } from './references.js';

/** What `kyselySource` was given, once checked. */
export interface SetUp extends Pick<Adapter, 'name' | 'scope'> {
  readonly db: AnyKysely;
  readonly driver: Driver;
  readonly columns: readonly string[];
  readonly dates: DateFormat | undefined;
}

// The statement is rewritten after the plugins have run, so that one that filters a table finds what it expects.
function rewritten(
  db: AnyKysely,
  select: CompiledQuery<Row>,
  detour: Detour,
  nameOf: (field: string) => string,
): CompiledQuery<Row> {
  const { limit, offset, ...node } = select.query as SelectQueryNode;
  const matching = new ExpressionWrapper({ ...node, orderBy: undefined } as SelectQueryNode);
  const page = [limit, offset].flatMap((clause) => (clause ? [new ExpressionWrapper(clause)] : []));
  const { from, orderBy } = detour(new Native(matching), nameOf);
  const whole = sql`select * from ${expressionOf(from)} order by ${expressionOf(joined(orderBy))} ${sql.join(page, sql` `)}`;
  const { sql: text, parameters } = whole.compile(db.withoutPlugins());
  return { ...select, sql: text, parameters };
}

async function rowsOf(db: AnyKysely, statement: CompiledQuery<Row>): Promise<Row[]> {
  // Up to Kysely 0.28.2, plugins get the id from the second argument. `db.executeQuery` now warns of one.
  const executor: { executeQuery(...args: unknown[]): Promise<{ rows: Row[] }> } = db.getExecutor();
  const id = executor.executeQuery.length > 1 ? [statement.queryId] : [];
  return (await executor.executeQuery(statement, ...id)).rows;
}

/** Runs a table's statements through Kysely, and so through its plugins. */
export function adapterFor({ db, driver, name, columns, dates, scope }: SetUp): Adapter {
  const { dialect, storedNames } = driver;
  const fields = new Map(
    columns.map((field) => [field, { sql: new Native(referenceTo(driver, name, field)), dates }]),
  );
  const selecting = db
    .selectFrom(name)
    .select([...fields.values()].map((field) => field.sql.expression) as never[]);
  const nameOf = (field: string): string => storedNames.get(name)?.get(field) ?? writtenName(db, name, field);

  return {
    name,
    dialect,
    driver,
    fields,
    scope,

    select({ where, orderBy, limit, offset }, detour) {
      let select = selecting.where(expressionOf(where));
      for (const item of orderBy) select = select.orderBy(expressionOf(item));
      if (limit !== undefined) select = select.limit(limit);
      if (offset) select = select.offset(offset);
      if (!detour) return select.execute();
      return rowsOf(db, rewritten(db, select.compile(), detour, nameOf));
    },

    summarize(expressions, where) {
      const selections = Object.entries(expressions).map(([alias, each]) =>
        sql`${expressionOf(each)}`.as(alias),
      );
      return db.selectFrom(name).select(selections).where(expressionOf(where)).executeTakeFirst();
    },

    async delete(where) {
      const { numDeletedRows } = await db
        .deleteFrom(name)
        .where(expressionOf(where))
        .executeTakeFirstOrThrow();
      return Number(numDeletedRows);
    },

    async describe() {
      const declared = [...(await describe(db, dialect, name))];
      const declarations = new Map<string, Declaration>();
      for (const field of fields.keys()) {
        const wanted = nameOf(field);
        // MySQL takes a column's name in any case.
        const found =
          declared.find(([stored]) => stored === wanted) ??
          declared.find(([stored]) => stored.toLowerCase() === wanted.toLowerCase());
        if (found) declarations.set(field, found[1]);
      }
      return declarations;
    },
  };
}
