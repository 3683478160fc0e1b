import { dynamic, hide, NoMethodError } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../support/data.js';
import { answer } from '../fixtures.js';

describe('strict', () => {
  test('an unknown name throws, with near names and the patterns tried', () => {
    const object: any = dynamic(
      { real() {}, reel: 1, empty: undefined },
      [answer('read'), answer(/^x\d/), hide('nothing')],
      { name: 'things', strict: true },
    );
    const error = thrownBy(() => object.reax);
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({ name: 'NoMethodError', method: 'reax', suggestions: ['real', 'read'] });
    expect(error.message).toBe(
      'things has no method "reax". Did you mean "real" or "read"? Tried: read, /^x\\d/',
    );
    expect([object.empty, object.then, object[Symbol.iterator], 'reax' in object]).toEqual([
      undefined,
      undefined,
      undefined,
      false,
    ]);
    expect(() => object.nothing).toThrow(NoMethodError);
  });

  test('a regex limits it, and a later layer inherits or overrides it', () => {
    const object: any = dynamic({}, [], { strict: /^find/g });
    expect(object.other).toBeUndefined();
    for (const strict of [object, object, dynamic(object, [])])
      expect(() => strict.find).toThrow(NoMethodError);
    expect(dynamic(object, [], { strict: false }).find).toBeUndefined();
  });
});
