// All that comes from the gateway is put on the page as text. The page's policy refuses markup.

export const $ = (selector, within = document) => within.querySelector(selector);

export const stamp = (template) => $(`template#${template}`).content.firstElementChild.cloneNode(true);

export const matches = (text, input) => text.toLowerCase().includes(input.value.trim().toLowerCase());

/** Leaves an unchanged element alone, which keeps a selection and spares the layout. */
export function show(element, text, tone) {
  if (element.textContent !== text) element.textContent = text;
  if (tone !== undefined && element.dataset.tone !== tone) element.dataset.tone = tone;
}

export const UNKNOWN = { quality: "bad", text: "No data", unit: "" };

export function showReading(element, { quality, text, unit }) {
  show($(".text", element), text, quality);
  show($(".unit", element), unit);
}

export const address = (route, query) => `api/${route}?${new URLSearchParams(query)}`;

export async function get(route, query = {}, patience = 4000) {
  const response = await fetch(address(route, query), { signal: AbortSignal.timeout(patience) });
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

let toastTimer;

export async function copy(text) {
  const layer = $("dialog[open]") ?? document.body; // All outside an open dialog is inert.
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = copyBySelection(text, layer);
  }
  const toast = layer.appendChild($("#toast"));
  show(toast, copied ? `Copied ${text}` : text);
  toast.hidden = false;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (toast.hidden = true), copied ? 2500 : 15000);
}

/** Browsers offer the clipboard API only to https and localhost. */
function copyBySelection(text, layer) {
  const focused = document.activeElement;
  const field = layer.appendChild(document.createElement("textarea"));
  Object.assign(field, { value: text, readOnly: true, className: "offscreen" });
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  focused?.focus();
  return copied;
}
