// Finders in the hands of packages that copy, compare or cache what they are given.
import { beforeAll, expect, test } from 'vitest';
import { node } from '../support/run.js';
import { install, newProject, tarball } from './project.js';

const PACKAGES = ['immer@11.2.10', 'memoizee@0.4.17', 'mobx@7.1.3', 'sinon@22.1.0'];
const folder = newProject();
beforeAll(() => install(folder, tarball, ...PACKAGES));

/** What a program prints as JSON. It is given `rows`, and their finders as `users`. */
async function printedBy(program: string) {
  const start = `import { finders } from 'ghost-methods/finders';
    const rows = [{ id: 1, name: 'ann' }, { id: 2, name: 'bob' }];
    const users = finders(rows);
    const print = (...values) => console.log(JSON.stringify(values));`;
  return JSON.parse(await node(['--input-type=module', '--eval', start + program], folder));
}

test('memoizee keeps a result for each argument', async () => {
  const printed = await printedBy(`import memoizee from 'memoizee';
    const [one, two] = [memoizee(users.countById), memoizee(users.existsByIdAndName)];
    print(one(1), one(3), two(1, 'ann'), two(1, 'bob'), (rows.length = 0, one(1)));`);
  expect(printed).toEqual([1, 0, true, false, 1]);
});

test('a MobX field keeps the methods', async () => {
  const printed = await printedBy(`import { makeAutoObservable, observable, toJS } from 'mobx';
    class Store {
      users = users;
      constructor() { makeAutoObservable(this); }
    }
    const state = observable({ list: [users] });
    print(new Store().users.getById(1).name, state.list[0].countAll(), toJS(state).list[0] === users);`);
  expect(printed).toEqual(['ann', 2, true]);
});

test('an immer draft and its frozen result keep the methods, and the rows stay open', async () => {
  const printed = await printedBy(`import { produce } from 'immer';
    const next = produce({ users }, (draft) => {
      draft.name = draft.users.getById(2).name;
      draft.added = finders(rows);
    });
    rows.push({ id: 3 });
    print(next.name, next.users.countAll(), next.added.countAll(), Object.isFrozen(next));`);
  expect(printed).toEqual(['bob', 3, 3, true]);
});

test("sinon's calledWith tells two finders apart", async () => {
  const printed = await printedBy(`import sinon from 'sinon';
    const spy = sinon.spy();
    spy(users);
    print(spy.calledWith(users), spy.calledWith(finders(rows)));`);
  expect(printed).toEqual([true, false]);
});
