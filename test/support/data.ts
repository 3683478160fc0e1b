import { readFileSync } from 'node:fs';

/** A data set of the package vega-datasets, each row with its position as `id`. */
export function dataset(file: string): any[] {
  const text = readFileSync(
    new URL(`../../node_modules/vega-datasets/data/${file}`, import.meta.url),
    'utf8',
  );
  return JSON.parse(text).map((row: object, id: number) => ({ id, ...row }));
}

/** What a function throws. */
export function thrownBy(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
