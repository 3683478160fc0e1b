import { type Sql, sql } from '../fragment.js';

/**
 * A value with the type and the collation of a column. The planner drops the first branch, so what is left is a
 * constant. A `case` that tests such a constant is settled before planning, and its other branches cost nothing.
 */
export const typedLike = (column: Sql, value: Sql): Sql =>
  sql`case when false then ${column} else ${value} end`;
