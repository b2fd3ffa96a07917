/** Curves that grow as an analysis runs. Python sends only their new points. */

/** @typedef {import("./chart-look.js").ChartView} ChartView */

/**
 * @param {ChartView[]} earlier
 * @param {ChartView[]} news each series says how many of its earlier points are `kept`. None means no change
 * @returns {ChartView[]} the whole charts
 */
export function grown(earlier, news) {
  if (!news.length) return earlier;
  return news.map((chart) => {
    const before = earlier.find(({ title }) => title === chart.title)?.series;
    const series = chart.series.map(({ kept, ...one }) => {
      if (!kept) return one;
      const { x, y } = before.find(({ label }) => label === one.label);
      return { ...one, x: x.concat(one.x), y: y.concat(one.y) };
    });
    return { ...chart, series };
  });
}
