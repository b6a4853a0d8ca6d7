// Forces leave a picture's position and direction to chance. These functions settle both, in place. They use square roots
// and no trigonometry, whose last bits differ between JavaScript engines.

/** Centres the points, and turns them so that they spread most from left to right. */
export function turnLevel(points: Float32Array): Float32Array {
  const [xx, xy, , yy] = products(center(points), points);
  // The principal axis is at half the angle of (xx - yy, 2xy).
  const length = Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
  const [x, y] = xx >= yy ? [xx - yy + length, 2 * xy] : [2 * xy, yy - xx + length];
  return turn(points, x, -y, 1);
}

/** Centres the points, and turns or mirrors them to lie as close as they can to the centred `reference` (Procrustes). */
export function turnLike(points: Float32Array, reference: Float32Array): Float32Array {
  const [xx, xy, yx, yy] = products(center(points), reference);
  const mirror = xx * yy >= xy * yx ? 1 : -1;
  return turn(points, xx + mirror * yy, xy - mirror * yx, mirror);
}

function center(points: Float32Array): Float32Array {
  for (const side of [0, 1]) {
    let sum = 0;
    for (let i = side; i < points.length; i += 2) sum += points[i];
    const mean = sum / (points.length / 2);
    for (let i = side; i < points.length; i += 2) points[i] -= mean;
  }
  return points;
}

/** The sums of the products of each coordinate of `a` with each of `b`. */
function products(a: Float32Array, b: Float32Array): [xx: number, xy: number, yx: number, yy: number] {
  let [xx, xy, yx, yy] = [0, 0, 0, 0];
  for (let i = 0; i < a.length; i += 2) {
    xx += a[i] * b[i];
    xy += a[i] * b[i + 1];
    yx += a[i + 1] * b[i];
    yy += a[i + 1] * b[i + 1];
  }
  return [xx, xy, yx, yy];
}

/** Multiplies y by `mirror`, and then rotates by the angle of (towardsX, towardsY). */
function turn(points: Float32Array, towardsX: number, towardsY: number, mirror: number): Float32Array {
  const length = Math.sqrt(towardsX * towardsX + towardsY * towardsY);
  const [cos, sin] = length > 0 ? [towardsX / length, towardsY / length] : [1, 0];
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i];
    const y = mirror * points[i + 1];
    points[i] = cos * x - sin * y;
    points[i + 1] = sin * x + cos * y;
  }
  return points;
}
