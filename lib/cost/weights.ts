/** What a search counts on top of the works, such as the traffic's time and fuel. It is in no bill. */
export interface Weights {
  /** For a level metre of any kind, and on top for one of each structure. */
  length: number;
  tunnel: number;
  bridge: number;
  /** For a m³, and a m² of wall. */
  cut: number;
  fill: number;
  wall: number;
  /** For each end of a structure. */
  portal: number;
  abutment: number;
  /** Beyond each slope, up or down, a metre costs `price` more for each unit of slope. The gentlest comes first. */
  grades: { slope: number; price: number }[];
}

/** For a metre at this rise over run, on top of a level one. */
export function gradeWeight({ grades }: Pick<Weights, 'grades'>, slope: number): number {
  let sum = 0;
  for (const grade of grades) sum += grade.price * Math.max(0, Math.abs(slope) - grade.slope);
  return sum;
}
