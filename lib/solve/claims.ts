import type { Claim, Team } from '../collab/claims';

export { alone, type Team } from '../collab/claims';

/** Two faces of one team, each with its own claims: `announce` would otherwise wipe out the other's. */
export function splitTeam(team: Team): [Team, Team] {
  const held: Claim[][] = [[], []];
  const faceOf = (index: number): Team => ({
    get clientId() {
      return team.clientId;
    },
    get mayStore() {
      return team.mayStore;
    },
    get turnMs() {
      return team.turnMs;
    },
    claimsOn: (inputHash) => team.claimsOn(inputHash),
    announce(claims) {
      held[index] = claims;
      team.announce(held.flat());
    },
  });
  return [faceOf(0), faceOf(1)];
}
