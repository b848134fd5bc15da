"use strict";

const filters = [...document.querySelectorAll("[data-filter]")];
const search = document.getElementById("search");

function applyFilters() {
  const shown = filters.filter(b => b.ariaPressed === "true").map(b => b.dataset.filter);
  const wanted = search.value.trim().toLowerCase();
  let any = false;
  for (const target of document.querySelectorAll(".target")) {
    target.hidden = !shown.includes(target.dataset.verdict) || !target.dataset.name.toLowerCase().includes(wanted);
    any ||= !target.hidden;
  }
  document.getElementById("none").hidden = any;
}

for (const button of filters) {
  button.addEventListener("click", () => {
    button.ariaPressed = String(button.ariaPressed !== "true");
    applyFilters();
  });
}
search.addEventListener("input", applyFilters);

// A link from the source may lead to a target that is filtered out.
document.addEventListener("click", event => {
  const link = event.target.closest("a[href^='#']");
  const target = link && document.getElementById(link.hash.slice(1))?.closest(".target");
  if (target) target.hidden = false;
});

// A stepper walks a trace, and shows each variable's latest value. Step 0 is the whole trace.
for (const stepper of document.querySelectorAll(".stepper")) {
  const rows = [...stepper.parentElement.querySelectorAll(".lanes tbody tr")];
  const [back, forward] = stepper.querySelectorAll("button");
  let at = 0;
  const show = () => {
    const values = new Map();
    rows.forEach((row, i) => {
      row.classList.toggle("current", i === at - 1);
      row.classList.toggle("later", at > 0 && i >= at);
      if (i < at) row.querySelectorAll(".change").forEach(c => values.set(c.dataset.name, c.dataset.value));
    });
    const state = [...values].map(([name, value]) => `${name} = ${value}`).join(", ");
    stepper.querySelector("output").textContent = at ? `step ${at} of ${rows.length}${state && ": "}${state}` : "";
    back.disabled = at === 0;
    forward.disabled = at === rows.length;
  };
  for (const button of [back, forward]) {
    button.addEventListener("click", () => {
      at += Number(button.dataset.move);
      show();
    });
  }
  stepper.hidden = false;
  show();
}
