/** Where each row of a long list starts, from the sizes measured so far and a guess at the rest. */
export class Rows {
  private readonly sizes = new Map<number, number>();
  /** The starts of the first rows. Those after a change are dropped, and added up again when they are asked for. */
  private readonly starts = [0];
  /** No row from here on has been measured, so those rows need no adding up. */
  private measuredEnd = 0;

  constructor(private guess: number) {}

  sizeOf(index: number): number {
    return this.sizes.get(index) ?? this.guess;
  }

  resize(index: number, size: number): void {
    this.sizes.set(index, size);
    this.measuredEnd = Math.max(this.measuredEnd, index + 1);
    this.starts.length = Math.min(this.starts.length, index + 1);
  }

  /** Sets the size of every row that has not been measured. */
  assume(size: number): void {
    this.guess = size;
    this.starts.length = 1;
  }

  /** For the index after the last row, this is the size of the list. */
  startOf(index: number): number {
    const { starts } = this;
    const summed = Math.min(index, this.measuredEnd);
    for (let known = starts.length - 1; known < summed; known += 1) starts.push(starts[known] + this.sizeOf(known));
    return starts[summed] + (index - summed) * this.guess;
  }

  /** The row at an offset, among the first `count`. Beyond either end, it is the nearest. */
  indexAt(offset: number, count: number): number {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
