// Counts the members of a union.
import type { UnionToIntersection } from 'type-fest';
import type { Signatures } from './overloads.js';

// One item for each member of a union, found eight at a time as overloads. It stops soon after 256.
type Tally<Union, Found extends unknown[] = []> = [Union] extends [never]
  ? Found
  : '256' extends keyof Found
    ? Found
    : Signatures<UnionToIntersection<Union extends unknown ? () => Union : never>> extends infer Some extends
          unknown[][]
      ? Tally<Exclude<Union, Some[number][1]>, [...Found, ...Some]>
      : never;

/** Whether a union has more members than `Count`, which is 256 at most: `<'a' | 'b', 1>` gives `true`. */
export type HasMoreThan<Union, Count extends number> = `${Count}` extends keyof Tally<Union> ? true : false;
