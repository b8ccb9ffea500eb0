// The newest alarm changes, acknowledgements and tunes.
import { $, address, get, show, stamp } from "./common.js";

const CHANGES = {
  raised: ["Raised", "bad"],
  cleared: ["Cleared", "good"],
  acknowledged: ["Acknowledged", "idle"],
  commented: ["Comment", "idle"],
  unreadable: ["Unknown", "uncertain"],
  readable: ["Known again", "idle"],
  removed: ["Removed", "idle"],
  tune_started: ["Tune", "busy"],
  tune_ended: ["Tune", "busy"],
};

const section = $("#journal");
let shown = null;

export async function updateJournal() {
  const { top, bottom } = section.getBoundingClientRect();
  if (section.hidden || document.hidden || (shown !== null && (top > innerHeight + 400 || bottom < 0))) return;
  const query = { span: $("select", section).value };
  const { events, more } = await get("journal", query);
  $("a", section).href = address("journal.csv", query);
  show($(".note", section), more ? `The newest ${events.length}; the CSV has the others too.` : events.length ? "" : "No events.");
  const signature = events.map(({ id }) => id).join();
  if (signature !== shown) $("ul", section).replaceChildren(...events.map(row));
  shown = signature;
}

function row({ time, change, message, user, comment }) {
  const element = stamp("event");
  show($("time", element), new Date(1000 * time).toLocaleString("sv")); // as 2030-01-31 23:59:59
  show($(".change", element), ...CHANGES[change]);
  show($(".message", element), message);
  show($(".by", element), [user, comment].filter(Boolean).join(": "));
  return element;
}
