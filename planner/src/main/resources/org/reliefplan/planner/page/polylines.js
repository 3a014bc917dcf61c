/** Undoes the planner's encoded polylines. A space stands between lines, and each starts from the end of the one before. */
export function decoded(/** @type {string} */ text) {
  const place = [0, 0];
  return text
    .split(" ")
    .filter(Boolean)
    .map((line) => {
      /** @type {Place[]} */
      const points = [];
      for (let at = 0, axis = 0; at < line.length; axis = 1 - axis) {
        let bits = 0;
        for (let shift = 0, more = true; more; shift += 5) {
          const code = line.charCodeAt(at++) - 63;
          bits |= (code & 31) << shift;
          more = code >= 32;
        }
        place[axis] += bits & 1 ? ~(bits >> 1) : bits >> 1;
        if (axis === 1) points.push([place[0] / 1e5, place[1] / 1e5]);
      }
      return points;
    });
}
