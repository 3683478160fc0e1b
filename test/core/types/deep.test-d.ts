import {
  around,
  attribute,
  type Call,
  chain,
  deep,
  dynamic,
  hide,
  prefix,
  rule,
  type Rule,
  suffix,
  template,
  typed,
  unwrap,
} from 'ghost-methods';
import { rescue } from 'ghost-methods/wrappers';
import { expectTypeOf } from 'vitest';

declare class Table<Row> {
  private rows: Row[];
  find<Key extends keyof Row>(select: Key[]): Promise<Pick<Row, Key>>;
  count(): number;
  count(where: Partial<Row>): string;
  purge(): void;
}
declare class Client {
  private key: string;
  user: Table<{ id: number; name: string }>;
  post: Table<{ title: string }>;
  readonly admin: { audit: { list(): string[]; purge(): void }; client: Client };
  beta?: { run(): 1 };
  request: { (url: string): number; defaults(): object; purge(): void };
  'a.key'(): void;
  tags: string[];
  since: Date;
  cache: Map<string, number>;
  ready: Promise<void>;
  Table: typeof Table;
  loose: any;
  connect(): Client;
}
declare const client: Client;
const passOn = ({ next }: Call, ...args: unknown[]) => next(...args);
const retry = async ({ next }: Call, ...args: unknown[]) => next(...args);

// Affixes are at each depth, with their overloads and generics.
{
  const api = deep(client, [suffix('Again', passOn), suffix('WithRetry', retry), around(/./, passOn)]);
  expectTypeOf(api.user.findWithRetry(['id'])).toEqualTypeOf<Promise<{ id: number }>>();
  expectTypeOf(api.user.countAgain).toEqualTypeOf(client.user.count);
  expectTypeOf(api.user.count).toEqualTypeOf(client.user.count);
  expectTypeOf(api.admin.client.admin.audit.listAgainWithRetry()).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(api.beta?.runAgain()).toEqualTypeOf<1 | undefined>();
  expectTypeOf([api.request('/'), api.requestAgain('/')]).toEqualTypeOf<number[]>();
  api.request.defaultsAgain();
  // @ts-expect-error: no such method
  api.user.fnidAgain();
  // @ts-expect-error: still read-only
  api.admin = client.admin;

  // What is not entered keeps its type.
  expectTypeOf([api.tags, api.since, api.cache, api.ready, api.Table, api.connect()] as const).toEqualTypeOf<
    readonly [string[], Date, Map<string, number>, Promise<void>, typeof Table, Client]
  >();
  expectTypeOf(api.loose).toBeAny();

  // It fits where the client does, private fields and all.
  const whole: Client = api;
  const part: Client['user'] = api.user;
  expectTypeOf(unwrap(api)).toEqualTypeOf<Client>();
  expectTypeOf(unwrap(api.user)).toEqualTypeOf<Client['user']>();

  // Layers stack over and under it.
  const orNull = prefix(
    'try',
    rescue(() => null),
  );
  expectTypeOf(deep(api, [orNull]).admin.audit.tryListAgain()).toEqualTypeOf<string[] | null>();
  dynamic(api, [rule('ping', () => 1)]).user.countAgain();
  deep(dynamic(client, [rule('ping', () => 1)]), [suffix('Again', passOn)]).pingAgain();
}

// A path hides at its place, a placeholder at each place that fits, and a name everywhere.
{
  const exact = deep(client, [hide('user.purge'), suffix('Again', passOn)]);
  expectTypeOf<keyof typeof exact.user>().toEqualTypeOf<'find' | 'count' | 'findAgain' | 'countAgain'>();
  const untouched: Client['post'] = exact.post;
  exact.admin.client.user.purge();
  // @ts-expect-error: whoever takes a whole client may call what is hidden
  const whole: Client = exact;

  const open = deep(client, [hide('{table}.purge')]);
  expectTypeOf<keyof typeof open.user | keyof typeof open.post>().toEqualTypeOf<'find' | 'count'>();
  expectTypeOf<keyof typeof open.request>().toEqualTypeOf<'defaults'>();
  expectTypeOf(open.request('/')).toBeNumber();
  open.admin.audit.purge();

  const named = deep(client, [hide(['purge', 'admin.audit.list'])]);
  expectTypeOf<keyof typeof named.admin.audit>().toBeNever();
  expectTypeOf<keyof typeof named.admin.client.user>().toEqualTypeOf<'find' | 'count'>();
  expectTypeOf(named.user.find(['id'])).toEqualTypeOf<Promise<{ id: number }>>();

  const stillWhole: Client = deep(client, [hide('nothing'), hide(/^_/)]);
}

// Names are added in the same three ways.
{
  const api = deep(client, [
    rule('user.named', ({ self }: Call<Client['user']>, name: string) => self.count({ name })),
    attribute('{table}.size', { get: ({ groups }) => groups.table.length }),
    rule('ping', ({ self }) => (expectTypeOf(self).toEqualTypeOf<object>(), true)),
    rule(template('post.by{Field}', { field: ['title'] }), () => 1),
    rule('connect.later', () => 'later'),
    typed<{ 'admin.audit.last'<Item>(items: Item[]): Item }>(rule('admin.audit.last', () => {})),
    suffix('Again', passOn),
  ]);
  expectTypeOf(api.user.namedAgain('Ada')).toBeString();
  expectTypeOf([api.post.size, api.post.byTitle(), api.admin.audit.last([1])]).toEqualTypeOf<number[]>();
  expectTypeOf([api.ping(), api.admin.audit.ping()]).toEqualTypeOf<boolean[]>();
  expectTypeOf(api.connect.later()).toBeString();
  // @ts-expect-error: only on users
  api.post.named('Ada');
  // @ts-expect-error: a placeholder takes one name
  api.admin.audit.size;
  // @ts-expect-error: a path is no key
  api['user.named'];
}

// An exact path must lead somewhere.
deep(client, [around(['user.purge', 'beta.run', 'request.defaults', 'loose.a.b', 'a.key', 'purge'], passOn)]);
deep(client, [around('user.named', passOn), rule('user.named', () => 1), hide('admin.audit')]);
deep(client, [hide('user.purgeAgain'), around('user.countAgain', passOn), suffix('Again', passOn)]);
deep(client, [around('{table}.purge', passOn), around('user.{verb}', passOn)]);
deep(chain<{ users: Record<string, { get(): void }> }>(passOn as never), [around('users.7.get', passOn)]);
// @ts-expect-error: no such method
deep(client, [around('user.prge', passOn)]);
// @ts-expect-error: no such table, in a list
deep(client, [suffix('Again', passOn), around(['user.purge', 'usr.purge'], passOn)]);
// @ts-expect-error: not a method
deep(client, [around('admin.audit', passOn)]);
// @ts-expect-error: arrays are not entered
deep(client, [around('tags.push', passOn)]);
// @ts-expect-error: nothing to hide
deep(client, [hide('user.prge')]);
// @ts-expect-error: nothing to add to
deep(client, [rule('usr.named', () => 1)]);
// @ts-expect-error: not a rule
deep(client, [passOn]);

// Rules may be made elsewhere, and the target may be generic.
declare const path: string;
const rules: Rule[] = [around('user.purge', passOn), around(path, passOn)];
const same: Client = deep(client, [...rules, around(path, passOn)]);
function wrapped<Target extends object>(target: Target): Target {
  return deep(target, [around(/./, passOn), around('{table}.purge', passOn)]);
}
function suffixed<Target extends object>(target: Target): Target {
  return deep(target, [suffix('Again', passOn)]);
}

// What the effects note for `deep` does not keep two rules from sharing a variable, nor bind `dynamic`.
const arounds = [around('user.purge', passOn)];
arounds.push(around('post.count', passOn), around(/./, passOn));
const declared: Rule<object, { wraps: true }> = arounds[0];
arounds.push(declared);
const hides = [hide('a_{x}')];
hides.push(hide('b.{x}'));
dynamic(client, [around('no.such.path', passOn)]);
