/** Sets of integers that only ever merge. Each integer starts in a set of its own. */
export class DisjointSets {
  private readonly parents = new Map<number, number>();

  /** The member that stands for the set. */
  find(member: number): number {
    let root = member;
    for (let above = this.parents.get(root); above !== undefined; above = this.parents.get(root))
      root = above;
    if (root !== member) this.parents.set(member, root);
    return root;
  }

  merge(a: number, b: number): void {
    const [rootA, rootB] = [this.find(a), this.find(b)];
    if (rootA !== rootB) this.parents.set(Math.max(rootA, rootB), Math.min(rootA, rootB));
  }
}
