// A whole mock: its spies at every depth.
import { check } from '../../core/support/check.js';
import { recorderOf } from './recorder.js';
import { isSpy, type RunnerSpy } from '../spies/runner.js';
import { stubsOf } from '../spies/stubs.js';
import type { MockCall } from '../types/mocks.js';

/** Each spy of a mock under its dotted name. A mock that is a spy itself has the name ''. */
function spiesOf(caller: string, mock: unknown): Map<RunnerSpy, string> {
  check(recorderOf(mock) ?? isSpy(mock), `${caller}: the argument`, 'a mock or a spy', mock);
  const spies = new Map<RunnerSpy, string>();
  // Breadth first, so that a mock that can be reached in two ways goes by the shorter name.
  const queue = new Map<unknown, string>([[mock, '']]);
  for (const [value, path] of queue) {
    const recorder = recorderOf(value);
    const spy = recorder ? recorder.values : value;
    if (isSpy(spy)) spies.set(spy, path);
    if (!recorder) continue;

    const visit = (name: string, member: unknown): void => {
      if (queue.has(member)) return;
      queue.set(member, path ? `${path}.${name}` : name);
      if (recorder.reach?.entersArrays && Array.isArray(member)) {
        member.forEach((item, index) => visit(`${name}.${index}`, item));
      }
    };
    for (const [name, { value: method, further }] of recorder.methods) {
      visit(name, method);
      visit(name, further);
    }
    const values = recorder.values ?? {};
    for (const key of Reflect.ownKeys(values))
      visit(String(key), Reflect.getOwnPropertyDescriptor(values, key)!.value);
  }
  return spies;
}

/** Clears or resets every spy of a mock, and their argument stubs. */
export function forget(how: 'mockClear' | 'mockReset', mock: unknown): void {
  for (const spy of spiesOf(how, mock).keys()) {
    for (const stub of stubsOf(spy)) stub.spy[how]();
    spy[how]();
  }
}

/** Every call of a mock, in order. It reads the spies' own records, so `clearAllMocks` empties it too. */
export function callsOf(mock: unknown): MockCall[] {
  return [...spiesOf('callsOf', mock)]
    .flatMap(([{ mock: record }, name]) =>
      record.calls.map((args, index) => ({ name, args, order: record.invocationCallOrder[index] })),
    )
    .sort((a, b) => a.order - b.order)
    .map(({ name, args }) => ({ name, args: [...args] }));
}
