import fc from 'fast-check';
import { NoMethodError, respondsTo, send } from 'ghost-methods';
import { finders, type Query } from 'ghost-methods/finders';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';
import { INVALID, ROW, VALID } from './listed-names.js';

/** Finders over a source that returns the query that it is asked. */
function echo(fields: string[], options?: object): any {
  return finders({ fields, rows: (query: Query) => [query], count: () => 0 } as any, options as any);
}

/** A query in short, such as `a eq 1 & b null | c lt 2 > a- b+`. */
function brief({ where, orderBy }: Query) {
  const conditions = where.map((all) =>
    all
      .map((one) => `${one.field} ${one.operator}${one.ignoreCase ? '~' : ''} ${one.value ?? ''}`.trim())
      .join(' & '),
  );
  const order = orderBy.map(({ field, descending }) => field + (descending ? '-' : '+'));
  return [conditions.join(' | '), ...(order.length ? ['>', ...order] : [])].join(' ').trim();
}

const AWKWARD = [
  ['organization', 'organization', 'Organization'],
  ['order_id', 'order_id', 'OrderId'],
  ['terms_and_conditions', 'terms_and_conditions', 'TermsAndConditions'],
  ['phoneOrEmail', 'phone_or_email', 'PhoneOrEmail'],
  ['checkIn', 'check_in', 'CheckIn'],
  ['notBefore', 'not_before', 'NotBefore'],
  ['isActive', 'is_active', 'IsActive'],
  ['shortDesc', 'short_desc', 'ShortDesc'],
  ['zIndex', 'z_index', 'ZIndex'],
  ['URL', 'url', 'URL'],
  ['URL', 'URL', 'Url'],
  ['address2', 'address2', 'Address2'],
  ['Beak Length (mm)', 'beak_length_mm', 'BeakLengthMm'],
  ['år', 'år', 'År'],
  ['이름', '이름', '이름'],
  ['ΟΔΟΣ', 'οδος', 'Οδος'],
  ['cafe\u0301', 'caf\u00e9', 'Caf\u00e9'],
  ['_id', 'id', 'Id'],
  ['2fa', '2fa', '2fa'],
  ['order', 'order', 'Order'],
  ['constructor', 'constructor', 'Constructor'],
];
const FIELDS = AWKWARD.map(([field]) => field);

describe('reading a name', () => {
  test.each(AWKWARD)('the field %s is usable as %s and %s', (field, snake, camel) => {
    const table = echo(FIELDS);
    const expected = `${field} eq 1 & ${field} lt 2 | ${field} null > ${field}- ${field}+`;
    const snakeName = `find_by_${snake}_and_${snake}_lt_or_${snake}_is_null_order_by_${snake}_desc_${snake}`;
    expect(brief(table[snakeName](1, 2))).toBe(expected);
    const camelName = `findBy${camel}And${camel}LtOr${camel}IsNullOrderBy${camel}Desc${camel}Asc`;
    expect(brief(table[camelName](1, 2))).toBe(expected);
    expect(
      brief(table.search({ [field]: 1, [`${field}_gt`]: 2 }, { orderBy: [field, `${field}_desc`] })[0]),
    ).toBe(`${field} eq 1 & ${field} gt 2 > ${field}+ ${field}-`);
  });

  test.each([
    ['equals eq is is_equals', 'a eq 1'],
    ['not ne is_not', 'a ne 1'],
    ['less_than lt before', 'a lt 1'],
    ['less_than_equal less_than_equals lte', 'a lte 1'],
    ['greater_than gt after', 'a gt 1'],
    ['greater_than_equal is_greater_than_equals gte', 'a gte 1'],
    ['containing contains', 'a like %1%'],
    ['not_containing not_contains', 'a not_like %1%'],
    ['starting_with starts_with', 'a like 1%'],
    ['ending_with ends_with', 'a like %1'],
    ['like', 'a like 1'],
    ['not_like', 'a not_like 1'],
  ])('the operators %s', (spellings, expected) => {
    for (const spelling of spellings.split(' '))
      expect(brief(echo(['a'])[`find_by_a_${spelling}`]('1'))).toBe(expected);
  });

  test('ignore_case holds for its own condition, all_ignore_case for all, and both only for text', () => {
    const table = echo(['a', 'b']);
    expect(brief(table.find_by_a_and_b_ignore_case_and_a('x', 'y', 'z'))).toBe('a eq x & b eq~ y & a eq z');
    expect(brief(table.find_by_a_or_b_and_a_all_ignore_case('x', 'y', 1))).toBe('a eq~ x | b eq~ y & a eq 1');
  });

  test('the verb sets the limit', () => {
    const table = echo(['a']);
    expect(table.find_by_a(1)).toMatchObject({ limit: 1, offset: 0 });
    expect(table.find_all_by_a(1)[0].limit).toBeUndefined();
    expect(table.find_top_25_by_a(1)[0].limit).toBe(25);
    expect(table.findFirst120ByA(1)[0].limit).toBe(120);
  });

  test.each([
    [['terms', 'conditions', 'terms_and_conditions'], 'terms_and_conditions', 'terms_and_conditions eq 1'],
    [['check', 'checkIn'], 'check_in', 'checkIn eq 1'],
    [['short', 'shortDesc'], 'short_order_by_short_desc', 'short eq 1 > shortDesc+'],
    [['a', 'a_not'], 'a_not_lt', 'a_not lt 1'],
    [['a', 'a_less'], 'a_less_than', 'a lt 1'],
    [['a', 'a_and_b', 'b_and_c', 'c', 'a_and_b_and_c'], 'a_and_b_and_c', 'a_and_b_and_c eq 1'],
  ])('among %j a whole field wins in %s', (fields, name, expected) => {
    expect(brief(echo(fields)[`find_by_${name}`](1))).toBe(expected);
  });

  test.each([
    [['a', 'c', 'a_and_b', 'b_and_c'], 'a_and_b_and_c', '("a_and_b" and "c") or as ("a" and "b_and_c")'],
    [['userId', 'user_id'], 'user_id_lt', '("userId" lt) or as ("user_id" lt)'],
    [['name', 'desc'], 'order_by_name_desc', '(order_by "name" desc) or as (order_by "name" "desc")'],
    [
      ['a', 'c', 'a_and_b', 'b_and_c', 'x', 'x_or_x'],
      'a_and_b_and_c_or_x_or_x',
      '("a_and_b" and "c" or "x_or_x") or as ("a" and "b_and_c" or "x_or_x")',
    ],
  ])('among %j the call of %s throws and shows both readings', (fields, name, both) => {
    const table = echo(fields);
    expect(`find_by_${name}` in table).toBe(true);
    expect(() => table[`find_by_${name}`](1, 2)).toThrow(`is ambiguous. It reads as ${both}.`);
    expect(() => echo(fields, { names: [`find_by_${name}`] })).toThrow('is ambiguous');
  });

  test('an alias settles a clash, and search takes a field by its exact name', () => {
    const clashing = ['id', '_id'];
    const table = echo(clashing, { aliases: { id: 'id', key: '_id' } });
    expect(brief(table.find_by_id_and_key(1, 2))).toBe('id eq 1 & _id eq 2');
    expect(brief(echo(clashing).search({ _id: 1, id: 2 })[0])).toBe('_id eq 1 & id eq 2');
    expect(() => echo(clashing).search({ id_gt: 1 })).toThrow('search: "id_gt" is ambiguous');
  });

  test.each([
    ['find_by_orign', 'find_by_origin'],
    ['findByOrign', 'findByOrigin'],
    ['find_al_by_origin', 'find_all_by_origin'],
    ['findAlByOrigin', 'findAllByOrigin'],
    ['count_by_origin_and_miles_per_galon_gt', 'count_by_origin_and_miles_per_gallon_gt'],
    ['existsByMilesGreaterThen', 'existsByMilesGreaterThan'],
    ['get_by_origin_adn_miles', 'get_by_origin_and_miles'],
    ['find_all_by_order_by_miles_descc', 'find_all_by_order_by_miles_desc'],
    ['find_by_origin!', 'find_by_origin'],
    ['find_by_top_sped', 'find_by_top_speed'],
    ['findByTopSped', 'findByTopSpeed'],
    ['find_by_Origin_adn_miles', 'find_by_Origin_and_miles'],
  ])('reading %s throws and suggests %s', (wrong, right) => {
    const error = thrownBy(() => echo(['Origin', 'Miles_per_Gallon', 'miles', 'topSpeed'])[wrong]);
    expect(error).toBeInstanceOf(NoMethodError);
    expect(error.suggestions[0]).toBe(right);
    expect(error.message).toContain(`finders has no method "${wrong}". Did you mean "${right}"`);
  });

  test('a limit too long to be exact is no finder', () => {
    expect([15, 16].map((digits) => `find_top${'9'.repeat(digits)}_by_a` in echo(['a']))).toEqual([
      true,
      false,
    ]);
  });

  test('a field may be quoted with its punctuation, also where another starts it', () => {
    expect(brief(echo(['a.b', 'a.b.c']).search({ 'a.b.c_gt': 1, 'a.b_lt': 2 })[0])).toBe(
      'a.b.c gt 1 & a.b lt 2',
    );
  });

  test('other unknown names read as undefined, and send suggests search', () => {
    const table = echo(['a']);
    for (const name of ['getByteLength', 'finder', 'count', 'research', 'refind_a', 'then'])
      expect(table[name]).toBeUndefined();
    expect(thrownBy(() => send(table, 'serach')).suggestions).toEqual(['search']);
  });
});

describe('the names that the type tests also check', () => {
  const table = echo(Object.keys(ROW));
  test.each(Object.entries(VALID))('%s takes its arguments', (name, args) => {
    expect(respondsTo(table, name)).toBe(true);
    expect(() => table[name](...args)).not.toThrow();
    expect(() => table[name](...args, 1)).toThrow(`takes ${args.length} argument`);
  });
  test.each(INVALID)('%s does not exist', (name) => {
    expect(name in table).toBe(false);
    expect(() => echo(Object.keys(ROW), { names: [name] })).toThrow('is not a finder for these fields');
  });
});

describe('properties', () => {
  const KEYWORDS = 'and or is not in null like order by asc desc all ignore case lt true a b c 2'.split(' ');
  const words = fc.array(fc.constantFrom(...KEYWORDS), { minLength: 1, maxLength: 3 });
  const camelCase = (name: string) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

  test('a query spelled as a name reads back as itself, unless a longer field or a second reading is there', () => {
    const outcomes = { same: 0, ambiguous: 0, longer: 0 };
    const queries = fc
      .uniqueArray(
        words.map((list) => list.join('_')),
        { minLength: 1, maxLength: 5 },
      )
      .chain((fields) => {
        const field = fc.constantFrom(...fields);
        const clause = fc.tuple(
          field,
          fc.constantFrom('', '_is', '_not', '_lt', '_is_not_null', '_not_like'),
        );
        return fc.record({
          fields: fc.constant(fields),
          where: fc.array(fc.array(clause, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
          orderBy: fc.array(fc.tuple(field, fc.constantFrom('', '_asc', '_desc')), { maxLength: 2 }),
          camel: fc.boolean(),
        });
      });
    const MEANS: any = {
      '': 'eq v',
      _is: 'eq v',
      _not: 'ne v',
      _lt: 'lt v',
      _is_not_null: 'not_null',
      _not_like: 'not_like v',
    };
    fc.assert(
      fc.property(queries, ({ fields, where, orderBy, camel }) => {
        const conditions = where.map((all) => all.map((parts) => parts.join('')).join('_and_')).join('_or_');
        const snake = `find_by_${conditions}${orderBy.length ? '_order_by' : ''}${orderBy.map((parts) => `_${parts.join('')}`).join('')}`;
        // In camelCase nothing parts two numbers.
        fc.pre(!camel || !snake.includes('2_2'));
        const name = camel ? camelCase(snake) : snake;
        const table = echo(fields);
        expect(name in table).toBe(true);

        const args = where.flat().flatMap(([, operator]) => (operator === '_is_not_null' ? [] : ['v']));
        const expected = [
          where
            .map((all) => all.map(([field, operator]) => `${field} ${MEANS[operator]}`).join(' & '))
            .join(' | '),
          ...(orderBy.length ? ['>'] : []),
          ...orderBy.map(([field, direction]) => field + (direction === '_desc' ? '-' : '+')),
        ].join(' ');
        let actual;
        try {
          actual = brief(table[name](...args));
        } catch (error: any) {
          actual = error.message;
        }
        if (actual === expected) return void outcomes.same++;
        if (actual.includes('is ambiguous')) return void outcomes.ambiguous++;
        // The only other right outcome: some field occurs in the name more often than the query used it.
        const used = [...where.flat(), ...orderBy].map(([field]) => field);
        const occurs = (field: string) =>
          snake.slice(7).match(new RegExp(`_(?=${field}(_|$))`, 'g'))?.length ?? 0;
        const wasSplit = (field: string) =>
          field.includes('_') && occurs(field) > used.filter((one) => one === field).length;
        expect(fields.some(wasSplit), `${name}: ${actual}`).toBe(true);
        outcomes.longer++;
      }),
      { seed: 3, numRuns: 3000 },
    );
    expect(outcomes.same).toBeGreaterThan(2500);
    expect(outcomes.ambiguous).toBeGreaterThan(0);
  });

  test('no string makes the parser throw anything unexpected', () => {
    const piece = fc.oneof(
      fc.constantFrom(...KEYWORDS, ...FIELDS, '_', '#', '$&'),
      fc.string({ unit: 'binary' }),
    );
    const name = fc.tuple(
      fc.constantFrom('', 'find_by_', 'findTop', 'countBy'),
      fc.array(piece),
      fc.constantFrom('', '_'),
    );
    const table = echo([...FIELDS, 'a', 'b', '', '%']);
    fc.assert(
      fc.property(name, ([verb, pieces, glue]) => {
        const text = verb + pieces.join(glue);
        if (respondsTo(table, text)) expect(table[text]).toBeTypeOf('function');
        else expect(thrownBy(() => send(table, text))).toBeInstanceOf(NoMethodError);
        try {
          table.search({ [text]: null });
        } catch (error: any) {
          expect(error.message).toMatch(/^search/);
        }
      }),
      { seed: 4, numRuns: 1000 },
    );
  });

  test('names with astronomically many readings are still read', () => {
    const table = echo(['a', 'a_or_a', 'a_or_a_or_a', 'a_a']);
    expect(() => table[`find_by_a${'_or_a'.repeat(200)}`]()).toThrow('is ambiguous');
    expect(() => table[`find_by_order_by${'_a'.repeat(500)}`]()).toThrow('is ambiguous');
    const clashing = echo(['id', '_id', 'a', 'c', 'a_b', 'b_c']);
    expect(() => clashing[`find_by_order_by${'_id'.repeat(200)}_a_b_c`]()).toThrow('is ambiguous');
    expect(thrownBy(() => table[`find_by_a${'_or_a'.repeat(200)}_x`])).toBeInstanceOf(NoMethodError);
    expect(thrownBy(() => table[`findByOrderBy${'A'.repeat(1010)}X`])).toBeInstanceOf(NoMethodError);
    expect(thrownBy(() => table[`find_by_${'a'.repeat(1e6)}`]).message).toContain(
      'The limit is 1024 characters',
    );
  });
});
