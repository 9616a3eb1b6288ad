/** Seeded random numbers for the instances that the benchmark makes itself. */

/** Marsaglia's xorshift, from a seed that is spread over its bits. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const real = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const whole = (least, most) => least + Math.floor(real() * (most - least + 1));
  return { real, whole, chance: (share) => real() < share, cost: () => whole(1, 100) };
}

export const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));
