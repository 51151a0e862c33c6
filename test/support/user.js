/* Real keys and a real mouse. Each takes an element or a selector, and returns once the page has settled. */
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { $ } from './fixture.js';
import { settled, still, until } from './wait.js';

async function middleOf(target) {
  const element = await until(() => (typeof target === 'string' ? $(target) : target), `${target} exists`);
  await still();
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  if (!width || !height) throw new Error(`<${element.localName}> has no box to point at.`);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function moveMouse(x, y) {
  await sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });
  await settled();
}

export const hover = async (target) => moveMouse(...(await middleOf(target)));

/** Clicks the middle of the target, or a point given as `[x, y]`. */
export async function click(target, button = 'left') {
  await sendMouse({ type: 'click', position: Array.isArray(target) ? target : await middleOf(target), button });
  await settled();
}

/** Presses keys in turn, such as `'Tab'`, `' '` or `'Shift+Tab'`. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split(/\+(?=.)/);
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers.reverse()) await sendKeys({ up });
    await settled();
  }
}

export async function type(text) {
  await sendKeys({ type: text });
  await settled();
}
