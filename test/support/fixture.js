import { expect } from 'chai';
import { settled } from './wait.js';

let container;
let said = [];

console.warn = (message) => said.push(String(message));

/** Takes the warnings given so far. A test that leaves one untaken fails. */
export function warnings() {
  const taken = said;
  said = [];
  return taken;
}

/** Puts markup on the page, in place of the last. A submit goes nowhere. */
export async function fixture(markup) {
  container?.remove();
  container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = markup;
  await settled();
  return container;
}

addEventListener('submit', (event) => event.target.method === 'dialog' || event.preventDefault());

/** Finds an element of the fixture. ` >>> ` steps into a shadow root. */
export const $$ = (selector) =>
  selector
    .split(' >>> ')
    .reduce(
      (found, step, depth) =>
        found.flatMap((each) => [...((depth ? each.shadowRoot : each)?.querySelectorAll(step) ?? [])]),
      [container],
    );
export const $ = (selector) => $$(selector)[0] ?? null;

/** The id, or else the text, of the page's focused element. */
export function focused() {
  const { activeElement } = document;
  return activeElement === document.body ? 'body' : activeElement.id || activeElement.textContent.trim();
}

/** What the form would post, as a query string that is not encoded. */
export const formBody = (form = $('form'), submitter = undefined) =>
  [...new FormData(form, submitter)]
    .map(([name, value]) => `${name}=${value instanceof File ? `file(${value.name})` : value}`)
    .join('&');

/** Returns a list that gains the type of each of these events as the target hears it. */
export function listen(target, ...types) {
  const heard = [];
  for (const type of types) target.addEventListener(type, () => heard.push(type));
  return heard;
}

/** The runner never reports a file whose failure holds an element, since it cannot send one. */
const describeNodes = (value) =>
  value instanceof Node ? `<${value.nodeName}>` : Array.isArray(value) ? value.map(describeNodes) : value;

afterEach(async function () {
  const { err } = this.currentTest;
  if (err) Object.assign(err, { actual: describeNodes(err.actual), expected: describeNodes(err.expected) });
  container?.remove();
  container = undefined;
  scrollTo(0, 0);
  await settled();
  try {
    expect(warnings(), 'unexpected warnings').to.eql([]);
  } catch (error) {
    // A hook that threw would stop the tests that follow.
    this.test.error(error);
  }
});
