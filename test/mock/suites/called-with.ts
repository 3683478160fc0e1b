import type { Runner } from './runner.js';

export function calledWithSuite({ describe, test, expect, mocks }: Runner) {
  const { mock, mockDeep } = mocks as any;

  describe('calledWith', () => {
    const cycle = (n: number) => ((object: any) => (object.self = object))({ n });
    const [first, second] = [mock(), mock()];
    const promise = Promise.resolve();
    class Id {
      #value = 1;
      read() {
        return this.#value;
      }
    }
    const id = new Id();
    test.each<[unknown[], unknown[], unknown[]]>([
      [[1], [1], [1, 2]],
      [[id], [id], [new Id()]],
      [[1, 2], [1, 2], [1]],
      [[], [], [undefined]],
      [[NaN], [NaN], [null]],
      [[{ a: [1] }], [{ a: [1], b: undefined }], [{ a: [1], b: 1 }]],
      [[[]], [[]], [{}]],
      [[new Date(1)], [new Date(1)], [new Date(2)]],
      [[/a/], [/a/], [/a/i]],
      [
        [new URL('https://example.com/a')],
        [new URL('https://example.com/a')],
        [new URL('https://example.com/b')],
      ],
      [[new URLSearchParams('a=1')], [new URLSearchParams('a=1')], [new URLSearchParams('a=2')]],
      [[new Error('a')], [new Error('a')], [new TypeError('a')]],
      [[new Uint8Array([1])], [new Uint8Array([1])], [new Uint8Array([2])]],
      [[new ArrayBuffer(1)], [new ArrayBuffer(1)], [new ArrayBuffer(2)]],
      [
        [
          new Map<any, any>([
            [{ k: 1 }, 1],
            ['b', 2],
          ]),
        ],
        [
          new Map<any, any>([
            ['b', 2],
            [{ k: 1 }, 1],
          ]),
        ],
        [
          new Map<any, any>([
            ['b', 1],
            [{ k: 1 }, 2],
          ]),
        ],
      ],
      [[new Set([[1], [1]])], [new Set([[1], [1]])], [new Set([[1], [2]])]],
      [[new Set([expect.any(Number), 1])], [new Set([1, 2])], [new Set([2, 3])]],
      [[cycle(1)], [cycle(1)], [cycle(2)]],
      [[{ a: [expect.stringMatching(/x/)] }], [{ a: ['x'] }], [{ a: ['y'] }]],
      [[expect.objectContaining({ a: 1 })], [{ a: 1, b: 2 }], [{ a: 2 }]],
      [[expect.anything()], [0], []],
      [[{ mock: first }], [{ mock: first }], [{ mock: second }]],
      [[{}], [{}], [first]],
      [[promise], [promise], [Promise.resolve()]],
    ])('compares all the arguments structurally (%#)', (stubbed, same, different) => {
      const { find } = mock();
      find.calledWith(...stubbed).mockReturnValue('hit');
      expect([find(...same), find(...different)]).toEqual(['hit', undefined]);
    });

    test.each([() => mock().find, () => mockDeep().a.find])(
      'lives beside a default, whichever came first (%#)',
      (make) => {
        const [early, late] = [make(), make()];
        early.mockReturnValue('usual');
        for (const find of [early, late]) find.calledWith(1).mockReturnValue('one');
        late.mockReturnValue('usual');
        for (const find of [early, late]) expect([find(1), find(2)]).toEqual(['one', 'usual']);
      },
    );

    test.each<[string, (old: any) => any]>([
      ['as it is', (old) => old],
      [
        'inside another',
        (old) =>
          (...args: unknown[]) =>
            old(...args),
      ],
    ])('takes back its own implementation %s', (_, wrap) => {
      const { find } = mock();
      find.mockReturnValue('usual').calledWith(1).mockReturnValueOnce('once');
      const old = find.getMockImplementation();
      expect(find.mockReturnValue('later')(2)).toBe('later');
      find.mockImplementation(wrap(old));
      expect([find(1), find(1), find(2)]).toEqual(['once', 'usual', 'usual']);
    });

    test("a runner's matcher fits where it does in toHaveBeenCalledWith", () => {
      for (const item of [1, 2]) {
        const matcher = expect.objectContaining({ s: new Set([1]) });
        const { save } = mock();
        save.calledWith([matcher]).mockReturnValue(true);
        if (save([{ s: new Set([item]) }])) expect(save).toHaveBeenCalledWith([matcher]);
        else expect(save).not.toHaveBeenCalledWith([matcher]);
      }
    });

    test('the latest stub wins, passes on when it runs out, and the parent records all', () => {
      const { find } = mock();
      find.mockReturnValueOnce('queued');
      const wide = find.calledWith(expect.any(Number)).mockReturnValue('any');
      find.calledWith(1).mockReturnValueOnce('once');
      expect([find(1), find(1), find(1), find(2), find('x')]).toEqual([
        'queued',
        'once',
        'any',
        'any',
        undefined,
      ]);
      expect(find).toHaveBeenCalledTimes(5);
      expect(wide).toHaveBeenCalledTimes(2);
    });
  });
}
