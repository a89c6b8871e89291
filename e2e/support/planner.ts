import { expect, type Locator, type Page } from '@playwright/test';
import { decode } from 'fast-png';
import { encodeTerrain } from '../../lib/formats/stored/terrain';
import type { Terrain } from '../../lib/terrain/terrain';
import { RIDGE, ridgeTiff } from '../../testing/ridge';

type Point = { x: number; y: number };

/** One person at one browser. */
export class Planner {
  constructor(
    readonly page: Page,
    private readonly home: string,
  ) {}

  get result() {
    return this.page.getByRole('region', { name: 'Result' });
  }

  get viewport() {
    return this.page.getByRole('region', { name: 'Terrain', exact: true });
  }

  get saveState() {
    return this.page.getByRole('status', { name: 'Save state' });
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(name: string) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  alert(text: string | RegExp) {
    return this.page.getByRole('alert').filter({ hasText: text });
  }

  /** From the next page on, as in a browser that has none. */
  async loseWebGl() {
    await this.page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
      };
    });
  }

  async goHome() {
    await this.page.goto(this.home);
    // The list is fetched by the page's script, so the page listens by now.
    await expect(this.page.getByText('Loading…')).toBeHidden();
  }

  async dropFile(name: string, bytes: Uint8Array) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(bytes).toString('base64')],
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  /** A new scenario on the ridge, with a solved trace from one side to the other. */
  async crossRidge() {
    await this.openRidge();
    await this.choose('Method', 'Trace');
    await this.placeEnds();
    return this.figures();
  }

  /** Only the owner has links of every kind. */
  async link(kind: 'View' | 'Comment' | 'Edit' = 'Edit', { atThisView = false } = {}) {
    await this.button('Share').click();
    if (atThisView) await this.page.getByLabel('Open at this view').check();
    const row = this.page.getByRole('listitem', { name: `${kind} link` });
    const [field, make] = [row.getByRole('textbox'), row.getByRole('button', { name: 'Make a link' })];
    await expect(field.or(make)).toBeVisible();
    if (await make.isVisible()) await make.click();
    const link = await field.inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  async openRidge() {
    await this.goHome();
    await this.dropFile('ridge.tif', ridgeTiff());
    await this.button('Use this terrain').click();
  }

  /** Opens a scenario that is made over HTTP, where placing it by hand is not what is tested. */
  async open(content: object, terrain: Terrain) {
    const multipart = {
      scenario: JSON.stringify({ name: 'Test', ...content }),
      terrain: {
        name: 'terrain',
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(encodeTerrain(terrain)),
      },
    };
    const response = await this.page.request.post(`${this.home}/api/scenarios`, { multipart });
    await expect(response).toBeOK();
    await this.page.goto(`${this.home}/s/${(await response.json()).id}`);
  }

  async placeEnds(start: Point = RIDGE.west, goal: Point = RIDGE.east) {
    await this.typePoint('Start', start);
    await this.typePoint('Goal', goal);
    await expect(this.button('Goal')).toBeVisible();
  }

  choice(name: string) {
    return this.page.getByRole('combobox', { name, exact: true });
  }

  async choose(name: string, label: string) {
    await this.choice(name).selectOption({ label });
  }

  /** A general standard with the price list of the same name. */
  async choosePreset(label: string, rules = 'Full rules') {
    await this.choose('Standard', 'General');
    await this.choose('Class', label);
    await this.choose('Rules', rules);
    await this.choose('Price list', label);
  }

  async unfold(title: string) {
    await this.page.locator('summary', { hasText: title }).click();
  }

  async type(name: string, value: string | number) {
    await this.field(name).fill(String(value));
    await this.field(name).press('Enter');
  }

  async typePoint(waypoint: string, { x, y }: Point) {
    await this.field(`${waypoint} x`).fill(String(x));
    await this.type(`${waypoint} y`, y);
  }

  async point(waypoint: string) {
    const [x, y] = await Promise.all(
      ['x', 'y'].map((axis) => this.field(`${waypoint} ${axis}`).inputValue()),
    );
    return { x: Number(x), y: Number(y) };
  }

  /** The route's figures, once the search is over. */
  async figures() {
    await expect(this.result).toHaveAttribute('aria-busy', 'false');
    await expect(this.result).toContainText(/The exact optimum|Approximate/);
    const [length, grade, cost] = (await this.result.getByRole('definition').allInnerTexts()).map((text) =>
      parseFloat(text.replace(/\s/g, '')),
    );
    return { length, grade, cost, kinds: await this.result.getByRole('listitem').allInnerTexts() };
  }

  /** The figures of a designed road that keeps every rule, once the search is over. */
  async road() {
    await expect(this.result).toHaveAttribute('aria-busy', 'false');
    await expect(this.result).toContainText(/(It|line) keeps every rule/);
    const figures = this.result.getByRole('definition');
    const texts = [
      ...(await figures.allInnerTexts()).slice(0, 2),
      await figures.last().getAttribute('title'),
    ];
    const [length, grade, price] = texts.map((text) => parseFloat(text.replace(/[\s,$]/g, '')));
    return { length, grade, price, kinds: await this.result.getByRole('listitem').allInnerTexts() };
  }

  /** A place on the screen, in shares of the viewport. */
  async inViewport(across: number, down: number) {
    await expect(this.viewport).toHaveAttribute('aria-busy', 'false');
    const { x, y, width, height } = await this.viewport.boundingBox();
    return { x: x + across * width, y: y + down * height };
  }

  async clickGround(across: number, down: number) {
    const { x, y } = await this.inViewport(across, down);
    await this.page.mouse.click(x, y);
  }

  async centreOf(pin: Locator) {
    await expect(pin).toBeVisible();
    const { x, y, width, height } = await pin.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Picks a pin up and moves it by so many pixels, without letting go. */
  async hold(pin: Locator, by: Point) {
    const { x, y } = await this.centreOf(pin);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + by.x, y + by.y, { steps: 3 });
  }

  async drag(pin: Locator, by: Point) {
    await this.hold(pin, by);
    await this.page.mouse.up();
  }

  /** Where the viewport shows this colour, in screen pixels. */
  pixelsOf(colour: string): Promise<Point[]> {
    const wanted = colour.match(/\w\w/g).map((part) => parseInt(part, 16));
    return this.pixelsWhere((...seen) =>
      wanted.every((part, channel) => Math.abs(seen[channel] - part) <= 8),
    );
  }

  async pixelsWhere(matches: (red: number, green: number, blue: number) => boolean): Promise<Point[]> {
    const clip = await this.viewport.boundingBox();
    const { data, width, height, channels } = decode(await this.page.screenshot({ clip }));
    expect(width, 'A test that reads pixels needs the tag @pixels').toBeCloseTo(clip.width, -1);
    const found = [];
    for (let at = 0; at < width * height; at++) {
      if (!matches(data[channels * at], data[channels * at + 1], data[channels * at + 2])) continue;
      found.push({ x: clip.x + (at % width), y: clip.y + Math.floor(at / width) });
    }
    return found;
  }
}
