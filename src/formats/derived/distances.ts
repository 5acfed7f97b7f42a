// The distances between points, in a plane or a space, or on the Earth.

/** The Earth's mean radius in kilometres, as the International Union of Geodesy and Geophysics has it. */
const EARTH_RADIUS = 6371.0088;
const RADIANS = Math.PI / 180;
/** Distances are rounded to so many digits of the largest coordinate, so that 0.4 − 0.1 is within a threshold of 0.3. */
const DIGITS = 13;
const MOST_SLICES = 1000;

export type Box = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** Two coordinates for each point, and the boxes that hold all the points near one. The boxes do not overlap. */
export interface Chart {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  around(point: number): Box[];
}

export interface Space {
  distance(u: number, v: number): number;
  /** What an index of two dimensions needs to find the points within `radius` of each other. */
  chart(radius: number): Chart;
  /** An x and a y for each point, to draw it by. */
  positions(): Float64Array;
}

/** The least and the greatest coordinate on an axis. */
export function rangeOf(axis: readonly number[]): number[] {
  return axis.reduce(([least, most], x) => [Math.min(least, x), Math.max(most, x)], [Infinity, -Infinity]);
}

export function euclidean(axes: readonly (readonly number[])[]): Space {
  const ranges = axes.map(rangeOf);
  const largest = Math.max(0, ...ranges.flat().map(Math.abs));
  const scale = 10 ** Math.max(-300, Math.min(300, DIGITS - Math.ceil(Math.log10(largest))));
  const flat = axes[0].map(() => 0);
  return {
    distance(u, v) {
      let sum = 0;
      for (let axis = 0; axis < axes.length; axis++) sum += ((axes[axis][u] - axes[axis][v]) * scale) ** 2;
      return Math.round(Math.sqrt(sum)) / scale;
    },
    // The widest axes tell the most points apart. A third is cut into slices, which are laid side by side.
    chart(radius) {
      const spans = ranges.map(([least, most]) => most - least);
      const [first, second, third] = [...axes.keys()].sort((a, b) => spans[b] - spans[a]);
      const reach = radius + (10 * MOST_SLICES) / scale;
      const [thickness, step] = [Math.max(reach, spans[third] / MOST_SLICES), spans[first] + 3 * reach];
      const sliceOf = (point: number): number =>
        third === undefined ? 0 : Math.floor((axes[third][point] - ranges[third][0]) / thickness);
      const [xs, ys] = [
        axes[first].map((x, point) => x + (sliceOf(point) && step * sliceOf(point))),
        axes[second] ?? flat,
      ];
      const shifts = third === undefined || thickness > spans[third] ? [0] : [0, -step, step];
      const around = (point: number): Box[] =>
        shifts.map((shift) => [
          xs[point] + shift - reach,
          ys[point] - reach,
          xs[point] + shift + reach,
          ys[point] + reach,
        ]);
      return { xs, ys, around };
    },
    positions: () => interleaved(axes[0], axes[1] ?? flat),
  };
}

/** The coordinates are in degrees. */
export function spherical(latitudes: readonly number[], longitudes: readonly number[]): Space {
  const xs = longitudes.map((degrees) => (degrees >= 180 ? degrees - 360 : degrees));
  const cosines = latitudes.map((degrees) => Math.cos(degrees * RADIANS));
  const scale = 10 ** (DIGITS - 4);
  return {
    // This is the haversine formula. Its second sum keeps it exact for points that are nearly opposite.
    distance(u, v) {
      const across = cosines[u] * cosines[v] * Math.sin(((xs[u] - xs[v]) * RADIANS) / 2) ** 2;
      const near = Math.sin(((latitudes[u] - latitudes[v]) * RADIANS) / 2) ** 2 + across;
      const far =
        near < 0.99
          ? 1 - near
          : Math.sin(((latitudes[u] + latitudes[v]) * RADIANS) / 2) ** 2 +
            cosines[u] * cosines[v] * Math.cos(((xs[u] - xs[v]) * RADIANS) / 2) ** 2;
      return Math.round(2 * EARTH_RADIUS * Math.atan2(Math.sqrt(near), Math.sqrt(far)) * scale) / scale;
    },
    chart: (radius) => ({
      xs,
      ys: latitudes,
      around(point) {
        const angle = (radius + 100 / scale) / EARTH_RADIUS;
        const [south, north] = [latitudes[point] - angle / RADIANS, latitudes[point] + angle / RADIANS];
        const sine = (1 + 1e-9) * (Math.sin(angle) / cosines[point]);
        // A circle around a pole takes in every longitude.
        if (south <= -90 || north >= 90 || sine >= 1) return [[-180, south, 180, north]];
        const reach = Math.asin(sine) / RADIANS;
        const boxes = [0, -360, 360].map(
          (turn): Box => [xs[point] + turn - reach, south, xs[point] + turn + reach, north],
        );
        return boxes.filter(([west, , east]) => east >= -180 && west <= 180);
      },
    }),
    // The map is cut where the points leave the widest gap, which need not be at the date line.
    positions() {
      const sorted = Float64Array.from(xs).sort();
      const gapBefore = (at: number): number =>
        sorted[at] - (at > 0 ? sorted[at - 1] : sorted[sorted.length - 1] - 360);
      const west = sorted[sorted.reduce((widest, _, at) => (gapBefore(at) > gapBefore(widest) ? at : widest), 0)];
      const narrowing = cosines.reduce((sum, cosine) => sum + cosine, 0) / cosines.length;
      return interleaved(
        xs.map((x) => (x < west ? x + 360 : x) * narrowing),
        latitudes,
      );
    },
  };
}

function interleaved(xs: readonly number[], ys: readonly number[]): Float64Array {
  return new Float64Array(2 * xs.length).map((_, at) => (at % 2 === 0 ? xs : ys)[at >> 1]);
}
