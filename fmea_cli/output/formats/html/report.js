"use strict";
const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

// An interval such as 4–100 sorts by its upper bound, then its lower, as the ranking does.
function sortKey(cell) {
  if (cell.dataset.order) return [Number(cell.dataset.order)];
  if (!cell.classList.contains("number")) return cell.textContent;
  const numbers = cell.textContent.replaceAll(",", "").match(/-?\d+(\.\d+)?/g) ?? [-Infinity];
  return numbers.map(Number).reverse();
}

function compare(a, b) {
  if (typeof a === "string") return collator.compare(a, b);
  return a[0] - b[0] || a.at(-1) - b.at(-1) || 0;
}

function sortBy(header) {
  const table = header.closest("table");
  const direction = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentElement.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const rows = [...table.tBodies].map((body) => [sortKey(body.rows[0].cells[header.cellIndex]), body]);
  rows.sort((a, b) => direction * compare(a[0], b[0]));
  // Emptying the table first is far quicker than moving rows within it.
  table.replaceChildren(table.tHead);
  for (const [, body] of rows) table.append(body);
}

function toggleTree(body) {
  const tree = body.querySelector(".tree");
  tree.hidden = !tree.hidden;
  body.querySelector(".opener").setAttribute("aria-expanded", String(!tree.hidden));
}

document.addEventListener("click", ({ target }) => {
  const body = target.closest("tbody");
  if (target.closest("th")?.querySelector("button")) sortBy(target.closest("th"));
  else if (body?.querySelector(".tree") && !target.closest(".tree")) toggleTree(body);
});

document.addEventListener("input", ({ target }) => {
  const listing = target.closest(".listing");
  const words = target.value.toLowerCase().split(/\s+/).filter(Boolean);
  const bodies = [...listing.querySelector("table").tBodies];
  for (const body of bodies) {
    body.words ??= [...body.querySelectorAll("td")].map((cell) => cell.textContent).join(" ").toLowerCase();
    body.hidden = !words.every((word) => body.words.includes(word));
  }
  const shown = bodies.filter((body) => !body.hidden).length;
  listing.querySelector("output").value = words.length ? `${shown} of ${bodies.length} match “${target.value}”` : "";
});

addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((part) => (part.open = true)));
