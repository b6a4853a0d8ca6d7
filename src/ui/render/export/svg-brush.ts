import { FORBIDDEN, XML_DECLARATION, xmlText } from '../../../formats/write/xml-text.ts';
import type { Brush } from '../overlay/pen.ts';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const unwritable = new RegExp(FORBIDDEN, 'gu');
const round = (value: number): number => Math.round(value * 100) / 100;

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${xmlText(typeof value === 'number' ? round(value) : value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** Turns what painters draw into SVG elements. Text stays text. */
export class SvgBrush implements Brush {
  fillStyle: Brush['fillStyle'] = '#000000';
  strokeStyle: Brush['strokeStyle'] = '#000000';
  font = '400 10px sans-serif';
  globalAlpha = 1;
  lineCap: CanvasLineCap = 'butt';
  lineJoin: CanvasLineJoin = 'miter';
  lineWidth = 1;
  textAlign: CanvasTextAlign = 'left';
  /** Painters use no other. */
  textBaseline: CanvasTextBaseline = 'middle';
  private readonly ruler: Pick<Brush, 'font' | 'measureText'>;
  private readonly elements: string[] = [];
  private dashes: number[] = [];
  private path = '';
  private shift = { x: 0, y: 0 };
  /** Set while the outline is one whole circle, which an editor handles better than a path. */
  private circle?: Attributes;

  constructor(ruler: Pick<Brush, 'font' | 'measureText'>) {
    this.ruler = ruler;
  }

  /** `scale` is how large a unit is shown. */
  document(width: number, height: number, scale: number): string {
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: width * scale,
      height: height * scale,
      viewBox: `0 0 ${round(width)} ${round(height)}`,
      'xml:space': 'preserve',
    };
    return `${XML_DECLARATION}${tag('svg', attributes, `\n${this.elements.join('\n')}\n`)}\n`;
  }

  translate(x: number, y: number): void {
    this.shift = { x: round(this.shift.x + x), y: round(this.shift.y + y) };
  }

  drawImage(image: HTMLCanvasElement, x: number, y: number, width: number, height: number): void {
    this.put('image', { x, y, width, height, preserveAspectRatio: 'none', href: image.toDataURL() });
  }

  beginPath(): void {
    this.path = '';
    this.circle = undefined;
  }

  closePath(): void {
    this.add('Z');
  }

  moveTo(x: number, y: number): void {
    this.add('M', x, y);
  }

  lineTo(x: number, y: number): void {
    this.add(this.path ? 'L' : 'M', x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.add('Q', controlX, controlY, x, y);
  }

  /** Clockwise, and in two halves, since SVG has no arc that ends where it starts. */
  arc(x: number, y: number, radius: number, from: number, to: number): void {
    const isCircle = !this.path && to - from >= 2 * Math.PI;
    const at = (angle: number): [number, number] => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    this.lineTo(...at(from));
    for (const angle of [(from + to) / 2, to]) this.add('A', radius, radius, 0, 0, 1, ...at(angle));
    if (isCircle) this.circle = { cx: x, cy: y, r: radius };
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    const corner = (endX: number, endY: number): unknown =>
      radius > 0 && this.add('A', radius, radius, 0, 0, 1, endX, endY);
    this.moveTo(x + radius, y);
    this.add('H', x + width - radius);
    corner(x + width, y + radius);
    this.add('V', y + height - radius);
    corner(x + width - radius, y + height);
    this.add('H', x + radius);
    corner(x, y + height - radius);
    this.add('V', y + radius);
    corner(x + radius, y);
    this.closePath();
  }

  setLineDash(dashes: Iterable<number>): void {
    this.dashes = [...dashes];
  }

  fill(): void {
    this.shape({ fill: String(this.fillStyle) });
  }

  stroke(): void {
    this.shape(this.outline());
  }

  fillText(text: string, x: number, y: number): void {
    this.text(text, x, y, { fill: String(this.fillStyle) });
  }

  strokeText(text: string, x: number, y: number): void {
    this.text(text, x, y, { ...this.outline(), 'aria-hidden': 'true' });
  }

  measureText(text: string): TextMetrics {
    this.ruler.font = this.font;
    return this.ruler.measureText(text);
  }

  private add(command: string, ...numbers: number[]): void {
    this.path += command + numbers.map(round).join(' ');
    this.circle = undefined;
  }

  private outline(): Attributes {
    return {
      fill: 'none',
      stroke: String(this.strokeStyle),
      'stroke-width': this.lineWidth,
      'stroke-linecap': this.lineCap === 'butt' ? undefined : this.lineCap,
      'stroke-linejoin': this.lineJoin === 'miter' ? undefined : this.lineJoin,
      'stroke-dasharray': this.dashes.join(' ') || undefined,
    };
  }

  private put(name: string, attributes: Attributes, content?: string): void {
    const { x, y } = this.shift;
    const opacity = this.globalAlpha < 1 ? this.globalAlpha : undefined;
    this.elements.push(
      tag(name, { ...attributes, opacity, transform: x || y ? `translate(${x} ${y})` : undefined }, content),
    );
  }

  private shape(paint: Attributes): void {
    if (this.path) this.put(this.circle ? 'circle' : 'path', { ...(this.circle ?? { d: this.path }), ...paint });
  }

  /** The baseline is worked out here, since slide programs ignore `dominant-baseline`. */
  private text(text: string, x: number, y: number, paint: Attributes): void {
    if (!text) return;
    const [, weight, size, family] = this.font.match(/^(\d+) ([\d.]+)px (.*)$/) ?? [];
    const font = { 'font-family': family, 'font-size': size, 'font-weight': Math.round(Number(weight) / 100) * 100 };
    const place = { x, y: y + Number(size) * 0.3, 'text-anchor': this.textAlign === 'center' ? 'middle' : undefined };
    this.put('text', { ...place, ...font, ...paint }, xmlText(text.replace(unwritable, '\ufffd')));
  }
}
