/**
 * Runs `work` on one value at a time. Of those that arrive meanwhile, only the newest is kept.
 * What this serves are previews, so one that was passed over or that failed simply answers null.
 */
export function newestOnly<Value, Answer>(
  work: (value: Value) => Promise<Answer>,
): (value: Value) => Promise<Answer | null> {
  let next: { value: Value; answer(result: Answer | null): void } | null = null;
  let working = false;
  const drain = async (): Promise<void> => {
    working = true;
    while (next) {
      const asked = next;
      next = null;
      asked.answer(await work(asked.value).catch(() => null));
    }
    working = false;
  };
  return (value) =>
    new Promise((answer) => {
      next?.answer(null);
      next = { value, answer };
      if (!working) void drain();
    });
}
