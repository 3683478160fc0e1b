import type { Chain, Link, Owner, RawRule } from './model.js';
import { NO_RULES } from './rule-list.js';

/** The chain that has these rules in front of the older ones. */
export function chainOf(rules: readonly RawRule[], older?: Chain, label?: string, owner?: Owner): Chain {
  return { list: (older?.list ?? NO_RULES).with(rules), older, label, owner };
}

/** The chain that brought a step's rule. */
export function chainAt({ route, step }: Link): Chain {
  let { chain } = route.site;
  while (chain.older && chain.older.list.size > step.position) chain = chain.older;
  return chain;
}

/** The newest owner along a chain. */
export function ownerIn(chain: Chain | undefined): Owner | undefined {
  return chain && (chain.owner ?? ownerIn(chain.older));
}
