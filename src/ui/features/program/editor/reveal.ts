/** Scrolls `box` alone to a stretch of its content. `scrollIntoView` would move the column or the page too. */
export function reveal(box: HTMLElement, top: number, bottom: number): void {
  const { scrollTop, clientHeight } = box;
  if (top >= scrollTop && bottom <= scrollTop + clientHeight) return;
  box.scrollTop = top - Math.max(0, (clientHeight - (bottom - top)) / 3);
}
