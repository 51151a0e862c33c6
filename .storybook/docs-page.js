import {
  ArgTypes,
  Controls,
  Description,
  Heading,
  Markdown,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment } from 'react';
import { describe, familyOf } from './manifest.js';

const tagSection = (tag) =>
  h(Fragment, { key: tag }, h(Heading, null, tag), h(Markdown, null, describe(tag)), h(ArgTypes, { of: tag }));

/** The playground and its controls, the other stories, and then the family's other tags. */
export function DocsPage() {
  const { component } = useOf('meta').preparedMeta;
  const others = familyOf(component).filter((tag) => tag !== component);
  return h(
    Fragment,
    null,
    h(Title),
    h(Description),
    h(Primary),
    h(Controls),
    h(Stories, { includePrimary: false }),
    others.map(tagSection),
  );
}
