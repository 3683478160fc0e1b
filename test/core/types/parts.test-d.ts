// The hard types one by one, with the examples of their comments.
import type { Rule } from 'ghost-methods';
import type { Simplify } from 'type-fest';
import { expectTypeOf, test } from 'vitest';
import type { EndsInWord, Rewritten, Stacked } from '../../../src/core/types/affixes.js';
import type { CallResult, Reached } from '../../../src/core/types/beneath.js';
import type { Characters } from '../../../src/core/types/characters.js';
import type { Attached, Effects, Ghosts } from '../../../src/core/types/dynamic.js';
import type { Forwarded } from '../../../src/core/types/forward.js';
import type { Signatures } from '../../../src/core/types/overloads.js';
import type { DottedIn, Noted, PathsOf, Rest, RulesAt } from '../../../src/core/types/paths.js';
import type { Filled } from '../../../src/core/types/placeholders.js';
import type { ExactNames, Names } from '../../../src/core/types/rules.js';
import type { Bits, Template, ValuesFor } from '../../../src/core/types/template.js';
import type { HasMoreThan } from '../../../src/core/types/unions.js';

test('Characters', () => {
  expectTypeOf<Characters<'abca'>>().toEqualTypeOf<'a' | 'b' | 'c'>();
  expectTypeOf<Characters<''>>().toBeNever();
});

test('HasMoreThan is exact on both sides of a round of eight', () => {
  type Around<Union, Fewer extends number, Count extends number> = [
    HasMoreThan<Union, Fewer>,
    HasMoreThan<Union, Count>,
  ];
  expectTypeOf<Around<'a' | 'b', 1, 2>>().toEqualTypeOf<[true, false]>();
  expectTypeOf<Around<Characters<'abcdefgh'>, 7, 8>>().toEqualTypeOf<[true, false]>();
  expectTypeOf<Around<Characters<'abcdefghi'>, 8, 9>>().toEqualTypeOf<[true, false]>();
  expectTypeOf<Around<`${Characters<'abcdefgh'>}${1 | 2 | 3 | 4 | 5}`, 39, 40>>().toEqualTypeOf<
    [true, false]
  >();
  expectTypeOf<HasMoreThan<never, 0>>().toEqualTypeOf<false>();
});

test('Signatures', () => {
  expectTypeOf<Signatures<{ (a: string): 1; (): 2 }>>().toEqualTypeOf<[[[a: string], 1], [[], 2]]>();
  expectTypeOf<Signatures<() => 1>>().toEqualTypeOf<[[[], 1]]>();
  expectTypeOf<Signatures<string>>().toEqualTypeOf<[]>();
});

test('Filled', () => {
  expectTypeOf<Filled<'{verb}_{noun}', { verb: 'get' | 'set' }>>().toEqualTypeOf<{
    name: `get_${string}` | `set_${string}`;
    keys: ['verb', 'noun'];
  }>();
  expectTypeOf<Filled<'a{1,2}{'>>().toEqualTypeOf<{ name: 'a{1,2}{'; keys: [] }>();
});

test('Names and ExactNames', () => {
  expectTypeOf<Names<['a', 'b']>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<Names<'say_{word}'>>().toEqualTypeOf<`say_${string}`>();
  expectTypeOf<Names<RegExp>>().toEqualTypeOf<string>();
  expectTypeOf<ExactNames<'a' | 'say_{word}'>>().toEqualTypeOf<'a'>();
});

test('Template, ValuesFor and Bits', () => {
  type Can = Template<'can{Event}', { event: ['pay'] }>;
  expectTypeOf<[Can['infer'], Can['inferCaptures'], Can['inferNamedCaptures']]>().toEqualTypeOf<
    ['canPay', ['pay'], { event: 'pay' }]
  >();
  expectTypeOf<ValuesFor<'a_{b}', { b: []; c: [] }>>().toEqualTypeOf<{
    readonly b: unknown;
    readonly c: 'c is not a placeholder. The text has {b}';
  }>();
  expectTypeOf<[Bits<1>, Bits<1 | 2 | 3 | 4>, Bits<1 | 2 | 3 | 4 | 5>][number]['length']>().toEqualTypeOf<
    0 | 2 | 3
  >();
});

test('EndsInWord', () => {
  expectTypeOf<EndsInWord<string>>().toEqualTypeOf<true>();
  expectTypeOf<EndsInWord<'try' | 'TRY' | 'v2' | 'é' | '_я' | '试a'>>().toEqualTypeOf<true>();
  expectTypeOf<
    EndsInWord<'' | 'try_' | '@' | '$' | 'a!' | '试' | 'a😀' | `${string}_`>
  >().toEqualTypeOf<false>();
});

test('Rewritten', () => {
  expectTypeOf<Rewritten<[[[id: number], Date]], Promise<unknown>, null>>().toEqualTypeOf<
    (id: number) => Promise<Date | null>
  >();
  expectTypeOf<Rewritten<[[[], never]], unknown, null>>().toEqualTypeOf<() => null>();
});

test('Stacked', () => {
  type Suffix<After> = { before: ''; after: After; extra: never; result: unknown };
  expectTypeOf<keyof Stacked<{ x(): 1; size: number }, [Suffix<'_a'>, Suffix<'_b'>]>>().toEqualTypeOf<
    'x_a' | 'x_b' | 'x_a_b' | 'x_b_a'
  >();
});

test('Reached and CallResult', () => {
  expectTypeOf<Reached<{ a: 1; b: 2 }, 'a' | 'c'>>().toEqualTypeOf<1>();
  expectTypeOf<Reached<Record<`say_${string}`, 1>, string>>().toEqualTypeOf<1>();
  expectTypeOf<CallResult<(() => 1) & (() => 2) & ((a: string) => 3)>>().toEqualTypeOf<1 | 3>();
});

test('Attached and Effects', () => {
  expectTypeOf<Attached<[Rule<Date, 'a'>]>>().toEqualTypeOf<[Rule<never, 'a'>]>();
  expectTypeOf<Effects<[Rule<never, 'a'>, ...(Rule<never, 'b'> | Rule<never, 'c'>)[], Rule]>>().toEqualTypeOf<
    ['a', 'b' | 'c', null]
  >();
});

test('Ghosts', () => {
  type Adds<Name> = { methods: Name; args: []; result: 1 };
  expectTypeOf<Simplify<Ghosts<object, [], [Adds<'a'>, { hidden: 'b' }, Adds<'b'>], never>>>().toEqualTypeOf<{
    a: () => 1;
  }>();
  expectTypeOf<keyof Ghosts<object, [], [Adds<'a' | 'b'>], 'b'>>().toEqualTypeOf<'a'>();
});

test('Forwarded', () => {
  expectTypeOf<Forwarded<{ id: number; name: string } | null, { id: string }, never>>().toEqualTypeOf<{
    readonly name?: string;
  }>();
});

test('DottedIn, PathsOf, Rest and RulesAt', () => {
  type Hiding<Given> = { hidden: ExactNames<Given>; pattern?: Noted<Given>['pattern'] };
  expectTypeOf<DottedIn<Hiding<['a', 'b.c']>>>().toEqualTypeOf<'b.c'>();
  expectTypeOf<
    DottedIn<Hiding<Template<'{table}.purge', { table: ['user'] }>>>
  >().toEqualTypeOf<'user.purge'>();
  expectTypeOf<DottedIn<Hiding<RegExp> | Hiding<string>>>().toBeNever();
  expectTypeOf<PathsOf<Hiding<'{table}.list'>>>().toEqualTypeOf<[string, 'list']>();
  expectTypeOf<Rest<[string, 'posts', 'list'], ['users']>>().toEqualTypeOf<['posts', 'list']>();
  expectTypeOf<Rest<['users', 'list'], ['posts']>>().toBeNever();

  type Rules = [Rule<never, Hiding<'user.purge'>>];
  expectTypeOf<Effects<RulesAt<Rules, ['user']>>[0]>().toEqualTypeOf<{ hidden: 'purge' }>();
  expectTypeOf<Effects<RulesAt<Rules, ['post']>>[0]>().toEqualTypeOf<{ hidden: never }>();
});
