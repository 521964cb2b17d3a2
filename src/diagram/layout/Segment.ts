/** The share of a column that its cards take. The rest is the channel to the next. */
const CARD_SHARE = 0.7;
/** A chord between two cards of one column runs this far beside it. */
const BESIDE = 0.001;

export interface ChordEnds {
  readonly from: { readonly column: number; readonly y: number };
  readonly to: ChordEnds['from'];
  /** From the top of each box. */
  readonly fromOffset: number;
  readonly toOffset: number;
  /** The side on which it runs between two boxes of one column. */
  isOnRight: boolean;
}

/** Where a chord lies, from left to right: in columns across, and in pixels down. */
export class Segment {
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
  top = 0;
  bottom = 0;

  follow({ from, to, fromOffset, toOffset, isOnRight }: ChordEnds): void {
    const isForward = from.column <= to.column;
    this.y1 = isForward ? from.y + fromOffset : to.y + toOffset;
    this.y2 = isForward ? to.y + toOffset : from.y + fromOffset;
    this.top = Math.min(this.y1, this.y2);
    this.bottom = Math.max(this.y1, this.y2);
    if (from.column === to.column) {
      this.x1 = this.x2 = from.column + (isOnRight ? CARD_SHARE + BESIDE : -BESIDE);
    } else {
      this.x1 = Math.min(from.column, to.column) + CARD_SHARE;
      this.x2 = Math.max(from.column, to.column);
    }
  }

  crosses(other: Segment): boolean {
    if (this.x2 < other.x1 || other.x2 < this.x1 || this.bottom <= other.top || other.bottom <= this.top)
      return false;
    // Two beside one column do not cross if one spans the other.
    if (this.x1 === this.x2 && other.x1 === other.x2)
      return (this.top - other.top) * (this.bottom - other.bottom) > 0;
    return this.separates(other) && other.separates(this);
  }

  private separates({ x1, y1, x2, y2 }: Segment): boolean {
    const dx = this.x2 - this.x1;
    const dy = this.y2 - this.y1;
    return (dx * (y1 - this.y1) - dy * (x1 - this.x1)) * (dx * (y2 - this.y1) - dy * (x2 - this.x1)) < 0;
  }
}
