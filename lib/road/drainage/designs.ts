import { ItemList, priceOf, type BillItem } from '../../cost';
import type { Drainage, Streams } from '../../land';
import { perObject } from '../../per-object';
import type { DesignInput } from '../design-input';
import type { Crossing } from './crossing';
import { CULVERT_SIZES, headwaterIn, MOST_HEADWATER, type CulvertSize } from './culvert-sizes';
import { headwaterOf, openingOf } from './headwater';
import { channelOf, floodAt, type Flood } from './runoff';

/** A way to cross a stream on the ground. Heights are the road's above the bed. */
export interface CrossingOption {
  /** Absent for a ford. */
  size?: CulvertSize;
  least: number;
  most: number;
  /** A small pipe may go below the bed, behind a drop inlet. */
  mayDrop: boolean;
}

/** What a piece of stream asks of any road of one standard. */
export interface StreamNeeds {
  flood: Flood;
  /** Of the flood, m. */
  width: number;
  /** The least height of a bridge's surface above the bed. */
  deck: number;
  /** None is both higher and dearer than another. There are none for a river. */
  options: CrossingOption[];
}

/** Metres from a bridge's surface to its underside. */
export const DECK_DEPTH = 1.5;
/** A ford is for a road no faster, in km/h, and a flood no larger, in m³/s. It is within so many metres of the bed. */
const FORD = { speed: 30, flow: 10, height: 0.3, leastLength: 6 };
/** The diameter of the largest pipe that takes a drop inlet, m. */
const LARGEST_DROPPED = 1.2;
/** Fall over run: an outfall gains on the bed by the bed's slope less this. */
const OUTFALL_SLOPE = 0.003;
/** The sine of the most oblique angle at which a culvert is laid. A stream that is more so is turned into it. */
const LEAST_SINE = 0.5;

export const crossingDesignsOf = perObject((input: Omit<DesignInput, 'waypoints'>) => {
  const { drainage, streams } = input.land;
  if (drainage && !streams)
    throw new Error('The land has a design storm, and its streams are not found yet.');
  return drainage && streams && new CrossingDesigns(input, drainage, streams);
});

/** Sizes and prices fords and culverts. The search and the finished road both ask this. */
export class CrossingDesigns {
  private readonly byNode = new Map<number, StreamNeeds>();
  private readonly byFlood = new Map<string, CrossingOption[]>();

  constructor(
    private readonly input: Omit<DesignInput, 'waypoints'>,
    readonly drainage: Drainage,
    readonly streams: Streams,
  ) {}

  needsAt(node: number): StreamNeeds {
    const needs = this.byNode.get(node) ?? this.findNeeds(node);
    this.byNode.set(node, needs);
    return needs;
  }

  /** Of an option at a height that it allows, or too low with a drop inlet. `sine` is of its angle to the road. */
  priceOf(needs: StreamNeeds, option: CrossingOption, height: number, sine: number): number {
    let price = 0;
    this.measure(needs, option, height, sine, (_, __, cost) => (price += cost));
    return price;
  }

  /** Whether a road that has to meet the ground at its end cannot be expected to rise in time. */
  isNearEnd({ least }: CrossingOption, toEnd: number): boolean {
    const { maxGrade, sagK, crestK } = this.input.standard;
    return toEnd < (200 * least) / maxGrade + 2 * Math.sqrt(200 * least * (sagK + crestK));
  }

  /** An option as it is built. Where it may not drop and is too low, it lacks its cover. */
  build(
    needs: StreamNeeds,
    option: CrossingOption,
    { height, sine, mayDrop }: { height: number; sine: number; mayDrop: boolean },
  ): Pick<Crossing, 'kind' | 'culvert' | 'fordLength' | 'freeboard' | 'cost'> & { items: BillItem[] } {
    const { size, least } = option;
    const list = new ItemList();
    this.measure(needs, option, mayDrop ? height : Math.max(height, least), sine, (...item) =>
      list.add(...item),
    );
    const items = list.all();
    const cost = items.reduce((sum, item) => sum + item.cost, 0);
    if (!size) return { kind: 'ford', fordLength: fordLength(needs, sine), cost, items };
    const drop = mayDrop ? Math.max(0, least - height) : 0;
    const length = this.lengthOf(size, Math.max(height, least), sine);
    const { depth, control } = headwaterOf(
      size,
      { ...needs.flood, flow: needs.flood.flow / size.barrels },
      length,
    );
    const culvert = { ...size, length, headwater: depth, control, cover: height + drop - size.rise, drop };
    return { kind: 'culvert', culvert, freeboard: height + drop - depth, cost, items };
  }

  /** The options that still pass the flood at their length under this much fill. */
  optionsUnder(needs: StreamNeeds, height: number, sine: number): CrossingOption[] {
    const { flood, options } = needs;
    const passes = ({ size, least }: CrossingOption): boolean =>
      !size || headwaterIn(size, flood, this.lengthOf(size, Math.max(height, least), sine)) !== undefined;
    if (options.every(passes)) return options;
    const leastSpan = Math.min(...options.flatMap(({ size }) => (size ? size.span * size.barrels : [])));
    return [...options.filter(({ size }) => !size), ...this.culvertsFor(flood, leastSpan, height)];
  }

  private measure(
    needs: StreamNeeds,
    { size, least }: CrossingOption,
    height: number,
    sine: number,
    add: (...item: Parameters<ItemList['add']>) => unknown,
  ): void {
    const { prices, standard } = this.input;
    const addPriced = (
      key: 'ford' | 'culvert' | 'headwall' | 'dropInlet' | 'outfall',
      quantity: number,
    ): unknown => add(key, quantity, quantity * priceOf(prices, key));
    if (!size) return void addPriced('ford', standard.width * fordLength(needs, sine));
    addPriced('culvert', size.barrels * openingOf(size) * this.lengthOf(size, Math.max(height, least), sine));
    addPriced('headwall', 2 * size.barrels);
    const drop = least - height;
    if (drop <= 0) return;
    const run = drop / (needs.flood.slope - OUTFALL_SLOPE);
    addPriced('dropInlet', size.barrels * drop);
    addPriced('outfall', run * drop * ((size.barrels * size.span) / 2 + (standard.cutSlope * drop) / 3));
  }

  /** From one side slope to the other, at the top of the barrel. */
  private lengthOf({ rise }: CulvertSize, height: number, sine: number): number {
    const { width, fillSlope } = this.input.standard;
    return (width + 2 * fillSlope * Math.max(0, height - rise)) / Math.max(LEAST_SINE, sine);
  }

  private findNeeds(node: number): StreamNeeds {
    const { drainage, streams } = this;
    const flood = floodAt(drainage, streams, node);
    const mapped = streams.mapped.get(node);
    const channel = channelOf(flood);
    const width = Math.max(channel.width, mapped?.width ?? 0);
    const deck = Math.max(channel.depth + drainage.freeboard + DECK_DEPTH, mapped?.headroom ?? 0);
    // The flood of a stream that comes from beyond the terrain is not known, so its culvert spans its bed.
    const leastSpan = mapped && streams.isPartial[node] ? mapped.width : 0;
    const key = `${flood.flow} ${flood.slope} ${leastSpan}`;
    const options = this.byFlood.get(key) ?? [
      ...this.fordFor(flood),
      ...this.culvertsFor(flood, leastSpan, 0),
    ];
    this.byFlood.set(key, options);
    return { flood, width, deck, options: mapped?.isRiver ? [] : options };
  }

  private fordFor({ flow }: Flood): CrossingOption[] {
    const { prices, standard } = this.input;
    const isAllowed = prices.ford !== undefined && standard.designSpeed <= FORD.speed && flow <= FORD.flow;
    return isAllowed ? [{ least: -FORD.height, most: FORD.height, mayDrop: false }] : [];
  }

  /** Sized at the most oblique angle, so that the search need not size them again as a line turns. */
  private culvertsFor(flood: Flood, leastSpan: number, height: number): CrossingOption[] {
    const { cover, freeboard } = this.drainage;
    const { prices } = this.input;
    const priced = CULVERT_SIZES.filter(({ span, barrels }) => span * barrels >= leastSpan)
      .map((size) => {
        const length = this.lengthOf(
          size,
          Math.max(height, MOST_HEADWATER * size.rise + Math.max(cover, freeboard)),
          0,
        );
        const price =
          size.barrels *
          (openingOf(size) * length * priceOf(prices, 'culvert') + 2 * priceOf(prices, 'headwall'));
        return { size, length, price };
      })
      .sort(
        (a, b) =>
          a.price - b.price || openingOf(a.size) * a.size.barrels - openingOf(b.size) * b.size.barrels,
      );
    const options: CrossingOption[] = [];
    for (const { size, length } of priced) {
      const lowest = options.at(-1)?.least ?? Infinity;
      const headwater = size.rise + cover < lowest ? headwaterIn(size, flood, length) : undefined;
      const least = Math.max(size.rise + cover, (headwater?.depth ?? Infinity) + freeboard);
      const mayDrop = size.shape === 'pipe' && size.barrels === 1 && size.rise <= LARGEST_DROPPED;
      if (least < lowest) options.push({ size, least, most: Infinity, mayDrop });
    }
    return options;
  }
}

function fordLength({ width }: StreamNeeds, sine: number): number {
  return Math.max(FORD.leastLength, width / Math.max(LEAST_SINE, sine));
}
