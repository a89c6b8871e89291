/** How a route of either method treats people and their buildings. docs/population.md gives the model. */
export interface PeopleRules {
  /** Above 0 the route is drawn toward people, and below 0 it is kept away. */
  peopleWeight?: number;
  /** For each building that is taken. */
  demolition?: number;
}

/** By method, where the rules name none. Each is what a few hundred metres of road cost. */
export const USUAL_DEMOLITION = { trace: 500, design: 250_000 };

/** Metres. A trace has no width, and takes the buildings that are this near its centreline. */
export const TRACE_CLEARANCE = 3;
