/* The keys of each family that has any, for the reference pages and the site. */

const press = { 'Enter, Space': 'Press it. A link takes Enter alone.' };
const text = { Enter: 'Submit the form.' };
const overlay = { Escape: 'Close it, and return the focus.' };
const menu = {
  'Down, Up': 'Go to the next or the previous item.',
  'Home, End': 'Go to the first or the last item.',
  Letters: 'Go to the item that begins so.',
  'Enter, Space': 'Choose the item.',
  'Right, Left': 'Open or close a submenu.',
  ...overlay,
};
const list = {
  'Down, Up': 'Open the list, and go to the next or the previous option.',
  Enter: 'Choose the option.',
  Escape: 'Close the list.',
};
const month = {
  Arrows: 'Move by a day or a week.',
  'Home, End': 'Go to the start or the end of the week.',
  'Page Up, Page Down': 'Move by a month, or with Shift by a year.',
  'Enter, Space': 'Pick the day.',
};
const range = {
  Arrows: 'Change the value by a step, or with Shift by a big one.',
  'Home, End': 'Go to the least or the greatest value.',
};

export const keys = {
  accordion: { 'Enter, Space': 'Expand or collapse the item.' },
  autocomplete: list,
  button: press,
  calendar: month,
  carousel: { 'Left, Right': 'Scroll, while the track has the focus. A control in a slide keeps its own keys.' },
  chart: { Arrows: 'Move the cursor, and announce its row.', 'Home, End': 'Go to the first or the last row.' },
  checkbox: { Space: 'Tick or untick it.' },
  'color-picker': { Arrows: 'Move in the area, or along a slider.', ...overlay },
  command: { 'Down, Up': 'Go to the next or the previous item.', Enter: 'Click the item.' },
  composer: {
    'Ctrl+Enter, ⌘Enter': 'Submit the form. With `submit="enter"`, Enter does, and Shift+Enter breaks the line.',
  },
  context: { 'Shift+F10, Menu': 'Open the menu.', ...menu },
  'copy-button': press,
  'date-picker': { ...month, ...overlay },
  'datetime-picker': { ...month, ...overlay },
  dropdown: { 'Enter, Space': 'Open it.', 'Down, Up': 'Open a menu at its first or its last item.', ...overlay },
  editor: {
    'Ctrl or ⌘, with B, I, U, E': 'Bold, italic, underline, code.',
    'The same and Shift, with X, H': 'Strike, highlight.',
    'The same and Shift, with 8, 7, B': 'Bullets, numbers, a quote.',
    'The same and Shift, with L, E, R': 'Align left, centre, right.',
    'The same and Alt, with 0 to 3': 'Text, or a heading of that level.',
    'Left, Right': 'Move along the toolbar.',
  },
  'file-upload': { 'Enter, Space': 'Choose files.', 'Ctrl+V, ⌘V': 'Paste files.' },
  input: text,
  kanban: { Space: 'Lift or drop the card, on a `sortable` board.', Arrows: 'Move it.', Escape: 'Put it back.' },
  link: { Enter: 'Follow it.' },
  menu,
  modal: { Tab: 'Move among its controls. The page behind is out of reach.', ...overlay },
  navmenu: { Tab: 'Go to the next link.', ...overlay },
  'number-input': { 'Up, Down': 'Change the value by a step, or with Shift by a big one.', ...text },
  otp: { 'Left, Right': 'Move among the characters.', Backspace: 'Delete a character.', ...text },
  pillbox: { ...list, 'Left, Right': 'Move among the pills.', Backspace: 'Remove a pill.' },
  popover: overlay,
  radio: { Arrows: 'Choose the next or the previous radio.', Space: 'Choose the one that has the focus.' },
  rating: { Arrows: 'Choose the next or the previous rating.' },
  select: { ...list, Letters: 'Go to the option that begins so, or filter the list.' },
  sidebar: { Escape: 'Close the drawer.' },
  slider: range,
  'split-panel': { ...range, Enter: 'Collapse or restore the first panel, if it is `collapsible`.' },
  stepper: { Enter: 'In a field, go on to the next step, or submit from the last.' },
  switch: { Space: 'Turn it on or off.' },
  tabs: { 'Left, Right': 'Select the next or the previous tab.', 'Home, End': 'Select the first or the last tab.' },
  'time-picker': list,
  toggle: { Space: 'Turn it on or off.' },
  tooltip: { Escape: 'Hide it.' },
  tree: {
    'Down, Up': 'Go to the next or the previous item.',
    'Right, Left': 'Expand or collapse it, or go to its first child or its parent.',
    'Home, End': 'Go to the first or the last item.',
    Letters: 'Go to the item that begins so.',
    'Enter, Space': 'Follow or select it.',
  },
};
