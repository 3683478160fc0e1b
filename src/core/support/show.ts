import { isObject, tagOf } from './reflect.js';

/** A text, cut short enough for a message. */
export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

/** A value in a few words, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value, 100));
  return isObject(value) ? `an instance of ${tagOf(value)}` : String(value);
}
