// What rules mean, said as simply as possible: no cache, no Proxy, and nothing shared with the library.

export interface RuleSpec {
  kind: 'rule' | 'attribute' | 'around' | 'suffix' | 'hide';
  pattern: RegExp | string[];
  /** Which flag its guard reads, if it has one. */
  flag: number | undefined;
  callsNext: boolean;
  id: string;
}

export type Found = { method: () => string } | { value: unknown; set?: string } | undefined;

export class Model {
  /** Newest first. */
  rules: RuleSpec[] = [];
  flags = [true, false];
  /** The members on and beneath the place where the rules are. */
  own = new Map<string, unknown>();
  inherited = new Map<string, unknown>();
  /** Members that stand in front of the rules. */
  above = new Map<string, unknown>();

  matching(name: string) {
    return this.rules.filter(({ kind, pattern }) => {
      if (kind === 'suffix') return name.endsWith('_x');
      return Array.isArray(pattern) ? pattern.includes(name) : pattern.test(name);
    });
  }

  isHidden(name: string) {
    return this.matching(name).some(({ kind }) => kind === 'hide');
  }

  find(name: string): Found {
    return this.above.has(name) ? member(this.above.get(name)) : this.beneath(name, this.matching(name));
  }

  beneath(name: string, [first, ...rest]: RuleSpec[]): Found {
    const holder = [this.own, this.inherited].find((members) => members.has(name));
    if (!first) return holder && member(holder.get(name));
    if (first.kind === 'hide') return undefined;

    const next = this.beneath(name, rest);
    const accepts = first.flag === undefined || this.flags[first.flag];
    const calling = (found: Found) => ({
      method: () => `${first.id}(${first.callsNext ? call(found) : ''})`,
    });
    if (first.kind === 'around') return accepts && next && 'method' in next ? calling(next) : next;
    if (!accepts || (holder && !rest.some(({ kind }) => kind === 'hide'))) return next;
    if (first.kind === 'attribute') {
      const inner = next && 'set' in next ? next.value : call(next);
      return { value: `${first.id}(${first.callsNext ? inner : ''})`, set: first.id };
    }
    if (first.kind === 'rule') return calling(next);
    const base = name.slice(0, -2);
    const found = this.beneath(base, this.matching(base));
    return found && 'method' in found ? calling(this.find(base)) : next;
  }
}

const member = (value: any): Found => (typeof value === 'function' ? { method: value } : { value });

const call = (found: Found) => (found && 'method' in found ? found.method() : 'nothing');
