// Frameworks that probe objects, and runtimes that differ from a plain Node.
import '@angular/compiler';
import { createEnvironmentInjector, Injector, provideZonelessChangeDetection } from '@angular/core';
import { TestBed, TestComponentRenderer } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { build } from 'esbuild';
import { dynamic, rule } from 'ghost-methods';
import { mock } from 'ghost-methods/vitest';
import { describe, expect, test, vi } from 'vitest';
import { FOLDER, inBun, inNode } from './support/programs.js';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

describe.each<[string, (provider: any) => unknown]>([
  [
    'injector',
    (provider) => {
      const injector = createEnvironmentInjector([provider], Injector.NULL as any);
      const service = injector.get(provider.provide);
      injector.destroy();
      return service;
    },
  ],
  [
    'TestBed',
    (provider) => {
      // The browser's renderer needs a document, and no component is rendered here.
      const renderer = { provide: TestComponentRenderer, useValue: new TestComponentRenderer() };
      TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection(), renderer, provider] });
      try {
        return TestBed.inject(provider.provide);
      } finally {
        TestBed.resetTestingModule();
      }
    },
  ],
])("Angular's %s", (_, provideAndDestroy) => {
  class Service {}
  function live(service: object) {
    expect(provideAndDestroy({ provide: Service, useValue: service }) === service).toBe(true);
    expect(provideAndDestroy({ provide: Service, useFactory: () => service }) === service).toBe(true);
  }

  test('runs no catch-all', () => {
    const names: string[] = [];
    live(dynamic({}, [rule(/./, ({ name }) => names.push(name))]));
    expect(names).toEqual([]);
  });

  test('takes a strict object', () => live(dynamic({}, [], { strict: true })));

  test('takes a strict mock', () => live(mock({}, { strict: true })));

  test("leaves a mock's ngOnDestroy a spy", () => {
    const service = mock<{ ngOnDestroy(): void }>();
    live(service);
    expect(vi.isMockFunction(service.ngOnDestroy)).toBe(true);
    service.ngOnDestroy.mockClear();
    service.ngOnDestroy();
    expect(service.ngOnDestroy).toHaveBeenCalledOnce();
  });
});

test.each(['push', 'includes', 'map'])(
  'refine can wrap Array.prototype.%s, which it uses itself',
  async (name) => {
    const output = await inNode(`
    import { around } from 'ghost-methods';
    import { refine } from 'ghost-methods/wrappers';
    const [list, original] = [[], Array.prototype.${name}];
    const handler = ({ self, next }, ...args) => (self === list ? 'refined' : next(...args));
    console.log(refine(Array.prototype, [around('${name}', handler)], () => list.${name}(String)));
    console.log(Array.prototype.${name} === original);`);
    expect(output).toBe('refined\ntrue');
  },
);

test('a layer over a Map, and the wrappers, work under --frozen-intrinsics', async () => {
  const program = `
    import { around, dynamic } from 'ghost-methods';
    import { memoize, trace, trackDepth } from 'ghost-methods/wrappers';
    console.log(dynamic(new Map(), []).set('a', 1).get('a'));
    const rules = [trackDepth, memoize(), trace(() => {})].map((handler) => around('get', handler));
    const request = Object.assign(Promise.resolve(2), { abort() {} });
    console.log(await dynamic(new Map([['a', request]]), rules).get('a'));`;
  expect(await inNode(program, '--frozen-intrinsics', '--no-warnings')).toBe('1\n2');
});

describe('Bun', () => {
  test('prints the target of a layer with around', async () => {
    const print = (value: string) =>
      inBun(`import { around, dynamic } from 'ghost-methods';
        const target = { id: 1, load() {} };
        console.log(${value});`);
    const printed = await print(`dynamic(target, [around('load', ({ next }) => next())])`);
    expect(printed).toContain('id: 1');
    expect(printed).toBe(await print('target'));
  });

  test("reports a traced promise's rejection only if no method handles it", async () => {
    const output = await inBun(`
      import { around, dynamic } from 'ghost-methods';
      import { trace } from 'ghost-methods/wrappers';
      import ky from 'ky';
      process.on('unhandledRejection', (error) => console.log(error.response.status));
      const api = dynamic(ky, [around('get', trace(() => {}))]);
      const get = (status) => api.get('http://127.0.0.1/', { retry: 0, fetch: async () => new Response('', { status }) });
      get(500).json().catch(() => {});
      get(404);`);
    expect(output).toBe('404');
  });
});

describe('with no FinalizationRegistry', () => {
  const program = `import { send } from 'ghost-methods'; console.log(send({ one: () => 1 }, 'one'));`;
  const without = [
    '--import',
    'data:text/javascript,delete globalThis.FinalizationRegistry; delete globalThis.WeakRef',
  ];

  test('send can be imported', async () => {
    expect(await inNode(program, ...without)).toBe('1');
  });

  test('and bundled', async () => {
    const stdin = { contents: program, resolveDir: FOLDER };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      format: 'esm',
      write: false,
      tsconfigRaw: {},
    });
    expect(await inNode(outputFiles[0].text, ...without)).toBe('1');
  });
});
