// The dialog with all parameters of a channel or a controller, and their NodeIds.
import { $, UNKNOWN, copy, get, matches, show, showReading, stamp } from "./common.js";
import { Trends } from "./trend.js";

const dialog = $("#details");
const list = $("#parameters");
const choice = $("#details-channel");
const find = $("#details-find");
let asked = null;
let trends = null;

export function openDetails(controller, channel) {
  show($("#details-name"), controller.name);
  const channels = controller.faces.filter((face) => face.channel);
  choice.replaceChildren(new Option("Controller", 0), ...channels.map((face) => new Option(face.label, face.channel)));
  choice.hidden = !channels.length;
  choice.value = channel;
  find.value = "";
  choice.onchange = () => {
    asked = { controller: controller.name, channel: choice.value };
    list.replaceChildren();
    const chart = stamp("large-trend");
    $("#chart .trend").replaceWith(chart);
    $("#chart").hidden = !controller.faces.some((face) => face.channel === Number(choice.value));
    const link = Object.assign($("#chart a"), { download: `${controller.name}-${choice.value}.csv` });
    trends = new Trends(asked, [chart], link);
    updateDetails();
    updateChart().catch(console.debug);
  };
  dialog.showModal();
  choice.onchange();
}

export const closeDetails = () => dialog.close();

export async function updateChart() {
  if (dialog.open) await trends.update();
}

export async function updateDetails() {
  if (!dialog.open) return;
  const question = asked;
  const answer = await get("parameters", question).catch(() => null);
  if (question !== asked) return;
  if (!answer) return blankDetails();
  if (!list.children.length) {
    for (const parameter of answer.parameters) list.append(row(parameter));
    filter();
  }
  [...list.children].forEach((element, index) => showReading(element, answer.parameters[index]));
}

export function blankDetails() {
  for (const element of list.children) showReading(element, UNKNOWN);
}

function row({ name, description, node }) {
  const element = stamp("parameter");
  show($(".name", element), name);
  show($(".description", element), description);
  show($("code", element), node);
  $("button", element).onclick = () => copy(node);
  return element;
}

function filter() {
  for (const element of list.children) element.hidden = !matches(element.textContent, find);
}

find.oninput = filter;
$("#details-close").onclick = closeDetails;
dialog.addEventListener("click", (event) => event.target === dialog && closeDetails());
