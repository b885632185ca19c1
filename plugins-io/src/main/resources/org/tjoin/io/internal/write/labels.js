/* exported placeLabels */
"use strict";

/**
 * Returns the labels that fit, each with an x and a y: the first of its spots where it covers no
 * node and no earlier label. A label has a text, and a function from its half sizes to its spots.
 */
function placeLabels(labels, nodes, radius, width, height) {
  const LONGEST = 28;
  const HALF_HEIGHT = 7;
  const HALF_LETTER = 3.9;
  const taken = nodes.map((node) => ({ x: node.px, y: node.py, w: radius, h: radius }));
  const isFree = (box) =>
    box.x >= box.w && box.x <= width - box.w && box.y >= box.h && box.y <= height - box.h &&
    taken.every((t) => Math.abs(t.x - box.x) >= t.w + box.w || Math.abs(t.y - box.y) >= t.h + box.h);

  return labels.flatMap((label) => {
    const letters = [...label.text];
    const text = letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : label.text;
    const w = HALF_LETTER * Math.min(letters.length, LONGEST) + 2;
    const box = label
      .spots(w, HALF_HEIGHT)
      .map(([x, y]) => ({ x, y, w, h: HALF_HEIGHT }))
      .find(isFree);
    if (!box) {
      return [];
    }
    taken.push(box);
    return [{ ...label, text, x: box.x, y: box.y }];
  });
}
