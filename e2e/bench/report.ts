/** Prints one line of the result. A missed target is reported, and fails nothing. */
export function report(measure: string, value: number, unit: string, most?: number): void {
  const round = (amount: number) => (amount < 20 ? amount.toFixed(1) : amount.toFixed(0));
  const verdict =
    most === undefined ? '' : `at most ${round(most)}: ${+round(value) <= most ? 'met' : 'NOT MET'}`;
  console.log(`${measure.padEnd(62)}${round(value).padStart(7)} ${unit.padEnd(4)}${verdict}`);
}
