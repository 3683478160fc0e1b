import { unknownField } from '../finders/sources/queries.js';
import type { Adapter, Field } from './adapter.js';
import { CLOCK_SAMPLES, clocksThatRead, UTC_CLOCKS } from './clocks.js';
import type { Column, Declaration } from './dialect.js';
import { any, sql } from './fragment.js';

const UNDECLARED: Declaration = { type: '', nullable: true };

/**
 * A table's columns, and what has been learned of them. Most statements can be written without asking the database
 * anything. One that cannot is written on a guess, which shows what to ask, and is then written again.
 */
export class Table {
  readonly #adapter: Adapter;
  #declarations: ReadonlyMap<string, Declaration> | undefined;
  /** What would have spared the latest statement a guess. */
  #lesson: (() => Promise<void>) | undefined;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
  }

  /** The field of this name. */
  field(name: string): Field {
    const { name: table, fields } = this.#adapter;
    const field = fields.get(name);
    if (field) return field;
    throw unknownField(table, [...fields.keys()], name);
  }

  /** The column of a field, to test for equality or for order. */
  column(name: string, byOrder: boolean): Column {
    const field = this.field(name);
    const ordered = byOrder ? field.ordered : undefined;
    return {
      sql: ordered ?? field.sql,
      store: ordered ? undefined : field.store,
      dates: field.dates,
      declaration: () => {
        if (!field.declaration && !this.#declarations) this.#lesson = () => this.#learnDeclarations();
        return field.declaration ?? this.#declarations?.get(name) ?? UNDECLARED;
      },
      clocks: () => {
        const { clocks } = this.#adapter.driver;
        if (!clocks) this.#lesson = () => this.#learnClocks();
        return clocks ?? UTC_CLOCKS;
      },
    };
  }

  /** Writes a statement and runs it. If nothing must be asked first, it has started by the time this returns. */
  run<Statement, Result>(
    write: () => Statement,
    execute: (statement: Statement) => Promise<Result>,
  ): Promise<Result> {
    const [statement, lesson] = this.#attempt(write);
    if (lesson) return lesson().then(() => this.run(write, execute));
    // A table that is not there yet may be later.
    if (!this.#declarations?.size) this.#declarations = undefined;
    return execute(statement);
  }

  #attempt<Statement>(write: () => Statement): [Statement, lesson: (() => Promise<void>) | undefined] {
    this.#lesson = undefined;
    return [write(), this.#lesson];
  }

  async #learnDeclarations(): Promise<void> {
    this.#declarations = (await this.#adapter.describe?.()) ?? new Map();
  }

  async #learnClocks(): Promise<void> {
    const row = await this.#adapter.summarize({ ...CLOCK_SAMPLES, count: sql`count(*)` }, any([]));
    this.#adapter.driver.clocks = clocksThatRead(row);
  }
}
