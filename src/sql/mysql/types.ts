import type { Column } from '../dialect.js';

const FAMILIES = {
  float: /^float\b/,
  number:
    /^(?:(?:tiny|small|medium|big)?int|integer|serial|decimal|numeric|double|real|bit|year|bool|boolean)\b/,
  date: /^date\b/,
  timestamp: /^(?:datetime|timestamp)\b/,
  text: /^(?:(?:var)?char|(?:tiny|medium|long)?text|enum|set)\b/,
};

/** Types that are compared alike. */
export type Family = keyof typeof FAMILIES;

/** The family of a column's type, if it has one. */
export function familyOf(column: Column): Family | undefined {
  const { type } = column.declaration();
  return (Object.keys(FAMILIES) as Family[]).find((family) => FAMILIES[family].test(type));
}
