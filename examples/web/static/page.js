// Keeps the answer in step with the form, by asking for the same page again. Every page works without this.
"use strict";
document.documentElement.classList.add("scripted");

const byId = (id) => document.getElementById(id);
const form = document.querySelector("form[data-updates]");
const path = form?.getAttribute("action"), uploads = form?.hasAttribute("data-uploads");
const longestAddress = 30000;

// pending is the request that the answer waits for. strict is set once the user has asked for the answer:
// until then a blank box is not an error.
let pending, strict = Boolean(byId("faults"));

const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));

// send asks for the page that the form leads to, as the button would if there is one.
async function send(button, signal) {
  const data = new FormData(form, button);
  if (uploads) data.set("scripted", "yes"); // the file stays in its box, so the page need not carry it
  else data.delete("file");
  if (!strict) data.set("draft", "");
  const query = String(new URLSearchParams(data));
  const reply = await (uploads || query.length >= longestAddress
    ? fetch(path, { method: "POST", body: data, signal })
    : fetch(`${path}?${query}`, { signal }));
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  if (page.getElementById("answer")) return page;
  throw new Error(page.getElementById("faults")?.textContent ?? `The server answered with status ${reply.status}.`);
}

// update brings the answer up to date after a button was pressed, a box was typed into, or a choice was made.
async function update({ button, typed } = {}) {
  pending?.abort();
  const { signal } = pending = new AbortController();
  const list = button?.closest("details[id]"); // whose rows the button changes
  byId("answer").setAttribute("aria-busy", "true");
  list?.setAttribute("inert", "");
  try {
    if (typed) await sleep(uploads ? 1500 : 250);
    const page = await send(button, signal);
    // What is wrong in the box being typed into may be only half typed, as "10:" or "modif" is.
    if (typed && !typed.ariaInvalid && page.getElementById(typed.id)?.ariaInvalid) await sleep(1500);
    if (signal.aborted) return;
    if (list) renewRows(page, list, button.name === "add");
    renew(page);
    remember();
  } catch (error) {
    if (signal.aborted) return;
    const textContent = error instanceof TypeError ? "The server did not answer." : error.message;
    byId("answer").replaceChildren(
      Object.assign(document.createElement("p"), { className: "verdict invalid", textContent }));
  } finally {
    list?.removeAttribute("inert");
  }
  byId("answer").removeAttribute("aria-busy");
  finish();
}

function renewRows(page, old, added) {
  const list = page.getElementById(old.id);
  old.replaceWith(list);
  byId("kept").replaceWith(page.getElementById("kept"));
  list.open = true;
  list.querySelector(added ? ":scope > .row:last-of-type .field:not([hidden]) input" : "[name=add]")?.focus();
}

// renew never replaces a box that is typed into, so no keystroke is lost.
function renew(page) {
  for (const fresh of page.querySelectorAll("form [id]")) {
    const old = byId(fresh.id);
    if (!old || old.closest("[data-live]")) continue;
    for (const state of ["hidden", "aria-invalid", "aria-required"]) {
      if (fresh.hasAttribute(state)) old.setAttribute(state, fresh.getAttribute(state));
      else old.removeAttribute(state);
    }
    const values = (select) => String([...select.options].map((option) => option.value));
    if (old.options && values(old) !== values(fresh)) old.innerHTML = fresh.innerHTML;
  }
  const focused = document.activeElement.id;
  for (const fresh of page.querySelectorAll("[data-live]")) {
    const old = byId(fresh.id);
    if (!old) continue;
    for (const fold of fresh.querySelectorAll("details[id]")) fold.open = byId(fold.id)?.open ?? fold.open;
    for (const picture of fresh.querySelectorAll("img[id]")) {
      // The old element holds its place while the new picture loads, so the page does not jump.
      const shown = byId(picture.id);
      if (!shown) continue;
      if (shown.getAttribute("src") !== picture.getAttribute("src")) shown.src = picture.getAttribute("src");
      picture.replaceWith(shown);
    }
    old.replaceChildren(...fresh.childNodes);
  }
  if (document.activeElement.id !== focused) byId(focused)?.focus();
}

// remember keeps the input in the address, where a reload or the Back button finds it.
function remember() {
  const data = new FormData(form);
  data.delete("file");
  if (byId("needed")) data.set("draft", "");
  const query = String(new URLSearchParams(data));
  if (query.length < longestAddress && !uploads) history.replaceState(null, "", `${path}?${query}`);
}

function finish() {
  const verdict = document.querySelector("#answer .verdict"), brief = byId("brief");
  if (brief) {
    brief.hidden = !verdict;
    brief.className = verdict?.className ?? "";
    brief.textContent = (verdict?.querySelector("h2") ?? verdict)?.textContent;
  }
  for (const address of document.querySelectorAll(".address")) {
    address.textContent = address.textContent.replace(/^https?:\/\/[^/]*/, location.origin);
  }
  lightUp();
}
finish();

// After a file was opened, the address is that of the upload, which a reload cannot use.
if (form && location.pathname !== path && location.pathname !== "/") remember();

form?.addEventListener("input", ({ target }) => {
  if (target.dataset.presses) return;
  const isTyped = target.matches("textarea, input:not([type=checkbox], [type=file])");
  update({ typed: isTyped ? target : undefined });
});

// Blank boxes and usual units would only lengthen the address.
form?.addEventListener("formdata", ({ formData }) => {
  for (const box of form.elements) {
    const isUsual = box.value === (box.dataset.own ?? "");
    if (isUsual && box.name !== "pick" && box.type !== "submit") formData.delete(box.name);
  }
});

form?.addEventListener("submit", async (event) => {
  const button = event.submitter;
  if (button?.name === "add" || button?.name === "remove") {
    event.preventDefault();
    update({ button });
  } else if (!button?.name && !button?.hasAttribute("formaction")) {
    event.preventDefault();
    strict = true;
    await update();
    byId("answer").querySelector(".verdict")?.scrollIntoView({ block: "nearest" });
  } else if (String(new URLSearchParams(new FormData(form))).length >= longestAddress) {
    form.setAttribute("method", "post");
    form.setAttribute("enctype", "multipart/form-data");
  }
});

// A chosen file is opened at once.
document.addEventListener("change", ({ target }) => byId(target.dataset.presses)?.click());

// Enter checks a code, as in a one-line box; Shift+Enter starts a line.
document.querySelector("[data-enter-submits]")?.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    form.requestSubmit();
  }
});

// The sketch lights up the dimension that a box asks for.
function lightUp() {
  const name = document.activeElement.name?.replace(/^cycle.*\.|:unit$/g, "");
  for (const mark of document.querySelectorAll(".hero [data-marks]")) {
    mark.classList.toggle("lit", mark.dataset.marks.split(" ").includes(name));
  }
}
document.addEventListener("focusin", lightUp);

async function copy(button) {
  if (button.closest("[aria-busy]")) return; // it would copy the answer to the last input
  const label = button.dataset.label ??= button.textContent;
  try {
    await navigator.clipboard.writeText(button.dataset.copy);
    button.textContent = "Copied";
  } catch { // only a secure page has the clipboard
    const box = Object.assign(document.createElement("textarea"), { value: button.dataset.copy });
    button.after(box);
    box.select();
    button.textContent = document.execCommand("copy") ? "Copied" : "Could not copy";
    box.remove();
  }
  setTimeout(() => { button.textContent = label; }, 2000);
}

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.dataset.copy) copy(target);
  if (target.hasAttribute("data-print")) print();
  const box = byId(decodeURIComponent(target.closest("a[href^='#']")?.hash.slice(1) ?? ""));
  for (let fold = box?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  if (box?.matches("input, select, textarea")) {
    event.preventDefault();
    box.scrollIntoView({ block: "center" });
    box.focus();
  }
});

// The printed report has the calculation, which the screen folds away.
addEventListener("beforeprint", () => {
  for (const fold of document.querySelectorAll("#answer details:not([open])")) {
    fold.open = true;
    addEventListener("afterprint", () => { fold.open = false; }, { once: true });
  }
});
