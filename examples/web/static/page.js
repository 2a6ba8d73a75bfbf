// Keeps the answer in step with the form, by asking for the same page again. Every page works without this.
"use strict";
document.documentElement.classList.add("scripted");

const byId = (id) => document.getElementById(id);
const form = document.querySelector("form[data-updates]");
const longestAddress = 30000;

// pending is the request that the answer waits for. strict is set once the user has asked for the answer:
// until then a blank box is not an error.
let pending, timer, strict = Boolean(byId("faults"));

function wait(milliseconds) {
  pending?.abort();
  clearTimeout(timer);
  byId("answer").setAttribute("aria-busy", "true");
  timer = setTimeout(update, milliseconds);
}

// update sends the form, as the button would if there is one, and takes what has changed from the reply.
async function update(button) {
  pending?.abort();
  clearTimeout(timer);
  const request = pending = new AbortController();
  const data = new FormData(form, button);
  const isUpload = form.hasAttribute("data-uploads");
  if (isUpload) data.set("scripted", "yes"); // the file stays in its box, so the page need not carry it
  else data.delete("file");
  if (!strict) data.set("draft", "");
  const query = new URLSearchParams(data);
  const inAddress = !isUpload && String(query).length < longestAddress;
  const path = form.getAttribute("action");
  const list = button?.closest("details[id]"); // whose rows the button changes
  byId("answer").setAttribute("aria-busy", "true");
  list?.setAttribute("inert", "");
  try {
    const { signal } = request;
    const reply = await (inAddress ? fetch(`${path}?${query}`, { signal }) : fetch(path, { method: "POST", body: data, signal }));
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    if (signal.aborted) return;
    if (!page.getElementById("answer")) throw new Error(page.getElementById("faults")?.textContent);
    if (list) {
      list.replaceWith(page.getElementById(list.id));
      byId("kept").replaceWith(page.getElementById("kept"));
      byId(list.id).open = true;
      byId(list.id).querySelector(button.name === "add" ? ":scope > .row:last-of-type .field:not([hidden]) input" : "[name=add]")?.focus();
    }
    renew(page);
    remember(path);
  } catch (error) {
    if (request.signal.aborted) return;
    const reason = error instanceof TypeError ? "The server did not answer." : error.message;
    byId("answer").replaceChildren(Object.assign(document.createElement("p"), { className: "verdict invalid", textContent: reason }));
    byId("answer").removeAttribute("aria-busy");
  } finally {
    list?.removeAttribute("inert");
  }
  finish();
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
  byId("answer").removeAttribute("aria-busy");
}

// remember keeps the input in the address, where a reload or the Back button finds it.
function remember(path) {
  const data = new FormData(form);
  data.delete("file");
  if (byId("needed")) data.set("draft", "");
  const query = String(new URLSearchParams(data));
  if (query.length < longestAddress && !form.hasAttribute("data-uploads")) history.replaceState(null, "", `${path}?${query}`);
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
}
finish();

// After a file was opened, the address is that of the upload, which a reload cannot use.
if (form && location.pathname !== form.getAttribute("action") && location.pathname !== "/") remember(form.getAttribute("action"));

form?.addEventListener("input", ({ target }) => {
  if (target.dataset.presses) return;
  const isTyped = target.matches("textarea, input:not([type=checkbox], [type=file])");
  const isHalfTyped = /^\s*[-−+.,]$|\d[-:/e]$/.test(target.value); // on the way to -5 or 10:1
  wait(!isTyped ? 0 : isHalfTyped || form.hasAttribute("data-uploads") ? 1500 : 250);
});

// Blank boxes and usual units would only lengthen the address.
form?.addEventListener("formdata", ({ formData }) => {
  for (const box of form.elements) {
    if (box.name !== "pick" && box.type !== "submit" && box.value === (box.dataset.own ?? "")) formData.delete(box.name);
  }
});

form?.addEventListener("submit", async (event) => {
  const button = event.submitter;
  if (button?.name === "add" || button?.name === "remove") {
    event.preventDefault();
    update(button);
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
document.addEventListener("focusin", ({ target }) => {
  const name = target.name?.replace(/^cycle.*\.|:unit$/g, "");
  for (const mark of document.querySelectorAll(".hero [data-marks]")) {
    mark.classList.toggle("lit", mark.dataset.marks.split(" ").includes(name));
  }
});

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
