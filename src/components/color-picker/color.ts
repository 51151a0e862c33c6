import { hasRendering } from '../../dom/platform.js';
import { visibleText } from '../../list/fold.js';
import { clamp } from '../../patterns/steps.js';

/** Hue in degrees; saturation, brightness and alpha from 0 to 1. */
export interface Hsva {
  h: number;
  s: number;
  v: number;
  a: number;
}

export const formats = ['hex', 'hexa', 'rgb', 'rgba', 'hsl', 'hsla'] as const;
export type Format = (typeof formats)[number];

function fromRgb(channels: number[]): Hsva {
  const [r, g, b, a = 1] = channels.map((each) => clamp(each, 0, 1)) as [number, number, number, number?];
  const v = Math.max(r, g, b);
  const chroma = v - Math.min(r, g, b);
  const sector = !chroma ? 0 : v === r ? (g - b) / chroma : v === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return { h: (sector * 60 + 360) % 360, s: v && chroma / v, v, a };
}

function fromHex(digits: string): Hsva {
  const pairs = digits.length > 4 ? digits.match(/../g)! : [...digits].map((digit) => digit + digit);
  return fromRgb(pairs.map((pair) => parseInt(pair, 16) / 255));
}

function fromHsl([h, s, l, a = 1]: [number, number, number, number?]): Hsva {
  const lightness = Math.min(l / 100, 1);
  const v = lightness + Math.min(s / 100, 1) * Math.min(lightness, 1 - lightness);
  return { h: h % 360, s: v && 2 * (1 - lightness / v), v, a: Math.min(a, 1) };
}

/** Reading a style is dear, and swatches ask at each step of a drag. */
const computed = new Map<string, string>();

/** Has the browser work a colour out, on an element that is on the page for no longer than that. */
function compute(text: string): string {
  const probe = document.documentElement.appendChild(document.createElement('meta'));
  probe.style.cssText = 'forced-color-adjust:none;transition:none';
  probe.style.color = `color(from ${text} srgb r g b / alpha)`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function fromCss(text: string): Hsva | undefined {
  if (!hasRendering() || /currentcolor|var\(/.test(text) || !CSS.supports('color', text)) return undefined;
  if (computed.size > 200) computed.clear();
  if (!computed.has(text)) computed.set(text, compute(text));
  const channels = /^color\(srgb (.+)\)$/.exec(computed.get(text)!)?.[1];
  return channels ? fromRgb(channels.split(/[ /]+/).map((each) => +each || 0)) : undefined;
}

/** Any CSS colour, or hex digits with no `#`. A colour beyond sRGB is clipped to it. */
export function readColor(given: string): Hsva | undefined {
  const text = visibleText(given).normalize('NFKC').replace(/;$/, '').toLowerCase();
  const hex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1];
  if (hex) return fromHex(hex);
  // The forms that are written here are read here, so that a value comes back digit for digit.
  const [, kind, ...numbers] =
    /^(rgb)a?\((\d+), ?(\d+), ?(\d+)(?:, ?(\d*\.?\d+))?\)$/.exec(text) ??
    /^(hsl)a?\((\d*\.?\d+), ?(\d*\.?\d+)%, ?(\d*\.?\d+)%(?:, ?(\d*\.?\d+))?\)$/.exec(text) ??
    [];
  const values = numbers.filter(Boolean).map(Number) as [number, number, number, number?];
  if (kind === 'rgb') return fromRgb(values.map((each, at) => (at < 3 ? each! / 255 : each!)));
  return kind ? fromHsl(values) : text ? fromCss(text) : undefined;
}

/** A format with no alpha takes the colour without it. A wholly transparent one has no colour to take. */
export function readColorFor(text: string, format: Format): Hsva | undefined {
  const color = readColor(text);
  return color?.a || format.endsWith('a') ? color : undefined;
}

export function writeColor({ h, s, v, a }: Hsva, format: Format): string {
  const hasAlpha = format.endsWith('a');
  const alpha = hasAlpha ? [+a.toFixed(2)] : [];
  if (format.startsWith('hsl')) {
    const l = v * (1 - s / 2);
    const saturation = l > 0 && l < 1 ? (v - l) / Math.min(l, 1 - l) : 0;
    const percents = [saturation, l].map((each) => `${+(each * 100).toFixed(1)}%`);
    return `${format}(${[+h.toFixed(1) % 360, ...percents, ...alpha].join(', ')})`;
  }
  const rgb = [5, 3, 1].map((offset) => {
    const sector = (offset + h / 60) % 6;
    return Math.round(255 * v * (1 - s * clamp(Math.min(sector, 4 - sector), 0, 1)));
  });
  if (format.startsWith('rgb')) return `${format}(${[...rgb, ...alpha].join(', ')})`;
  const bytes = hasAlpha ? [...rgb, Math.round(a * 255)] : rgb;
  return `#${bytes.map((each) => each.toString(16).padStart(2, '0')).join('')}`;
}
