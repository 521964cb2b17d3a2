import { TRACK } from '../routing/wire';
import type { Box } from './boxes';
import type { Frame } from './frames';

/** For each pixel by which a column is too tall, compared with one of its width. */
const OVERFLOW = 5;
/** Beyond this many pixels an overflow costs ever more, so that all columns share it. */
const FAR_OVER = 400;
const MISPLACED = 2000;

/** Boxes in columns, where none covers another. The changes since the last `keep` can be taken back. */
export class Columns {
  /** Each from top to bottom. */
  readonly lists: Box[][];
  /** Where each box that has moved was before. */
  readonly moved = new Map<Box, { column: number; y: number }>();
  private readonly height: number;
  private readonly oldLists = new Map<number, Box[]>();

  /** Each box starts in the shortest column that it may take. */
  constructor(boxes: readonly Box[], frame: Frame) {
    this.height = Math.floor(frame.height / TRACK) * TRACK;
    this.lists = Array.from({ length: frame.columns }, () => []);
    for (const box of boxes.toSorted((a, b) => a.range[1] - a.range[0] - (b.range[1] - b.range[0]))) {
      const heights = this.lists.slice(box.range[0], box.range[1] + 1).map(heightOf);
      box.y = Math.min(...heights);
      box.column = box.range[0] + heights.indexOf(box.y);
      this.lists[box.column]?.push(box);
    }
  }

  /** What the changes add to the columns' widths and, weighted by `strictness`, to their overflow. */
  growth(strictness: number): number {
    let growth = 0;
    this.oldLists.forEach((old, column) => {
      growth += this.roomOf(this.lists[column] ?? [], strictness) - this.roomOf(old, strictness);
    });
    return growth;
  }

  take(box: Box): void {
    const list = this.listToChange(box.column);
    list.splice(list.indexOf(box), 1);
  }

  /** Puts back a box that was taken, and pushes the others of that column out of its way. */
  put(box: Box, column: number, y: number): void {
    const list = this.listToChange(column);
    const below = list.findIndex((other) => other.y + other.height / 2 > y + box.height / 2);
    const index = below === -1 ? list.length : below;
    const above = list.slice(0, index).reverse();
    const under = list.slice(index);
    list.splice(index, 0, box);
    const lowest = Math.max(this.height, heightOf(list)) - heightOf(under) - box.height;
    this.move(box, column, Math.max(heightOf(above), Math.min(lowest, Math.round(y / TRACK) * TRACK)));

    // Those below are first drawn up into the frame, from which a column that overflowed may have pushed them.
    let limit = lowest + box.height;
    let edge = box.y + box.height;
    for (const other of under) {
      this.move(other, column, Math.max(edge, Math.min(limit, other.y)));
      edge = other.y + other.height;
      limit += other.height;
    }
    edge = box.y;
    for (const other of above) {
      this.move(other, column, Math.min(other.y, edge - other.height));
      edge = other.y;
    }
  }

  keep(): void {
    this.moved.clear();
    this.oldLists.clear();
  }

  takeBack(): void {
    this.moved.forEach(({ column, y }, box) => {
      box.column = column;
      box.y = y;
    });
    this.oldLists.forEach((old, column) => (this.lists[column] = old));
    this.keep();
  }

  private roomOf(list: readonly Box[], strictness: number): number {
    const width = list.reduce((widest, box) => Math.max(widest, box.width), 0);
    const isMisplaced = list.some(({ isLeading }, index) => isLeading && index > 0);
    const excess = Math.max(0, heightOf(list) - this.height);
    return width + (isMisplaced ? MISPLACED : 0) + OVERFLOW * strictness * excess * (0.5 + excess / FAR_OVER);
  }

  private listToChange(column: number): Box[] {
    const list = this.lists[column] ?? [];
    if (this.oldLists.has(column)) return list;
    this.oldLists.set(column, list);
    return (this.lists[column] = [...list]);
  }

  private move(box: Box, column: number, y: number): void {
    if (box.column === column && box.y === y) return;
    if (!this.moved.has(box)) this.moved.set(box, { column: box.column, y: box.y });
    box.column = column;
    box.y = y;
  }
}

function heightOf(list: readonly Box[]): number {
  return list.reduce((sum, { height }) => sum + height, 0);
}
