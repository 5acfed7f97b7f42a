// The paper's game theory, on plain arrays, for any symmetric game. docs/algorithm.md describes it.
export { equilibriumGap, findEqualizer, supportGap, wellSupported } from './equilibria';
export { type HedgeOptions, type HedgeRound, hedge } from './hedge';
export { type Payoffs, payoff, type Strategy } from './symmetricGame';
