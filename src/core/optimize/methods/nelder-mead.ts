// Lagarias, Reeds, Wright and Wright (1998), with the chapter's first simplex and stopping rule.
import { along, minus, type Vector } from '../../vectors';
import type { Iterates, Method, MethodSettings, Objective } from '../method';

interface Vertex {
  x: Vector;
  value: number;
}

const TOLERANCE = 1e-4;
const nudged = (coordinate: number): number => (coordinate === 0 ? 0.00025 : 1.05 * coordinate);

/** Puts a vertex in its place among the first `count`, after any that are as good. */
function insert(simplex: Vertex[], count: number, vertex: Vertex): void {
  let at = count;
  for (; at > 0 && simplex[at - 1].value > vertex.value; at--) simplex[at] = simplex[at - 1];
  simplex[at] = vertex;
}

function isSmall(simplex: Vertex[], tolerance: number): boolean {
  const best = simplex[0];
  return (
    simplex[simplex.length - 1].value - best.value <= tolerance &&
    simplex.every(({ x }) => x.every((value, i) => Math.abs(value - best.x[i]) <= tolerance))
  );
}

function centroidOfBest(simplex: Vertex[]): Vector {
  const count = simplex.length - 1;
  const centroid = simplex[0].x.slice();
  for (let i = 0; i < count; i++) {
    for (let vertex = 1; vertex < count; vertex++) centroid[i] += simplex[vertex].x[i];
    centroid[i] /= count;
  }
  return centroid;
}

/** Replaces the worst vertex, or failing that shrinks them all, and names the move. */
function move(simplex: Vertex[], vertexAt: (x: Vector) => Vertex): string {
  const last = simplex.length - 1;
  const best = simplex[0];
  const worst = simplex[last];
  const centroid = centroidOfBest(simplex);
  const away = minus(centroid, worst.x);
  const reflected = vertexAt(along(centroid, 1, away));
  if (reflected.value < simplex[last - 1].value) {
    const expanded = reflected.value < best.value ? vertexAt(along(centroid, 2, away)) : reflected;
    const expands = expanded.value < reflected.value;
    insert(simplex, last, expands ? expanded : reflected);
    return expands ? 'Expand' : 'Reflect';
  }
  const isOutside = reflected.value < worst.value;
  const contracted = vertexAt(along(centroid, isOutside ? 0.5 : -0.5, away));
  if (isOutside ? contracted.value <= reflected.value : contracted.value < worst.value) {
    insert(simplex, last, contracted);
    return isOutside ? 'Contract outside' : 'Contract inside';
  }
  for (let i = 1; i <= last; i++) {
    insert(simplex, i, vertexAt(along(best.x, 0.5, minus(simplex[i].x, best.x))));
  }
  return 'Shrink';
}

function* iterate(objective: Objective, start: Vector, { tolerance }: MethodSettings): Iterates {
  let trials: Vector[] = [];
  const vertexAt = (x: Vector): Vertex => {
    const value = objective.value(x);
    trials.push(x);
    // Where the function has no value, it is as bad as can be.
    return { x, value: Number.isNaN(value) ? Infinity : value };
  };
  const simplex: Vertex[] = [];
  insert(simplex, 0, vertexAt(start));
  start.forEach((value, i) => insert(simplex, i + 1, vertexAt(start.with(i, nudged(value)))));
  if (simplex[0].value === Infinity) {
    yield { x: start, value: NaN, move: 'Start' };
    return 'not-a-number';
  }
  for (let name = 'Start'; ; name = move(simplex, vertexAt)) {
    const { x, value } = simplex[0];
    yield { x, value, move: name, simplex: simplex.map((vertex) => vertex.x), trials };
    if (isSmall(simplex, tolerance ?? TOLERANCE)) return 'converged';
    trials = [];
  }
}

export const nelderMead: Method = {
  name: 'Nelder-Mead',
  summary: 'Flips a triangle downhill, using values alone.',
  iterate,
};
