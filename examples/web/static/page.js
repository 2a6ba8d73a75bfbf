// Conveniences only: every page works without them.
"use strict";

// Enter checks a code, as in a one-line box; Shift+Enter starts a line.
document.querySelector("[data-enter-submits]")?.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    event.target.form.requestSubmit();
  }
});

// A pick by pointer brings the next list. Arrow keys pass through values on their way, so they wait for the button.
const picks = document.querySelector("[data-pick-submits]");
let byPointer = false;
picks?.addEventListener("pointerdown", () => { byPointer = true; });
picks?.addEventListener("keydown", () => { byPointer = false; });
picks?.addEventListener("change", () => { if (byPointer) picks.requestSubmit(); });

// Blank boxes would only lengthen the address of a result.
for (const form of document.querySelectorAll("form:not([method]):not([data-pick-submits])")) {
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of [...formData]) {
      if (value === "" && name !== "vendor") formData.delete(name);
    }
  });
}
