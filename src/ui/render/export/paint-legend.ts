// Copies the legend as the page has laid it out, so that an export cannot say anything else.

import { mix } from '../../kit/palette.ts';
import type { Brush } from '../overlay/pen.ts';

const rampStrips = 48;

export function fillBox(brush: Brush, colour: string, x: number, y: number, width: number, height: number): void {
  brush.beginPath();
  brush.roundRect(x, y, width, height, 0);
  brush.fillStyle = colour;
  brush.fill();
}

/** The opaque colours in a computed style, as `#rrggbb`, which every SVG reader knows. */
function coloursIn(style: string): string[] {
  return [...style.matchAll(/(rgb\(|color\(srgb )([^)]+)/g)].map(([, form, channels]) => {
    const bytes = channels.split(/[ ,]+/).map((channel) => Math.round(Number(channel) * (form === 'rgb(' ? 1 : 255)));
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  });
}

function paintSymbol(brush: Brush, style: CSSStyleDeclaration, { x, y, width, height }: DOMRect): void {
  const stops = coloursIn(style.backgroundImage);
  for (let strip = 0; stops.length > 1 && strip < rampStrips; strip++) {
    const along = (strip / rampStrips) * (stops.length - 1);
    const colour = mix(stops[Math.floor(along)], stops[Math.floor(along) + 1], along % 1);
    const left = (strip / rampStrips) * width;
    fillBox(brush, colour, x + left, y, Math.min(width - left, width / rampStrips + 1), height);
  }
  const border = Number.parseFloat(style.borderTopWidth);
  const radius = Number.parseFloat(style.borderTopLeftRadius);
  brush.beginPath();
  if (style.rotate === 'none') {
    brush.roundRect(
      x + border / 2,
      y + border / 2,
      width - border,
      height - border,
      Math.min(radius, (height - border) / 2),
    );
  } else {
    brush.moveTo(x + border, y + height / 2);
    brush.lineTo(x + width / 2, y + border);
    brush.lineTo(x + width - border, y + height / 2);
    brush.lineTo(x + width / 2, y + height - border);
    brush.closePath();
  }
  for (const colour of coloursIn(style.backgroundColor)) {
    brush.fillStyle = colour;
    brush.fill();
  }
  if (border === 0) return;
  brush.strokeStyle = coloursIn(style.borderTopColor)[0];
  brush.lineWidth = border;
  brush.setLineDash(style.borderTopStyle === 'dashed' ? [3, 2] : []);
  brush.stroke();
  brush.setLineDash([]);
}

export function paintLegend(brush: Brush, legend: Element, top: number): void {
  const origin = legend.getBoundingClientRect();
  const placed = ({ x, y, width, height }: DOMRect): DOMRect =>
    new DOMRect(x - origin.x, y - origin.y + legend.scrollTop + top, width, height);
  const range = document.createRange();
  for (const element of legend.querySelectorAll('*')) {
    const style = getComputedStyle(element);
    if (element.matches('i')) paintSymbol(brush, style, placed(element.getBoundingClientRect()));
    for (const node of element.childNodes) {
      range.selectNode(node);
      const box = range.getClientRects().item(0);
      if (!(node instanceof Text) || node.previousSibling instanceof Text || !box) continue;
      const { x, y, height } = placed(box);
      brush.font = `${style.fontWeight} ${style.fontSize} Inter, system-ui, sans-serif`;
      brush.fillStyle = coloursIn(style.color)[0];
      brush.fillText(node.wholeText, x, y + height / 2);
    }
  }
}
