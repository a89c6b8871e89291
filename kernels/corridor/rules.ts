/** What a search needs of the standard. Slopes are rise over run, and already less by the search's share. */
export class Rules {
  constructor(
    readonly steepest: f64,
    readonly steepestInTunnel: f64,
    /** The change of slope that a metre of vertical curve gives. */
    readonly bend: f64,
    /** Over `meanLength` metres. Infinity where the grade limit already keeps the mean. */
    readonly meanSlope: f64,
    readonly meanLength: f64,
    readonly minRadius: f64,
    readonly width: f64,
    readonly maxCut: f64,
    readonly maxFill: f64,
    readonly minCover: f64,
    readonly drainedTunnels: bool,
    /** Metres of height at which one move passes over another, and along a road within which it needs no room. */
    readonly overpass: f64,
    readonly ownStretch: f64,
    /** Of the bridge by which a road passes over itself. */
    readonly overpassPrice: f64,
  ) {}
}
