export interface Timed<Result> {
  seconds: number;
  result: Result;
}

export function timed<Result>(work: () => Result): Timed<Result> {
  const start = performance.now();
  const result = work();
  return { seconds: (performance.now() - start) / 1000, result };
}

export async function timedAsync<Result>(work: () => Promise<Result>): Promise<Timed<Result>> {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** The quickest of several runs. Whatever else the machine is doing can only add time. */
export function quickest<Result>(runs: number, work: () => Result): Timed<Result> {
  return Array.from({ length: runs }, () => timed(work)).reduce((a, b) => (b.seconds < a.seconds ? b : a));
}

/** `share` runs from 0 to 1. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

export function heading(title: string): void {
  console.log(`\n${title}`);
}

export function row(label: string, figure: string, note = ''): void {
  console.log(`  ${label.padEnd(44)}${figure.padStart(12)}   ${note}`.trimEnd());
}

export function verdict(isMet: boolean, target: string): string {
  return `[${isMet ? 'met' : 'MISSED'}: ${target}]`;
}

export function inSeconds(seconds: number): string {
  return `${seconds.toFixed(2)} s`;
}

export function inKilometres(metres: number): string {
  return `${(metres / 1000).toFixed(1)} km`;
}

export function inPercent(share: number): string {
  return `${(100 * share).toFixed(2)} %`;
}

/** A row for a ratio that has a ceiling. */
export function ratioRow(label: string, ratio: number, most: number, note = ''): void {
  row(label, ratio.toFixed(3), `${note} ${verdict(ratio <= most, `at most ${most}`)}`.trimStart());
}
