// Trends from the history. Each point has the least and the greatest value of its period.
import { $, address, get, show } from "./common.js";

const SHORTEST_SPAN = 600;
const FEWEST_POINTS = 30; // across the shortest span, which grows so that a young trend is not a dot
const KEYS = ["faces", "least", "greatest"];

/** In seconds. The two lists that choose it stay in step. */
export const span = () => Number($("#span").value);
for (const choice of document.querySelectorAll(".span")) {
  choice.onchange = () => document.querySelectorAll(".span").forEach((each) => (each.value = choice.value));
}

/** The charts of a controller's channels, or of one. `link` downloads what they show. */
export class Trends {
  #asked = "";
  #held = null;
  #due = 0;

  constructor(subject, charts, link) {
    Object.assign(this, { subject, charts, link });
  }

  async update() {
    const width = Math.max(...this.charts.map((chart) => $("svg", chart).clientWidth));
    if (!(width > 0)) return;
    const query = { ...this.subject, span: span(), width };
    const asked = address("trend.csv", query);
    if (asked !== this.#asked) {
      [this.#asked, this.#held, this.#due, this.link.href] = [asked, null, 0, asked];
      this.charts.forEach((chart) => chart.classList.add("loading"));
    }
    if (Date.now() < this.#due) return;
    const held = this.#held;
    // The last point was unfinished, and a sample may have come late for the one before it.
    const answer = await get("trend", { ...query, since: held ? held.next - 2 : 0 }, 15000);
    if (query.span !== span()) return;
    if (answer.first) for (const key of KEYS) answer[key] = joined(held, answer, key);
    // A trend that has become empty may have changed its unit, which voids its older points too.
    const isVoid = (trend) => trend.least.map((face) => face.map((series) => series.at(-1) === null)).join();
    const isSettled = !answer.first || isVoid(answer) === isVoid(held);
    this.#held = isSettled ? answer : null;
    this.#due = isSettled ? Date.now() + Math.min(500 * answer.period, 30000) : 0;
    if (isSettled) this.charts.forEach((chart, face) => draw(chart, answer, face, query.span));
  }
}

function joined(held, answer, key) {
  const kept = (series) => series.slice(0, series.length - (held.next - answer.first));
  return answer[key].map((face, f) => face.map((series, s) => [...kept(held[key][f][s]), ...series].slice(-answer.length)));
}

function draw(chart, trend, face, seconds) {
  const [last, least, greatest] = KEYS.map((key) => trend[key][face]);
  const known = [...least, ...greatest].flat().filter((number) => number !== null);
  const [lowest, highest] = [Math.min(...known), Math.max(...known)];
  // At least some percent of the value, or the last digit's flicker would fill the chart.
  const height = Math.max(highest - lowest, 0.04 * Math.abs(highest), 1e-9);
  const top = (lowest + highest + height) / 2;
  const oldest = least[0]?.findIndex((number) => number !== null) ?? 0;
  const start = seconds > SHORTEST_SPAN ? 0 : Math.max(Math.min(oldest, trend.length - FEWEST_POINTS), 0);
  const y = (number) => ((100 * (top - number)) / height).toFixed(1);
  const path = (series) =>
    (least[series] ?? [])
      .map((low, index) => {
        if (low === null || index < start) return "";
        const [high, before] = [greatest[series][index], last[series][index - 1] ?? null];
        const x = ((1000 * (index - start)) / (trend.length - 1 - start)).toFixed(1);
        const isJoined = index > start && before !== null && last[series][index] !== null;
        const [from, to] = before - low > high - before ? [high, low] : [low, high];
        return `${isJoined ? "L" : "M"}${x} ${y(from)}V${y(to)}`;
      })
      .join("");
  const places = Math.min(Math.max(1 - Math.floor(Math.log10(height)), 0), 4);
  const mark = (number) => (known.length ? String(Number(number.toFixed(places))) : "");
  $(".measured", chart).setAttribute("d", path(0));
  $(".setpoint", chart).setAttribute("d", path(1));
  show($(".high", chart), mark(top));
  show($(".low", chart), mark(top - height));
  chart.classList.remove("loading");

  const marks = [...chart.querySelectorAll(".times span")];
  const form = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
  Object.assign(form, seconds <= SHORTEST_SPAN ? { second: "2-digit" } : seconds > 3600 && { weekday: "short" });
  marks.forEach((element, index) => {
    const back = (trend.length - 1 - start) * (1 - index / (marks.length - 1));
    show(element, new Date(1000 * trend.period * (trend.next - 1 - back)).toLocaleString("en-GB", form));
  });
}
