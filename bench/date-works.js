/* Runs in the page: the works of `dates.js`. A library gives `picker`, with its markup and how to work it. */
export function dateWorks({ picker }, { page, time, timeInFrame, rest }) {
  const mount = (count, value = '2026-03-09') =>
    time(() => {
      page.innerHTML = `<form>${Array.from({ length: count }, (_, n) => picker.markup(n, value)).join('')}</form>`;
      picker.start?.(page);
    });

  /** The picker has had the focus for a fifth of a second, as before a user's press, unless that would open it. */
  async function openPicker() {
    await mount(1);
    await rest({ focus: () => picker.approach?.(page) });
    return timeInFrame(
      () => picker.open(page),
      () => picker.isShown(page),
    );
  }

  return {
    mountPickers: mount,
    openPicker,
    /** The mean of a year's turns. */
    async turnMonth() {
      await openPicker();
      await rest();
      let total = 0;
      for (let turn = 0; turn < 12; turn++) total += await timeInFrame(() => picker.next(page).click());
      if (!picker.heading(page).includes('2027')) throw new Error(`The months turned to ${picker.heading(page)}.`);
      return total / 12;
    },
  };
}
