import type { Breach, Rule } from './road';

/** In the rule's own unit. Less than this past a limit is rounding. */
const ROUNDING = 1e-3;

/** Gathers breaches, and makes one of those that follow on from each other. */
export class BreachList {
  private readonly breaches: Breach[] = [];
  private readonly latest = new Map<Rule, { breach: Breach; excess: number }>();

  /** Records a breach if `excess`, how far past its limit the stretch is, is above zero. */
  add(rule: Rule, { from, to }: Pick<Breach, 'from' | 'to'>, excess: number, describe: () => string): void {
    if (!(excess > ROUNDING)) return;
    const latest = this.latest.get(rule);
    if (latest && from >= latest.breach.from && from <= latest.breach.to + ROUNDING) {
      latest.breach.to = Math.max(latest.breach.to, to);
      if (excess <= latest.excess) return;
      latest.excess = excess;
      latest.breach.message = describe();
      return;
    }
    const breach = { rule, from, to, message: describe() };
    this.breaches.push(breach);
    this.latest.set(rule, { breach, excess });
  }

  inOrder(): Breach[] {
    return this.breaches.toSorted((a, b) => a.from - b.from);
  }
}
