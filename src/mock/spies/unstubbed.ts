// The error of a strict mock.
import { isObject, tagOf } from '../../core/support/reflect.js';
import { clip, show } from '../../core/support/show.js';
import { isBunMatcher } from './bun.js';
import { isMatcher, withCaptures } from '../matching/matchers.js';
import { recorderOf } from '../objects/recorder.js';
import type { Runner, RunnerSpy } from './runner.js';
import { fits, stubsOf } from './stubs.js';

function list(items: Iterable<unknown>, depth: number): string {
  return clip(Array.from(items, (item) => format(item, depth)).join(', '), 500);
}

function format(value: unknown, depth: number): string {
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : show(value);
  const recorder = recorderOf(value);
  if (recorder) return `[Mock ${recorder.name}]`;
  if (typeof value === 'function') return `[Function ${value.name}]`;
  const tag = tagOf(value);
  if (tag === 'Date') return `Date(${(value as Date).toJSON()})`;
  if (['RegExp', 'URL', 'Error'].includes(tag)) return (value as RegExp).toString();
  if (!depth || isBunMatcher(value)) return `[${tag}]`;
  if (isMatcher(value)) {
    const { sample } = value as { sample?: unknown };
    return `${(value as unknown as RegExp).toString()}(${sample === undefined ? '' : format(sample, depth)})`;
  }
  if (Array.isArray(value)) return `[${list(value, depth - 1)}]`;
  if (tag === 'Map' || tag === 'Set') return `${tag} {${list(value as Set<unknown>, depth - 1)}}`;
  const entries = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, own]) => own.enumerable)
    .map(([key, own]) => `${key}: ${own.get ? '[Getter]' : format(own.value, depth - 1)}`);
  return `{${clip(entries.join(', '), 500)}}`;
}

/** Shows a call that nothing answered, and the stubs that there are for its method. */
export function unstubbed(runner: Runner, method: string, spy: RunnerSpy, args: readonly unknown[]): Error {
  const lines = stubsOf(spy).map((stub) => {
    const isSpent = withCaptures(() => fits(runner, stub, args)).fits;
    return `\n  calledWith(${list(stub.args, 4)})${isSpent ? ', which has no answer left' : ''}`;
  });
  const rest = lines.length
    ? `Its stubs, latest first:${lines.join('')}`
    : 'Stub it with mockReturnValue, or with calledWith(...).mockReturnValue.';
  return new Error(
    `${method}(${list(args, 4)}) was called on a strict mock, and no stub answers it. ${rest}`,
  );
}
