// Builds the page once for a running gateway, then changes only its texts.
import { $, UNKNOWN, copy, get, matches, show, showReading, stamp } from "./common.js";
import { blankDetails, closeDetails, openDetails, updateChart, updateDetails } from "./details.js";
import { updateJournal } from "./journal.js";
import { Trends } from "./trend.js";

const PERIOD = 1000;
const TOO_OLD = 5000;
const HEALTH = {
  connecting: ["Connecting", "idle"],
  normal: ["Normal", "good"],
  offline: ["Offline", "bad"],
  failure: ["Failure", "bad"],
  off_spec: ["Off spec", "uncertain"],
  maintenance_required: ["Check setup", "uncertain"],
  unknown: ["Unknown", "bad"],
};
const STATES = { Running: "good", Tuning: "busy", Alarm: "bad" };
const NAMES = { ProcessValue: "PV", Setpoint: "SP", Output: "Out" };

let status = null;
let heardAt = Date.now();
let sections = [];
let alarmsShown = "";
const inView = new Set();
const watcher = new IntersectionObserver(
  (entries) => entries.forEach(({ target, isIntersecting }) => inView[isIntersecting ? "add" : "delete"](target)),
  { rootMargin: "400px" },
);

const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function build() {
  closeDetails();
  watcher.disconnect();
  inView.clear();
  show($("#name"), status.name);
  show($("#endpoint"), status.endpoint.replace(/\/\/(0\.0\.0\.0|\[::\])/, `//${location.hostname}`));
  show($("#version"), status.version);
  document.body.classList.toggle("without-history", !status.has_history);
  $("#journal").hidden = !status.has_history;
  $("#lines").replaceChildren(...status.lines.map(() => stamp("line")));
  sections = status.controllers.map(buildController);
  $("#controllers").replaceChildren(...sections.map(({ element }) => element));
  filter();
}

function buildController(controller) {
  const element = stamp("controller");
  const faces = controller.faces.map((face) => buildFace(controller, face));
  element.dataset.size = Math.min(faces.length, 8);
  show($("h2", element), controller.name);
  $(".head button", element).onclick = () => openDetails(controller, 0);
  $(".faces", element).append(...faces);
  watcher.observe(element);
  const link = Object.assign($(".head a", element), { download: `${controller.name}.csv` });
  const charts = faces.map((face) => $(".trend", face));
  return { element, faces, trends: new Trends({ controller: controller.name }, charts, link) };
}

function buildFace(controller, { channel, label, readings }) {
  const element = stamp("face");
  const title = `${label}: all parameters`;
  Object.assign($(".label", element), { textContent: label, title, onclick: () => openDetails(controller, channel) });
  $(".trend", element).onclick = () => openDetails(controller, channel);
  for (const { name } of readings) {
    const node = `ns=2;s=${controller.name}.${channel ? `Channel${channel}.` : ""}${name}`;
    const reading = Object.assign(stamp("reading"), { title: `Copy ${node}`, onclick: () => copy(node) });
    show($(".name", reading), Object.hasOwn(NAMES, name) ? NAMES[name] : name);
    $(".readings", element).append(reading);
  }
  return element;
}

/** Without the gateway, or with its poll hung, no number stays on the page. */
function render() {
  const lost = Date.now() - heardAt > TOO_OLD;
  $("#lost").hidden = !lost;
  if (lost) show($("#lost"), `No answer from the gateway since ${new Date(heardAt).toLocaleTimeString()}. Trying again.`);
  if (!status) return;
  $("#history").hidden = lost || !status.history_problem;
  if (status.history_problem) show($("#history"), `History: ${status.history_problem}`);
  $("#file").hidden = lost || !status.file_difference;
  show($("#file"), status.file_difference);
  showMqtt(lost ? null : status.mqtt);
  if (lost) blankDetails();
  const known = [];
  status.lines.forEach((line, index) => showLine($("#lines").children[index], line, lost));
  status.controllers.forEach((controller, index) => {
    const line = status.lines.find((each) => each.controllers.includes(controller.name));
    const isKnown = !lost && line.turning;
    showController(sections[index], controller, line, isKnown);
    if (isKnown) known.push(controller);
  });
  showSummary(known, lost);
  showRecipe(lost ? null : status.recipe);
}

function showRecipe(recipe) {
  const states = { true: ["", "good"], false: [": changed since", "uncertain"], null: [": not known to hold", "uncertain"] };
  const [remark, tone] = states[recipe?.matches ?? null];
  show($("#recipe"), recipe ? `Recipe ${recipe.name}${remark}` : "", tone);
}

function showMqtt(mqtt) {
  $("#mqtt-problem").hidden = !mqtt?.problem;
  if (!mqtt) return show($("#mqtt"), "");
  const backlog = Math.round(mqtt.backlog);
  const text = `MQTT ${mqtt.connected ? "connected" : "offline"}${backlog ? ` · backlog ${backlog} s` : ""}`;
  show($("#mqtt"), text, !mqtt.connected ? "bad" : mqtt.problem || backlog ? "uncertain" : "good");
  show($("#mqtt-problem"), `MQTT at ${mqtt.broker}: ${mqtt.problem}`);
}

function showLine(element, line, lost) {
  const trouble = lost ? "Unknown" : !line.turning ? "Poll hung" : !line.connected ? "Disconnected" : "";
  const figure = (name, text, tone) => show($(`.${name}`, element), lost ? "–" : text, lost ? "" : tone);
  show($("h2", element), line.name);
  show($(".badge", element), trouble || "Connected", trouble ? "bad" : "good");
  show($(".port", element), line.port);
  show($(".reason", element), lost || line.connected ? "" : line.error, "bad");
  $("meter", element).value = lost ? 0 : line.load;
  figure("load", `${Math.round(100 * line.load)} %`);
  figure("cycle", line.cycle === null ? "–" : `${Math.round(1000 * line.cycle)} ms`);
  figure("requests", line.counters.requests.toLocaleString("en"));
  for (const name of ["timeouts", "crc_errors", "exceptions"]) {
    figure(name, line.counters[name].toLocaleString("en"), line.counters[name] ? "uncertain" : "");
  }
}

function showController({ element, faces }, controller, line, isKnown) {
  const [health, tone] = HEALTH[isKnown ? controller.health : "unknown"];
  const notes = [controller.model, line.name];
  if (controller.errors) notes.push(count(controller.errors, "error"));
  if (controller.unsaved) notes.push("changes not saved to EEPROM");
  show($(".badge", element), health, tone);
  show($(".model", element), notes.join(" · "));
  show($(".reason", element), isKnown ? controller.reason : "", tone);
  controller.faces.forEach((face, index) => {
    const tile = faces[index];
    const readings = face.readings.map((reading) => (isKnown ? reading : UNKNOWN));
    const alarmed = isKnown && controller.alarms.some(({ channel }) => channel === face.channel);
    const state = isKnown && face.state !== "Unknown" ? face.state : "";
    readings.forEach((reading, place) => showReading($(".readings", tile).children[place], reading));
    const words = alarmed ? [state, "Alarm"].filter(Boolean).join(" · ") : state;
    show($(".state", tile), words, STATES[alarmed ? "Alarm" : state] ?? "idle");
    tile.dataset.quality = readings[0].quality;
    tile.classList.toggle("alarmed", alarmed);
  });
}

function showSummary(known, lost) {
  const total = status.controllers.length;
  const online = known.filter(({ health }) => !["offline", "connecting"].includes(health)).length;
  const alarms = known.flatMap((controller) => controller.alarms.map((alarm) => ({ ...alarm, controller })));
  const isWhole = known.length === total && !known.some((controller) => controller.alarmsUnknown);
  const quiet = isWhole ? ["No alarms", "idle"] : [lost ? "Alarms unknown" : "Some alarms unknown", "uncertain"];
  show($("#online"), lost ? "Gateway lost" : `${online} of ${total} online`, online === total && !lost ? "good" : "bad");
  const down = status.lines.filter((line) => !line.connected || !line.turning).length;
  const load = Math.round(100 * Math.max(0, ...status.lines.map((line) => line.load)));
  const lines = down ? [`${count(down, "line")} down`, "bad"] : [`Line load ${load} %`, "idle"];
  show($("#line-count"), ...(lost ? [""] : lines));
  show($("#alarm-count"), ...(alarms.length ? [count(alarms.length, "alarm"), "bad"] : quiet));
  document.title = `${lost ? "Lost: " : alarms.length ? `(${alarms.length}) ` : ""}${status.name} · ua-bridge`;

  const signature = JSON.stringify([status.instance, alarms.map(({ controller, path }) => [controller.name, path])]);
  if (signature === alarmsShown) return;
  alarmsShown = signature;
  $("#alarms").hidden = !alarms.length;
  $("#alarms ul").replaceChildren(...alarms.sort((a, b) => b.severity - a.severity).map(buildAlarm));
}

function buildAlarm({ controller, channel, label, message }) {
  const element = stamp("alarm");
  show($("strong", element), channel ? `${controller.name} · ${label}` : label);
  show($("span", element), message);
  $("button", element).onclick = () => openDetails(controller, channel);
  return element;
}

function filter() {
  sections.forEach(({ element, faces }, index) => {
    const controller = status.controllers[index];
    controller.faces.forEach(({ label }, face) => (faces[face].hidden = !matches(`${controller.name} ${label}`, $("#find"))));
    element.hidden = faces.every((face) => face.hidden);
  });
}

async function updateTrends() {
  for (const { element, trends } of sections) {
    if (inView.has(element) && !document.hidden) await trends.update();
  }
}

/** Also in a hidden tab, whose title counts the alarms. */
async function updateStatus() {
  try {
    const instance = status?.instance;
    status = await get("status");
    heardAt = Date.now();
    if (status.instance !== instance) build();
  } finally {
    render();
  }
}

/** Each runs by itself, so that slow trends never hold up the values. */
async function repeat(work) {
  for (;;) {
    await work().catch(console.debug);
    await new Promise((resolve) => setTimeout(resolve, PERIOD));
  }
}

$("#find").oninput = filter;
// A request may hang, or the computer wake from sleep with old numbers on its screen.
setInterval(() => Date.now() - heardAt > TOO_OLD && !document.hidden && render(), 250);
[updateStatus, updateTrends, updateDetails, updateChart, updateJournal].forEach(repeat);
