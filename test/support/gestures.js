/* Drags with a real mouse, and the pastes and drops that a test cannot make the browser do. */
import { sendMouse } from '@web/test-runner-commands';
import { devtools } from './engine.js';
import { $ } from './fixture.js';
import { moveMouse } from './user.js';
import { settled } from './wait.js';

/** The point at these shares of an element's width and height. */
export function pointIn(selector, across, down = 0.5) {
  const { x, y, width, height } = $(selector).getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

export async function drag(from, ...points) {
  await moveMouse(...from);
  await sendMouse({ type: 'down' });
  for (const point of points) await moveMouse(...point);
  await sendMouse({ type: 'up' });
  await settled();
}

/** A finger's stroke, in Chromium. */
export async function swipe([x, y], [dx, dy]) {
  await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await devtools('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: x + dx * share, y: y + dy * share }],
    });
  }
  await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await settled();
}

/** Sends an event whose `key` holds files, or text by its type. It tells whether the event went uncancelled. */
async function transfer(target, type, key, content) {
  const data = new DataTransfer();
  if (Array.isArray(content)) for (const file of content) data.items.add(file);
  else for (const [kind, text] of Object.entries(content)) data.setData(kind, text);
  const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
  const isUncancelled = $(target).dispatchEvent(Object.assign(event, { [key]: data }));
  await settled();
  return isUncancelled;
}

export const dragFiles = (target, type, files) => transfer(target, type, 'dataTransfer', files);
export const paste = (target, content) => transfer(target, 'paste', 'clipboardData', content);

/** Replaces the text of a native input in one step, as a paste does. */
export async function pasteText(selector, text) {
  const input = $(selector);
  input.focus();
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertFromPaste' }));
  await settled();
}
