/* Runs in the page: the works of `charts.js`. Every library starts from the same rows, and draws a line with two axes. */

/** A seeded random walk. */
function rowsOf(count, seed) {
  let y = 0;
  return Array.from({ length: count }, (_, x) => {
    seed = (seed * 48271) % 2147483647;
    return { x, y: (y += seed / 2147483647 - 0.5) };
  });
}

export function chartWorks({ chart }, { page, timeInFrame, rest }) {
  let drawn;
  async function draw(rows) {
    drawn?.destroy?.();
    page.innerHTML = '<div style="position: relative; width: 800px; height: 300px"></div>';
    return timeInFrame(
      () => (drawn = chart.draw(page.firstChild, rows)),
      () => chart.isDrawn?.(drawn) ?? true,
    );
  }

  return {
    /** The code has all come, since a chart of two rows has been and gone. */
    async drawChart(count) {
      await draw(rowsOf(2, 1));
      await rest();
      return draw(rowsOf(count, 2));
    },
    /** The median of five. */
    async updateChart(count) {
      await draw(rowsOf(count, 2));
      const times = [];
      for (const rows of [3, 4, 5, 6, 7].map((seed) => rowsOf(count, seed)))
        times.push(await timeInFrame(() => chart.update(drawn, rows)));
      return times.sort((a, b) => a - b)[2];
    },
  };
}
