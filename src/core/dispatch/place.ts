// Where a handler's call comes from. The call's `path` is the key, since each method has its own, and it is still
// there in a copy such as `{ ...call, next }`.
import { shared } from '../support/shared.js';
import { isFound } from './answer.js';
import { pathOf } from './guards.js';
import type { Link } from './model.js';

const links = /* @__PURE__ */ shared('links.3', /* @__PURE__ */ new WeakMap<object, Link>());

/** A call that was built by hand, or by an earlier release, has no `path`. */
interface Called {
  readonly path?: readonly string[];
}

/** Tells apart the methods of one name that `next` can lead to. It outlasts the routes and their functions. */
export interface Place {
  /** The layer or the host. */
  readonly holder: object;
  /** How many of its rules for that name are beneath. */
  readonly height: number;
}

/** The path for the calls of one method. */
export function pathAt(link: Link): readonly string[] {
  const { route, step } = link;
  const { site, steps, beneath } = route;
  // Most ghosts have nothing beneath them. They need no place, so a new layer need not freeze a new path.
  if (!site.path && steps.length === 1 && !isFound(beneath))
    return (step.path ??= pathOf(site, step.match.name));
  const path = pathOf(site, step.match.name);
  links.set(path, link);
  return path;
}

/** Whether a call is on a `deep` object, be it at the root. */
export function isUnderDeep({ path }: Called): boolean {
  return path !== undefined && (path.length > 1 || links.get(path)?.route.site.path !== undefined);
}

/** The place of a call's rule. A suffix or a prefix has none: its `next` calls whatever `self` has by that name. */
export function placeOf({ path }: Called): Place | undefined {
  const link = path && links.get(path);
  if (!link || link.step.rule.kind.hasBase) return undefined;
  const { site, steps } = link.route;
  let height = 0;
  for (let index = steps.length - 1; steps[index].position < link.step.position; index--) {
    if (steps[index].rule.isSeen?.() ?? true) height++;
  }
  return { holder: site.self, height };
}
