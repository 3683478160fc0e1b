// SQL's LIKE without a regex. The parts between `%` are each taken at their first place, and never
// reconsidered, so the time is at most the text's length times the pattern's.

/** Literal texts, with `null` for each `_`. */
type Segment = (string | null)[];

function segmentsOf(pattern: string): Segment[] {
  const segments: Segment[] = [[]];
  for (const [part] of pattern.matchAll(/[%_]|(?:\\[^]|[^%_\\])+/g)) {
    if (part === '%') segments.push([]);
    else segments.at(-1)!.push(part === '_' ? null : part.replace(/\\([^])/g, '$1'));
  }
  return segments;
}

/** Where a segment that starts here ends, or -1 where it does not fit. */
function endOf(segment: Segment, text: string, start: number): number {
  let at = start;
  for (const part of segment) {
    if (part === null ? at >= text.length : !text.startsWith(part, at)) return -1;
    at += part?.length ?? (text.codePointAt(at)! > 0xffff ? 2 : 1);
  }
  return at;
}

function seek(segment: Segment, text: string, from: number, isLast: boolean): number {
  if (!segment.length) return isLast ? text.length : from;
  const lead = segment[0] ?? '';
  for (let start = from; start < text.length && (start = text.indexOf(lead, start)) >= 0; start++) {
    const end = endOf(segment, text, start);
    if (isLast ? end === text.length : end >= 0) return end;
  }
  return -1;
}

/** A test for a SQL pattern. */
export function like(pattern: string): (text: string) => boolean {
  const [first, ...rest] = segmentsOf(pattern);
  return (text) => {
    let at = endOf(first, text, 0);
    for (let index = 0; at >= 0 && index < rest.length; index++) {
      at = seek(rest[index], text, at, index === rest.length - 1);
    }
    return at === text.length;
  };
}
