// Draws the part of a drawing that lies in a view, {from, to}. Returns where things went, for the pointer to find them.

const PITCH = 26; // the most pixels from one level to the next
const ruler = makeRuler(data.ruler);

function toDrawing(drawing) {
  const toBar = (fields) => ({ ...toInterval(fields), level: fields[7], price: fields[8], pinned: fields[9] === 1, demand: fields[10] });
  const toTrack = (name) => ({ ...drawing[name], name, bars: drawing[name].bars.map(toBar) });
  return {
    ...drawing,
    pieces: drawing.pieces.map(([first, at, length]) => ({ first: BigInt(first), at, length })),
    kept: toTrack("kept"),
    removed: toTrack("removed"),
    steps: drawing.steps.map(([at, before, after]) => ({ at, before, after })),
    limits: drawing.limits.map(([from, to, count]) => ({ from, to, count })),
    prices: drawing.prices.map(([at, amount, text]) => ({ at, amount, text })),
  };
}

// A drawing is in pieces where idle times are left out; see scale.hpp.
function placeAt(drawing, at) {
  const piece = drawing.pieces.findLast((each) => each.at <= at);
  return piece.first + BigInt(Math.round(Math.min(at - piece.at, piece.length)));
}

function ticksOfPiece({ view, x }, piece) {
  const [from, to] = [Math.max(view.from - piece.at, 0), Math.min(view.to - piece.at, piece.length)];
  if (from > to) return [];
  const [first, last] = [Math.ceil(from), Math.floor(to)].map((at) => piece.first + BigInt(at));
  let ticks = makeTicks(ruler, first, last, x(piece.at + to) - x(piece.at + from));
  if (ticks.length === 0) ticks = makeTicks(ruler, first, last, 400).slice(0, 1); // a narrow piece still needs its date
  return ticks.map((tick) => ({ ...tick, x: x(piece.at + Number(tick.place - piece.first)) }));
}

// Starts the next panel, under the last.
function openPanel(scene, [name, detail], height, roomOnRight = 0) {
  const { svg, left, width } = scene;
  const caption = addText(svg, "caption", 0, (scene.bottom += 26), name);
  const wraps = textWidth(`${name} ${detail}`, 12) + 16 > left + width - roomOnRight;
  const place = wraps && detail ? { x: 0, y: (scene.bottom += 16) } : { dx: 8 };
  addSvg(caption, "tspan", { class: "faint", ...place }, shorten(detail, left + width, 12));
  const panel = { x: left, y: scene.bottom + 9, width, height, captionY: Number(caption.getAttribute("y")) };
  if (height === 0) return panel;
  scene.bottom = panel.y + height;
  for (const { at, length } of scene.drawing.pieces) {
    addPath(svg, "panel", boxPath({ ...panel, x: scene.x(at), width: scene.x(at + length) - scene.x(at) }));
  }
  addPath(svg, "grid", scene.ticks.map((tick) => `M${Math.round(tick.x) + 0.5} ${panel.y}v${height}`).join(""));
  return panel;
}

const loadText = (load) => (load * 10 ** data.loadExponent).toLocaleString("en", { maximumSignificantDigits: 15 });
const addLeftLabel = (scene, y, count) => addText(scene.svg, "tick end", scene.left - 7, y + 4, loadText(count));

function drawAxis(scene) {
  const y = scene.bottom + 17;
  let taken = -Infinity;
  scene.bottom = y + (ruler.kind === "number" ? 2 : 14);
  for (const tick of scene.ticks) {
    const half = Math.max(textWidth(tick.label), textWidth(tick.context)) / 2;
    const x = clamp(tick.x, half - 8, scene.left + scene.width - half + 8);
    addText(scene.svg, "tick middle", x, y, tick.label);
    if (!tick.context) continue;
    const crowded = x - half < taken; // as beside a narrow piece
    if (crowded) scene.bottom = y + 27;
    else taken = x + half + 10;
    addText(scene.svg, "context middle", x, y + (crowded ? 27 : 14), tick.context);
  }
}

// The id and the weight, as far as they fit.
function drawLabel(svg, { x, y, width, height, bar, track }) {
  const [id, style, baseline] = [bar.id || `${bar.row}`, `on-${track.name}`, y + height / 2 + 4];
  const spare = width - 7 - textWidth(id);
  if (spare >= 0 || width >= 48) addText(svg, style, x + 4, baseline, shorten(id, width - 7));
  if (data.weighted && spare > textWidth(bar.weight) + 6) {
    addText(svg, `${style} aside end`, x + width - 4, baseline, bar.weight);
  }
}

function drawBars(scene, panel, track) {
  const shown = track.bars.filter((bar) => bar.to >= scene.view.from && bar.from <= scene.view.to);
  // Thin bars spread out where the view has fewer levels, so that zoom helps in both directions.
  panel.levels = Math.max(greatest(shown, (bar) => bar.level + 1), panel.height / PITCH);
  const pitch = panel.height / panel.levels;
  const gap = pitch < 3 ? 0 : Math.min(pitch / 6, 4);
  const thin = pitch < 6 ? " thin" : "";
  const [plain, pinned] = [addPath(scene.svg, track.name + thin, ""), addPath(scene.svg, `pinned${thin}`, "")];
  const boxes = shown.map((bar) => {
    const length = scene.x(bar.to) - scene.x(bar.from);
    const inset = length > 3 ? 0.75 : 0;
    const [x, y] = [scene.x(bar.from) + inset, panel.y + bar.level * pitch + gap / 2];
    return { x, y, width: Math.max(length - 2 * inset, 1), height: pitch - gap, bar, track };
  });
  plain.setAttribute("d", boxes.filter((box) => !box.bar.pinned).map(boxPath).join(""));
  pinned.setAttribute("d", boxes.filter((box) => box.bar.pinned).map(boxPath).join(""));
  for (const box of boxes) {
    scene.boxes.push(box);
    if (pitch >= 15 && box.width >= 12) drawLabel(scene.svg, box);
  }
}

function drawShades(scene, panel, track) {
  const height = panel.height / track.shades.length;
  const edge = (bin) => Math.round(scene.x((bin * scene.drawing.span) / scene.drawing.bins));
  const paths = { 1: "", 2: "", 3: "", 4: "" };
  track.shades.forEach((band, i) => {
    for (const { 0: run, index } of band.matchAll(/1+|2+|3+|4+/g)) {
      const [x, y] = [edge(index), panel.y + i * height];
      paths[run[0]] += boxPath({ x, y, width: edge(index + run.length) - x, height });
    }
  });
  for (const [digit, d] of Object.entries(paths)) addPath(scene.svg, `${track.name} thin shade${digit}`, d);
}

function drawTrack(scene, caption, track) {
  const panel = { ...openPanel(scene, caption, PITCH * Math.min(track.levels, 9)), levels: track.levels };
  if (track.levels > 0) (track.shades.length > 0 ? drawShades : drawBars)(scene, panel, track);
  return panel;
}

function drawLaneNumbers(scene, panel) {
  const lanes = panel.levels;
  const pitch = panel.height / lanes;
  for (let lane = 1; lane <= lanes; lane += pitch >= 13 ? 1 : lanes - 1) {
    addLeftLabel(scene, panel.y + clamp((lane - 0.5) * pitch, 5, panel.height - 5), lane);
  }
}

// The greatest overlap in each column of pixels, so that no spike is lost between two of them.
function peaksByColumn(scene) {
  const columns = Array.from({ length: scene.width }, () => ({ before: 0, after: 0 }));
  scene.drawing.steps.forEach((step, i, steps) => {
    const until = steps[i + 1]?.at ?? step.at;
    if (until < scene.view.from || step.at > scene.view.to) return;
    const first = Math.min(Math.round(scene.x(step.at) - scene.left), scene.width - 1);
    for (const column of columns.slice(first, Math.max(Math.round(scene.x(until) - scene.left), first + 1))) {
      column.before = Math.max(column.before, step.before);
      column.after = Math.max(column.after, step.after);
    }
  });
  return columns;
}

function drawLimits(scene, runs, y, top) {
  if (runs.length === 0) return;
  const x = (at) => clamp(scene.x(at), scene.left, scene.left + scene.width);
  const line = runs.map(({ from, to, count }, i) => `${runs[i - 1]?.to === from ? "L" : "M"}${x(from)} ${y(count)}H${x(to)}`);
  addPath(scene.svg, "cap", line.join(""));
  let labelled = top;
  for (const count of runs.map((run) => run.count).sort((a, b) => b - a)) {
    if (y(count) - labelled > 11) addLeftLabel(scene, (labelled = y(count)), count);
  }
}

function drawOverlap(scene, caption) {
  const panel = openPanel(scene, caption, 100, 180);
  scene.columns = peaksByColumn(scene);
  const inView = scene.drawing.limits.filter(({ from, to }) => to >= scene.view.from && from <= scene.view.to);
  const reach = data.isCover ? 2 * scene.peak : scene.peak; // a floor that is just out of reach should show
  const highestLimit = greatest(inView, ({ count }) => (count <= reach ? count : scene.peak));
  const peak = Math.max(greatest(scene.columns, (column) => column.before), highestLimit);
  const y = (count) => panel.y + panel.height - ((panel.height - 6) * count) / Math.max(peak, 1);
  for (const style of ["before", "after"]) {
    const outline = scene.columns.map((column) => `V${y(column[style])}${column[style] > 0 ? "h1" : "m1 0"}`).join("");
    addPath(scene.svg, style, `M${panel.x} ${y(0)}${outline}V${y(0)}`);
  }
  addLeftLabel(scene, y(peak), peak);
  drawLimits(scene, inView.filter(({ count }) => count <= peak), y, y(peak));
  let x = panel.x + panel.width - 170;
  for (const name of ["before", "after", "cap"]) {
    const swatch = { x, y: panel.captionY - 9, width: 16, height: 10 };
    addPath(scene.svg, name, name === "cap" ? `M${x} ${swatch.y + 5}h16` : boxPath(swatch));
    addText(scene.svg, "tick", x + 21, panel.captionY, name === "cap" && data.isCover ? "floor" : name);
    x += textWidth(name) + 38;
  }
}

// The prices in view, with those that would hide each other in one stack.
function stackPrices({ drawing, view, x }) {
  const stacks = [];
  for (const price of drawing.prices.filter(({ at }) => at >= view.from && at <= view.to)) {
    if (!(x(price.at) - stacks.at(-1)?.x < 4)) stacks.push({ x: x(price.at), amount: 0, count: 0, highest: price });
    const stack = stacks.at(-1);
    stack.amount += price.amount;
    stack.count += 1;
    if (price.amount > stack.highest.amount) stack.highest = price;
  }
  return stacks;
}

function drawPrices(scene, caption) {
  scene.stacks = stackPrices(scene);
  const most = greatest(scene.stacks, (stack) => stack.amount);
  const tallest = scene.stacks.find((stack) => stack.amount === most);
  const panel = openPanel(scene, caption, scene.drawing.prices.length > 0 ? 52 : 0, 100);
  if (!tallest) return;
  const note = tallest.count > 1 ? "close ones stacked" : `highest ${tallest.highest.text}`;
  addText(scene.svg, "tick end", panel.x + panel.width, panel.captionY, note);
  const stems = scene.stacks.map((stack) => {
    const height = 1 + ((panel.height - 5) * stack.amount) / most;
    return boxPath({ x: stack.x - 1.5, y: panel.y + panel.height - height, width: 3, height });
  });
  addPath(scene.svg, "price", stems.join(""));
}

function drawTimeline(svg, drawing, view) {
  svg.replaceChildren();
  const peak = greatest(drawing.steps, (step) => step.before);
  const left = Math.ceil(Math.max(textWidth(loadText(peak)) + 12, 28));
  const width = Math.max(svg.clientWidth - left, 100);
  const x = (at) => left + width * clamp((at - view.from) / (view.to - view.from), 0, 1);
  const ticks = drawing.pieces.flatMap((piece) => ticksOfPiece({ view, x }, piece));
  const scene = { svg, drawing, view, left, width, x, ticks, peak, bottom: 0, boxes: [] };

  const [kept, removed, overlap, prices] = drawing.captions;
  const lanes = drawTrack(scene, kept, drawing.kept);
  scene.top = lanes.y;
  if (data.hasLanes) drawLaneNumbers(scene, lanes);
  // A tall timeline has a second axis, so that one is always in sight.
  if (drawing.kept.levels + drawing.removed.levels > 8) drawAxis(scene);
  drawTrack(scene, removed, drawing.removed);
  drawOverlap(scene, overlap);
  drawPrices(scene, prices);
  scene.floor = scene.bottom;
  drawAxis(scene);
  svg.setAttribute("height", scene.bottom + 6);
  return scene;
}

