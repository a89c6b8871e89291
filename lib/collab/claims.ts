import { z } from 'zod';

export const claimSchema = z.object({
  inputHash: z.string().max(64),
  /** By the claimant's clock. It only settles who goes on where two began at once, so it need not be right. */
  since: z.number(),
  fraction: z.number().min(0).max(1),
  isCancelled: z.boolean(),
});

/** Tells the other browsers that this one is solving these inputs, so that they need not. */
export type Claim = z.infer<typeof claimSchema>;

export interface PeerClaim extends Claim {
  clientId: number;
  name: string;
}

/** The other browsers in a scenario, as far as solving goes. */
export interface Team {
  readonly clientId: number;
  /** Whether this browser may claim searches and store their results. */
  readonly mayStore: boolean;
  /** How long to leave an unclaimed search to others. */
  readonly turnMs: number;
  claimsOn(inputHash: string): PeerClaim[];
  announce(claims: Claim[]): void;
}

export function alone(mayStore: boolean): Team {
  return { clientId: 0, mayStore, turnMs: 0, claimsOn: () => [], announce: () => undefined };
}

/** Every browser puts claims in the same order. The first one's browser goes on, and the others give way. */
export function byPrecedence(a: Omit<PeerClaim, 'name'>, b: Omit<PeerClaim, 'name'>): number {
  return Number(a.isCancelled) - Number(b.isCancelled) || a.since - b.since || a.clientId - b.clientId;
}
