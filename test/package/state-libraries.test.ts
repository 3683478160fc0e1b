// What docs/gotchas.md says of MobX and immer. This test needs the npm registry.
import { beforeAll, expect, test } from 'vitest';
import { node } from '../support/run.js';
import { install, newProject, tarball } from './project.js';

const folder = newProject();
beforeAll(() => install(folder, tarball, 'immer@11.2.10', 'mobx@7.1.3'));

test('a copy of a layer has no ghosts, and each remedy keeps them', async () => {
  const program = `import { dynamic, rule } from 'ghost-methods';
    import { original, produce } from 'immer';
    import * as mobx from 'mobx';
    const rules = [rule('greet', () => 'hi')];
    const layers = { plain: dynamic({}, rules), instance: dynamic(new (class {})(), rules) };
    const kept = ({ plain, instance }) => [plain.greet?.() ?? 'lost', instance.greet?.() ?? 'lost'];
    const seen = { mobx: kept(mobx.observable(layers)), ref: kept(mobx.observable(layers, { plain: mobx.observableRef })) };
    produce(layers, (draft) => {
      seen.original = kept(original(draft));
      draft.plain.changed = true;
      seen.immer = kept(draft);
    });
    console.log(JSON.stringify(seen));`;
  expect(JSON.parse(await node(['--input-type=module', '--eval', program], folder))).toEqual({
    mobx: ['lost', 'hi'],
    ref: ['hi', 'hi'],
    immer: ['lost', 'hi'],
    original: ['hi', 'hi'],
  });
});
