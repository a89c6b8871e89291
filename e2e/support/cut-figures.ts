import type { Page } from '@playwright/test';

/** Runs in the page. A figure is cut if its field, or a box round it, hides one of its ends but not all of it. */
function findCutFigures(): string[] {
  const SLACK = 1;
  const cut: string[] = [];
  const isSeen = (element: Element) => element.checkVisibility({ visibilityProperty: true });

  function isCutBy(box: DOMRect, left: number, right: number) {
    const isPartlyIn = box.right > left + SLACK && box.left < right - SLACK;
    return isPartlyIn && (box.left < left - SLACK || box.right > right + SLACK);
  }

  function isCut(box: DOMRect, element: Element) {
    for (let round = element; round; round = round.parentElement) {
      const { overflowX, position } = getComputedStyle(round);
      const { left, right } = round.getBoundingClientRect();
      if (overflowX !== 'visible' && isCutBy(box, left, right)) return true;
      if (position === 'fixed') break;
    }
    return isCutBy(box, 0, innerWidth);
  }

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (!isSeen(text.parentElement)) continue;
    for (const { 0: figure, index } of text.textContent.matchAll(
      /\d[\d\s.,+]*(?<!\s)(\s?[%€]|\s[a-z]{1,2}\b)?/g,
    )) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + figure.length);
      if ([...range.getClientRects()].some((box) => isCut(box, text.parentElement)))
        cut.push(text.textContent);
    }
  }
  for (const input of document.querySelectorAll('input')) {
    const isFigure = /^[-−\d\s.,]+$/.test(input.value);
    if (isFigure && isSeen(input) && input.scrollWidth > input.clientWidth + SLACK)
      cut.push(`${input.ariaLabel ?? input.labels[0]?.textContent}: ${input.value}`);
  }
  return cut;
}

export function cutFigures(page: Page): Promise<string[]> {
  return page.evaluate(findCutFigures);
}
