import { chain } from 'ghost-methods';
import { mockDeep } from 'ghost-methods/vitest';
import { expectTypeOf } from 'vitest';

interface Routes {
  users: {
    (id: number): { posts: { get(): Promise<string[]> } };
    list(input: { limit: number }): Promise<string[]>;
    name: { length(id: number): number };
    first<Item>(items: Item[]): Item;
  };
  parent: Routes;
}

// A shape with no reserved name is the type itself, so a mock of it fits too.
const api = chain<Routes>(({ path, name }, input) => [path.join('/'), name.length, input]);
expectTypeOf(api).toEqualTypeOf<Routes>();
const standIn: typeof api = mockDeep<Routes>();
const inferred: Routes = chain((_, input: { limit: number }) => input.limit);
chain(() => {}).any.path(1);

interface Docker {
  then(): void;
  containers: {
    (id: string): { start(): void };
    (id: number): 'by number';
    inspect(id: string): object;
    first<Item>(items: Item[]): Item;
    secret(): void;
    '@@keys'(): void;
    [Symbol.iterator](): Iterator<string>;
  };
  swarm?: { nodes: { inspect(): object; toString(radix: number): 1; list(): string[] }; loose: any };
  parent: Docker;
}

const docker = chain<Docker>(() => {});
expectTypeOf<keyof typeof docker>().toEqualTypeOf<'containers' | 'swarm' | 'parent'>();
expectTypeOf<keyof typeof docker.parent.parent.containers>().toEqualTypeOf<'first' | 'secret'>();
expectTypeOf<keyof NonNullable<typeof docker.swarm>['nodes']>().toEqualTypeOf<'list'>();
expectTypeOf(docker.containers.first([1])).toEqualTypeOf<number>();
expectTypeOf(docker.containers(1)).toEqualTypeOf<'by number'>();
docker.containers('a').start();
// @ts-expect-error: reserved
docker.containers.inspect('a');

// The option frees the names that it does not list.
const freed = chain<Docker>(() => {}, { reserved: ['then', 'toJSON'] });
expectTypeOf<keyof typeof freed.containers>().toEqualTypeOf<'inspect' | 'first' | 'secret' | '@@keys'>();
// @ts-expect-error: still reserved
freed.then();

// A name that the shape has must be given as a type too, or it would compile and not run.
// @ts-expect-error: needs its second type argument
chain<Docker>(() => {}, { reserved: ['then', 'inspect'] });
// @ts-expect-error: needs its second type argument
chain<Docker>(() => {}, { reserved: ['secret'] });
const listed = chain<Docker, 'then' | 'secret'>(() => {}, { reserved: ['then', 'secret'] });
expectTypeOf<keyof typeof listed.containers>().toEqualTypeOf<'inspect' | 'first' | '@@keys'>();
chain(() => {}, { reserved: ['then', 'secret'] }).inspect();

// Where a shape takes any name, the reserved ones are still left out.
type Remote = Record<string, (id: number) => string>;
const remote = chain<{ jobs: Remote }>(() => {});
expectTypeOf(remote.jobs.start(1)).toEqualTypeOf<string>();
// @ts-expect-error: reserved
remote.jobs.inspect(1);
chain<{ jobs: Remote }>(() => {}, { reserved: ['then'] }).jobs.inspect(1);
const asDeclared: { jobs: Remote } = remote;
