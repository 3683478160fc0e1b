// The column types that the laws are tried on, and what to store in each.
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import fc from 'fast-check';
import type { Family } from './connections.js';

export interface ColumnType {
  /** As `create table` takes it. */
  readonly type: string;
  /** Values to store, as text that the database reads. */
  readonly stored: fc.Arbitrary<string>;
  /** The ways in which Drizzle can declare it. */
  readonly drizzle: (() => unknown)[];
  /** Where the database has its own way, as docs/sql.md says. */
  readonly own?: 'numerals' | 'order' | 'padding';
  /** Whether its text stands for times, so that it is compared with Dates. */
  readonly timeText?: boolean;
}

const among = (...values: unknown[]) => fc.constantFrom(...values.map(String));
const integers = (most: number) => fc.oneof(fc.integer({ min: -most, max: most }), fc.nat(12)).map(String);
const decimals = fc.oneof(
  among(5, 100, 9, 0),
  fc.integer({ min: -99_999, max: 99_999 }).map((n) => String(n / 100)),
);
const bigints = fc.oneof(integers(2 ** 31), among(2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 63n - 1n));
const doubles = fc.oneof(
  decimals,
  fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((n) => n.toFixed(9)),
);
const floats = fc.oneof(doubles, among(0.1, 123456790, 16777217, 9e9, 59.329323));
const text = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 4 });
const words = text('aAbB19_% ');

// Days on which clocks change in the zones of the test, São Paulo's at midnight.
const days = among('2018-11-03', '2018-11-04', '2018-02-17', '2018-02-18', '2024-06-10', '1971-01-01');
const clock = among('00:00:00', '00:30:00', '01:00:00', '01:30:00', '12:00:00', '23:00:00', '23:30:00');
const times = (...fractions: string[]) =>
  fc.tuple(days, clock, among(...fractions)).map(([day, time, fraction]) => `${day} ${time}${fraction}`);
const micros = times('', '.000001', '.123', '.123456', '.123999', '.999999');
const isoTexts = fc.oneof(
  days,
  among('', 'N/A', '12:00'),
  fc
    .tuple(micros, among('T', ' '), among('', 'Z', '+02:00', '+0200', '+00', '-03', '-0330'))
    .map(([time, separator, zone]) => time.replace(' ', separator) + zone),
);

export const COLUMN_TYPES: Record<Family, ColumnType[]> = {
  sqlite: [
    { type: 'integer', stored: integers(2 ** 31), drizzle: [lite.integer] },
    { type: 'real', stored: floats, drizzle: [lite.real] },
    {
      type: 'numeric',
      stored: decimals,
      drizzle: [lite.numeric, () => lite.numeric({ mode: 'number' })],
      own: 'numerals',
    },
    { type: 'boolean', stored: among(0, 1), drizzle: [() => lite.integer({ mode: 'boolean' })] },
    {
      type: 'int',
      stored: integers(2 ** 31),
      drizzle: (['timestamp', 'timestamp_ms'] as const).map((mode) => () => lite.integer({ mode })),
    },
    { type: 'text', stored: words, drizzle: [lite.text] },
    { type: 'text', stored: isoTexts, drizzle: [lite.text], timeText: true },
  ],
  postgres: [
    { type: 'smallint', stored: integers(32_767), drizzle: [pg.smallint] },
    { type: 'integer', stored: integers(2 ** 31 - 1), drizzle: [pg.integer] },
    { type: 'bigint', stored: bigints, drizzle: [() => pg.bigint({ mode: 'bigint' })], own: 'numerals' },
    {
      type: 'numeric(12, 2)',
      stored: decimals,
      drizzle: [pg.numeric, () => pg.numeric({ mode: 'number' })],
      own: 'numerals',
    },
    { type: 'real', stored: floats, drizzle: [pg.real] },
    { type: 'double precision', stored: doubles, drizzle: [pg.doublePrecision] },
    { type: 'boolean', stored: among(true, false), drizzle: [pg.boolean] },
    { type: 'text collate "C"', stored: words, drizzle: [pg.text] },
    {
      type: 'char(5) collate "C"',
      stored: text('aAb19'),
      drizzle: [() => pg.char({ length: 5 })],
      own: 'padding',
    },
    { type: 'uuid', stored: fc.uuid(), drizzle: [pg.uuid] },
    {
      type: 'inet',
      stored: among('10.0.0.1', '9.0.0.32', '10.1.0.0/16', 'fe80::1'),
      drizzle: [pg.inet],
      own: 'order',
    },
    { type: 'time', stored: clock, drizzle: [pg.time] },
    { type: 'date', stored: days, drizzle: [pg.date, () => pg.date({ mode: 'date' })] },
    { type: 'timestamp', stored: micros, drizzle: [pg.timestamp] },
    {
      type: 'timestamptz',
      stored: micros.map((time) => `${time}-03`),
      drizzle: [() => pg.timestamp({ withTimezone: true })],
    },
    { type: 'text', stored: isoTexts, drizzle: [pg.text], timeText: true },
  ],
  mysql: [
    { type: 'int', stored: integers(2 ** 31 - 1), drizzle: [my.int] },
    { type: 'bigint', stored: bigints, drizzle: [() => my.bigint({ mode: 'bigint' })], own: 'numerals' },
    {
      type: 'decimal(30, 2)',
      stored: fc.oneof(decimals, among(10n ** 20n, 10n ** 20n + 1n)),
      drizzle: [my.decimal],
      own: 'numerals',
    },
    { type: 'float', stored: floats, drizzle: [my.float] },
    { type: 'double', stored: doubles, drizzle: [my.double] },
    { type: 'boolean', stored: among(0, 1), drizzle: [my.boolean] },
    {
      type: 'varchar(9) collate utf8mb4_bin',
      stored: text('aAbB19_%'),
      drizzle: [() => my.varchar({ length: 9 })],
    },
    {
      type: "enum('b', 'a', '1')",
      stored: among('a', 'b', 1),
      drizzle: [() => my.mysqlEnum(['b', 'a', '1'])],
      own: 'order',
    },
    { type: 'time', stored: clock, drizzle: [my.time] },
    { type: 'date', stored: days, drizzle: [my.date, () => my.date({ mode: 'string' })] },
    { type: 'datetime', stored: times(''), drizzle: [my.datetime] },
    { type: 'datetime(6)', stored: micros, drizzle: [my.datetime] },
    { type: 'timestamp(6) null', stored: micros, drizzle: [my.timestamp] },
    { type: 'varchar(40)', stored: isoTexts, drizzle: [my.text], timeText: true },
  ],
};
