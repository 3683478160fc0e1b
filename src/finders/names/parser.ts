// Walks the grammar over the words of a name. Fields are matched where the grammar expects one, and never
// found by splitting on keywords, so `terms_and_conditions` and `order_id` need no special case.
import { SPELLINGS } from '../operators.js';
import { GRAMMAR, type State, type Stretch, VERBS } from './grammar.js';
import type { Vocabulary } from './vocabulary.js';
import { isPlain, type Word, wordsOf } from './words.js';

/** Some words of a name, taken as a field or as a phrase of the grammar. */
export interface Move {
  readonly role: '$verb' | '$field' | '$operator' | 'keyword';
  /** The field, or the phrase in snake_case. */
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly next: State;
}

/** One way to read a whole name. */
export type Reading = readonly Move[];

/** A state of the grammar, reached after some number of words. */
export interface Place {
  readonly state: State;
  readonly at: number;
  /** The moves from here that lead on to the end of the name. */
  readonly moves: readonly Move[];
}

type Phrases = ReadonlyMap<string, Pick<Move, 'role' | 'next'>>;

function phrasesFor(state: State): Phrases {
  if (state === 'start') {
    return new Map(Object.entries(VERBS).map(([text, [, next]]) => [text, { role: '$verb', next }]));
  }
  const entries = Object.entries<State>(GRAMMAR[state]).flatMap(([role, next]) => {
    if (role === '$operator') return [...SPELLINGS.keys()].map((text) => [text, { role, next }]);
    return role === '$field' ? [] : [[role, { role: 'keyword', next }]];
  });
  return new Map(entries as Iterable<[string, Move]>);
}

/** The fixed phrases that each state takes. */
export const PHRASES = Object.fromEntries(
  Object.keys(GRAMMAR).map((state) => [state, phrasesFor(state as State)]),
) as Record<State, Phrases>;

const MOST_WORDS_IN_PHRASE = Math.max(
  ...Object.values(PHRASES).flatMap((phrases) => [...phrases.keys()].map((text) => text.split('_').length)),
);

/** The state that a field leads to, where the grammar takes one. */
export function afterField(state: State): State | undefined {
  return (GRAMMAR[state] as { $field?: State }).$field;
}

/** The readings of one text. Each place is explored once, so the time is linear in the text's length. */
export class Parser {
  readonly words: readonly Word[];
  readonly places = new Map<string, Place>();
  readonly #vocabulary: Vocabulary;
  readonly #first: State;
  readonly #last: State;

  constructor(
    readonly text: string,
    vocabulary: Vocabulary,
    [first, last]: Stretch,
  ) {
    this.words = wordsOf(text);
    this.#vocabulary = vocabulary;
    this.#first = first;
    this.#last = last;
  }

  /** None where the text does not parse, one where it does, and two where it is ambiguous. */
  readings(): Reading[] {
    if (!this.#leadsOn(this.#first, 0) || !isPlain(this.text)) return [];
    const fields = [...this.places.values()].flatMap(({ moves }) =>
      moves.filter(({ role }) => role === '$field'),
    );
    const whole = this.#readingsKeeping(fields);
    if (whole.length) return whole;
    // Every reading splits some field, so here is one, and another that keeps a field it split.
    const [one] = this.#readingsKeeping([]);
    const split = fields.find(({ from, to }) => one.some((move) => move.to > from && move.to < to))!;
    return [one, this.#readingsKeeping([split])[0]];
  }

  /** Every move from a place, whether or not it leads anywhere. Longer fields come first. */
  movesFrom(state: State, from: number): Move[] {
    const moves: Move[] = [];
    const phrase: string[] = [];
    for (let to = from; to <= Math.min(this.words.length, from + MOST_WORDS_IN_PHRASE); to++) {
      if (to > from) phrase.push(this.words[to - 1].key.replace(/^\d{1,15}$/, '#'));
      const text = phrase.join('_');
      const found = PHRASES[state].get(text);
      if (found) moves.push({ role: found.role, text, from, to, next: found.next });
    }
    const next = afterField(state);
    for (let to = from, key = ''; next && to < this.words.length && key.length < this.#vocabulary.longest;) {
      key += this.words[to++].key;
      for (const text of this.#vocabulary.fieldsFor(key))
        moves.push({ role: '$field', text, from, to, next });
    }
    return moves.sort((a, b) => b.to - a.to);
  }

  #leadsOn(state: State, at: number): boolean {
    if (state === this.#last) return at === this.words.length;
    let place = this.places.get(state + at);
    if (!place) {
      const moves: Move[] = [];
      for (const move of this.movesFrom(state, at)) if (this.#leadsOn(move.next, move.to)) moves.push(move);
      this.places.set(state + at, (place = { state, at, moves }));
    }
    return place.moves.length > 0;
  }

  /** The first two readings that split none of these fields. */
  #readingsKeeping(fields: readonly Move[]): Reading[] {
    const inside = new Set<number>();
    for (const { from, to } of fields) for (let at = from + 1; at < to; at++) inside.add(at);
    const found: Reading[] = [];
    const deadEnds = new Set<string>();
    const path: Move[] = [];
    const walk = (state: State, at: number): void => {
      if (found.length === 2 || inside.has(at) || deadEnds.has(state + at)) return;
      if (state === this.#last) return void found.push([...path]);
      const before = found.length;
      for (const move of this.places.get(state + at)!.moves) {
        path.push(move);
        walk(move.next, move.to);
        path.pop();
      }
      if (found.length === before) deadEnds.add(state + at);
    };
    walk(this.#first, 0);
    return found;
  }
}
