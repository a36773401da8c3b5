import { curveAt, item, type Curve } from './network';
import type { Row } from './programme';

/** The sizes left to a process, as shares of its largest. Unless it is known to be `built`, it may also be left out. */
export interface Span {
  readonly built: boolean;
  readonly from: number;
  readonly to: number;
}

/** A part of the space of routes: a span for each process, and limits on each balance. */
export interface Box {
  readonly spans: readonly Span[];
  readonly rows: readonly Row[];
}

export const LEFT_OUT: Span = { built: false, from: 0, to: 0 };
/** A smaller share is the solver's rounding. */
export const NOISE = 1e-9;

export const leastOf = ({ built, from }: Span): number => (built ? from : 0);

/** The part of a span between two sizes. Undefined if a process that must be built has no size left. */
function cut(span: Span, least: number, most: number): Span | undefined {
  const built = span.built || least > NOISE;
  const [from, to] = [Math.max(span.from, least), Math.min(span.to, most)];
  if (built)
    return from > to + NOISE ? undefined : { built, from: Math.min(from, span.to), to: Math.max(to, span.from) };
  return from > to + NOISE || to < NOISE ? LEFT_OUT : { built, from, to: Math.max(from, to) };
}

const MOST_PASSES = 8;
const WORTH_CUTTING = 1e-6;
const MARGIN = 1e-11;

/** Drops the sizes at which a balance cannot close, whatever the other processes do. Undefined if none is left. */
export function balanced({ spans: given, rows }: Box): Box | undefined {
  const spans = [...given];
  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    for (const { terms, lower, upper } of rows) {
      let [toRise, toFall] = [upper + MARGIN, MARGIN - lower];
      for (const [column, rate] of terms) {
        const span = item(spans, column);
        toRise -= rate * (rate > 0 ? leastOf(span) : span.to);
        toFall += rate * (rate > 0 ? span.to : leastOf(span));
      }
      if (toRise < -NOISE || toFall < -NOISE) return undefined;
      for (const [column, rate] of terms) {
        const span = item(spans, column);
        const most = leastOf(span) + Math.max(0, rate > 0 ? toRise : toFall) / Math.abs(rate);
        const least = span.to - Math.max(0, rate > 0 ? toFall : toRise) / Math.abs(rate);
        if (most > span.to - WORTH_CUTTING && least < leastOf(span) + WORTH_CUTTING) continue;
        const rest = cut(span, least, most);
        if (!rest) return undefined;
        spans[column] = rest;
        changed = true;
      }
    }
  }
  return { spans, rows };
}

/** A box with its balances replaced by a price on each, so that every process can be judged alone. */
export interface Priced extends Box {
  readonly prices: readonly number[];
  /** Each gain, less what the process pays for its flows. */
  readonly curves: readonly Curve[];
  /** No route in the box gains more. */
  readonly bound: number;
}

/** A curve that bends up is highest at an end. */
const peakOf = (curve: Curve, { built, from, to }: Span): number =>
  to === 0 && !built ? 0 : Math.max(built ? -Infinity : 0, curveAt(curve, from), curveAt(curve, to));

/** The limit of a balance that its price is paid for. */
const limitOf = ({ lower, upper }: Row, price: number): number => (price > 0 ? upper : price < 0 ? lower : 0);

/** The Lagrangian bound. It holds for any prices, so it does not rest on the solver's tolerances. */
export function priced(box: Box, gains: readonly Curve[], duals: readonly number[]): Priced {
  const curves = gains.map(({ a, b, c }) => ({ a, b, c }));
  let bound = 0;
  const prices = box.rows.map((row, index) => {
    const price = item(duals, index);
    if (price === 0 || !Number.isFinite(limitOf(row, price))) return 0;
    bound += price * limitOf(row, price);
    for (const [column, rate] of row.terms) item(curves, column).b -= price * rate;
    return price;
  });
  box.spans.forEach((span, column) => (bound += peakOf(item(curves, column), span)));
  return { ...box, prices, curves, bound };
}

/** Cuts off the end of a span at which the curve is below `floor`. A dip between two good ends has to stay. */
function above(span: Span, curve: Curve, floor: number): Span {
  const { from, to } = span;
  const [atFrom, atTo] = [curveAt(curve, from), curveAt(curve, to)];
  if (to === 0 || Math.max(atFrom, atTo) < floor) return span.built ? span : LEFT_OUT;
  const built = span.built || floor > 0;
  if (Math.min(atFrom, atTo) >= floor) return { built, from, to };
  // The curve is below its chord, so it is below the floor wherever the chord is.
  const crossing = from + ((to - from) * (floor - atFrom)) / (atTo - atFrom);
  return atFrom < floor ? { built, from: crossing, to } : { built, from, to: crossing };
}

/** Keeps what could gain `cutoff` or more: no process, and no slack in a balance, may cost more than the bound's lead. */
export function worthwhile({ spans, rows, prices, curves, bound }: Priced, cutoff: number): Box {
  const lead = bound - cutoff;
  if (lead === Infinity) return { spans, rows };
  return {
    spans: spans.map((span, column) => {
      const curve = item(curves, column);
      return above(span, curve, peakOf(curve, span) - lead);
    }),
    rows: rows.map((row, index) => {
      const price = item(prices, index);
      if (price > 0) return { ...row, lower: Math.max(row.lower, row.upper - lead / price) };
      return price < 0 ? { ...row, upper: Math.min(row.upper, row.lower - lead / price) } : row;
    }),
  };
}
