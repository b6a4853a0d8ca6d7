/** Calls `listener` once `element` is laid out, and at each change of its size. Returns what stops that. */
export function whenResized(element: Element, listener: (size: DOMRectReadOnly) => void): () => void {
  const observer = new ResizeObserver(([{ contentRect }]) => listener(contentRect));
  observer.observe(element);
  return () => observer.disconnect();
}
