// Finds the weights of a linear score from files whose later fixes are known.

/** A file that is fixed ten times matters more than one fixed once, but must not decide the fit alone. */
const FIX_EXPONENT = 0.7;
const ROUNDS = 40;

const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);

export const scoreOf = (weights, values) => total(values.map((value, index) => value * weights[index]));

/** Slope and curvature, along one weight, of how likely the fixes are to have fallen where they did. */
function derivatives(files, index) {
  let [odds, expected, squared, fixes, observed] = [0, 0, 0, 0, 0];
  for (const file of files) {
    const value = file.values[index];
    odds += file.odds;
    expected += file.odds * value;
    squared += file.odds * value * value;
    fixes += file.fixes;
    observed += file.fixes * value;
  }
  return { slope: observed / fixes - expected / odds, curvature: squared / odds - (expected / odds) ** 2 };
}

/**
 * Each sample is the files of one repository at one time, as `{ values, fixes }`. A fix is taken to fall on a file
 * with odds of e to its score, so files are compared only within a sample, and every sample counts the same.
 * The weights are not negative, and add up to 100.
 */
export function fitWeights(samples) {
  const weights = samples[0][0].values.map(() => 0);
  const state = samples.map((files) =>
    files.map(({ values, fixes }) => ({ values, fixes: fixes ** FIX_EXPONENT, odds: 1 })),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, weight] of weights.entries()) {
      const parts = state.map((files) => derivatives(files, index));
      const curvature = total(parts.map((part) => part.curvature));
      if (!(curvature > 0)) continue;
      // Newton's step overshoots while it is far from the answer.
      const step = Math.max(-weight, Math.min(1, total(parts.map((part) => part.slope)) / curvature));
      weights[index] += step;
      for (const files of state) for (const file of files) file.odds *= Math.exp(step * file.values[index]);
    }
  }
  const sum = total(weights) || 1;
  return weights.map((weight) => (100 * weight) / sum);
}
