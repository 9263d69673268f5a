// A small triangle mesh with its adapter. Try `brepbench fuzz -- node adapter.js`.
"use strict";

const next = (h) => (h % 3 === 2 ? h - 2 : h + 1);

// Half-edges 3f to 3f + 2 make the triangle f. Each has its start, or null in a free slot, and its
// twin, or -1 at a boundary.
class Mesh {
  start = [];
  twin = [];
  free = [];

  constructor(triangles) { this.replace([], triangles); }

  halves() { return [...this.start.keys()].filter((h) => this.start[h] !== null); }
  triangle(h) { return [h, next(h), next(next(h))].map((at) => this.start[at]); }
  leaving(u) { return this.halves().filter((h) => this.start[h] === u); }
  find(u, v) { return this.leaving(u).filter((h) => this.start[next(h)] === v); }
  onEdge(u, v) { return [...this.find(u, v), ...this.find(v, u)]; }
  neighbours(u) { return new Set(this.leaving(u).flatMap((h) => this.triangle(h).slice(1))); }
  isInner(u) { return this.leaving(u).every((h) => this.twin[h] >= 0); }

  // Removes the triangles of the old half-edges, and glues the new ones into the hole.
  replace(old, triangles) {
    const dying = old.flatMap((h) => [h, next(h), next(next(h))]);
    const rim = dying.map((h) => this.twin[h]).filter((h) => h >= 0 && !dying.includes(h));
    for (const h of dying) this.start[h] = null;
    this.free.push(...dying.filter((h) => h % 3 === 0));
    for (const triangle of triangles) {
      const first = this.free.pop() ?? this.start.length;
      triangle.forEach((name, i) => { this.start[first + i] = name; rim.push(first + i); });
    }
    const open = new Map(rim.map((h) => [`${this.start[h]} ${this.start[next(h)]}`, h]));
    for (const h of rim) this.twin[h] = open.get(`${this.start[next(h)]} ${this.start[h]}`) ?? -1;
    return true;
  }

  split_triangles({ edge, new: w }) {
    const old = this.onEdge(...edge);
    const halves = old.map((h) => this.triangle(h)).flatMap(([a, b, c]) => [[a, w, c], [w, b, c]]);
    return this.replace(old, halves);
  }

  poke_face({ face: [a, b, c], new: w }) {
    return this.replace(this.find(a, b), [[a, b, w], [b, c, w], [c, a, w]]);
  }

  flip_edge({ edge }) {
    const old = this.onEdge(...edge);
    if (old.length < 2) return false;
    const [[u, v, left], [, , right]] = old.map((h) => this.triangle(h));
    if (this.neighbours(left).has(right)) return false;
    return this.replace(old, [[left, u, right], [right, v, left]]);
  }

  collapse_edge({ edge: [u, v] }) {
    const tips = this.onEdge(u, v).map((h) => this.triangle(h)[2]);
    const around = this.neighbours(v);
    if ([...this.neighbours(u)].filter((w) => around.has(w)).length > tips.length) return false;
    if (tips.length === 2 && !this.isInner(u) && !this.isInner(v)) return false;
    if (tips.some((tip) => this.neighbours(tip).size <= (this.isInner(tip) ? 3 : 2))) return false;
    const old = this.leaving(u);
    const kept = old.map((h) => this.triangle(h)).filter((triangle) => !triangle.includes(v));
    return this.replace(old, kept.map(([, b, c]) => [v, b, c]));
  }

  compact() {
    Object.assign(this, new Mesh(this.read().faces));
    return true;
  }

  read() {
    const halves = this.halves();
    const startsOf = (some) => [...new Set(some.map((h) => this.start[h]))];
    return {
      vertices: startsOf(halves),
      faces: halves.filter((h) => h % 3 === 0).map((h) => this.triangle(h)),
      boundary: startsOf(halves.filter((h) => this.twin[h] < 0)),
      invalid: halves.some((h) => this.twin[h] >= 0 && this.twin[this.twin[h]] !== h),
    };
  }
}

const guarded = ["flip_edge", "collapse_edge"];
const operators = ["split_triangles", "poke_face", "compact", ...guarded];
let mesh;

function answer(call) {
  if (call.do === "hello") {
    return { protocol: 1, name: "javascript-mesh", holds: ["boundary"], operators, guarded };
  }
  if (call.do === "load") mesh = new Mesh(call.faces);
  const isDone = call.do === "load" || mesh[call.do](call);
  return { status: isDone ? "done" : "refused", mesh: mesh.read() };
}

require("node:readline").createInterface({ input: process.stdin })
  .on("line", (line) => console.log(JSON.stringify(answer(JSON.parse(line)))));
