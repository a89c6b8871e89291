import type { Element } from '@xmldom/xmldom';
import { InputError } from '../../input-error';
import { plainNumber } from '../plain-number';

/** What an alignment's elements are read with. */
export interface Context {
  /** Metres in the file's units of length and of height. */
  unit: number;
  heightUnit: number;
  /** The file's CgPoints, by name. */
  points: ReadonlyMap<string, Element>;
  /** Where the plan begins, m. */
  firstStation: number;
  notes: Set<string>;
}

/** Beyond any coordinate or length on Earth, in millimetres too. */
const LARGEST = 1e11;

/** In lower case, and without its prefix. */
export function tagOf(element: Element): string {
  return (element.localName ?? element.tagName).toLowerCase();
}

export function childrenOf(parent: Element | undefined, tag?: string): Element[] {
  const children: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== node.ELEMENT_NODE) continue;
    if (!tag || tagOf(node as Element) === tag.toLowerCase()) children.push(node as Element);
  }
  return children;
}

export function childOf(parent: Element | undefined, tag: string): Element | undefined {
  return childrenOf(parent, tag).at(0);
}

/** Empty where it is absent. */
export function attributeOf(element: Element | undefined, name: string): string {
  const attributes = [...(element?.attributes ?? [])];
  return attributes.find((each) => each.name.toLowerCase() === name.toLowerCase())?.value.trim() ?? '';
}

export function numberAt(element: Element, name: string): number | undefined {
  const text = attributeOf(element, name);
  return text === '' ? undefined : numberOf(element, text);
}

export function numbersIn(element: Element, least: number): number[] {
  const words = element.textContent?.match(/\S+/g) ?? [];
  if (words.length < least) throw faultIn(element, `needs ${least} numbers`);
  return words.map((word) => numberOf(element, word));
}

export function faultIn({ tagName, lineNumber }: Element, fault: string): InputError {
  return new InputError(`The ${tagName}${lineNumber ? ` on line ${lineNumber}` : ''} ${fault}.`);
}

function numberOf(element: Element, text: string): number {
  const value = plainNumber(text);
  if (Math.abs(value) < LARGEST) return value;
  throw faultIn(
    element,
    `has "${text.slice(0, 30)}", which is ${Number.isNaN(value) ? 'no number' : 'too large'}`,
  );
}
