// The extended Shapley game of §1.4, and the start of Figure 1.
export const SHAPLEY_GAME = [
  [0, 0, 0, 0, 1, 2],
  [0, 0, 0, 2, 0, 1],
  [0, 0, 0, 1, 2, 0],
  [0, 1, 2, 0, 0, 0],
  [2, 0, 1, 0, 0, 0],
  [1, 2, 0, 0, 0, 0],
].map((row) => row.map((value) => value / 2));

export const SHAPLEY_START = [0.1, 0.2, 0.3, 0.2, 0.1, 0.1];
