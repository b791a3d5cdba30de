// The timeline's controls: the choice of group, zoom, and details under the pointer.

const timeline = byId("timeline");
const drawings = data.drawings.map(toDrawing);
let drawing = drawings[0];
let view = { from: 0, to: drawing.span };
let chosen = null; // in the table of removals
let scene = null;

function redraw() {
  scene = drawTimeline(timeline, drawing, view);
  if (drawings[chosen?.drawing] === drawing && chosen.to >= view.from && chosen.from <= view.to) {
    // A summary has no bar to mark, so the mark goes across the panels.
    const x = scene.x(chosen.from);
    const across = { x, y: scene.top, width: Math.max(scene.x(chosen.to) - x, 1), height: scene.floor - scene.top };
    addPath(timeline, "marked", boxPath(scene.boxes.find((box) => box.bar.row === chosen.row) ?? across));
  }
  scene.hover = addPath(timeline, "pointer", "");
  const zoomed = view.to - view.from < drawing.span;
  timeline.classList.toggle("zoomed", zoomed);
  byId("zoom-out").disabled = byId("zoom-all").disabled = !zoomed;
}

// No closer than a few grains, or than doubles or a summary can resolve.
function allowedLength(length) {
  const summarised = drawing.kept.bars.length + drawing.removed.bars.length === 0;
  const least = Math.max(4 * Number(ruler.grain), drawing.span * (summarised ? 20 / drawing.bins : 1e-12));
  return Math.min(Math.max(length, least), drawing.span);
}

// Shows `length` of the drawing, with the offset `at` a `fraction` of the way across.
function show(at, fraction, length) {
  const allowed = allowedLength(length);
  const from = clamp(at - fraction * allowed, 0, drawing.span - allowed);
  view = { from, to: from + allowed };
  showTip();
  redraw();
}

const viewLength = () => view.to - view.from;
const zoom = (factor, fraction = 0.5) => show(view.from + fraction * viewLength(), fraction, viewLength() / factor);
const pan = (fraction) => show(view.from + fraction * viewLength(), 0, viewLength());
const showAll = () => show(0, 0, drawing.span);

function showRemoval(removal) {
  drawing = drawings[removal.drawing];
  byId("group").value = removal.drawing;
  chosen = removal;
  show((removal.from + removal.to) / 2, 0.5, 5 * (removal.to - removal.from));
  timeline.scrollIntoView({ block: "nearest" });
}

function locate(event) {
  const corner = timeline.getBoundingClientRect();
  const x = event.clientX - corner.left;
  return { x, y: event.clientY - corner.top, fraction: clamp((x - scene.left) / scene.width, 0, 1) };
}

// The item at the least distance, if that is within `reach`.
function nearest(items, reach, distance) {
  const best = items.reduce((a, b) => (distance(b) < distance(a) ? b : a), items[0]);
  return best && distance(best) <= reach ? best : null;
}

function describeBar({ bar, track }) {
  return [
    bar.id ? `${bar.id} (row ${bar.row})` : `Row ${bar.row}`,
    track.name === "kept" ? (bar.pinned ? "Pinned" : "Kept") + (data.hasLanes ? ` in lane ${bar.level + 1}` : "") : "Removed",
    `${bar.start} to ${bar.end}`,
    ...(data.weighted ? [`${data.weightName}: ${bar.weight}`] : []),
    ...(data.hasLanes ? [] : [`Demand: ${bar.demand}`]),
    `Shadow prices spanned: ${bar.price}`,
  ];
}

function describePoint(point) {
  const stack = nearest(scene.stacks, 4, ({ x }) => Math.abs(x - point.x));
  const at = stack ? stack.highest.at : view.from + point.fraction * viewLength();
  const step = chooseStep(ruler, viewLength() / scene.width) ?? ruler.day;
  const { label, context } = readPlace(ruler, floorDivide(placeAt(drawing, at), step) * step, step);
  const { before, after } = scene.columns[Math.min(Math.round(scene.x(at) - scene.left), scene.width - 1)];
  const lines = [`Near ${label} ${context}`, `${data.hasLanes ? "Overlap" : "Load"}: ${loadText(before)} before, ${loadText(after)} after`];
  if (!stack) return lines;
  const name = stack.count > 1 ? `Highest of ${commas(stack.count)} shadow prices` : "Shadow price";
  return [...lines, `${name}: ${stack.highest.text}`];
}

function hover(event) {
  const point = locate(event);
  const outside = (at, from, size) => Math.max(from - at, at - from - size, 0);
  const box = nearest(scene.boxes, 3, (b) => outside(point.x, b.x, b.width) + outside(point.y, b.y, b.height));
  scene.hover.setAttribute("class", box ? "marked" : "pointer");
  const line = `M${scene.left + point.fraction * scene.width} ${scene.top}V${scene.floor}`;
  scene.hover.setAttribute("d", box ? boxPath(box) : line);
  showTip(box ? describeBar(box) : describePoint(point), event);
}

// One pointer that is down moves the view, and two pinch it.
const pressed = new Map();

function movePointer(event) {
  if (!pressed.has(event.pointerId)) return hover(event);
  const [was, now] = [pressed.get(event.pointerId), locate(event)];
  const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
  pressed.set(event.pointerId, now);
  if (!other) return pan((was.x - now.x) / scene.width);
  return zoom(Math.max(Math.abs(now.x - other.x), 20) / Math.max(Math.abs(was.x - other.x), 20), other.fraction);
}

function turnWheel(event) {
  const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
  if (!sideways && !event.ctrlKey && !event.metaKey) return; // the page scrolls as usual
  event.preventDefault();
  if (sideways) pan(event.deltaX / scene.width);
  else zoom(2 ** clamp(-event.deltaY / 80, -0.5, 0.5), locate(event).fraction);
}

function pressKey(event) {
  const keys = {
    "+": () => zoom(2),
    "=": () => zoom(2),
    "-": () => zoom(0.5),
    0: showAll,
    ArrowLeft: () => pan(-0.2),
    ArrowRight: () => pan(0.2),
  };
  if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key]();
}

function listGroups() {
  const select = byId("group");
  select.hidden = data.groupCount === 1;
  drawings.forEach(({ name, count, removedCount }, value) => {
    addHtml(select, "option", { value }, `${shorten(name, 260)} (${commas(removedCount)} of ${commas(count)} removed)`);
  });
  select.onchange = () => {
    drawing = drawings[select.value];
    showAll();
  };
  if (drawings.length === data.groupCount) return;
  byId("groups-note").textContent =
    `Summarised: the list has the ${commas(drawings.length)} of ${commas(data.groupCount)} groups that lose most.`;
}

timeline.onpointerdown = (event) => {
  if (event.button !== 0) return;
  pressed.set(event.pointerId, locate(event));
  timeline.setPointerCapture(event.pointerId);
  hover(event);
};
timeline.onpointerup = timeline.onpointercancel = (event) => pressed.delete(event.pointerId);
timeline.onpointermove = movePointer;
timeline.onpointerleave = (event) => {
  if (event.pointerType === "touch") return; // a tap's details stay when the finger lifts
  scene.hover.setAttribute("d", "");
  showTip();
};
timeline.ondblclick = (event) => zoom(event.shiftKey ? 1 / 3 : 3, locate(event).fraction);
timeline.onkeydown = pressKey;
timeline.addEventListener("wheel", turnWheel, { passive: false });
byId("zoom-in").onclick = () => zoom(2);
byId("zoom-out").onclick = () => zoom(0.5);
byId("zoom-all").onclick = showAll;
listGroups();
drawToFit(timeline, redraw);

