// The cost curve: the least lost weight at each cap.

const costs = data.costs.map(([cap, amount, text, change]) => ({ cap, amount, text, change }));
const chosenCost = costs.findLast((cost) => cost.cap <= data.cap);

function describeCost(cost) {
  const comparison = `${cost.change} ${cost.cap < chosenCost.cap ? "more" : "less"} than at ${commas(chosenCost.cap)}`;
  const lines = [`${data.costAxis === "cap" ? "Cap" : "Least cap"} ${commas(cost.cap)}`, `Lost ${data.weightName}: ${cost.text}`];
  return cost === chosenCost ? lines : [...lines, comparison];
}

function drawCosts() {
  const svg = byId("costs");
  svg.replaceChildren();
  svg.setAttribute("height", 326);
  const [first, last] = [costs[0], costs.at(-1)];
  const [left, width, top, bottom] = [8, svg.clientWidth - 20, 26, 286];
  const caps = Math.max(last.cap - first.cap, 1);
  const x = (cap) => left + (width * (cap - first.cap)) / caps;
  const y = (cost) => bottom - ((bottom - top) * cost.amount) / Math.max(first.amount, 1);
  const addDot = (style, cost, r) => addSvg(svg, "circle", { class: style, cx: x(cost.cap), cy: y(cost), r });

  addPath(svg, "grid", `M${left} ${top}V${bottom}h${width}`);
  for (const tick of makeTicks(makeRuler(), BigInt(first.cap), BigInt(last.cap), 1.6 * width)) {
    addText(svg, "tick middle", x(Number(tick.place)), bottom + 18, tick.label);
  }
  addText(svg, "tick middle", left + width / 2, bottom + 35, data.costAxis);
  costs.slice(1).forEach((cost, i) => {
    const style = cost.cap - costs[i].cap > 1 + caps / 100 ? "curve guessed" : "curve";
    addPath(svg, style, `M${x(costs[i].cap)} ${y(costs[i])}L${x(cost.cap)} ${y(cost)}`);
  });
  if (caps <= 40) for (const cost of costs) addDot("point", cost, 2.5);
  if (y(chosenCost) > top + 16) addText(svg, "tick", left + 8, top - 3, first.text);
  addDot("chosen", chosenCost, 5);
  const label = `${data.costAxis} ${commas(chosenCost.cap)}: ${chosenCost.text}`;
  addText(svg, "context", clamp(x(chosenCost.cap) + 8, 0, width - textWidth(label)), y(chosenCost) - 9, label);

  const mark = addDot("marked", first, 0);
  svg.onpointermove = svg.onpointerdown = (event) => {
    const at = event.clientX - svg.getBoundingClientRect().left;
    const cost = nearest(costs, Infinity, ({ cap }) => Math.abs(x(cap) - at));
    for (const [name, value] of Object.entries({ cx: x(cost.cap), cy: y(cost), r: 5 })) mark.setAttribute(name, value);
    showTip(describeCost(cost), event);
  };
  svg.onpointerleave = (event) => {
    if (event.pointerType === "touch") return;
    mark.setAttribute("r", 0);
    showTip();
  };
}

if (costs.length === 0) byId("costs").parentElement.remove();
else drawToFit(byId("costs"), drawCosts);

