import type { Span } from "./markup.ts";
import { Segment } from "./strip.ts";
import { Style } from "./style.ts";
import { parseStyle, type Variables } from "./style-parser.ts";

/** Flattens overlapping spans into runs of one style each. Later spans lie over earlier ones. */
export function flattenSpans(text: string, spans: readonly Span[], variables: Variables): Segment[] {
  if (spans.length === 0) return text ? [new Segment(text)] : [];
  const segments: Segment[] = [];
  const isDisjoint = spans.every((span, at) => at === 0 || span.start >= spans[at - 1].end);
  if (isDisjoint) {
    let done = 0;
    for (const { start, end, style } of spans) {
      if (start > done) segments.push(new Segment(text.slice(done, start)));
      segments.push(new Segment(text.slice(start, end), parseStyle(style, variables)));
      done = end;
    }
    if (done < text.length) segments.push(new Segment(text.slice(done)));
    return segments;
  }

  const edges = [...new Set([0, text.length, ...spans.flatMap((span) => [span.start, span.end])])].sort(
    (a, b) => a - b,
  );
  const edgeIndex = new Map(edges.map((edge, index) => [edge, index]));
  const styles: Style[] = edges.map(() => Style.none);
  for (const span of spans) {
    const style = parseStyle(span.style, variables);
    for (let at = edgeIndex.get(span.start) as number; edges[at] < span.end; at++) styles[at] = styles[at].plus(style);
  }
  for (let at = 0; at + 1 < edges.length; at++) {
    segments.push(new Segment(text.slice(edges[at], edges[at + 1]), styles[at]));
  }
  return segments;
}

/** Shares `spans` among the pieces that start at the ascending offsets `starts` and end at `ends`. */
export function distributeSpans(spans: readonly Span[], starts: readonly number[], ends: readonly number[]): Span[][] {
  const pieces: Span[][] = starts.map(() => []);
  for (const span of spans) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] <= span.start) low = middle + 1;
      else high = middle;
    }
    for (let at = low; at < starts.length && starts[at] < span.end; at++) {
      const start = Math.max(span.start, starts[at]) - starts[at];
      const end = Math.min(span.end, ends[at]) - starts[at];
      if (end > start) pieces[at].push({ start, end, style: span.style });
    }
  }
  return pieces;
}
