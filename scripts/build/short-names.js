/* Shortens the names that no user's minifier dares to: our internal members, and our private custom properties. */
import { transformSync } from 'esbuild';
import { list, read } from './files.js';

/** Every property of one of these names is renamed, so none may be public, or belong to the DOM or to a dependency. */
// prettier-ignore
export const internalNames = [
  'activated', 'arrange', 'attach', 'attachStyledRoot', 'attribute', 'awake', 'bubble', 'byId', 'catchUp', 'changed',
  'child', 'choices', 'choose', 'chosen', 'connected', 'controlAria', 'createNative', 'customTrigger', 'defaults',
  'dismiss', 'edited', 'eventTargets', 'expand', 'fallback', 'field', 'follow', 'formState', 'formValue', 'forwarded',
  'given', 'groupOf', 'handleKey', 'hasButton', 'hasIndicators', 'hasLead', 'hasMessage', 'hasSearch', 'ignores',
  'internals', 'isBusy', 'isClearable', 'isCombobox', 'isDirty', 'isDisabled', 'isDrawer', 'isEntry', 'isExpanded',
  'isLink', 'isLocked', 'isNative', 'isRail', 'itemChanged', 'itemForKey', 'labelOf', 'lend', 'linked', 'linkTarget',
  'looksInvalid', 'marked', 'named', 'native', 'notify', 'openFrom', 'owner', 'ownName', 'owns', 'ownState', 'panel',
  'panelAria', 'panels', 'partRole', 'plainSlot', 'popup', 'popupRole', 'postedValue', 'prepare', 'press', 'pressed',
  'pressing', 'relation', 'renderAria', 'renderButton', 'renderChildren', 'renderChoice', 'renderControl',
  'renderField', 'renderIndicator', 'renderMedia', 'renderNow', 'renderTooltip', 'renderTrailing', 'reposition',
  'returnFocus', 'setEmpty', 'setQuery', 'setSelected', 'setState', 'setValues', 'showsItems', 'showsMessages',
  'startsExpanded', 'stateOf', 'strip', 'sync', 'takeFocus', 'toggled', 'tooltipOptions', 'tooltipText', 'trigger',
  'typeaheadText', 'typed', 'usualIcon', 'validationAnchor', 'wake',
];

const letters = 'etnriaoslcudfpmhgvybxwkjqzETNRIAOSLCUDFPMHGVYBXWKJQZ';
const letter = (at) => letters[at % letters.length] + (Math.floor(at / letters.length) || '');

// The `$` keeps them apart from Lit's own short names, and from those in a user's subclass.
const mangleCache = Object.fromEntries(internalNames.map((name, at) => [name, `$${letter(at)}`]));
const mangleProps = new RegExp(`^(${internalNames.join('|')})$`);

const privateProperty = /--_[a-z][\w-]*/g;
const sources = () => list('src', /^(?!icons\/heroicons).*\.(css|ts)$/).map((path) => read(`src/${path}`));

export const privateProperties = [...new Set(sources().join().match(privateProperty))].sort();

export const shortenProperties = (code) =>
  code.replace(privateProperty, (name) => `--_${privateProperties.indexOf(name).toString(36)}`);

export const shortenNames = (code) =>
  shortenProperties(transformSync(code, { mangleProps, mangleCache, mangleQuoted: true, charset: 'utf8' }).code);
