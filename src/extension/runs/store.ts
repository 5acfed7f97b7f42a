import { type AnyResult, asPartition, asSolve, questionOf } from '../../questions/index';
import { type Option, optionsWithRole } from '../../questions/question';
import type { Precision } from '../../solve/precision';
import type { Answer, Run, Subject } from './records';

/** Beyond this many answers, those that were quickest to find are dropped. Dragging a threshold makes many. */
const MOST_ANSWERS = 50;
/** The latest answers are never dropped, and keep the recordings of their runs, which are large. */
const RECENT_ANSWERS = 8;

/** What a run adds. Its result is all that it has found so far, and the picture and colouring belong to that. */
export type Findings = Pick<Answer, 'result' | 'picture' | 'colouring' | 'checkpoint'>;

export class Store {
  /** In order of use, with the latest last. */
  private readonly byKey: Map<string, Answer>;

  constructor(answers: readonly Answer[] = []) {
    this.byKey = new Map(answers.map((answer) => [keyOf(answer.run), answer]));
  }

  get all(): Answer[] {
    return [...this.byKey.values()];
  }

  find(subject: Subject): Answer | undefined {
    return this.byKey.get(keyOf(subject));
  }

  /** Changes what stands beside an answer's result. */
  update(subject: Subject, change: Partial<Omit<Answer, 'result' | 'checkpoint'>>): void {
    const answer = this.find(subject);
    if (answer) this.byKey.set(keyOf(subject), { ...answer, ...change });
  }

  /** Changes what every answer is about, as a rename does. */
  restate(restated: (run: Run) => Run): void {
    const answers = this.all.map((answer) => ({ ...answer, run: restated(answer.run) }));
    this.byKey.clear();
    for (const answer of answers) this.byKey.set(keyOf(answer.run), answer);
  }

  /** Makes an answer the latest. `inUse` are those that must stay. */
  use(subject: Subject, inUse: readonly Subject[]): void {
    const answer = this.find(subject);
    if (!answer) return;
    this.byKey.delete(keyOf(subject));
    this.byKey.set(keyOf(subject), answer);
    const older = this.all.slice(0, -RECENT_ANSWERS).filter(({ run }) => !inUse.some((each) => isSame(each, run)));
    for (const { run } of older) if (run.recording) this.update(run, { run: { ...run, recording: undefined } });
    const quickestFirst = older.sort((a, b) => secondsOf(a) - secondsOf(b));
    for (const { run } of quickestFirst.slice(0, Math.max(0, this.byKey.size - MOST_ANSWERS)))
      this.byKey.delete(keyOf(run));
  }

  /** Returns the function by which a run adds its findings. With `isFinal`, other answers about its graph learn of them. */
  open(run: Run, graph: string, precision: Precision): (findings: Findings, isFinal: boolean) => void {
    // A result says how its own file was read, whichever run the rest of it comes from.
    const merged = ({ options }: Run, known: AnyResult | undefined, later: AnyResult, own = later): AnyResult => ({
      ...questionOf(run.kind).merge(options, precision, known, later),
      warnings: own.warnings,
      ...(own.reading && { reading: own.reading }),
    });
    // Each report of a run takes the place of its last, so it is merged with what there was without that run.
    let [before, written]: (Answer | undefined)[] = [];
    return (findings, isFinal) => {
      const relatives = this.all.filter((answer) => isRelative(answer, run, graph, findings.result));
      const known = relatives.find((answer) => isSame(answer.run, run));
      if (!written || known?.result !== written.result) {
        before = known;
        for (const relative of relatives.filter((each) => each !== known)) {
          const result = merged(run, before?.result, relative.result, findings.result);
          const checkpoint = questionKey(relative.run) === questionKey(run) ? relative.checkpoint : undefined;
          before = improved(before ?? { run, result }, result, { result, checkpoint });
        }
      }
      const result = merged(run, before?.result, findings.result);
      written = { ...improved(known ?? before ?? { run, result }, result, findings), graph };
      this.byKey.set(keyOf(run), written);
      for (const other of isFinal ? relatives.filter((each) => each !== known) : []) {
        const learnt = merged(other.run, other.result, findings.result, other.result);
        this.byKey.set(keyOf(other.run), improved(other, learnt, { result: findings.result }));
      }
    };
  }
}

export function isSame(a: Subject, b: Subject): boolean {
  return keyOf(a) === keyOf(b);
}

/** A run as it stands if nothing more comes of it. */
export function finished(run: Run): Run {
  return run.state === 'finished' ? run : { ...run, state: 'finished' };
}

/** About how long it would take to find the answer again. */
export function secondsOf({ run, result }: Answer): number {
  return Math.max(result.seconds.solve, run.result?.seconds.solve ?? 0);
}

/** An answer with a new result, and with whatever of the findings goes with that. */
function improved(answer: Answer, result: AnyResult, findings: Findings): Answer {
  const [was, is] = [answer.result, result].map(asSolve);
  const hasSameMembers = membersOf(answer.result) === membersOf(result);
  const isExplained = ({ result: own }: Findings): boolean => {
    const reason = asSolve(own)?.reason;
    return is?.reason?.kind === reason?.kind && is?.reason?.count === reason?.count;
  };
  const colouring = [answer, findings].find((each) => each.colouring && isExplained(each))?.colouring;
  const shown = hasSameMembers && was?.cliques === is?.cliques ? answer.shown : undefined;
  const fits =
    [membersOf, evidenceOf].every((of) => of(findings.result) === of(result)) &&
    findings.colouring === colouring &&
    !shown;
  const isOutdated =
    !hasSameMembers ||
    evidenceOf(answer.result) !== evidenceOf(result) ||
    colouring !== answer.colouring ||
    shown !== answer.shown;
  const isFurther = findings.checkpoint && findings.checkpoint.work >= (answer.checkpoint?.work ?? 0);
  return {
    ...answer,
    result,
    colouring,
    shown,
    checkpoint: isFurther ? findings.checkpoint : answer.checkpoint,
    ...(findings.picture && (fits || !answer.picture)
      ? { picture: findings.picture, isPictureOld: !fits }
      : { isPictureOld: answer.isPictureOld || isOutdated }),
  };
}

/** Merging hands these lists on as they are, so they can be compared by identity. */
function membersOf(result: AnyResult): unknown {
  return asSolve(result)?.clique ?? asPartition(result)?.parts;
}

function evidenceOf(result: AnyResult): unknown {
  return asPartition(result)?.subgraph ?? asPartition(result)?.witness;
}

/** Whether an answer has the goal of a run, on the same graph. Another release may read the same bytes as another graph. */
function isRelative(answer: Answer, run: Run, graph: string, { graph: counts }: AnyResult): boolean {
  if (questionKey(answer.run, ['goal']) !== questionKey(run, ['goal'])) return false;
  if (answer.graph) return answer.graph === graph;
  const { vertices, edges } = answer.result.graph;
  return sourceKey(answer.run) === sourceKey(run) && vertices === counts.vertices && edges === counts.edges;
}

function keyOf(subject: Subject): string {
  return `${questionKey(subject)} ${sourceKey(subject)}`;
}

export function questionKey(
  { kind, options }: Pick<Subject, 'kind' | 'options'>,
  roles: Option['role'][] = ['goal', 'form'],
): string {
  return JSON.stringify([kind, optionsWithRole(questionOf(kind), options, ...roles)]);
}

/** The name of a table of weights is left out, since the digest covers what is in it. */
export function sourceKey({ digest, reading: { weights: _weights, ...reading } }: Subject): string {
  const choices = Object.entries(reading).filter(([, value]) => value !== undefined);
  return JSON.stringify([digest, choices.sort()]);
}
