// The paper's game theory, which the library exports as `dynamics`. In a symmetric game both players share one payoff
// matrix, and a mixed strategy is an equilibrium if no pure strategy earns more against it than it does itself. These
// functions measure how far a strategy is from that, and run Hedge (multiplicative weights). They take any symmetric
// game as plain arrays, since they are meant for experiments; the solver uses ../game.ts instead.
//
// The source is §1.3, §2, §3 and §4.1 of Avramopoulos's paper, which ../index.ts cites in full; docs/algorithm.md has
// an example. Read symmetricGame.ts, then hedge.ts and equilibria.ts. nisan.ts builds the game of a graph, and
// nonNegative.ts solves the equations of `findEqualizer`.
export { equilibriumGap, findEqualizer, supportGap, wellSupported } from './equilibria';
export { type HedgeOptions, type HedgeRound, hedge } from './hedge';
export { type Payoffs, payoff, type Strategy } from './symmetricGame';
