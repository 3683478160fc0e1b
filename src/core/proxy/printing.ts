// What Node and Bun print for a layer. They look at the two halves of its Proxy, and ask no trap.
import { patternOf } from '../dispatch/errors.js';
import type { Site } from '../dispatch/model.js';
import { LAYER } from '../dispatch/provenance.js';
import { askLayer } from '../support/shared.js';
import { clip } from '../support/show.js';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The prototype of a stand-in. Node calls its hook on the proxy, and Bun on the stand-in. */
export const PRINTS_THE_TARGET = /* @__PURE__ */ (() => ({
  [INSPECT](this: object): unknown {
    return askLayer<Site>(this, LAYER)?.target;
  },
}))();

/** The base of a layer's traps, which the REPL and `showProxy` print beside the target. */
export const PrintedBriefly: new () => object = /* @__PURE__ */ (() =>
  class {
    [INSPECT](this: { layer: Site }): string {
      const { name = 'layer', chain } = this.layer;
      const rules = chain.list.rules().map((rule) => `${rule.kind.name}(${String(patternOf(rule))})`);
      return `[${name}: ${clip(rules.join(', '), 200) || 'no rules'}]`;
    }
  })();
