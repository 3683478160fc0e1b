import { rule } from 'ghost-methods';

export const answer = (pattern: any, value: unknown = true) => rule(pattern, () => value);

export const mark =
  (text: string) =>
  ({ next, name }: any, ...args: unknown[]) =>
    `${text}:${name}[${next(...args)}]`;
