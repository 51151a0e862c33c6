/* Runs in the page: the markup of each work, and its timing. */
const repeat = (count, each) => Array.from({ length: count }, (_, n) => each(n)).join('');
const items = (item) => ['Open', 'Rename', 'Duplicate', 'Delete'].map(item).join('');
const places = ['North', 'South', 'Río', 'Lake', 'Port', 'Saint', 'Upper'];

const markups = {
  buttons: (library, count) => repeat(count, library.button),
  inputs: (library, count) => `<form>${repeat(count, library.input)}</form>`,
  rows: (library, count) => repeat(count, (n) => `<div>${library.row(n, items)}</div>`),
  tabs: (library, count) => library.tabs((each) => repeat(count, each)),
  radios: (library, count) => library.radios((each) => repeat(count, each)),
  table: (library, count) =>
    library.table((row, cell) =>
      repeat(count, (n) => `<${row}>${repeat(6, (column) => `<${cell}>Cell ${n}.${column}</${cell}>`)}</${row}>`),
    ),
  select: (library, count) =>
    library.select((tag) => repeat(count, (n) => `<${tag} value="${n}">${places[n % 7]} Haven ${n}</${tag}>`)),
};

/** Resolves when the next frame has been styled, laid out and painted. */
const frame = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    }),
  );

const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));

/**
 * Lets what a new page has left behind, such as compiling and collecting, come to an end. If there is a `trigger`, it
 * then has the focus for a fifth of a second, as before a user's press.
 */
async function rest(trigger) {
  await wait(1000);
  trigger?.focus();
  await wait(200);
}

const isPending = (root) =>
  [...root.querySelectorAll('*')].some(
    (each) => (each.isUpdatePending && each.hasUpdated) || (each.shadowRoot && isPending(each.shadowRoot)),
  );

export function install(library) {
  const page = document.body.appendChild(document.createElement('main'));

  /** From `action` to the frame after which nothing is left to render. Looking for what is left is not counted. */
  async function time(action, isDone = () => true) {
    await frame();
    let [total, start] = [0, performance.now()];
    action();
    for (let frames = 0; frames < 2000; frames++) {
      // What is true at the start of a frame is what that frame shows.
      let shown;
      requestAnimationFrame(() => (shown = isDone()));
      await frame();
      total += performance.now() - start;
      if (shown && !isPending(page)) return total;
      start = performance.now();
    }
    throw new Error(`${library.name} did not finish.`);
  }

  /** As `time`, but `action` runs at the start of a frame, so that work shorter than a frame is not rounded up to one. */
  async function timeInFrame(action, isDone = () => true) {
    await frame();
    let start;
    requestAnimationFrame(() => {
      start = performance.now();
      action();
    });
    for (let frames = 0; frames < 2000; frames++) {
      await frame();
      const total = performance.now() - start;
      if (isDone() && !isPending(page)) return total;
    }
    throw new Error(`${library.name} did not finish.`);
  }

  const show = (markup) => time(() => (page.innerHTML = markup));
  const search = () => page.firstElementChild.shadowRoot.querySelector('[popover] input');

  window.bench = {
    ...library.works?.(library, { page, time, timeInFrame, rest }),
    async clear() {
      page.replaceChildren();
      await frame();
    },
    mount: (work, count) => show(markups[work](library, count)),
    async restyle(count) {
      await show(markups.buttons(library, count));
      const buttons = [...page.children];
      return time(() => buttons.forEach((button) => library.restyle(button, true)));
    },
    /** A server sends the table again, with one cell changed. */
    async morph(count) {
      const { Idiomorph } = await import('idiomorph');
      const rows = (note) =>
        `<table>${repeat(count, (n) => `<tr><td>${n === 50 ? note : n}</td><td>${library.input(n)}</td><td>${library.row(n, items)}</td></tr>`)}</table>`;
      await show(rows('Before'));
      return timeInFrame(() => Idiomorph.morph(page, rows('After'), { morphStyle: 'innerHTML' }));
    },
    async openMenu(approached) {
      await show(markups.rows(library, 100));
      const trigger = page.querySelector(library.menu.trigger);
      await rest(approached ? trigger : undefined);
      return time(
        () => (library.menu.open ? library.menu.open(page) : trigger.click()),
        () => library.menu.isShown(page),
      );
    },
    async openModal(approached) {
      const { markup, open, trigger: around } = library.modal;
      const button = library.button(0);
      await show(markup(repeat(3, library.input) + button) + (around?.(button) ?? button) + markups.rows(library, 100));
      const [modal, next] = page.children;
      const trigger = around ? next.firstElementChild : next;
      if (!around) trigger.addEventListener('click', () => open(modal));
      await rest(approached ? trigger : undefined);
      return time(
        () => (approached ? trigger.click() : open(modal)),
        () => library.modal.isShown(modal),
      );
    },
    async openSelect(count) {
      await show(markups.select(library, count));
      const { shadowRoot } = page.firstElementChild;
      await rest(page.firstElementChild);
      return time(
        () => shadowRoot.getElementById('control').click(),
        () => shadowRoot.querySelector('[data-side]'),
      );
    },
    /** The slowest key of a word. */
    async filterSelect(count) {
      await this.openSelect(count);
      search().focus();
      await wait(200);
      const times = [];
      for (const key of 'rio 12') times.push(await time(() => document.execCommand('insertText', false, key)));
      if (search().value !== 'rio 12') throw new Error('The keys did not reach the search box.');
      return Math.max(...times);
    },
  };
}
