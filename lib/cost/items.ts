import type { TermKey } from './terms';

/** A part of a term that is measured apart: one material's cut, one size of culvert, or one pit's spoil. */
export interface BillItem {
  key: TermKey;
  /** Absent for all of the term that has no other part. */
  part?: string;
  quantity: number;
  cost: number;
}

/** Adds up items of the same term and part, in the order in which they first came. */
export class ItemList {
  private readonly byTerm = new Map<TermKey, Map<string | undefined, BillItem>>();

  add(key: TermKey, quantity: number, cost: number, part?: string): void {
    if (quantity === 0 && cost === 0) return;
    const parts = this.byTerm.get(key) ?? new Map<string | undefined, BillItem>();
    const item = parts.get(part) ?? { key, ...(part !== undefined && { part }), quantity: 0, cost: 0 };
    item.quantity += quantity;
    item.cost += cost;
    this.byTerm.set(key, parts.set(part, item));
  }

  addAll(items: readonly BillItem[]): this {
    for (const { key, quantity, cost, part } of items) this.add(key, quantity, cost, part);
    return this;
  }

  all(): BillItem[] {
    return [...this.byTerm.values()].flatMap((parts) => [...parts.values()]);
  }
}
