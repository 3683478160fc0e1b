// Finds a name that can be read in two ways, without listing the names. Two readings agree up to some part, where
// one takes a longer spelling. From then on only the text by which one leads matters, and there are few such texts.
import type { ClosedPart } from './parts.js';

/** Two readings of the start of a name. */
interface Race {
  /** What the leading reading has spelt. */
  readonly text: string;
  /** The end of that text, which the trailing reading has yet to spell. */
  readonly lead: string;
  /** The next part of each reading. */
  readonly leader: number;
  readonly trailer: number;
}

function* starts(parts: readonly ClosedPart[]): Generator<Race> {
  let shared = '';
  for (const [index, { spellings }] of parts.entries()) {
    for (const longer of spellings.keys()) {
      for (let length = 0; length < longer.length; length++) {
        if (!spellings.has(longer.slice(0, length))) continue;
        yield { text: shared + longer, lead: longer.slice(length), leader: index + 1, trailer: index + 1 };
      }
    }
    const [any] = spellings.keys();
    shared += any;
  }
}

function* moves(parts: readonly ClosedPart[], { text, lead, leader, trailer }: Race): Generator<Race> {
  if (trailer === parts.length) {
    if (lead === '') yield { text, lead, leader: trailer, trailer: leader };
    return;
  }
  for (const spelling of parts[trailer].spellings.keys()) {
    if (lead.startsWith(spelling)) {
      yield { text, lead: lead.slice(spelling.length), leader, trailer: trailer + 1 };
    } else if (spelling.startsWith(lead)) {
      const beyond = spelling.slice(lead.length);
      yield { text: text + beyond, lead: beyond, leader: trailer + 1, trailer: leader };
    }
  }
}

/** A name that two combinations of spellings give, if there is one. */
export function collisionIn(parts: readonly ClosedPart[]): string | undefined {
  if (parts.some(({ spellings }) => spellings.size === 0)) return undefined;
  const races = new Map<string, Race>();
  function enter(found: Iterable<Race>): void {
    for (const race of found) {
      const state = `${race.leader} ${race.trailer} ${race.lead}`;
      if (!races.has(state)) races.set(state, race);
    }
  }
  enter(starts(parts));
  // The loop also visits the races that it enters.
  for (const race of races.values()) {
    if (race.lead === '' && race.leader === parts.length && race.trailer === parts.length) return race.text;
    enter(moves(parts, race));
  }
  return undefined;
}
