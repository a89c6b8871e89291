/** Ends a request with an HTTP status and a sentence for the person who made it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function needsLink(): Refusal {
  return new Refusal(
    403,
    'This scenario opens only with its link. Ask someone who has it to copy it for you.',
  );
}
