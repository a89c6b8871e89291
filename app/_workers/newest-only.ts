/** Runs `work` on one value at a time. Of those that arrive meanwhile, only the newest is kept. */
export function newestOnly<Value>(work: (value: Value) => Promise<void>): (value: Value) => void {
  let next: { value: Value } | null = null;
  let working = false;
  const drain = async (): Promise<void> => {
    working = true;
    while (next) {
      const { value } = next;
      next = null;
      // What this serves are previews: one that fails is simply not shown.
      await work(value).catch(() => undefined);
    }
    working = false;
  };
  return (value) => {
    next = { value };
    if (!working) void drain();
  };
}
