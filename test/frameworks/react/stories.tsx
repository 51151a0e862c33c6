/* Renders plain markup as a server would, lets our tags upgrade, and then hydrates it. */
import 'flux-elements';
import { createElement, useEffect, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

/** The elements that are given attributes. The guide to frameworks lists them, as needing `suppressHydrationWarning`. */
const givenAttributes = `
  flux-table, flux-table-columns, flux-table-column, flux-table-rows, flux-table-row, flux-table-cell,
  flux-command-items, flux-command-item, flux-button[loading], flux-fieldset[disabled] *, :is(flux-field, flux-dropdown, flux-tooltip) :is(input, button)`;

function toReact(node: Node): ReactNode {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : null;
  // React has its own spellings for the attributes of native elements, which are not what is tested here.
  const isOurs = node.localName.startsWith('flux-');
  const attributes = [...node.attributes].filter(({ name }) =>
    isOurs ? name !== 'style' : /^(id|slot|type|href)$/.test(name),
  );
  const props = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
  return createElement(
    node.localName,
    { ...props, suppressHydrationWarning: node.matches(givenAttributes) },
    ...[...node.childNodes].map(toReact),
  );
}

function Story({ children, ready }: { children: ReactNode; ready(): void }) {
  useEffect(ready, [ready]);
  return children;
}

async function hydrateMarkup(markup: string) {
  const children = toReact(new DOMParser().parseFromString(markup, 'text/html').body.firstChild!);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(children);
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise<void>((ready) => hydrateRoot(container, <Story ready={() => ready()}>{children}</Story>));
  container.remove();
}

Object.assign(window, { hydrateMarkup });
