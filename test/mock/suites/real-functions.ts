import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import lodash from 'lodash';
import type { Runner } from './runner.js';

export function realFunctionSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockDeep, spy, mockReset } = mocks as any;

  describe.each<[string, (real: object) => any]>([
    ['spy', spy],
    ['mock', mock],
    ['mockDeep', mockDeep],
  ])('a real function under %s', (_, watch) => {
    test('keeps its properties and its length', () => {
      const saved: string[] = [];
      const save = lodash.debounce((text: string) => saved.push(text), 1);
      const add = Object.assign((a: number, b: number) => a + b, { unit: 'px' });
      const watched = watch({ save, add, [Symbol.split]: add });
      watched.save('dropped');
      watched.save.cancel();
      watched.save.flush();
      watched.save('kept');
      watched.save.flush();
      expect(saved).toEqual(['kept']);
      expect(watched.save).toHaveBeenCalledTimes(2);
      expect([watched.add.unit, watched.add.length, watched[Symbol.split].unit]).toEqual(['px', 2, 'px']);
      watched.add.calledWith(1, 1).mockReturnValue(3);
      expect([watched.add(1, 1), Object.keys(add)]).toEqual([3, ['unit']]);
    });

    test('is promisified as it would be, and that call is recorded and can be stubbed', async () => {
      const watched = watch({ execFile });
      const run: any = promisify(watched.execFile);
      const running = run('echo', ['hi']);
      expect(running.child.pid).toBeGreaterThan(0);
      expect(await running).toEqual({ stdout: 'hi\n', stderr: '' });
      expect(watched.execFile).toHaveBeenCalledWith('echo', ['hi'], expect.any(Function));

      watched.execFile
        .mockImplementationOnce((_: string, done: any) => done(null, 'called back'))
        .mockImplementationOnce((_: string, done: any) => done(new Error('failed')))
        .mockResolvedValueOnce('resolved');
      expect(await run('echo')).toBe('called back');
      await expect(run('echo')).rejects.toThrow('failed');
      expect(await run('echo')).toBe('resolved');
    });

    test('is constructed as it would be', () => {
      function Shape() {}
      function Point(this: any, x: number) {
        if (!new.target) throw new Error('called');
        this.x = x;
      }
      Object.setPrototypeOf(Point.prototype, Shape.prototype);
      const watched = watch({ Point, Map });
      const point = new watched.Point(1);
      expect(Object.getPrototypeOf(point)).toBe(Point.prototype);
      expect([point.x, point instanceof watched.Point, {} instanceof watched.Point]).toEqual([
        1,
        true,
        false,
      ]);
      expect(watched.Point.mock.instances[0]).toBe(point);
      expect(new watched.Map([[1, 2]]).get(1)).toBe(2);

      watched.Point.calledWith(9);
      expect(Object.getPrototypeOf(new watched.Point(2))).toBe(Point.prototype);
      mockReset(watched);
      expect([new watched.Point(3).x, point instanceof Shape]).toEqual([3, true]);
    });

    test('can be extended', () => {
      function Point(this: any, x: number) {
        this.x = x;
      }
      Point.prototype.twice = function () {
        return this.x * 2;
      };
      const watched = watch({ Point });
      class Named extends watched.Point {
        describe() {
          return `at ${this.twice()}`;
        }
      }
      expect(new (Named as any)(2).describe()).toBe('at 4');
      watched.Point.calledWith(9);
      expect(new (Named as any)(3).describe()).toBe('at 6');
    });
  });

  test('a spy shows the properties of the function that is beneath it now', () => {
    const real = { run: Object.assign(() => 1, { old: 1, both: 1 }) as any };
    const watched = spy(real);
    const { run } = watched;
    real.run = Object.assign(() => 2, { both: 2 });
    expect([watched.run(), watched.run.both, 'old' in watched.run]).toEqual([2, 2, false]);
    expect([watched.run === run, tools.isMockFunction(run)]).toEqual([true, true]);
  });
}
