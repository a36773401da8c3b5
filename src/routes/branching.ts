import { best } from '../core/collections';
import { LEFT_OUT, NOISE, type Box, type Priced, type Span } from './box';
import { curveAt, item } from './network';
import { SAME_GAIN } from './programme';

/** A box with the best sizes by straight lines, and how much each line over-rates its process there. */
export interface Node extends Priced {
  readonly shares: readonly number[];
  readonly errors: readonly number[];
}

/** What leaving a process out, and building it, has taken off a bound, in multiples of its error. */
interface History {
  falls: [number, number];
  tries: number;
}

/** An empty half counts as this many errors, and a half that loses nothing as that many. */
const MOST_FALL = 10;
const LEAST_FALL = 1e-3;

const most = (columns: readonly number[], weight: (column: number) => number): number | undefined =>
  best(columns, (column) => -weight(column))[0];

/** Chooses where to split a box, and learns from each split (pseudo-costs). */
export class Branching {
  private readonly records: History[];

  /** Whether each process is an add-on, which makes no new route. */
  constructor(private readonly addOns: readonly boolean[]) {
    this.records = addOns.map(() => ({ falls: [0, 0], tries: 0 }));
  }

  private promise(column: number, error: number): number {
    const { falls, tries } = item(this.records, column);
    return falls.reduce((product, fall) => product * error * (tries > 0 ? fall / tries : 1), 1);
  }

  /**
   * Visits the halves of `box`, which is what remains of `node`. Undefined if nothing is left to split.
   *
   * What to build is settled before any size is split. Both halves of a size hold the answer in hand, so splitting it
   * early would repeat the whole choice of processes in each.
   */
  split(node: Node, box: Box, visit: (half: Box) => Node | undefined): Node[] | undefined {
    const { shares, errors, curves } = node;
    const columns = [...box.spans.keys()];
    const errs = (column: number): boolean => item(errors, column) > SAME_GAIN;
    const halves = (column: number, ...spans: Span[]): (Node | undefined)[] =>
      spans.map((span) => visit({ ...box, spans: box.spans.map((own, index) => (index === column ? span : own)) }));
    const nodes = (found: (Node | undefined)[]): Node[] => found.flatMap((own) => own ?? []);

    const open = columns.filter((column) => !item(box.spans, column).built && item(box.spans, column).to > 0);
    const choice =
      most(open.filter(errs), (column) => this.promise(column, item(errors, column))) ??
      most(
        open.filter((column) => item(shares, column) > NOISE || !item(this.addOns, column)),
        (column) => Math.abs(curveAt(item(curves, column), item(box.spans, column).to)),
      );
    if (choice !== undefined) {
      const found = halves(choice, LEFT_OUT, { ...item(box.spans, choice), built: true });
      if (errs(choice)) {
        const record = item(this.records, choice);
        record.tries++;
        for (const side of [0, 1] as const) {
          const fall = (node.bound - (found[side]?.bound ?? -Infinity)) / item(errors, choice);
          record.falls[side] += Math.min(MOST_FALL, Math.max(LEAST_FALL, fall));
        }
      }
      return nodes(found);
    }

    const column = most(columns.filter(errs), (own) => item(errors, own));
    if (column === undefined) return undefined;
    const span = item(box.spans, column);
    if (!span.built) return nodes([visit(box)]);
    const middle = (Math.min(span.to, Math.max(span.from, item(shares, column))) + (span.from + span.to) / 2) / 2;
    return nodes(halves(column, { ...span, to: middle }, { ...span, from: middle }));
  }
}
