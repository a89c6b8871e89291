export interface XmlElement {
  name: string;
  attributes: Record<string, string | number | undefined>;
  content: string | readonly XmlElement[];
}

/** A child that is not an element is left out. */
export function element(
  name: string,
  attributes: XmlElement['attributes'],
  content: string | readonly (XmlElement | false | null | undefined)[] = [],
): XmlElement {
  return {
    name,
    attributes,
    content: typeof content === 'string' ? content : content.filter((child) => !!child),
  };
}

/** Every value and text is escaped here, so no caller can forget to. */
export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${written(root, '')}`;
}

function written({ name, attributes, content }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${escaped(String(value))}"`],
  );
  const opening = `${indent}<${name}${pairs.join('')}`;
  if (content.length === 0) return `${opening}/>\n`;
  if (typeof content === 'string') return `${opening}>${escaped(content)}</${name}>\n`;
  return `${opening}>\n${content.map((child) => written(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

/** XML cannot hold control characters, lone surrogates or U+FFFE at all. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

function escaped(text: string): string {
  return plainText(text).replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
