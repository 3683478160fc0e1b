import { MAX_NAME_LENGTH } from '../support/name-cache.js';
import type { ChainHandler } from '../types/chain.js';
import { BLANK, FIXED } from './fixed.js';

/** What all the segments of one chain share. */
export interface Client {
  readonly handler: ChainHandler;
  readonly isReserved: (name: string) => boolean;
  /** The segments that their parents keep, oldest first. The bound is on all of them: a flood may be deep or wide. */
  readonly kept: Segment[];
}

// More than `MAX_CACHED_NAMES`: an API has more routes than an object has methods. It is written out, since
// a product of that constant would stay in the bundles of those who do not import `chain`.
const MAX_KEPT = 8192;

/** One step of a chain's path. It is also the traps of its own Proxy, which saves an object at each step. */
export class Segment implements ProxyHandler<object> {
  readonly proxy: object = new Proxy(BLANK, this);
  private children: Map<string | symbol, object> | undefined;

  constructor(
    private readonly client: Client,
    private readonly parent?: Segment,
    private readonly name = '',
    /** The length of the whole path, as text. */
    private readonly size = 0,
    private readonly depth = 0,
  ) {}

  get(_: object, key: string | symbol): unknown {
    return this.children?.get(key) ?? (this.isSegment(key) ? this.add(key) : FIXED.get(key));
  }

  has(_: object, key: string | symbol): boolean {
    return this.isSegment(key) || FIXED.has(key);
  }

  apply(_: object, _this: unknown, args: unknown[]): unknown {
    const { handler } = this.client;
    return handler({ path: Segment.pathOf(this), name: this.name }, ...args);
  }

  private isSegment(key: string | symbol): key is string {
    return typeof key === 'string' && !this.client.isReserved(key);
  }

  private add(name: string): object {
    const child = new Segment(this.client, this, name, this.size + name.length + 1, this.depth + 1);
    if (child.size > MAX_NAME_LENGTH) return child.proxy;
    const { kept } = this.client;
    // As in `remember`, the newer half goes, so the routes that a program started with stay.
    if (kept.length >= MAX_KEPT) {
      for (const newer of kept.splice(MAX_KEPT / 2)) newer.parent!.children!.delete(newer.name);
    }
    kept.push(child);
    (this.children ??= new Map()).set(name, child.proxy);
    return child.proxy;
  }

  private static pathOf(segment: Segment): string[] {
    const path = new Array<string>(segment.depth);
    for (; segment.parent; segment = segment.parent) path[segment.depth - 1] = segment.name;
    return path;
  }
}
