/** The traffic between a route's ends, and what it and the road's upkeep are worth. Shares and rates are percent. */
export interface Traffic {
  /** Vehicles a day in the first year, both ways together. */
  traffic: number;
  lorryShare: number;
  /** Of the traffic, each year. */
  growth: number;
  years: number;
  discountRate: number;
  /** For an hour of a vehicle's time. */
  carTime: number;
  lorryTime: number;
  /** Tonnes, with the mean load. */
  lorryMass: number;
  /** For a litre. */
  fuelPrice: number;
  /** For a tonne of CO₂e. */
  carbonPrice: number;
  /** Each year: for a m² of pavement anywhere, and on top for a metre of tunnel and a m² of deck. */
  roadUpkeep: number;
  tunnelUpkeep: number;
  bridgeUpkeep: number;
}
