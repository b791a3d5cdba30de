// The table of removals, with its search and its order.

const ROWS_AT_A_TIME = 100;

// They come heaviest first. A removal's last field is its drawing's index or, where it has no drawing, its group's name.
const removals = data.removals.map((fields, rank) => {
  const drawing = typeof fields[7] === "number" ? fields[7] : null;
  return { ...toInterval(fields), rank, drawing, group: drawings[drawing]?.name ?? fields[7] };
});

const collator = new Intl.Collator("en", { numeric: true });
const byText = (key) => (a, b) => collator.compare(a[key], b[key]);
const byPlace = (key) => (a, b) => {
  if (a.drawing === null || b.drawing === null) return (a.drawing === null) - (b.drawing === null);
  return Number(placeAt(drawings[a.drawing], a[key]) - placeAt(drawings[b.drawing], b[key]));
};
const columns = [
  { key: "row", name: "Row", compare: (a, b) => a.row - b.row },
  data.hasIds && { key: "id", name: "Id", compare: byText("id") },
  data.groupCount > 1 && { key: "group", name: "Group", compare: byText("group") },
  { key: "start", name: "Start", compare: byPlace("from") },
  { key: "end", name: "End", compare: byPlace("to") },
  data.weighted && { key: "weight", name: data.weightName, compare: (a, b) => b.rank - a.rank },
].filter(Boolean);
let order = data.weighted ? { column: columns.at(-1), sign: -1 } : { column: columns[0], sign: 1 };

// Without commas, so that 1200 finds 1,200.
const searchable = (text) => text.toLowerCase().replaceAll(",", "");
for (const removal of removals) removal.text = searchable(columns.map(({ key }) => removal[key]).join(" "));

function describeMatches(count, searching) {
  if (data.removedCount === 0) return "Nothing is removed.";
  const listed = commas(removals.length);
  const partial = removals.length < data.removedCount;
  const which = data.weighted ? "heaviest" : "first";
  const scope = partial ? `the ${which} ${listed} of ${commas(data.removedCount)}` : listed;
  if (searching) return `${commas(count)} found among ${scope}.`;
  return `${partial ? `Summarised: ${scope}` : `All ${listed}`}. Choose one to see it on the timeline.`;
}

function addRemoval(body, removal) {
  const row = addHtml(body, "tr");
  for (const { key } of columns) addHtml(row, "td", { "data-key": key, title: removal[key] }, removal[key]);
  if (removal.drawing === null) return;
  row.tabIndex = 0;
  row.onclick = () => showRemoval(removal);
  row.onkeydown = (event) => {
    if (event.key === "Enter") showRemoval(removal);
  };
}

function listRemovals(limit = ROWS_AT_A_TIME) {
  const words = searchable(byId("search").value).split(/\s+/).filter(Boolean);
  const matches = removals.filter((removal) => words.every((word) => removal.text.includes(word)));
  matches.sort((a, b) => order.sign * order.column.compare(a, b));
  const body = byId("removals").tBodies[0];
  body.replaceChildren();
  for (const removal of matches.slice(0, limit)) addRemoval(body, removal);
  for (const column of columns) {
    const direction = order.sign > 0 ? "ascending" : "descending";
    column.heading.setAttribute("aria-sort", column === order.column ? direction : "none");
  }
  byId("found").textContent = describeMatches(matches.length, words.length > 0);
  byId("more").hidden = matches.length <= limit;
  byId("more").onclick = () => listRemovals(limit * 4);
}

const headings = addHtml(byId("removals").tHead, "tr");
for (const column of columns) {
  column.heading = addHtml(headings, "th", { "data-key": column.key, scope: "col" });
  addHtml(column.heading, "button", {}, column.name).onclick = () => {
    order = { column, sign: column === order.column ? -order.sign : 1 };
    listRemovals();
  };
}
byId("search").oninput = () => listRemovals();
byId("search").hidden = byId("removals").hidden = removals.length === 0;
listRemovals();
