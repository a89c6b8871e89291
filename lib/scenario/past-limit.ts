/** Such as "101 routes, and the limit is 100". Undefined within the limit. */
export function pastLimit(total: number, limit: number, what: string): string | undefined {
  const [found, most] = [total, limit].map((number) => number.toLocaleString('en-GB'));
  return total > limit ? `${found} ${what}, and the limit is ${most}` : undefined;
}
